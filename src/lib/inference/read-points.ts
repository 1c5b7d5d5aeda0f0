import { greatest, groups, least, max, mean, pairs, range, sort, variance } from "d3-array";
import type { Point } from "../ifs/transform.ts";

const NUMBER = /(?<![\w.])[-+]?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?|-?\b(?:nan|inf(?:inity)?)\b/gi;
const FEWEST_ROWS = 12;
/** Rolls are hardly ever more uneven than this. */
const EVEN = 4.5;

function numbersIn(row: string): number[] {
  // With a semicolon or a gap between the numbers, a comma inside one is a decimal comma.
  const cells = row.split(/, |[; ]/).filter(Boolean);
  const commas = cells.length > 1 && cells.every((cell) => /^[[(]?-?\d+(,\d+)?(e[-+]?\d+)?[\])]?$/i.test(cell));
  const text = commas ? cells.join(" ").replaceAll(",", ".") : row;
  return (text.match(NUMBER) ?? []).map((number) => Number(number.replace(/d/i, "e")));
}

/** How unlike rolls some numbers are, in standard errors: rolls are spread evenly, and do not follow the last. */
function unevenness(column: readonly number[]): number {
  const sorted = sort(column);
  const [low = 0, high = 1, count] = [sorted[0], sorted.at(-1), column.length];
  const gap = max(sorted, (value, at) => Math.abs((value - low) / (high - low) - at / count)) ?? 0;
  const [middle = 0, spread = 1] = [mean(column), variance(column)];
  const following = mean(pairs(column, (one, next) => ((one - middle) * (next - middle)) / spread)) ?? 0;
  return Math.sqrt(count) * Math.max(2 * gap, Math.abs(following));
}

/** The points that a program has printed, if that is what this text is: one to a line, or each in brackets. */
export function readPoints(printed: string): Point[] | undefined {
  const text = printed.replaceAll("−", "-").replace(/np\.float\d+\(([^()]*)\)/g, "$1");
  const lines = text
    .replace(/[^\S\r\n]+/g, " ")
    .split(/[\r\n]+|(?<=[\])}]) ?,? ?(?=[[({])/)
    .filter((line) => line.trim());
  const rows = lines.map(numbersIn);
  const [width = 0, alike = []] =
    greatest(
      groups(rows, ({ length }) => length),
      ([, same]) => same.length,
    ) ?? [];
  if (width < 2 || width > 5 || alike.length < Math.max(FEWEST_ROWS, 0.9 * rows.length)) return undefined;

  // A counter, a roll or a transform's number may be printed as well.
  const columns = range(width).map((at) => alike.map((row) => row[at] ?? NaN));
  const isCounter = (column: number[]): boolean =>
    column.every((value, at) => at === 0 || value === (column[at - 1] ?? 0) + 1);
  const isLabel = (column: number[]): boolean => column.every(Number.isInteger) && new Set(column).size <= 8;
  const useful = columns.filter((column) => !isCounter(column) && !isLabel(column));
  // Only if a column is to spare, since the x of a Sierpinski triangle is spread quite evenly too.
  const roll = useful.length > 2 ? least(useful, unevenness) : undefined;
  const rest = useful.filter((column) => column !== roll || unevenness(column) > EVEN);
  const [xs = [], ys = []] = (rest.length >= 2 ? rest : columns).slice(-2);
  return xs.map((x, at) => [x, ys[at] ?? NaN]);
}
