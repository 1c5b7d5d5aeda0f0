import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writePackages } from "../../src/build/python-packages.ts";
import { wheels } from "../unit/build/wheel.js";
import { editor, run } from "./support/code.js";
import { press, saved, slider, status } from "./support/figures.js";
import { add, cell, openFile, output, settled, SLOW, start, startPython } from "./support/notebook.js";
import { EXPECTED, greenIn, pictureIn, sample } from "./support/programs.js";
import { expect, test } from "./support/test.js";

const script = (source) => ({ kind: "javascript", source });
const printed = (page, number) => output(page, number).getByRole("log");

test.describe.configure({ timeout: 180_000 });

test("the sample Python programs do what is expected of them", async ({ page }) => {
  await startPython(page, "0");
  const runSample = async (name) => {
    await run(cell(page, 1), "'between'");
    await expect(output(page, 1)).toHaveText("between", SLOW);
    await run(cell(page, 1), sample(name));
  };
  for (const library of ["matplotlib", "turtle", "pygame"]) {
    await runSample(`with-${library}.py`);
    await expect(output(page, 1)).toContainText(`this site’s own small ${library}`);
    await settled(page);
    expect(await greenIn(pictureIn(page))).toBeGreaterThan(2500);
  }
  await runSample("with-numpy.py");
  await expect(output(page, 1)).toContainText("needs NumPy, which this site does not have. So it was read");
  await expect(page.getByRole("row", { name: /^f₂ 0.85 0.04 −0.04 0.85 0 1.6 0.85/ })).toBeVisible();
  await runSample("magic-line.py");
  await expect(output(page, 1)).toContainText(/5,000 points.*%matplotlib is for Jupyter, so its line was skipped/);
  await runSample("print-end.py");
  await expect(printed(page, 1)).toHaveText(EXPECTED["print-end.py"].output);

  await runSample("input.py");
  await page.getByLabel("How many dots?").fill("12");
  await expect(status(page)).toHaveText("Waiting for your answer");
  await page.getByRole("button", { name: "Answer" }).dblclick();
  await expect(printed(page, 1)).toHaveText("How many dots? 12\n12");

  await runSample("late-output.py");
  await expect(printed(page, 1)).toContainText("hop 0");
  await expect(status(page)).toHaveText("Running…");
  await press(page, "Stop");
  await expect(output(page, 1)).toHaveText(/^hop 0[^]*Stopped here\.$/);
});

test("the sample JavaScript programs draw, and only a sketch fetches p5", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await start(page, sample("module-syntax.js"));
  await expect(output(page, 1)).toContainText("3,000 points");
  await run(cell(page, 1), sample("canvas.js"));
  await expect(pictureIn(page)).toHaveAccessibleName(/of 5,000 points/);
  expect(await greenIn(pictureIn(page))).toBeGreaterThan(1500);
  expect(fetched.filter((address) => /p5|pyodide|python-(modules|packages)/.test(address))).toEqual([]);

  await run(cell(page, 1), sample("p5.js"));
  await expect(status(page)).toHaveText("Drawing…", SLOW);
  await expect.poll(() => greenIn(pictureIn(page))).toBeGreaterThan(5000);
  await add(page, "6 * 7");
  await expect(output(page, 2)).toHaveText("42");
  await press(page, "Stop");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await greenIn(pictureIn(page))).toBeGreaterThan(5000);
  expect(fetched.filter((address) => !address.startsWith(new URL(page.url()).origin))).toEqual([]);
  await page.reload();
  await expect(output(page, 1)).toHaveText(/Press Run to start this program|Not run yet/);
});

