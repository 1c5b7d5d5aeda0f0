import { mode } from "d3-array";
import { looksLikeShares, MOST_TRANSFORMS, PROBABILITY_FIRST, probabilityComesFirst } from "../../parsed-system.ts";
import { ReadError, tooManyTransforms, written } from "../../parsed-system.ts";
import type { Candidate, Table } from "../candidate.ts";
import type { Node } from "../parse/syntax.ts";
import { namesFor, type Program } from "../program.ts";
import { wrongLength, type Shape } from "./shapes.ts";
import { asWeights } from "./share-names.ts";

export interface Entry {
  shape: Shape;
  node: Node;
  lines: readonly number[];
  names?: readonly string[];
}

/** Where a to f are in a 2 × 3 matrix. */
const BLOCK_RANKS = [0, 1, 3, 4, 2, 5];

export function tableOf(entries: readonly Entry[], program: Program, about: Partial<Table> = {}): Table | ReadError {
  if (entries.length > MOST_TRANSFORMS) return tooManyTransforms(entries[MOST_TRANSFORMS]?.lines[0]);
  const rows = entries.map(({ shape }) => shape.numbers);
  const usual = mode([7, ...rows.map(({ length }) => length), 6]);
  const odd = entries.find(({ shape }) => shape.numbers.length !== usual);
  if (odd) return wrongLength(odd.shape.numbers.length, usual, odd.lines[0]);

  // Lisp hands on all of a row but its first number with cdr.
  const takesRest = program.dialect.lisp && program.tokens.some(({ text }) => /^(cdr|rest)$/.test(text));
  const moved =
    usual === 7 && (probabilityComesFirst(rows) || (takesRest && looksLikeShares(rows.map(([first = NaN]) => first))));
  const place = moved ? 0 : 6;
  const weights = entries.map(({ shape }) => shape.share?.weight ?? NaN);
  const shares = asWeights(entries[0]?.shape.share?.key, weights);

  const isByColumns = entries.some(({ shape }) => shape.byColumns === shape.numbers);
  const candidates = entries.map(({ shape, node, lines, names = namesFor(program, node) }, index): Candidate => {
    const { numbers, layout, share } =
      isByColumns && shape.byColumns ? { ...shape, numbers: shape.byColumns, layout: "named" } : shape;
    const six = numbers.toSpliced(place, 1);
    const cells = layout === "block" ? BLOCK_RANKS.map((rank) => six[rank]) : six;
    const row = { ...written([...cells, numbers[place] ?? (share && shares[index])]), lines: [...new Set(lines)] };
    return { row, cells: numbers, node, names };
  });
  const layouts = new Set(entries.map(({ shape }) => shape.layout));
  const notes = [...(moved ? [{ ...PROBABILITY_FIRST, line: entries[0]?.lines[0] }] : []), ...(about.notes ?? [])];
  return {
    ...about,
    candidates,
    notes,
    unordered: layouts.has("row"),
    isMatrices: !layouts.has("row") && !layouts.has("named"),
  };
}
