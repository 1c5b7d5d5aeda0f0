import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { editor, run } from "./support/code.js";
import { button, inkOn, openFigure, openSettings, press, ready, saved, slider, status } from "./support/figures.js";
import { add, cell, output, settled, SLOW, start } from "./support/notebook.js";
import { expect, PHONE, test } from "./support/test.js";

const SAMPLE = "tests/samples/notebook-1.json";

test("it opens on a worked notebook, with a fern, points and a chart, and fetches no Python", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("/notebook/");
  await settled(page);
  await expect(output(page, 2).getByRole("row", { name: /^f₂ 0.85 0.04 −0.04/ })).toBeVisible();
  for (const number of [2, 4])
    expect((await inkOn(output(page, number).locator("canvas"))).count).toBeGreaterThan(1500);
  await expect(output(page, 6).getByRole("img", { name: "A chart" })).toContainText("Height");
  await add(page, "bounds(fern).yMax.toFixed(3)");
  await expect(output(page, 8)).toHaveText("9.998");
  expect(requests.filter((address) => /pyodide|python_stdlib/.test(address))).toEqual([]);
});

for (const id of ["triangle", "pixels", "detective"])
  test(`the notebook "${id}" runs without an error`, async ({ page }) => {
    await page.goto(`/notebook/#open=${id}`);
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect((await inkOn(page.locator("canvas").first())).count).toBeGreaterThan(500);
  });

test("a slider runs only the cells that depend on it, wherever they stand", async ({ page }) => {
  await start(page, "`double ${2 * n}`", 'const n = slider("Size", 0, 10, 3, 1)', "`roll ${Math.random()}`");
  await expect(output(page, 1)).toHaveText("double 6");
  await expect(output(page, 3)).toContainText("roll");
  const roll = await output(page, 3).textContent();
  await slider(page, "Size").press("ArrowRight");
  await expect(output(page, 1)).toHaveText("double 8");
  await settled(page);
  await expect(output(page, 3)).toHaveText(roll);
});

test("an error, a cycle and a clash show in place, and go when they are mended", async ({ page }) => {
  await start(
    page,
    "const a = b",
    "const b = a",
    "1 + 1",
    "const q = null\nq.x",
    "presets.barnsley.transforms[0].d = 9",
  );
  for (const number of [1, 2]) await expect(output(page, number)).toContainText("go round in a circle");
  await expect(output(page, 3)).toHaveText("2");
  await expect(output(page, 4)).toContainText("Error on line 2");
  await expect(output(page, 5)).toContainText("read only");
  await run(cell(page, 2), "const b = 7");
  await expect(output(page, 1)).toHaveText("7");
  await run(cell(page, 3), "const b = 8");
  for (const number of [2, 3]) await expect(output(page, number)).toContainText("b is declared in more than one cell");
  await press(cell(page, 2), "Delete");
  for (const number of [1, 2]) await expect(output(page, number)).toHaveText("8");
});

test("an endless loop leaves the page usable, and its notebook opens paused to be mended", async ({ page }) => {
  await start(page, "6 * 7", "while (true) {}");
  await expect(status(page)).toHaveText("Running…");
  await page.getByLabel("Title").fill("Still typing");
  await page.reload();
  await expect(status(page)).toHaveText(/^Nothing has run yet/);
  await expect(page.getByLabel("Title")).toHaveValue("Still typing");
  await press(page, "Run all");
  await expect(output(page, 1)).toHaveText("42");
  await press(page, "Stop");
  await run(cell(page, 2), "'mended'");
  await expect(output(page, 2)).toHaveText("mended");
  await settled(page);
  await page.reload();
  await expect(output(page, 1)).toHaveText("42");
});

test("cells are moved and deleted with undo, and another tab follows", async ({ page, context }) => {
  await start(page, "'one'", "'two'");
  const other = await context.newPage();
  await other.goto(page.url());
  const codes = (tab) => tab.getByRole("textbox", { name: /^Code/ });
  await press(cell(page, 2), "Move up");
  await press(cell(page, 1), "Delete");
  await expect(codes(other)).toHaveText(["'one'"]);
  await press(page, "Undo");
  await expect(codes(page)).toHaveText(["'two'", "'one'"]);
  await expect(output(page, 1)).toHaveText("two");
  await press(page, "Undo");
  await press(page, "Redo");
  await expect(codes(other)).toHaveText(["'two'", "'one'"]);
});

test("Undo takes back only its own tab's cell", async ({ page, context }) => {
  await start(page, "'one'");
  const other = await context.newPage();
  await other.goto(page.url());
  const codes = (tab) => tab.getByRole("textbox", { name: /^Code/ });
  await add(page, "'first tab'");
  await expect(codes(other)).toHaveText(["'one'", "'first tab'"]);
  await add(other, "'second tab'");
  await expect(codes(page)).toHaveCount(3);
  await press(page, "Undo");
  for (const tab of [page, other]) await expect(codes(tab)).toHaveText(["'one'", "'second tab'"]);
});

test("a slider keeps its value through an edit, a reload and a file", async ({ page }) => {
  await start(page, 'const n = slider("Size", 0, 10, 3, 1)');
  await slider(page, "Size").press("ArrowRight");
  await run(cell(page, 1), 'const size = slider("Size", 0, 20, 3, 1)');
  await expect(slider(page, "Size")).toHaveAttribute("max", "20");
  await expect(slider(page, "Size")).toHaveValue("4");
  await settled(page);
  await page.reload();
  await expect(slider(page, "Size")).toHaveValue("4");
  await press(page, "Notebooks");
  const file = await saved(page.getByRole("dialog"), "Save as a file");
  expect(JSON.parse(file.bytes).cells[0].sliders).toEqual({ Size: 4 });
});