test("a whole page runs, with its own canvas and another cell's slider, and its errors have their lines", async ({
  page,
}) => {
  const html = `<!doctype html><body onload="go()"><canvas id="c" width="40" height="30"></canvas>
<script>function go() { pen = c.getContext("2d"); pen.fillStyle = "green"; pen.fillRect(0, 0, side, side);
location.href = "/glossary/"; console.log(c.width) }</script>`;
  await start(page, 'const side = slider("Side", 1, 20, 10, 1)', html);
  await expect(printed(page, 2)).toHaveText("40");
  expect(await greenIn(pictureIn(page))).toBe(100);
  await slider(page, "Side").press("ArrowRight");
  await expect.poll(() => greenIn(pictureIn(page))).toBe(121);
  await expect(page).toHaveURL(/notebook/);

  await run(
    cell(page, 2),
    "function setup() { createCanvas(9, 9) }\nfunction draw() {\n  if (frameCount > 3) leaf()\n}",
  );
  await expect(output(page, 2)).toContainText("Error on line 3: leaf is not defined", SLOW);
  await run(cell(page, 2), "new p5((p) => {\n  p.setup = () => p.frond()\n})");
  await expect(output(page, 2)).toContainText("Error on line 2: p.frond is not a function");
  await run(cell(page, 2), "function setup() { createCanvas(9, 9); print('in') }\nfunction draw() { for (;;); }");
  await expect(printed(page, 2)).toHaveText("in");
  await press(page, "Stop");
  await expect(status(page)).toHaveText("Stopped. Your work is kept.");
});

test("a page that waits for its button has it pressed, and a sketch with no draw comes to an end", async ({ page }) => {
  await start(
    page,
    `<canvas id="c"></canvas><button onclick="go(3); return false">Grow</button>
<script>const go = (side) => Object.assign(c.getContext("2d"), { fillStyle: "green" }).fillRect(0, 0, side, side)</script>`,
  );
  await expect(output(page, 1)).toContainText("“Grow”, was pressed");
  expect(await greenIn(pictureIn(page))).toBe(9);
  await run(cell(page, 1), "function setup() { createCanvas(4, 4); background('green') }");
  await expect.poll(() => greenIn(pictureIn(page)), SLOW).toBe(16);
  await expect(status(page)).toHaveText("Up to date");
});

test("a Jupyter file opens, runs and is saved again", async ({ page }) => {
  await openFile(page, "homework.ipynb", sample("ipynb.ipynb"));
  await expect(page.getByRole("heading", { name: "Homework 4" })).toBeVisible();
  await press(page, "Run all");
  await expect(output(page, 4)).toContainText("5,000 points", SLOW);
  await press(page, "Notebooks");
  const file = JSON.parse((await saved(page.getByRole("dialog"), "Save for Jupyter")).bytes);
  const sources = ({ cells }) => cells.map(({ cell_type, source }) => [cell_type, source]);
  expect(sources(file)).toEqual(sources(JSON.parse(sample("ipynb.ipynb"))));
});

test("Python's results follow the cells as they stand, and it has JavaScript's helpers", async ({ page }) => {
  const { cells, thenChangeCell1To } = JSON.parse(sample("stale-name.json"));
  let arrive;
  const held = new Promise((done) => (arrive = done));
  await page.route("**/python_stdlib*", (route) => held.then(() => route.continue()));
  await startPython(page, "size = 2", cells[1]);
  await press(page, "Run all");
  await expect(status(page)).toHaveText(/Python/);
  await run(cell(page, 1), cells[0]);
  arrive();
  await settled(page);
  await expect(output(page, 2)).toHaveText("3");
  await run(cell(page, 1), thenChangeCell1To);
  await expect(output(page, 2)).toContainText("NameError: name 'size'");
  await run(cell(page, 2), "scale");
  await expect(output(page, 2)).toHaveText("3");
  await press(cell(page, 1), "Delete");
  await expect(output(page, 1)).toContainText("NameError: name 'scale'");

  await run(
    cell(page, 1),
    'hops = take(chaos_game(presets.barnsley, seed=1), slider("Hops", 100, 900, 500, 100))\nlen(hops)',
  );
  await slider(page, "Hops").press("ArrowRight");
  await expect(output(page, 1)).toHaveText(/600$/);
  await add(page, 'Plot.plot(marks=[Plot.dot(hops, x="x", y=lambda hop: hop.y)])');
  await expect(output(page, 2).locator("circle")).toHaveCount(600);
  await run(
    cell(page, 2),
    "count_hits(presets.barnsley, width=20, height=40, points=999, seed=1, window=bounds(presets.barnsley))",
  );
  await expect(output(page, 2)).toContainText("20 × 40 hit counts");
  await run(cell(page, 2), "[[3 ** 40, True]]");
  await expect(output(page, 2).getByRole("row", { name: "12157665459056928801 True" })).toBeVisible();
});

