import { cure, edit, editor, run } from "../support/code.js";
import { follow, openFigure, openSettings, press, ready, status } from "../support/figures.js";
import { greenIn, pictureIn, sample } from "../support/programs.js";
import { expect, test } from "../support/test.js";

const open = (page, id) => openFigure(page, "fern-clinic", id);

test("each line of the healthy program is explained", async ({ page }) => {
  const figure = await open(page, "healthy-program");
  for (const line of await figure.getByRole("radio").all()) {
    await line.check();
    await expect(status(figure)).toHaveText(/\w+ \w+/);
  }
  await figure.getByRole("radio", { name: /^4 / }).check();
  await expect(status(figure)).toHaveText("The numbers a to f of f₃ left frond");
});

for (const [id, cures] of Object.entries({
  "wrong-numbers": [
    ["[0.15", "[-0.15"],
    ["0.22, 0, 0", "0.22, 0, 1.6"],
    ["0.85, 0.4,", "0.85, 4 / 100,"],
  ],
  "wrong-steps": [
    ["10 + 34*y", "350 - y*34"],
    [/Math.trunc/g, ""],
    ["b, e, c, d", "b, c, d, e"],
    ["[85,", "[1,"],
    [/roll = .*/, "roll = randomBelow(100);"],
  ],
  "hidden-faults": [
    ["c*newX", "c*x"],
    ["-0.004", "-0.04"],
    ["[1, 86, 93", "[0, 85, 92"],
  ],
})) {
  test(`every patient in ${id} is cured by an edit, and not by running it as it is`, async ({ page }) => {
    const figure = await open(page, id);
    for (const [index, [from, to]] of cures.entries()) {
      await cure(figure, index, /$/, " ");
      await expect(status(figure)).toHaveText(/^Still sick/);
      await edit(figure, from, to);
      await expect(status(figure)).toHaveText(/^Cured/);
    }
    await expect(figure.getByRole("option", { name: /✓/ })).toHaveCount(cures.length);
  });
}

test("the instruments mark what is wrong, and a broken edit is explained and kept", async ({ page }) => {
  const figure = await open(page, "wrong-numbers");
  await follow(page, "One hop");
  // 0.15 + 0.56, where it should be −0.15 + 0.56.
  await expect(figure.locator("mark")).toHaveText(["(0.71, 1.18)"]);
  await figure.getByLabel("Instrument").selectOption("Tally");
  await expect(figure.getByRole("row", { name: "f₂ 85% 85%" })).toBeVisible();
  await edit(figure, "table[k]", "table[k");
  await expect(status(figure)).toHaveText("Error on line 12: A [ on this line is never closed.");
  await run(figure, "for (;;);");
  await expect(status(figure)).toHaveText(/^Stopped after two seconds/);
  await page.reload();
  await expect(editor(figure)).toHaveText("for (;;);");
});

test("a program, its points and a triangle are each examined, and nonsense is refused", async ({ page }) => {
  const figure = await open(page, "examine");
  await figure.getByRole("button", { name: "Line 12 has 0.14 where Barnsley has 0.04 (b of f₂)." }).click();
  await expect(figure.locator(".has-error .cm-activeLine")).toContainText("0.14*y");
  await expect(figure.getByText(/^It was read, and not run. Not checked: the loop/)).toBeAttached();
  await follow(page, "the points");
  await expect(figure.getByRole("listitem")).toHaveText(["In f₄, a works out as 0.15, where Barnsley has −0.15."]);
  await follow(page, "this old program");
  await expect(status(figure)).toHaveText(/^Read, not run: its numbers are those of the Sierpi.ski triangle/);
  await editor(figure).fill("<b>Hello</b>");
  await expect(status(figure)).toHaveText("No table could be read");
});

test("a program that stops with an error has no picture, and Reset can be taken back", async ({ page }) => {
  const figure = await open(page, "wrong-numbers");
  await edit(figure, "[newX, newY]", "[newX, newy]");
  await expect(status(figure)).toHaveText(/newy is not defined/);
  await expect(figure.getByText("It draws nothing.")).toBeVisible();
  await press(figure, "Reset");
  await expect(editor(figure)).not.toContainText("newy");
  await press(await openSettings(figure), "Bring mine back");
  await expect(editor(figure)).toContainText("newy");
});

test("a pasted program is not passed off as an example, and Reset gives that example back", async ({ page }) => {
  const figure = await open(page, "examine");
  const examples = figure.getByRole("combobox", { name: "Example" });
  await examples.selectOption({ index: 1 });
  const chosen = await examples.inputValue();
  await editor(figure).fill("0.5 0 0 0.5 0 0");
  await expect(examples.locator(":checked")).toHaveText("Your own");
  await press(figure, "Reset");
  await expect(examples).toHaveValue(chosen);
  await expect(examples.locator(":checked")).not.toHaveText("Your own");
});

test("on a phone, a goal's words are quoted in the figure with each letter of their maths once", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await page.goto("/lessons/fern-clinic/#wrong-numbers");
  const figure = await ready(page.locator("#wrong-numbers"));
  await edit(figure, "[0.15", "[-0.15");
  await expect(figure.getByText(/^✓ Only the/)).toContainText(
    "Only the x of one hop was wrong, which left just a, b and e",
  );
});

test("the program to be examined is coloured like every other", async ({ page }) => {
  const figure = await open(page, "examine");
  await expect(figure.locator(".tok-keyword").first()).toHaveText("import");
});

const SLOW = { timeout: 120_000 };

async function examine(figure, name) {
  await figure
    .getByLabel("Open a file")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(sample(name)) });
  await press(figure, "Run");
}

test("a program is judged by what it draws, and nothing is fetched for that before Run", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  const figure = await open(page, "examine");
  await expect(status(figure)).toHaveText(/^This is nearly/);
  expect(fetched.filter((address) => /kernel|sandbox|p5|pyodide|python-(modules|packages)/.test(address))).toEqual([]);

  await examine(figure, "with-turtle.py");
  await expect(status(figure)).toHaveText("This is Barnsley’s fern", SLOW);
  await expect(figure.getByText(/^It was run, and judged from/)).toBeAttached();
  expect(await greenIn(pictureIn(figure))).toBeGreaterThan(2500);
  await editor(figure).fill(sample("fern-e-twice.py"));
  await expect(status(figure)).toHaveText("Not Barnsley’s fern: the new y adds e, not f");
  for (const name of ["ipynb.ipynb", "p5.js"]) {
    await examine(figure, name);
    await expect(status(figure)).toHaveText("This is Barnsley’s fern", SLOW);
  }
  await examine(figure, "with-numpy.py");
  await expect(status(figure)).toHaveText(/^Read, not run/, SLOW);
  await expect(figure.getByText(/needs NumPy/)).toBeAttached();
});

test("a right table that is drawn wrongly is not passed, and a program that hangs can be stopped", async ({ page }) => {
  const figure = await open(page, "examine");
  await run(figure, sample("canvas.js").replace(/fillRect\(([^,]+), ([^,]+),/, "fillRect($2, $1,"));
  await expect(status(figure)).toHaveText(/^Not Barnsley’s fern: it lies on its side/);
  await run(figure, "console.log('begun'); for (;;);");
  await expect(figure.getByRole("log")).toHaveText("begun");
  await press(figure, "Stop");
  await expect(status(figure)).toHaveText("It drew no separate points");
});