test("a file waits to be run, shares names with Python, and is saved as it came", async ({ page }) => {
  await page.goto("/notebook/");
  await press(page, "Notebooks");
  await page.getByLabel("Open a file").setInputFiles("package.json");
  await expect(page.getByText("This is not a file saved from the notebook")).toBeVisible();
  await page.getByLabel("Open a file").setInputFiles(SAMPLE);
  await expect(cell(page, 1)).toContainText("<img src=x");
  await expect(cell(page, 1).locator(".katex")).toBeVisible();
  await page.reload();
  await expect(status(page)).toHaveText(/^Nothing has run yet/);
  await expect(page.locator("iframe")).toHaveCount(0);
  await press(page, "Run all");
  await expect(output(page, 3)).toHaveText("43", SLOW);

  await press(page, "Notebooks");
  const file = await saved(page.getByRole("dialog"), "Save as a file");
  expect(JSON.parse(file.bytes)).toEqual(JSON.parse(readFileSync(SAMPLE)));
});

test("the Python notebook follows its slider, and its cells share their names", async ({ page }) => {
  await page.goto("/notebook/#open=python");
  await expect(output(page, 3)).toContainText("Press Run to start Python");
  await press(cell(page, 3), "Run");
  await expect(output(page, 4)).toHaveText(/^Highest point: 9\./, SLOW);
  await slider(page, "Points").press("ArrowRight");
  await expect(output(page, 3)).toHaveText(/10,500 points$/);
});

test("a link waits to be run, and keeps a way back to its original", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await start(page, "6 * 7");
  await press(page, "Notebooks");
  await press(page, "Copy link");
  await expect(page.getByText("Copied.")).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(output(page, 1)).toHaveText("Not run yet.");
  await press(page, "Run all");
  await expect(output(page, 1)).toHaveText("42");

  await run(cell(page, 1), "6 * 8");
  await page.goto("/");
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(editor(cell(page, 1))).toHaveText("6 * 8");
  await press(page, "Back to the original");
  await expect(editor(cell(page, 1))).toHaveText("6 * 7");
  await page.reload();
  await press(page, "Notebooks");
  await page
    .getByRole("button", { name: /\(my edits\)$/ })
    .first()
    .click();
  await expect(editor(cell(page, 1))).toHaveText("6 * 8");
});

test("code can reach neither stored work nor a server", async ({ page, errors }) => {
  const heard = [];
  const server = createServer((_, response) => response.end()).on("connection", () => heard.push("a connection"));
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const host = `127.0.0.1:${server.address().port}`;
  const tries = [
    "localStorage.length",
    "indexedDB.open('a')",
    "await caches.keys()",
    `await fetch("http://${host}/", { mode: "no-cors" })`,
    `await import("http://${host}/a.js")`,
    `await new Promise((done, fail) => Object.assign(new WebSocket("ws://${host}/"), { onopen: done, onerror: fail }))`,
  ];
  await start(
    page,
    ...tries,
    `d3.create("svg").call((svg) => svg.append("image").attr("href", "http://${host}/a.png"))`,
  );
  await settled(page);
  await expect(page.getByRole("alert")).toHaveCount(tries.length);
  server.close();
  expect(heard).toEqual([]);
  errors.splice(0, Infinity, ...errors.filter((text) => !/Content Security Policy/.test(text)));
});

test("a lesson's figure opens as code", async ({ page }) => {
  const figure = await openFigure(page, "many-languages", "take-it-home");
  await figure.getByLabel("Shape").selectOption("Maple leaf");
  await (await openSettings(figure)).getByRole("link", { name: "Open in the notebook" }).click();
  await expect(editor(cell(page, 2))).toContainText("[0.43, 0.52, -0.45");
  await expect(output(page, 2).getByRole("img", { name: "The attractor of Maple leaf" })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("an edited starter says so, and the original comes back", async ({ page }) => {
    await page.goto("/notebook/");
    await run(await ready(cell(page, 4)), "const hops = []");
    await button(page, "Back to the original").tap();
    await expect(editor(await ready(cell(page, 4)))).toContainText("chaosGame");
    await expect(output(page, 4).locator("canvas")).toBeVisible();
    await press(page, "Undo");
    await expect(editor(await ready(cell(page, 4)))).toHaveText("const hops = []");
  });
});

test("Ctrl+Z outside an editor brings a deleted cell back, and leaves the typing in the others", async ({ page }) => {
  await start(page, "const keep = 1", "keep + 1");
  await editor(cell(page, 1)).press("End");
  await page.keyboard.type("0");
  await press(cell(page, 2), "Delete");
  await page.keyboard.press("Control+z");
  await expect(editor(cell(page, 2))).toHaveText("keep + 1");
  await expect(editor(cell(page, 1))).toHaveText("const keep = 10");
  await page.keyboard.press("Control+Shift+z");
  await expect(cell(page, 2)).toHaveCount(0);
});

test("a misspelt name has its line, and lesson 10's functions are understood or explained", async ({ page }) => {
  await start(
    page,
    "// newy is next\nconst newY = { newy: 1 }.newy;\nnewy",
    "apply({ a: 2, b: 0, c: 0, d: 3, e: 1, f: 0 }, 4, 5).join()",
    "countHits(1000, 20, 40)",
  );
  await expect(output(page, 1)).toContainText("Error on line 3: newy is not defined");
  await expect(output(page, 2)).toContainText("9,15");
  await expect(output(page, 3)).toContainText("Here countHits takes a system");
});
