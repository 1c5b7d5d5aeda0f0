import { clamp } from "../geometry/box.ts";
import { COPIES, LEFT, part, RIGHT, STEM } from "../ifs/fern.ts";
import type { System } from "../ifs/system.ts";
import { apply, distance, fixedPoint, ORIGIN, type Point, type Transform } from "../ifs/transform.ts";
import { round } from "../text/numbers.ts";

/** The a and b of the transform that makes the big piece, in thousandths. It only turns and shrinks, so they settle it. */
export type Bend = readonly [a: number, b: number];

export const UNBENT: Bend = [850, 40];
/** How much of its size the big piece keeps. Below this range the fern is a few twigs, and above it a smear. */
const SIZES = [790, 900] as const;
/** In radians. */
const MOST_TURN = 0.3;
const RISE = part(COPIES).f;

function bigPiece([a, b]: Bend): Transform {
  return { ...part(COPIES), a: a / 1000, b: b / 1000, c: -b / 1000 + 0, d: a / 1000 };
}

export function tipOf(bend: Bend): Point {
  return fixedPoint(bigPiece(bend)) ?? ORIGIN;
}

/** The nearest bend that still makes a good fern. */
export function limited([a, b]: Bend): Bend {
  const size = clamp(Math.hypot(a, b), ...SIZES);
  const turn = clamp(Math.atan2(b, a), -MOST_TURN, MOST_TURN);
  return [size * Math.cos(turn), size * Math.sin(turn)];
}

/** Rounding to thousandths may take a bend just past its limits. */
export function isWithinLimits(bend: Bend): boolean {
  return distance(limited(bend), bend) < 1;
}

/** In whole thousandths. */
export function nearestAllowed(bend: Bend): Bend {
  const [a, b] = limited(bend);
  return [Math.round(a), Math.round(b) + 0];
}

/** The bend that puts the tip at this point, or as near as it can go. The tip is the big piece's fixed point. */
export function bendTo([x, y]: Point): Bend {
  const square = x * x + y * y || 1;
  return nearestAllowed([1000 * (1 - (RISE * y) / square), (1000 * RISE * x) / square]);
}

/** The height of the highest tip, whether it is the fern's own or a leaflet's. */
function heightOf(bend: Bend): number {
  const [tip, big] = [tipOf(bend), bigPiece(bend)];
  let highest = tip[1];
  for (let point of [apply(part(LEFT), tip), apply(part(RIGHT), tip)])
    for (let leaflet = 0; leaflet < 40; leaflet++, point = apply(big, point)) highest = Math.max(highest, point[1]);
  return highest;
}

/** Barnsley's fern with another big piece. The stem is kept long enough to reach it, and the dice are shared out to suit. */
export function bentFern(bend: Bend, name = "My fern"): System {
  const share = round(Math.hypot(...bend) / 1000, 2);
  const leaflet = round((1 - share - part(STEM).p) / 2, 3);
  return {
    name,
    transforms: [
      { ...part(STEM), d: round(RISE / heightOf(bend), 3) },
      { ...bigPiece(bend), p: share },
      { ...part(LEFT), p: leaflet },
      { ...part(RIGHT), p: leaflet },
    ],
  };
}
