import * as v from "valibot";
import type { PythonFiles } from "../code-cells/python.ts";
import { LONGEST_SIDE, MOST_CHARACTERS, MOST_PICTURES } from "../running/limits.ts";
import type { PlacedCell } from "./editing.ts";

/* What passes from the sandbox to the page. A notebook's code could forge any of it, so the page checks it all. */

export const MOST_POINTS_SHOWN = 200_000;
export const MOST_ROWS = 12;
export const LONGEST_TEXT = 4000;

/** An element or a piece of text. */
export type Markup = string | { tag: string; attributes: Record<string, string>; children: Markup[] };

const markupSchema: v.GenericSchema<Markup> = v.union([
  v.string(),
  v.object({
    tag: v.string(),
    attributes: v.record(v.string(), v.string()),
    children: v.array(v.lazy(() => markupSchema)),
  }),
]);

const finite = v.pipe(v.number(), v.finite());
const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT + 1));
const few = <Item extends v.GenericSchema>(item: Item, most: number): v.GenericSchema<v.InferOutput<Item>[]> =>
  v.pipe(v.array(item), v.maxLength(most));

export const transformsSchema = v.pipe(
  v.array(v.object({ a: finite, b: finite, c: finite, d: finite, e: finite, f: finite, p: finite })),
  v.minLength(1),
  v.maxLength(64),
);

const outputSchema = v.variant("kind", [
  v.object({ kind: v.literal("nothing") }),
  v.object({ kind: v.literal("text"), text }),
  v.object({
    kind: v.literal("error"),
    text,
    line: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
    /** The code is not at fault: it needs something that is not here. */
    unavailable: v.optional(v.boolean()),
  }),
  /** It reached a limit, or the reader stopped it. */
  v.object({ kind: v.literal("stopped"), text }),
  /** It is waiting for the reader to type an answer. */
  v.object({ kind: v.literal("question"), text }),
  v.object({ kind: v.literal("system"), name: text, transforms: transformsSchema }),
  v.object({
    kind: v.literal("points"),
    coordinates: v.pipe(v.instance(Float64Array), v.maxLength(2 * MOST_POINTS_SHOWN)),
    owners: v.optional(v.instance(Uint8Array)),
    note: text,
  }),
  v.pipe(
    v.object({
      kind: v.literal("hits"),
      counts: v.instance(Uint32Array),
      width: v.pipe(finite, v.integer(), v.minValue(1)),
    }),
    v.check(({ counts, width }) => counts.length > 0 && counts.length % width === 0),
  ),
  v.object({ kind: v.literal("table"), columns: few(text, 12), rows: few(few(text, 12), MOST_ROWS), note: text }),
  v.object({ kind: v.literal("markup"), markup: markupSchema }),
]);

const sliderSchema = v.object({ label: text, value: finite, range: v.tuple([finite, finite, finite]) });

const id = v.string();
const index = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_PICTURES - 1));

export const replySchema = v.variant("kind", [
  v.object({ kind: v.literal("print"), id, text: v.pipe(v.string(), v.maxLength(MOST_CHARACTERS)) }),
  /** It is out of date, and will be run in its turn. */
  v.object({ kind: v.literal("waiting"), id }),
  v.object({ kind: v.literal("running"), id }),
  v.object({ kind: v.literal("note"), id, text }),
  v.pipe(
    v.object({
      kind: v.literal("picture"),
      id,
      index,
      width: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LONGEST_SIDE)),
      pixels: v.pipe(v.instance(Uint8ClampedArray), v.minLength(4), v.maxLength(4 * LONGEST_SIDE ** 2)),
      /** How many points the program has drawn in it. */
      count: finite,
    }),
    v.check(({ width, pixels }) => pixels.length % (4 * width) === 0),
  ),
  /** The points that have been drawn in a picture since the last of these. */
  v.object({ kind: v.literal("points"), id, index, coordinates: v.instance(Float64Array), yDown: v.boolean() }),
  /** A program that is `animating` goes on drawing, and sends another result if it ends. */
  v.object({
    kind: v.literal("result"),
    id,
    output: outputSchema,
    sliders: few(sliderSchema, 24),
    animating: v.optional(v.boolean()),
  }),
  v.object({ kind: v.literal("python"), started: v.boolean() }),
  /** The answer to a ping. `idle` says that nothing is left to work out. */
  v.object({ kind: v.literal("alive"), ping: v.number(), idle: v.boolean() }),
]);

export type Output = v.InferOutput<typeof outputSchema>;
export type SliderState = v.InferOutput<typeof sliderSchema>;
export type KernelReply = v.InferOutput<typeof replySchema>;

/** What a kernel needs for Python: Pyodide, our modules by their paths, and wheels by their file names. */
export interface PythonParts {
  files: PythonFiles;
  modules: Record<string, string>;
  wheels: Record<string, ArrayBuffer>;
}

export interface CellsRequest {
  kind: "cells";
  cells: readonly PlacedCell[];
  /** Cells whose source is unchanged are left alone, except for these. */
  again: readonly string[];
  /** These are not run. They were stopped, or are programs that have yet to be asked for. */
  held: readonly string[];
  width: number;
  /** The cells are whole programs, and their points are wanted. */
  examining: boolean;
}

export type KernelRequest =
  | CellsRequest
  | { kind: "slide"; id: string; label: string; value: number }
  | { kind: "answer"; id: string; text: string }
  | ({ kind: "python" } & PythonParts)
  | { kind: "p5"; source: string }
  | { kind: "ping"; ping: number };

const TAGS = new Set(
  "svg g path line rect circle ellipse polygon polyline image text tspan title defs clipPath marker linearGradient stop figure figcaption div span p b i em strong".split(
    " ",
  ),
);
const ATTRIBUTES =
  /^(?:[cdr]?[xy]|[xy][12]|[dr]|width|height|viewBox|points|transform|opacity|offset|orient|ref[XY]|(?:fill|stroke|font|stop|text)(?:-[a-z]+)*|marker(?:-[a-z]+|Width|Height)|clip-path|preserveAspectRatio|image-rendering|paint-order|dominant-baseline|id)$/;

/** A drawing with nothing left in it that could run, fetch, or stand for a part of the page. */
export function harmless(markup: Markup): Markup {
  if (typeof markup === "string") return markup;
  const safe = ([name, value]: [string, string]): boolean =>
    name === "href"
      ? /^data:image\/png;base64,[\w+/=]+$/.test(value)
      : ATTRIBUTES.test(name) &&
        (name === "id"
          ? /^plot-[\w-]+$/.test(value)
          : /^url\(#[\w-]+\)$/.test(value) || !/url|src|image|\\/i.test(value));
  const tag = /^h\d$/.test(markup.tag) ? "p" : markup.tag;
  if (!TAGS.has(tag) || (tag === "image" && !safe(["href", markup.attributes["href"] ?? ""]))) return "";
  return {
    tag,
    attributes: Object.fromEntries(Object.entries(markup.attributes).filter(safe)),
    children: markup.children.map(harmless),
  };
}
