import { median, pairs, range, sort, sum } from "d3-array";
import type { Point } from "../ifs/transform.ts";

const SAMPLE = 2000;

/** A few other marks may be among the points, so nearly all is enough. */
function areSpacedBy(values: readonly number[], step: number, from: number): boolean {
  const fits = (value: number): boolean => Math.abs((value - from) / step - Math.round((value - from) / step)) < 1e-4;
  return sum(values, (value) => +fits(value)) > 0.98 * values.length;
}

/** The size of the pixels along one axis, wherever their middles are, or 0 if there are none. */
function pixelOf(values: readonly number[]): number {
  const different = sort(new Set(values));
  const step = median(pairs(different, (one, next) => next - one));
  if (!step || different.length < 10 || different.length > values.length / 2) return 0;
  return areSpacedBy(values, step, different[different.length >> 1] ?? 0) ? step : 0;
}

/** The pixel or the last decimal place that the points were rounded to, or 0 if they are exact. */
export function roundingOf(points: readonly Point[]): number {
  const every = Math.ceil(points.length / SAMPLE);
  const sample = points.filter((_, at) => at % every === 0);
  const axes = [sample.map(([x]) => x), sample.map(([, y]) => y)];
  const place = range(9)
    .map((places) => 10 ** -places)
    .find((step) => axes.every((values) => areSpacedBy(values, step, 0)));
  return Math.max(place ?? 0, ...axes.map(pixelOf));
}
