import { group as groupBy, greatest } from "d3-array";
import { counted } from "../../../text/numbers.ts";
import {
  looksLikeShares,
  MOST_TRANSFORMS,
  PROBABILITY_FIRST,
  probabilityComesFirst,
  ReadError,
  tooManyTransforms,
  written,
  type Note,
  type ParsedSystem,
  type Written,
} from "../../parsed-system.ts";
import { namesFor, type Candidate } from "../candidate.ts";
import { type Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import { asWeights } from "../shares/share-names.ts";
import { type Shape } from "./shapes.ts";

export interface Table extends Pick<ParsedSystem, "step" | "table"> {
  candidates: Candidate[];
  /** What the text calls it, and the name of its variable. */
  title?: string;
  variable?: string;
  /** The text does not say what order its columns are in. */
  unordered?: boolean;
  isMatrices?: boolean;
  notes?: Note[];
}

export interface Entry {
  shape: Shape;
  node: Node;
  lines: number[];
  names?: readonly string[];
  notes?: Note[];
}

const BLOCK_RANKS = [0, 1, 3, 4, 2, 5];

export function tableOf(
  entries: readonly Entry[],
  program: Program,
  naming: Pick<Table, "title" | "variable"> = {},
): Table | ReadError {
  if (entries.length > MOST_TRANSFORMS) return tooManyTransforms(entries[MOST_TRANSFORMS]?.lines[0]);
  const usual =
    greatest(
      groupBy(entries, ({ shape }) => shape.numbers.length),
      ([length, alike]) => alike.length + length / 10,
    )?.[0] ?? 6;
  const odd = entries.find(({ shape }) => shape.numbers.length !== usual);
  if (odd)
    return new ReadError(
      `This row has ${counted(odd.shape.numbers.length, "number")}, where ${usual} were expected.`,
      odd.lines[0],
    );

  const rows = entries.map(({ shape }) => shape.numbers);
  // Lisp hands on all of a row but its first number with cdr.
  const takesRest =
    program.dialect.lisp &&
    program.tokens.some(({ text }) => /^(cdr|rest)$/.test(text)) &&
    looksLikeShares(rows.map(([first = NaN]) => first));
  const moved = usual === 7 && (takesRest || probabilityComesFirst(rows));
  const notes: Note[] = moved ? [{ ...PROBABILITY_FIRST, line: entries[0]?.lines[0] }] : [];
  const place = moved ? 0 : 6;
  const shares = asWeights(
    entries[0]?.shape.share?.key,
    entries.map(({ shape }) => shape.share?.weight ?? NaN),
  );

  const byColumns = entries.some(({ shape }) => shape.byColumns === shape.numbers);
  const candidates = entries.map(({ shape, node, lines, names, notes: own = [] }, index): Candidate => {
    const { numbers, layout, share } =
      byColumns && shape.byColumns ? { ...shape, numbers: shape.byColumns, layout: "named" } : shape;
    const six = usual === 7 ? numbers.toSpliced(place, 1) : numbers;
    const cells = layout === "block" ? BLOCK_RANKS.map((rank) => six[rank]) : six;
    const row: Written = { ...written([...cells, usual === 7 ? numbers[place] : share && shares[index]]), lines };
    return {
      row,
      cells: numbers,
      node,
      names: names ?? namesFor(program, node),
      notes: index === 0 ? [...notes, ...own] : own,
    };
  });
  const layouts = new Set(entries.map(({ shape }) => shape.layout));
  return {
    candidates,
    ...naming,
    unordered: layouts.has("row"),
    isMatrices: !layouts.has("row") && !layouts.has("named"),
  };
}
