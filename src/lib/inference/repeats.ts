import { greatest, pairs, quantile, range, rollup } from "d3-array";
import type { Point } from "../ifs/transform.ts";

/* Programs draw some things more than once. That is no hop, and no more evidence. */

/** A mark that is this share of all the points is drawn between the hops. */
const CONSTANT_MARK = 0.2;
const LARGEST_DOT = 9;
/** Chance hardly ever repeats this many points in a row. */
const STRETCH = 40;

/** The commonest value, and how often it comes. */
export function commonestOf<Value>(values: readonly Value[]): [value: Value | undefined, count: number] {
  const counts = rollup(
    values,
    ({ length }) => length,
    (value) => value,
  );
  return greatest(counts, ([, count]) => count) ?? [undefined, 0];
}

function withoutConstantMarks(points: readonly Point[]): readonly Point[] {
  const sample = points.slice(0, 1000);
  const [mark, count] = commonestOf(sample.map(String));
  const [x, y] = sample.find((point) => String(point) === mark) ?? [];
  return count > CONSTANT_MARK * sample.length ? points.filter((point) => point[0] !== x || point[1] !== y) : points;
}

/** Near the tip, true hops stay in one pixel too, so only the repeats that every point has are taken out. */
function withoutDoubles(points: readonly Point[]): readonly Point[] {
  const runs: { point: Point; length: number }[] = [];
  for (const point of points) {
    const last = runs.at(-1);
    if (last?.point[0] === point[0] && last.point[1] === point[1]) last.length++;
    else runs.push({ point, length: 1 });
  }
  const times = Math.floor(quantile(runs, 0.1, ({ length }) => length) ?? 1);
  if (times === 1) return points;
  return runs.flatMap(({ point, length }) => Array<Point>(Math.ceil(length / times)).fill(point));
}

/** One pixel of each dot, if each point is drawn as a few pixels side by side. */
function withoutNeighbours(points: readonly Point[]): readonly Point[] {
  const steps = pairs(points.slice(0, 1000), ([x, y], [u, v]) => `${(u - x).toFixed(6)} ${(v - y).toFixed(6)}`);
  for (const size of range(LARGEST_DOT, 1, -1)) {
    const isFixed = range(size).map((phase) => {
      const alike = steps.filter((_, at) => at % size === phase);
      return commonestOf(alike)[1] > 0.9 * alike.length;
    });
    if (isFixed.filter(Boolean).length === size - 1)
      return points.filter((_, at) => at % size === isFixed.indexOf(false));
  }
  return points;
}

/** One point for each hop. */
export function oncePerHop(points: readonly Point[]): readonly Point[] {
  return withoutNeighbours(withoutDoubles(withoutConstantMarks(points)));
}

/** If the same points are drawn again and again, the longest part of them that does not repeat itself. */
export function onePass(points: readonly Point[]): readonly Point[] {
  const marks = points.map(([x, y]) => Math.sin(x * 12.9898 + y * 78.233));
  const lastSeen = new Map<number, number>();
  let [from, repeats, bestFrom, bestTo] = [0, 0, 0, 0];
  for (let start = 0; start + STRETCH <= marks.length; start++) {
    let key = 0;
    for (let at = 0; at < STRETCH; at++) key += (marks[start + at] ?? 0) * (at + 1);
    const last = lastSeen.get(key);
    lastSeen.set(key, start);
    if (last !== undefined) [from, repeats] = [Math.max(from, last + 1), repeats + 1];
    if (start - from > bestTo - bestFrom) [bestFrom, bestTo] = [from, start];
  }
  return repeats > 0.1 * points.length ? points.slice(bestFrom, bestTo + 1) : points;
}
