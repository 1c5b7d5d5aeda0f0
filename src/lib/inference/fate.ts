import { median, sum } from "d3-array";
import { boxAround, sizeOf } from "../geometry/box.ts";
import type { Point } from "../ifs/transform.ts";
import { fitAffine, missOf, type Hop } from "./fit-affine.ts";
import { roundingOf } from "./rounding.ts";

/** The ways in which a game can draw no picture at all. */
export type Fate = "runs away" | "stuck" | "line";

const FEWEST = 100;
const MOST_USED = 20_000;
const HUGE = 1e15;

export function isDrawable([x, y]: Point): boolean {
  return Math.abs(x) + Math.abs(y) < HUGE;
}

function isOnALine(points: readonly Point[]): boolean {
  const box = boxAround(points);
  const [width, height] = [box.xMax - box.xMin, box.yMax - box.yMin];
  const rounding = roundingOf(points);
  if (sizeOf(box) < 40 * rounding) return false;
  // A narrow picture can be rounded to a line that is level or upright.
  if (Math.min(width, height) <= 2 * rounding) return Math.min(width, height) === 0;
  const hops = points.map(([x, y]): Hop => (width > height ? [x, 0, y, 0] : [y, 0, x, 0]));
  const { move } = fitAffine(hops);
  const gap = Math.max(1.1 * rounding, 1e-9 * sizeOf(box));
  return hops.every((hop) => missOf(move, hop) <= gap);
}

export function fateOf(drawn: readonly Point[]): Fate | undefined {
  const points = drawn.slice(0, MOST_USED).filter(isDrawable);
  if (points.length < 0.99 * Math.min(drawn.length, MOST_USED) - 2) {
    // A point that runs away grows huge first. One that is infinite at once has been divided by 0, perhaps only to be drawn.
    const grew = drawn.slice(0, MOST_USED).some((point) => !isDrawable(point) && point.every(Number.isFinite));
    return grew ? "runs away" : undefined;
  }
  if (points.length < FEWEST) return undefined;
  // The start of the game, and marks drawn before or after it, are left out.
  const late = points.slice(points.length >> 1, -(points.length >> 3));
  const [x = 0, y = 0] = [median(late, (point) => point[0]), median(late, (point) => point[1])];
  const near = 1e-9 * sizeOf(boxAround(points.slice(0, 10)));
  if (sum(late, ([u, v]) => +(Math.hypot(u - x, v - y) <= near)) > 0.95 * late.length) return "stuck";
  return isOnALine(late) ? "line" : undefined;
}
