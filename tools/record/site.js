import { expect } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  change,
  openFigure,
  openPlayground,
  press,
  ready,
  saved,
  status,
} from "../../tests/browser/support/figures.js";
import { stateIn } from "../../tests/released/releases.js";

/** Each page's route, with its figures' anchors. */
export function recordRoutes(checkout) {
  const site = join(checkout, "dist/site");
  const pages = readdirSync(site, { recursive: true }).filter((file) => file.endsWith(".html"));
  return Object.fromEntries(
    pages
      .sort()
      .map((file) => [
        `/${file.replaceAll("\\", "/").replace(/index\.html$/, "")}`,
        [...readFileSync(join(site, file), "utf8").matchAll(/<figure id="([^"]+)"/g)].map(([, id]) => id),
      ]),
  );
}

export async function recordLinks(page, routes) {
  const links = [];
  for (const [path, ids] of Object.entries(routes)) {
    for (const id of ids) {
      await page.goto("about:blank");
      await page.goto(path);
      const figure = await ready(page.locator(`figure#${id}`));
      await change(figure);
      await press(await ready(figure), "Share");
      const { hash } = new URL(page.url());
      links.push({ path, id, hash, state: stateIn(hash) });
    }
  }
  return links;
}

async function editDesign(page, name, b) {
  const figure = await openPlayground(page);
  await figure.getByRole("textbox", { name: "b of f₂" }).fill(b);
  await press(figure, "Saved");
  await figure.getByRole("textbox", { name: "Name" }).fill(name);
  return figure;
}

export async function recordExports(page) {
  const figure = await editDesign(page, "=Farn für 🌿", "0.07");
  await press(figure, "Close");
  await press(figure, "Export");
  const files = [];
  for (const format of ["JSON", "CSV", "Fractint .ifs"]) {
    const { name, bytes } = await saved(figure, format);
    files.push({ name: name.replace(/^[^.]*/, "export"), bytes });
  }
  return files;
}

/** Answers every exercise from the teacher's key, and locks in every prediction. */
async function workThrough(page, path) {
  await page.goto(path.replace("lessons", "teach"));
  const answers = await page.locator(".answer").allTextContents();
  await page.goto(path);
  await page.locator("#first-frame").waitFor({ state: "detached" });
  const awake = async (part) => {
    await part.scrollIntoViewIfNeeded();
    await expect(page.locator("astro-island[ssr]").filter({ has: part })).toHaveCount(0);
    return part;
  };
  for (const [at, answer] of answers.entries()) {
    const exercise = await awake(page.getByRole("group", { name: `Exercise ${at + 1}:` }));
    const blanks = await exercise.getByRole("textbox").all();
    if (blanks.length === 0) await exercise.getByRole("radio", { name: answer, exact: true }).check();
    for (const [place, blank] of blanks.entries()) await blank.fill(answer.split(", ")[place].split(": ")[1]);
    await press(exercise, "Check");
    await expect(status(exercise)).toHaveText(/^Correct/);
  }
  await expect(page.locator("astro-island[ssr] .prediction")).toHaveCount(0);
  for (const prediction of await page.locator(".prediction").all()) {
    await prediction.getByRole("radio").nth(1).check();
    await press(prediction, "Lock it in");
  }
}

/** Uses everything that is kept in the browser, and gives what is then stored. */
export async function recordStorage(page, routes) {
  for (const path of Object.keys(routes).filter((path) => /^\/lessons\/./.test(path))) await workThrough(page, path);
  await press(page, "Dark theme");

  const clinic = await openFigure(page, "fern-clinic", "wrong-numbers");
  await clinic.getByRole("radio", { name: /^5 / }).check();
  await clinic.getByLabel("Mend").selectOption({ label: "-0.15, 0.28" });
  await expect(clinic.getByRole("option", { name: /✓/ })).toHaveCount(1);

  const cell = await openFigure(page, "write-it-yourself", "write-apply");
  await cell
    .getByRole("textbox")
    .fill("const apply = (t, x, y) => [t.a * x + t.b * y + t.e, t.c * x + t.d * y + t.f];");
  await press(cell, "Run");
  await expect(status(cell)).toHaveText(/^Correct/);
  await (await ready(page.locator("#write-choose"))).getByRole("textbox").fill("// Half done: <b>sum</b> ≥ roll");

  await press(await editDesign(page, "Saved by name", "0.05"), "Save");
  const rescued = await editDesign(page, "Rescued", "0.06");
  await press(rescued, "Close");
  await press(rescued, "Reset");
  await editDesign(page, "In progress", "0.07");
  await page.goto("/sources/");
  return page.evaluate(() => Object.fromEntries(Object.entries(localStorage).sort()));
}
