import { cumsum, median } from "d3-array";
import type { Affine } from "../ifs/transform.ts";

/* Which line a wrong number is on. Where that is in doubt there is no line, since a right one must not be blamed. */

export interface Line {
  line: number;
  /** The numbers written on it, without their signs. */
  numbers: number[];
}

export function lineAt(texts: readonly string[], line: number): Line {
  return { line, numbers: (texts[line - 1]?.match(/\d*\.?\d+/g) ?? []).map(Number) };
}

export function holds({ numbers }: Line, value: number): boolean {
  return numbers.some((number) => Math.abs(number - Math.abs(value)) < 1e-9);
}

/** Of two lines, the one that has the sum for x and the one that has the sum for y. */
export function sumLines(lines: readonly Line[], { a, b, c, d, e, f }: Affine): { x?: Line; y?: Line } {
  const [first, second] = lines;
  if (!first || lines.length > 2) return {};
  const hasAll = (line: Line, values: number[]): boolean => values.every((value) => !value || holds(line, value));
  const orders = second
    ? [
        { x: first, y: second },
        { x: second, y: first },
      ]
    : [{ x: first, y: first }];
  const [order, other] = orders.filter(({ x, y }) => hasAll(x, [a, b, e]) && hasAll(y, [c, d, f]));
  return order && !other ? order : {};
}

export function lineOfNumber(lines: readonly Line[], move: Affine, letter: keyof Affine): Line | undefined {
  const holders = move[letter] === 0 ? [] : lines.filter((line) => holds(line, move[letter]));
  return sumLines(lines, move)["abe".includes(letter) ? "x" : "y"] ?? (holders.length === 1 ? holders[0] : undefined);
}

/** One wrong threshold alters two shares, and one wrong weight alters them all. Only its own line is given. */
export function linesOfShares(
  lines: readonly (Line | undefined)[],
  own: readonly number[],
  right: readonly number[],
): (number | undefined)[] {
  const holding = (values: readonly number[], rights: readonly number[]): (number | undefined)[] =>
    lines.map((line, at) => {
      const value = values[at] ?? 0;
      const isWrong = Math.abs(value - (rights[at] ?? 0)) > 0.001;
      return line && isWrong && (holds(line, value) || holds(line, 100 * value)) ? line.line : undefined;
    });
  const thresholds = holding([...cumsum(own)], [...cumsum(right)]);
  if (thresholds.some(Boolean)) return thresholds;
  const scale = median(own, (p, at) => (right[at] ?? 0) / p) ?? 1;
  return holding(
    own.map((p) => p * scale),
    right,
  );
}
