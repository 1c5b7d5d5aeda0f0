import type { Suspect } from "./suspects.ts";

/* Slips with a pixel's column and row, whatever the code calls them. */

const COLUMN_LIKE = /^(?:c|col\w*|\w*[xX])$/;
const ROW_LIKE = /^(?:r|row\w*|\w*[yY])$/;
const UNPACKING = /(\w+), ?(\w+)(?=[\])]? ?= ?to_?[pP]ixel\b)/g;
const COLUMN_FIRST = "gives the column first, and then the row.";

function namesIn(code: string): Record<"column" | "row" | "width" | "height", string> {
  const [, ...unpacked] = [...code.matchAll(UNPACKING)][0] ?? [];
  const pair = /(\w+) ?= ?to_?[pP]ixel\b/.exec(code)?.[1];
  const named = (pattern: RegExp): string | undefined => pattern.exec(code)?.[1];
  const [first = named(/\b(col\w*) ?=/) ?? `${pair}[0]`, second = named(/\b(row\w*) ?=/) ?? `${pair}[1]`] = unpacked;
  const [column, row] = ROW_LIKE.test(first) || COLUMN_LIKE.test(second) ? [second, first] : [first, second];
  const [, width = "width", height = "height"] = /count_?[hH]its[^(]*\(\w+, ?(\w+), ?(\w+)/.exec(code) ?? [];
  return { column, row, width, height };
}

export function pixelSuspects(code: string): Suspect[] {
  const { column, row, width, height } = namesIn(code);
  const [either, size] = [`(?:${column}|${row})`.replace(/[[\]]/g, "\\$&"), `(?:${width}|${height})`];
  const bare = `${either} ?\\* ?${size}|${size} ?\\* ?${either}`;
  const product = `(?:${bare}|\\((?:${bare})\\))`;
  const place = `${row} * ${width} + ${column}`;
  const toPixel = code.includes("to_pixel") ? "to_pixel" : "toPixel";
  const all = (source: string): RegExp => new RegExp(source, "g");
  const renamed = (line: string): string =>
    /\b(?:step|apply)\(/.test(line) ? line : line.replace(/\bx\b/g, "column").replace(/\by\b/g, "row");
  return [
    {
      pattern: /\bx, ?y([\])]? ?= ?to_?[pP]ixel\(x, ?y.*?\))([^]*)/g,
      mend: ([, call, rest = ""]) => `column, row${call}${rest.replace(/.+/g, renamed)}`,
      reason:
        "This puts the pixel in x and y, but the next step needs them to hold the point. Call the pixel column and row.",
    },
    {
      pattern: UNPACKING,
      mend: () => `${column}, ${row}`,
      reason: `${toPixel} ${COLUMN_FIRST} Write $mend.`,
    },
    {
      pattern: all(`\\b(${either})( ?= ?[^;\\n]*?)\\[[01]\\]`),
      mend: ([, name, source]) => `${name}${source}[${name === row ? 1 : 0}]`,
      reason: `${toPixel} ${COLUMN_FIRST} Write $mend.`,
    },
    {
      pattern: all(`\\b(\\w+)\\[${either}(?:\\]\\[|, ?)${either}\\]`),
      mend: `$1[${place}]`,
      reason: "$1 is one flat list, and not a list of rows. Write $mend.",
    },
    {
      pattern: all(`(?<!\\w)(?:${product} ?\\+ ?${either}|${either} ?\\+ ?${product})(?!\\w)`),
      mend: place,
      reason: `$& is not the pixel’s place. The list holds one row after another, and each has ${width} pixels. Write $mend.`,
    },
    {
      pattern: all(`\\b(${either})( ?[<>]=? ?)${size}\\b`),
      mend: ([, name, sign]) => `${name}${sign}${name === row ? height : width}`,
      reason: `Columns go up to ${width}, and rows up to ${height}. Write $mend.`,
    },
  ];
}
