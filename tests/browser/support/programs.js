import { readFileSync } from "node:fs";

export const sample = (name) => readFileSync(`tests/samples/programs/${name}`, "utf8");
export const EXPECTED = JSON.parse(sample("expected.json"));

export const pictureIn = (within) => within.getByRole("img", { name: /^The program’s picture/ });

/** How many of a canvas's pixels are green. */
export function greenIn(canvas) {
  return canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return data.filter((green, at) => at % 4 === 1 && green > Math.max(data[at - 1], data[at + 1]) + 20).length;
  });
}

/** Each fills the middle of its picture with green. */
export const DRAWING_CELLS = [
  { kind: "python", source: "import turtle\nturtle.dot(99, 'green')" },
  {
    kind: "javascript",
    source: `<canvas id="c"></canvas><script>pen = c.getContext("2d"); pen.fillStyle = "green"; pen.fillRect(0, 0, 300, 150)</script>`,
  },
  { kind: "javascript", source: "function setup() { createCanvas(50, 50); background('green') }" },
];

/** To be run in a page. */
export function greenInEachPicture() {
  return [...document.querySelectorAll(".program-picture canvas")].map((canvas) => {
    const [red, green] = canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    return green > red + 100;
  });
}
