import { greatest, sum } from "d3-array";
import { LETTERS, type Affine } from "../../ifs/transform.ts";
import { COLUMN_ORDERS, inOrder, presetLike } from "../column-order.ts";
import { PROBABILITY_FIRST, ReadError, written } from "../parsed-system.ts";
import type { Candidate } from "./candidate.ts";
import type { Table } from "./data/table-of.ts";
import type { Step } from "./follow/step.ts";
import { overwritingIn } from "./sums/equations.ts";
import type { Formula } from "./sums/formula.ts";

/* Tells what a table says from what a program's step makes of it. */

/** A table's rows as a usual step would take them: in whichever order of columns is nearest to what this step makes. */
function usualRows(listed: readonly Candidate[], made: readonly Affine[], { isMatrices }: Table): Affine[] {
  const readings = [
    listed.map(({ row }) => row),
    ...[0, 1].map((from) => listed.map(({ row, cells }) => (cells?.length === 7 ? written(cells.slice(from)) : row))),
  ];
  const options = readings.flatMap((rows) =>
    COLUMN_ORDERS.slice(0, isMatrices ? 1 : undefined).map((order) => rows.map((row) => inOrder(row, order))),
  );
  const fits = (rows: readonly Affine[], from: keyof Affine, to = from): boolean =>
    rows.every((row, at) => Math.abs(row[from] - (made[at]?.[to] ?? NaN)) < 1e-9);
  const score = (rows: readonly Affine[]): number => sum(LETTERS, (letter) => Number(fits(rows, letter)));
  const best = greatest(options, score) ?? [];
  // A step may take the columns in an order of its own.
  const isOwnOrder =
    !isMatrices && score(best) < 3 && LETTERS.every((to) => LETTERS.some((from) => fits(best, from, to)));
  return (
    options.find((rows, at) => at === 0 && presetLike(rows)) ??
    (isOwnOrder ? made.map((row) => inOrder(row, COLUMN_ORDERS[0])) : best)
  );
}

function linesOf({ moves: [move], node }: Step): Table["step"] {
  return { x: move?.x.node?.line ?? node.line, y: move?.y.node?.line ?? node.line };
}

/** The transforms that a step was seen to make, with the table that they came from, if there is one. */
export function withTable(
  candidates: Candidate[],
  step: Step,
  tables: readonly Table[],
  changed: ReadonlyMap<number, number>,
): Table {
  const meet = (one: Candidate, other: Candidate): boolean =>
    !!one.row.lines?.some((line) => other.row.lines?.includes(line));
  const source = tables.find((table) => candidates.every((one) => table.candidates.some((other) => meet(one, other))));
  const listed =
    source?.candidates.filter(
      (one) => source.candidates.length === candidates.length || candidates.some((other) => meet(one, other)),
    ) ?? [];
  const isGeneral = new Set(step.moves.map(({ y }) => y.node)).size === 1;
  if (!source || listed.length !== candidates.length) return { candidates };
  const made = candidates.map(({ row }) => row);
  // A table that the program changes is what it has been changed to.
  const isChanged = listed.some(({ row }) =>
    row.lines?.some((line) => changed.has(line) && changed.get(line) !== line),
  );
  const table = isChanged ? made.map((row) => inOrder(row, COLUMN_ORDERS[0])) : usualRows(listed, made, source);
  const linked = candidates.map((each, at): Candidate => {
    const { row, node, names } = listed[at] ?? each;
    return {
      ...each,
      node,
      names,
      row: { ...each.row, p: each.row.p ?? row.p, lines: isChanged || !isGeneral ? each.row.lines : row.lines },
    };
  });
  return { ...source, candidates: linked, unordered: false, ...(isGeneral && { step: linesOf(step), table }) };
}

/** What a general formula makes of a table. */
export function throughFormula(source: Table, { apply, step }: Formula): Table | ReadError {
  const made = source.candidates.map(({ row }) => apply(row, !source.unordered));
  const error = made.find((move) => move instanceof ReadError);
  if (error) return error;
  const candidates = source.candidates.map((each, at) => ({
    ...each,
    row: { ...each.row, ...made[at] },
    notes: each.notes.filter(({ message }) => message !== PROBABILITY_FIRST.message),
  }));
  const table = usualRows(source.candidates, made as Affine[], source);
  return { ...source, candidates, unordered: false, step: linesOf(step), table, notes: overwritingIn(step) };
}
