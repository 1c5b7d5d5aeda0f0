import * as v from "valibot";
import type { CodeLanguage } from "../code-cells/interpreter.ts";
import { isNewer } from "../storage/entry-text.ts";
import { parseJson } from "../support/json.ts";

const FORMAT = "fern-lessons-notebook";
export const MOST_CELLS = 200;
/** Several times what a browser will store, so that any notebook that was kept can be saved and opened. */
export const MOST_NOTEBOOK_MEGABYTES = 20;

export type CellKind = CodeLanguage | "text";

export interface Cell {
  kind: CellKind;
  source: string;
  /** The value of each slider that has been moved, by its label. */
  sliders?: Record<string, number>;
}

export interface Notebook {
  title: string;
  cells: readonly Cell[];
}

export const SLIDERS = v.optional(v.record(v.string(), v.pipe(v.number(), v.finite())));

const cellSchema = v.object({
  kind: v.picklist(["javascript", "python", "text"]),
  source: v.string(),
  sliders: SLIDERS,
});
const notebookSchema = v.object({ title: v.string(), cells: v.pipe(v.array(cellSchema), v.maxLength(MOST_CELLS)) });

/** Just what belongs in a file or a link. */
export function contentOf({ title, cells }: Notebook): Notebook {
  return { title, cells: cells.map(({ kind, source, sliders }) => ({ kind, source, ...(sliders && { sliders }) })) };
}

export function writeNotebook(notebook: Notebook): string {
  return `${JSON.stringify({ format: FORMAT, version: 1, ...contentOf(notebook) }, null, 1)}\n`;
}

/** The notebook in some data, or why there is none. */
export function notebookIn(data: unknown): Notebook | string {
  const result = v.safeParse(notebookSchema, data);
  if (result.success) return result.output;
  const [part, place, field] = result.issues[0].path?.map(({ key }) => key) ?? [];
  if (field === "sliders") return `The sliders of cell ${Number(place) + 1} need a number for each label.`;
  if (typeof place === "number") return `Cell ${place + 1} needs a source, and a kind: javascript, python or text.`;
  return part === "cells" ? `A notebook needs a list of at most ${MOST_CELLS} cells.` : "A notebook needs a title.";
}

/** The notebook in a file, or why it cannot be read. */
export function readNotebook(text: string): Notebook | string {
  const data = parseJson(text);
  if (!v.is(v.object({ format: v.literal(FORMAT) }), data))
    return text.includes(FORMAT)
      ? "This file has been cut short or altered."
      : "This is not a file saved from the notebook.";
  return isNewer(data, 1) ? "This file was made by a newer version of the site." : notebookIn(data);
}

/** Whether two notebooks have different cells. */
export function differ(one: Notebook, other: Notebook): boolean {
  return JSON.stringify(contentOf(one).cells) !== JSON.stringify(contentOf(other).cells);
}
