import { least, min, range } from "d3-array";
import { boxAround, corners, overlaps, squareAt, type Box } from "../geometry/box.ts";
import { imageOf } from "../geometry/shapes.ts";
import { pieceAt, type Address } from "../ifs/address.ts";
import { chaosGame, take } from "../ifs/chaos-game.ts";
import { byArea } from "../ifs/probabilities.ts";
import type { System } from "../ifs/system.ts";
import { distance, type Affine, type Point } from "../ifs/transform.ts";
import { keepLast } from "../support/keep-last.ts";

/* The pictures that a question can be answered in. What the reader has placed is a list of numbers. */

export interface NamedPoint {
  at: Point;
  label: string;
}

/** Place a point: [x, y]. */
export interface PointPicture {
  kind: "point";
  box: Box;
  start: Point;
  /** The point lands on multiples of this. */
  step: number;
  /** Drawn faintly behind. */
  system?: System;
  shape?: readonly Point[];
  points?: readonly NamedPoint[];
}

/** Set a matrix's two arrows so that its F covers a dashed one: [a, c, b, d]. */
export interface ArrowsPicture {
  kind: "arrows";
  /** The move whose F is shown, if one is. */
  target?: Affine;
}

/** Place the dividers of a strip: its running sums, without the last. */
export interface DividersPicture {
  kind: "dividers";
  pieces: number;
}

/** Pick a pixel: [column, row]. */
export interface PixelPicture {
  kind: "pixel";
  width: number;
  height: number;
}

/** Pick a part by pointing at it: [x, y]. The answer is the part's place in `parts`. */
export interface PartPicture {
  kind: "part";
  box: Box;
  system: System;
  parts: readonly Address[];
}

export type Picture = PointPicture | ArrowsPicture | DividersPicture | PixelPicture | PartPicture;

/** What is placed before the reader has touched it. */
export function startOf(picture: Picture): readonly number[] {
  switch (picture.kind) {
    case "point":
      return picture.start;
    case "arrows":
      return [1, 0, 0, 1];
    case "dividers":
      return range(1, picture.pieces).map((at) => Math.round((100 * at) / picture.pieces) / 100);
    case "pixel":
      return [0, 0];
    case "part":
      return [picture.box.xMin + 0.4, picture.box.yMax - 0.6].map((value) => Math.round(10 * value) / 10);
  }
}

/** Some points of the whole picture, and each part as a copy of them, with a box that holds it. */
const copiesOf = keepLast(({ system, parts }: Pick<PartPicture, "system" | "parts">) => {
  const hops = take(chaosGame(byArea(system.name, system.transforms), { seed: 1 }), 500).slice(30);
  const sample = hops.map(({ x, y }): Point => [x, y]);
  const whole = corners(boxAround(sample));
  const copies = parts.map((address, part) => {
    const move = pieceAt(system, address);
    return { part, move, box: boxAround(imageOf(move, whole)) };
  });
  return { sample, copies };
});

/** Further than this from every part, a pointer is on none. */
const REACH = 0.45;

/** The place in `parts` of the one under a pointer, or −1. */
export function partAt({ system, parts }: Pick<PartPicture, "system" | "parts">, pointer: Point): number {
  const { sample, copies } = copiesOf({ system, parts });
  const gaps = copies
    .filter(({ box }) => overlaps(box, squareAt(pointer, 2 * REACH)))
    .map(({ part, move }) => ({ part, gap: min(imageOf(move, sample), (at) => distance(at, pointer)) ?? Infinity }));
  const nearest = least(gaps, ({ gap }) => gap);
  return nearest && nearest.gap <= REACH ? nearest.part : -1;
}

/** The answer that the reader has given by placing these numbers. */
export function answerIn(picture: Picture, placed: readonly number[]): readonly number[] {
  return picture.kind === "part" ? [partAt(picture, [placed[0] ?? 0, placed[1] ?? 0])] : placed;
}
