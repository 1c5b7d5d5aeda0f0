import { group as groupBy, greatest } from "d3-array";
import { ReadError } from "../../parsed-system.ts";
import type { Table } from "../candidate.ts";
import { numbersOf, unwrapped, type Value } from "../values/values.ts";
import type { Program } from "../program.ts";
import type { Literal } from "./literals.ts";
import { matrixOf } from "./shapes.ts";
import { isShareName } from "./share-names.ts";
import { tableOf, type Entry } from "./table-of.ts";

/** Matrices and vectors that are written apart, and go together in order. */
export function fromMatrices(literals: readonly Literal[], program: Program): Table | ReadError | undefined {
  const inner = new Set<Value>();
  const matrices = literals.filter(({ list }) => {
    const square = !inner.has(list) && unwrapped(list) === list && matrixOf(list)?.numbers.length === 4;
    if (square) for (const row of list.items) inner.add(row).add(unwrapped(row));
    return square;
  });
  const stem = ({ name = "" }: Literal): string =>
    name.length === 1 ? name.replace(/[a-z]/, "a").replace(/[A-Z]/, "A") : name.replace(/\d+/g, "");
  const family =
    greatest(groupBy(matrices, ({ name = "" }) => name.replace(/\d+/g, "")).values(), ({ length }) => length) ?? [];
  const chosen = family.length > 1 ? family : matrices;
  if (chosen.length < 2) return undefined;
  // A list of two shifts looks like a matrix too.
  for (const { list } of matrices.filter((each) => !chosen.includes(each)))
    for (const row of list.items) inner.delete(row);

  const pairs = literals.filter(
    ({ list, name }) =>
      !inner.has(list) && unwrapped(list) === list && numbersOf(list)?.length === 2 && !isShareName(name),
  );
  const families = [...groupBy(pairs, stem).values()].filter(({ length }) => length === chosen.length);
  const digits = ({ name = "" }: Literal): string => name.replace(/\D/g, "");
  const nextTo = (matrix: Literal, at: number): Literal | undefined =>
    pairs.find((pair) =>
      digits(matrix)
        ? digits(pair) === digits(matrix)
        : pair.node.at > matrix.node.at && pair.node.at < (chosen[at + 1]?.node.at ?? Infinity),
    );
  const vectors = families[0] ?? chosen.map(nextTo);
  // A stem often has no shift. More than one missing is likelier to have been missed.
  const bare = chosen.filter((_, at) => !vectors[at]);
  if (bare.length > 1)
    return new ReadError(
      `There are ${chosen.length} matrices, but not as many shifts to go with them. Each needs a pair of numbers.`,
      bare[0]?.list.line,
    );
  const entries = chosen.map(({ list, node, name }, at): Entry => {
    const vector = vectors[at];
    const numbers = [...(matrixOf(list)?.numbers ?? []), ...(numbersOf(vector?.list) ?? [0, 0])];
    const lines = [list.line, vector?.list.line ?? list.line];
    return { shape: { numbers, layout: "matrix and vector" }, node, lines, names: name ? [name] : [] };
  });
  const notes = bare.map(({ list }) => ({
    message: "No shift was found for this matrix, so it was given none.",
    line: list.line,
  }));
  return tableOf(entries, program, { notes });
}
