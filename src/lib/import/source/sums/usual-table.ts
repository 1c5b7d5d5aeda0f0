import { greatest, sum } from "d3-array";
import { LETTERS, type Affine } from "../../../ifs/transform.ts";
import { COLUMN_ORDERS, inOrder, presetLike } from "../../column-order.ts";
import { written } from "../../parsed-system.ts";
import type { Candidate, Table } from "../candidate.ts";
import type { Step } from "./step.ts";

/* Tells what a table says from what a program's step makes of it. */

/** A table's rows as a usual step would take them: in whichever order of columns is nearest to what this step makes. */
function usualRows({ candidates, isMatrices }: Table, made: readonly Affine[]): Affine[] {
  const readings = [
    candidates.map(({ row }) => row),
    ...[0, 1].map((from) =>
      candidates.map(({ row, cells }) => (cells?.length === 7 ? written(cells.slice(from)) : row)),
    ),
  ];
  const orders = isMatrices ? COLUMN_ORDERS.slice(0, 1) : COLUMN_ORDERS;
  const options = readings.flatMap((rows) => orders.map((order) => rows.map((row) => inOrder(row, order))));
  const fits = (rows: readonly Affine[], from: keyof Affine, to = from): boolean =>
    rows.every((row, at) => Math.abs(row[from] - (made[at]?.[to] ?? NaN)) < 1e-9);
  const score = (rows: readonly Affine[]): number => sum(LETTERS, (letter) => Number(fits(rows, letter)));
  const [[asWritten = []], best = []] = [options, greatest(options, score)];
  if (presetLike(asWritten)) return asWritten;
  // A step may take the columns in an order of its own.
  const isOwnOrder =
    !isMatrices && score(best) < 3 && LETTERS.every((to) => LETTERS.some((from) => fits(best, from, to)));
  return isOwnOrder ? made.map((row) => inOrder(row, COLUMN_ORDERS[0])) : best;
}

/** A table as one pair of sums makes it. It keeps its own lines, and what a usual step would make of it. */
export function madeBy({ moves: [move], node }: Step, source: Table, made: readonly Candidate["row"][]): Table {
  const candidates = source.candidates.map((each, at) => {
    const { lines, p } = each.row;
    return { ...each, row: { ...each.row, ...made[at], p: made[at]?.p ?? p, lines } };
  });
  const step = { x: move?.x.node?.line ?? node.line, y: move?.y.node?.line ?? node.line };
  return { ...source, candidates, unordered: false, step, table: usualRows(source, made) };
}

/** The transforms that a step was seen to make, with the table that they came from, if there is one. */
export function withTable(made: Table, step: Step, tables: readonly Table[]): Table {
  const { candidates, notes } = made;
  const meets = (one: Candidate, others: readonly Candidate[]): boolean =>
    others.some((other) => one.row.lines?.some((line) => other.row.lines?.includes(line)));
  const source = tables.find((table) => candidates.every((one) => meets(one, table.candidates)));
  const listed = source?.candidates.filter(
    (one) => source.candidates.length === candidates.length || meets(one, candidates),
  );
  if (!source || listed?.length !== candidates.length) return made;
  const unused = source.candidates.find((each) => !listed.includes(each));
  const more = unused
    ? [{ message: "No roll reaches this row, so it was left out.", line: unused.row.lines?.[0] }]
    : [];
  const rows = candidates.map(({ row }) => row);
  const table = madeBy(step, { ...source, candidates: listed, notes: [...notes, ...more] }, rows);
  const isGeneral = new Set(step.moves.map(({ y }) => y.node)).size === 1;
  if (isGeneral) return table;
  const own = table.candidates.map((each, at) => ({ ...each, row: { ...each.row, lines: candidates[at]?.row.lines } }));
  return { ...table, candidates: own, step: undefined, table: undefined };
}
