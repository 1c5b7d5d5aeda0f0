import { mkdirSync, writeFileSync } from "node:fs";
import { edit, editor, run } from "../support/code.js";
import { button, choose, saved, inkOn, openFigure, press, ready, status } from "../support/figures.js";
import { expect, PHONE, test } from "../support/test.js";

const open = (page, id) => openFigure(page, "write-it-yourself", id);

test("each cell is checked and draws, and later cells use the reader's earlier ones", async ({ page }) => {
  await open(page, "write-apply");
  for (const id of ["apply", "choose", "step", "pixel", "count"]) {
    const cell = await ready(page.locator(`#write-${id}`));
    await press(cell, "Run");
    await expect(status(cell)).toHaveText(/^Not yet/);
    for (const name of ["Solution", "Use this", "Run"]) await press(cell, name);
    await expect(status(cell)).toHaveText(/^Correct/);
    expect((await inkOn(cell.locator("canvas.counted"))).count).toBeGreaterThan(10_000);
  }
  await expect(page.getByRole("img", { name: "Met", exact: true })).toHaveCount(0);
  await expect(page.getByText("With your apply, your choose, your step, your toPixel")).toBeVisible();
});

test("an endless loop is stopped, its flood is cut, and the draft outlives a reload and a reset", async ({ page }) => {
  const cell = await open(page, "write-step");
  const code = 'while (true) console.log("<b>again</b>");';
  await run(cell, code);
  await expect(status(cell)).toHaveText(/^Stopped after two seconds/);
  await expect(cell.getByRole("group", { name: /^Output/ })).toHaveText(/^(<b>again<\/b>\s){50}… Output is cut/);
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes("code-worker")).length).toBe(0);

  await page.reload();
  await expect(editor(await ready(cell))).toHaveText(code);
  await expect(status(cell)).toHaveText(/^Press Run/);
  await press(cell, "Reset");
  await expect(editor(cell)).toContainText("function step");
  await press(cell, "Bring mine back");
  await expect(editor(cell)).toHaveText(code);
});

test("an error shows its line, Tab leaves the editor, and a link holds no code", async ({ page }) => {
  const cell = await open(page, "write-step");
  await editor(cell).fill("function step(x, y, roll) {\n  return secret;\n}");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(status(cell)).toHaveText("Error on line 2: secret is not defined");
  await expect(cell.locator(".has-error .cm-activeLine")).toHaveText("return secret;");
  await page.keyboard.press("Tab");
  await expect(editor(cell)).not.toBeFocused();
  await press(cell, "Share");
  expect(atob(/state=(\w+)/.exec(page.url())[1])).toBe('{"help":"none","language":"javascript","passed":false}');
});

test("typing that starts before the editor has arrived carries on at the same place", async ({ page }) => {
  let arrive;
  const arrival = new Promise((done) => (arrive = done));
  await page.route("**/codemirror.*.js", (route) => arrival.then(() => route.continue()));
  await page.goto("/lessons/write-it-yourself/#write-apply");
  const cell = page.locator("#write-apply");
  await expect(cell.locator("astro-island[ssr]")).toHaveCount(0);
  await editor(cell).fill("one three");
  for (let presses = 0; presses < "three".length; presses++) await page.keyboard.press("ArrowLeft");

  arrive();
  await expect(cell.locator(".cm-editor")).toBeVisible();
  await page.keyboard.type("two ");
  await expect(editor(cell)).toHaveText("one two three");
});

test("Python is fetched when it is first run, is stopped in an endless loop, and keeps its own draft", async ({
  page,
  context,
}) => {
  const requests = [];
  let arrive;
  const arrival = new Promise((done) => (arrive = done));
  await page.route(/pyodide|python_stdlib/, async (route) => {
    requests.push(route.request().url());
    if (route.request().url().endsWith(".wasm")) await arrival;
    await route.continue();
  });
  const slow = { timeout: 120_000 };
  const cell = await open(page, "write-apply");
  await run(cell, "// my JavaScript");
  await choose(cell, "Python");
  await expect(editor(await ready(page.locator("#write-step")))).toContainText("def step");
  await ready(cell);
  expect(requests).toEqual([]);

  await run(cell, "while True: pass");
  await expect(status(cell)).toHaveText(/^Fetching Python.* \d+%$/);
  await expect(cell.getByRole("progressbar")).toBeVisible();
  arrive();
  await expect(status(cell)).toHaveText(/^Stopped after eight seconds/, slow);

  await page.reload();
  await expect(editor(await ready(cell))).toHaveText("while True: pass");
  await context.route(/pyodide|python_stdlib/, (route) => route.abort());
  await run(cell, "def apply(t, x, y): print('hi'); return t.a*x + t.b*y + t.e, t.c*x + t.d*y + t.f");
  await expect(status(cell)).toHaveText(/^Correct/, slow);
  await expect(cell.getByRole("group", { name: /^Output/ })).toContainText("hi");
  await run(cell, "import sys\nprint(3 ** 40, end='')\nsys.stdout.write('!')\ninput()");
  await expect(status(cell)).toHaveText(/^Error on line 4: input\(\) does not work here/, slow);
  await expect(cell.getByRole("group", { name: /^Output/ })).toHaveText("12157665459056928801!");
  expect(requests).toHaveLength(5);
  await choose(cell, "JavaScript");
  await expect(editor(cell)).toHaveText("// my JavaScript");
});

test("the whole program is changed, named and downloaded, and the download draws", async ({ page }, { outputDir }) => {
  const cell = await open(page, "write-program");
  await edit(cell, "0.85, 0.04", "/* </script> */ 0.85, 0.1");
  await expect(status(cell)).toHaveText(/nearly Barnsley’s fern, with 1 difference. In f₂, b works out as 0.1,/);
  const { name, bytes } = await saved(cell, "Download");
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/${name}`, bytes);
  await page.goto(`file://${outputDir}/${name}`);
  expect((await inkOn(page.locator("canvas"))).count).toBeGreaterThan(10_000);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the code, Run, the verdict and the picture share one screen", async ({ page }) => {
    const cell = await open(page, "write-apply");
    await cell.evaluate((it) => it.scrollIntoView());
    await button(cell, "Run").tap();
    for (const part of [
      cell.locator("canvas.counted"),
      status(cell),
      button(cell, "Run"),
      cell.locator(".cm-line").first(),
    ])
      await expect(part).toBeInViewport({ ratio: 1 });
  });
});
