import { sum } from "d3-array";
import type { Affine, Point } from "../ifs/transform.ts";

/** A point, and the one after it. */
export type Hop = readonly [x: number, y: number, newX: number, newY: number];

export interface Fit {
  move: Affine;
  /** For each number, how far out it would be for each unit of noise in the points. */
  errors: Affine;
  /** The middle of where the hops start. */
  centre: Point;
  /** The hops all start on one line, which leaves some of the numbers open. */
  onALine: boolean;
}

/** The transform that comes nearest to making these hops, by least squares. */
export function fitAffine(hops: readonly Hop[]): Fit {
  const meanOf = (at: 0 | 1 | 2 | 3): number => sum(hops, (hop) => hop[at]) / hops.length;
  const [meanX, meanY, meanU, meanV] = [meanOf(0), meanOf(1), meanOf(2), meanOf(3)];
  let [xx, xy, yy, xu, yu, xv, yv] = [0, 0, 0, 0, 0, 0, 0];
  for (const hop of hops) {
    const [x, y, u, v] = [hop[0] - meanX, hop[1] - meanY, hop[2] - meanU, hop[3] - meanV];
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xu += x * u;
    yu += y * u;
    xv += x * v;
    yv += y * v;
  }
  const [spread, divisor] = [xx + yy, xx * yy - xy * xy];
  const onALine = !(divisor > 1e-14 * spread ** 2);
  // The inverse of the matrix of sums, or its pseudo-inverse.
  const scale = 1 / (onALine ? spread ** 2 || 1 : divisor);
  const [p, q, r] = onALine ? [xx * scale, xy * scale, yy * scale] : [yy * scale, -xy * scale, xx * scale];
  const [a, b, c, d] = [p * xu + q * yu, q * xu + r * yu, p * xv + q * yv, q * xv + r * yv];
  const shift = Math.sqrt(1 / hops.length + Math.abs(p * meanX ** 2 + 2 * q * meanX * meanY + r * meanY ** 2));
  return {
    move: { a, b, c, d, e: meanU - a * meanX - b * meanY, f: meanV - c * meanX - d * meanY },
    errors: { a: Math.sqrt(p), b: Math.sqrt(r), c: Math.sqrt(p), d: Math.sqrt(r), e: shift, f: shift },
    centre: [meanX, meanY],
    onALine,
  };
}

/** How far a transform misses a hop by, on the worse axis. */
export function missOf({ a, b, c, d, e, f }: Affine, hop: Hop): number {
  return Math.max(Math.abs(a * hop[0] + b * hop[1] + e - hop[2]), Math.abs(c * hop[0] + d * hop[1] + f - hop[3]));
}
