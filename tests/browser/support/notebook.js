import { expect } from "@playwright/test";
import { editor, run } from "./code.js";
import { choose, press, status } from "./figures.js";

export const SLOW = { timeout: 120_000 };
export const cell = (page, number) => page.getByRole("group", { name: `Cell ${number}`, exact: true });
export const output = (page, number) => cell(page, number).getByRole("group", { name: "Output" });
export const settled = (page) => expect(status(page)).toHaveText("Up to date", SLOW);

export async function add(page, code, kind) {
  await press(page, "Add cell");
  const added = page.locator(".notebook-cell").last();
  if (kind) await choose(added, kind);
  await editor(added).fill(code);
  await editor(added).press("Shift+Enter");
}

export async function start(page, ...codes) {
  await page.goto("/notebook/");
  await press(page, "Notebooks");
  await press(page, "New notebook");
  await run(cell(page, 1), codes[0]);
  for (const code of codes.slice(1)) await add(page, code);
}

/** A new notebook of Python cells, none of which has been run. */
export async function startPython(page, ...sources) {
  const cells = sources.map((source) => (source.kind ? source : { kind: "python", source }));
  await openFile(page, "a.json", JSON.stringify({ format: "fern-lessons-notebook", version: 1, title: "", cells }));
}

export async function openFile(page, name, text) {
  await page.goto("/notebook/");
  await press(page, "Notebooks");
  await page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await expect(status(page)).toHaveText(/^Nothing has run yet/);
}