test("Stop blames the cell that hangs, keeps what it printed, and leaves the rest working", async ({ page }) => {
  await startPython(
    page,
    script('const n = slider("Size", 0, 9, 3, 1)'),
    "print('before', n)\nwhile True: pass",
    script("2 * n"),
  );
  await press(page, "Run all");
  await expect(printed(page, 2)).toHaveText("before 3", SLOW);
  await press(page, "Stop");
  await expect(output(page, 2)).toHaveText("before 3Stopped here.");
  await expect(output(page, 1)).not.toContainText("Stopped");
  await slider(page, "Size").press("ArrowRight");
  await expect(output(page, 3)).toHaveText("8");
  await run(cell(page, 3), "3 * n");
  await expect(output(page, 3)).toHaveText("12");
  await expect(status(page)).toHaveText("Up to date, except for what was stopped");
});

test("a promise that never settles is stopped, but Python may take longer than that to start", async ({ page }) => {
  await page.clock.install();
  await start(page, "console.log(2 ** 20); await new Promise(() => {})");
  await expect(printed(page, 1)).toHaveText("1048576");
  await page.clock.runFor(31_000);
  await expect(output(page, 1)).toContainText("stopped after 30 seconds");

  await startPython(page, "6 * 7");
  await press(page, "Run all");
  await expect(status(page)).toHaveText(/^Starting Python: \d+ s/, SLOW);
  await page.clock.runFor(40_000);
  await expect(output(page, 1)).toHaveText("42", SLOW);
});

test("a program that uses up the memory keeps its code", async ({ page }) => {
  await startPython(page, "kept = [0] * 10 ** 9");
  await press(page, "Run all");
  await expect(output(page, 1)).toContainText("ran out of memory", SLOW);
  await page.reload();
  await expect(editor(cell(page, 1))).toHaveText("kept = [0] * 10 ** 9");
});

test("Plot's rasters and colour ramps are drawn", async ({ page }) => {
  await start(page, "Plot.raster([1, 2, 3, 4], { width: 2, height: 2 }).plot({ color: { legend: true } })");
  await expect(output(page, 1).locator('image[href^="data:image/png"]')).toHaveCount(2);
});

test("a host's wheels are fetched when they are imported, and take the place of our modules", async ({ page }) => {
  const { folder, lock, site } = wheels({
    turtle: { code: "from shell import WORD", depends: ["shell"] },
    shell: { code: "WORD = 'real'" },
    unused: {},
  });
  writePackages(site, folder, lock);
  const fetched = [];
  await page.route("**/python-packages/*", (route) => {
    fetched.push(route.request().url().split("/").at(-1));
    return route.fulfill({ body: readFileSync(join(site, "python-packages", fetched.at(-1))) });
  });
  await startPython(page, "1 + 1");
  await press(page, "Run all");
  await expect(output(page, 1)).toHaveText("2", SLOW);
  expect(fetched).toEqual(["index.json"]);
  await run(cell(page, 1), "import turtle\nturtle.WORD");
  await expect(output(page, 1)).toHaveText("real", SLOW);
  expect(fetched.slice(1).sort()).toEqual(["shell-1.0-py3-none-any.whl", "turtle-1.0-py3-none-any.whl"]);
});
