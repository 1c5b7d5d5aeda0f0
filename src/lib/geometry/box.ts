import type { Point } from "../ifs/transform.ts";

export interface Box {
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
}

export function boxAround(points: readonly Point[]): Box {
  const box = { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  for (const [x, y] of points) {
    box.xMin = Math.min(box.xMin, x);
    box.xMax = Math.max(box.xMax, x);
    box.yMin = Math.min(box.yMin, y);
    box.yMax = Math.max(box.yMax, y);
  }
  return box;
}

/** Anticlockwise from the bottom left. */
export function corners({ xMin, xMax, yMin, yMax }: Box): [Point, Point, Point, Point] {
  return [
    [xMin, yMin],
    [xMax, yMin],
    [xMax, yMax],
    [xMin, yMax],
  ];
}

export function contains({ xMin, xMax, yMin, yMax }: Box, [x, y]: Point): boolean {
  return x >= xMin && x <= xMax && y >= yMin && y <= yMax;
}

export function overlaps(one: Box, other: Box): boolean {
  return one.xMin <= other.xMax && other.xMin <= one.xMax && one.yMin <= other.yMax && other.yMin <= one.yMax;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function nearestInside(box: Box, [x, y]: Point): Point {
  return [clamp(x, box.xMin, box.xMax), clamp(y, box.yMin, box.yMax)];
}

/** A box with a margin all round, as a share of its longer side. A single point gets a box too. */
export function padded({ xMin, xMax, yMin, yMax }: Box, share: number): Box {
  const margin = share * (Math.max(xMax - xMin, yMax - yMin) || 1);
  return { xMin: xMin - margin, xMax: xMax + margin, yMin: yMin - margin, yMax: yMax + margin };
}

export function middleOf({ xMin, xMax, yMin, yMax }: Box): Point {
  return [(xMin + xMax) / 2, (yMin + yMax) / 2];
}

/** The longer side. */
export function sizeOf({ xMin, xMax, yMin, yMax }: Box): number {
  return Math.max(xMax - xMin, yMax - yMin);
}

export function boxAt([x, y]: Point, width: number, height: number): Box {
  return { xMin: x - width / 2, xMax: x + width / 2, yMin: y - height / 2, yMax: y + height / 2 };
}

export function squareAt(middle: Point, size: number): Box {
  return boxAt(middle, size, size);
}
