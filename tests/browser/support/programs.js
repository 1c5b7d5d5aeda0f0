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
