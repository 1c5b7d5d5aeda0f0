import { sum } from "d3-array";

import { limitsOf } from "../ifs/chaos-game.ts";
import { choose } from "../ifs/choice.ts";
import { normalised, probabilitiesOf } from "../ifs/probabilities.ts";
import { rolls } from "../ifs/random.ts";
import type { System } from "../ifs/system.ts";
import { compose, contracts, ORIGIN, type Affine } from "../ifs/transform.ts";
import { WHOLE } from "../zoom/copy.ts";
import { piecesIn, pointOnAttractor } from "../zoom/pieces.ts";
import type { TraceOptions } from "./count-hits.ts";
import { checkGrid, scaleOf } from "./grid.ts";
import type { Hits } from "./hits.ts";
import { SAMPLE, startSpreading } from "./spread.ts";

/*
 * A quicker way to a finished picture, for when nobody will step through it. In a game each point has to wait for the
 * one before. But an attractor is made of small copies of itself, each with a known share of the points. So one short
 * game is played, and its points are put through every small copy. No point waits for another, no dice are rolled, and
 * each copy's pixels lie close together in memory.
 */

/** The most of the game's points that one copy is given. */
const BATCH = 4096;
const WARM_UP = 200;
/** With fewer points, playing them all is as quick. */
const FEWEST_POINTS = 200_000;
/** A transform that is likelier than this needs too many copies, and a longer game. */
const LIKELIEST = 0.95;

interface Sample {
  /** Every x and then every y. They run from −1 to 1, where single precision is enough for a system of any size. */
  numbers: Float32Array;
  /** The move from those to the plane. */
  toPlane: Affine;
}

/** The last sample, since a drag asks for the same one again and again. */
let sampled: (Sample & { key: string }) | undefined;

const sharesOf = (system: System): number[] => normalised(probabilitiesOf(system));

function sampleOf(system: System, seed: number): Sample {
  const key = JSON.stringify([system.transforms, seed]);
  if (sampled?.key === key) return sampled;
  const [xs, ys] = [new Float64Array(SAMPLE), new Float64Array(SAMPLE)];
  const [sums, rollAt] = [limitsOf(system), rolls(seed)];
  let [x, y] = pointOnAttractor(system) ?? ORIGIN;
  const box = { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  for (let n = -WARM_UP; n < SAMPLE; n++) {
    const { a, b, c, d, e, f } = system.transforms[choose(sums, rollAt(n + WARM_UP + 1))]!;
    const newX = a * x + b * y + e;
    y = c * x + d * y + f;
    x = newX;
    if (n < 0) continue;
    xs[n] = x;
    ys[n] = y;
    if (x < box.xMin) box.xMin = x;
    if (x > box.xMax) box.xMax = x;
    if (y < box.yMin) box.yMin = y;
    if (y > box.yMax) box.yMax = y;
  }
  const [across, up] = [(box.xMax - box.xMin) / 2, (box.yMax - box.yMin) / 2];
  const toPlane = { a: across, b: 0, c: 0, d: up, e: box.xMin + across, f: box.yMin + up };
  const numbers = new Float32Array(2 * SAMPLE);
  for (let n = 0; n < SAMPLE; n++) {
    numbers[n] = (xs[n]! - toPlane.e) / (across || 1);
    numbers[SAMPLE + n] = (ys[n]! - toPlane.f) / (up || 1);
  }
  sampled = { key, numbers, toPlane };
  return sampled;
}

export function suitsFinished(system: System, { points }: TraceOptions): boolean {
  return points >= FEWEST_POINTS && system.transforms.every(contracts) && Math.max(...sharesOf(system)) <= LIKELIEST;
}

/** Hits that are spread as a game's are, but are not those of any one game. They last only until the next count. */
export function countFinished(system: System, options: TraceOptions): Hits {
  checkGrid(options);
  const { points, window, width, height, seed, focus, through } = options;
  const [{ numbers, toPlane }, shares] = [sampleOf(system, seed), sharesOf(system)];
  const { hits, count } = startSpreading(numbers, options);

  /** How many points are due so far. Rounding this, and not each copy's share, loses none. */
  let due = 0;

  const spread = (move: Affine, share: number, owner?: number): void => {
    if (share > BATCH || owner === undefined) {
      for (let index = 0; index < shares.length; index++)
        if (shares[index]! > 0)
          spread(compose(move, system.transforms[index]!), share * shares[index]!, owner ?? index);
      return;
    }
    const done = Math.round(due);
    due += share;
    const from = done % (SAMPLE - BATCH);
    const toPixels = compose(move, toPlane);
    const { a, b, c, d, e, f } = toPixels;
    const outside =
      Math.abs(e - width / 2) > width / 2 + Math.abs(a) + Math.abs(b) ||
      Math.abs(f - height / 2) > height / 2 + Math.abs(c) + Math.abs(d);
    if (!outside) count(toPixels, from, from + Math.round(due) - done, owner);
  };

  const [across, up] = scaleOf(options);
  const copies = through ?? (focus ? piecesIn(system, window, points) : WHOLE);
  const total = sum(copies, ({ p }) => p);
  for (const { a, b, c, d, e, f, p, owner } of copies) {
    const toPixels = {
      a: a * across,
      b: b * across,
      c: -c * up,
      d: -d * up,
      e: (e - window.xMin) * across,
      f: (window.yMax - f) * up,
    };
    spread(toPixels, (points * p) / total, owner);
  }
  return hits;
}
