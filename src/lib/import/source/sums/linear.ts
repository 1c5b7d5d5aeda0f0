import { stretch, type Affine } from "../../../ifs/transform.ts";
import { ReadError } from "../../parsed-system.ts";
import { unknownsIn, type Sum } from "../values/values.ts";
import { quotedName, type Axes } from "./axes.ts";
import type { Step } from "./step.ts";

export const NOT_LINEAR = "This is not linear in x and y, or could not be followed.";

/** The multiples of x and y in a sum, and its constant. */
function linearIn(sum: Sum, axes: Axes, near: number): number[] | ReadError {
  const line = sum.node?.line ?? near;
  const strangers = unknownsIn(sum).filter(({ text }) => !axes.has(text));
  const stranger = strangers.find(({ why }) => why) ?? strangers[0];
  if (stranger?.why) return new ReadError(stranger.why, stranger.line);
  if (stranger && !stranger.opaque)
    return new ReadError(`The value of ${quotedName(stranger.text)} is not known.`, line);
  if (stranger || sum.terms.some(({ factors }) => factors.length > 1))
    return new ReadError(NOT_LINEAR, stranger?.line ?? line);
  const numbers = [0, 0, 0];
  for (const { times, factors } of sum.terms) {
    const place = axes.get(factors[0]?.text ?? "") ?? 2;
    numbers[place] = (numbers[place] ?? 0) + times;
  }
  return numbers;
}

export function affineOf(x: Sum, y: Sum, axes: Axes, line: number): Affine | ReadError {
  const [top, bottom] = [linearIn(x, axes, line), linearIn(y, axes, line)];
  if (top instanceof ReadError) return top;
  if (bottom instanceof ReadError) return bottom;
  const [[a = 0, b = 0, e = 0], [c = 0, d = 0, f = 0]] = [top, bottom];
  return { a, b, c, d, e, f };
}

/** Whether some sums have a coefficient of their own, as opposed to the letters of a general formula. */
export function hasFractions(...sums: readonly Sum[]): boolean {
  return sums.some(({ terms }) => terms.some(({ times, factors }) => factors.length > 0 && Math.abs(times) < 1));
}

/** Whether a pair of sums could be a transform, as opposed to the two that find a pixel. */
export function isPlausible(move: Affine): boolean {
  const { a, b, c, d } = move;
  return stretch(move).greatest <= 2.5 && !(b === 0 && c === 0 && Math.abs(a) >= 1 && Math.abs(d) >= 1);
}

/** What a step really does on one of its ways, if it overwrites a coordinate too soon. */
export function playedBy({ played, axes, node }: Step, way: number, fill = (sum: Sum): Sum => sum): Affine | undefined {
  const { x, y } = played?.[way] ?? {};
  const move = x && y && affineOf(fill(x), fill(y), axes, node.line);
  return move instanceof ReadError ? undefined : move;
}
