import { limitsOf } from "../../ifs/chaos-game.ts";
import { choose } from "../../ifs/choice.ts";
import { mix, mixMoves } from "../../ifs/moves.ts";
import { normalised } from "../../ifs/probabilities.ts";
import { rolls } from "../../ifs/random.ts";
import { transformAt, type System } from "../../ifs/system.ts";
import { apply, compose, determinant, IDENTITY, type Affine, type Point } from "../../ifs/transform.ts";
import { scaleOf, type Grid } from "../../pixels/grid.ts";
import type { Hits } from "../../pixels/hits.ts";
import { SAMPLE, startSpreading } from "../../pixels/spread.ts";
import { keepLast } from "../../support/keep-last.ts";

/*
 * A doodle after some rounds of copying. The large copies are listed one by one, and each is given points of the doodle
 * itself. A small one is not split any further, and is given points that have been through its remaining rounds at random.
 */

/** x, y, x, y… in the plane. */
export type Stroke = readonly number[];

const PEN_RADIUS = 0.075;
/** A copy with no more points than this is a small one. */
const SMALL = 1500;
/** The doodle itself has this many samples, since it may be drawn large. */
const OWN_SAMPLES = 40;

interface Samples {
  own(index: number): Float32Array;
  after(rounds: number): Float32Array;
}

function sampleOf(pointAt: (index: number) => Point): Float32Array {
  const sample = new Float32Array(2 * SAMPLE);
  for (let index = 0; index < SAMPLE; index++) [sample[index], sample[SAMPLE + index]] = pointAt(index);
  return sample;
}

/** Places along the strokes, much closer together than the pen is wide. */
function placesOn(strokes: readonly Stroke[]): Point[] {
  return strokes.flatMap((stroke) =>
    Array.from({ length: stroke.length / 2 }, (_, at): Point[] => {
      const [x = 0, y = 0, u = x, v = y] = stroke.slice(2 * at, 2 * at + 4);
      const steps = Math.ceil(Math.hypot(u - x, v - y) / (PEN_RADIUS / 3)) || 1;
      return Array.from({ length: steps }, (_, step) => [mix(x, u, step / steps), mix(y, v, step / steps)]);
    }).flat(),
  );
}

const samplesOf = keepLast(({ system, strokes }: { system: System; strokes: readonly Stroke[] }): Samples => {
  const [places, limits, rollAt] = [placesOn(strokes), limitsOf(system), rolls(1)];
  const [owns, afters]: [Float32Array[], Float32Array[]] = [[], []];
  const own = (sample: number): Float32Array =>
    (owns[sample] ??= sampleOf((index) => {
      const n = 3 * (sample * SAMPLE + index);
      const [x, y] = places[Math.floor(rollAt(n) * places.length)] ?? [NaN, NaN];
      const [radius, angle] = [PEN_RADIUS * Math.sqrt(rollAt(n + 1)), 2 * Math.PI * rollAt(n + 2)];
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }));
  const after = (rounds: number): Float32Array => {
    if (rounds === 0) return own(0);
    const before = afters[rounds] ?? after(rounds - 1);
    return (afters[rounds] ??= sampleOf((index) =>
      apply(transformAt(system, choose(limits, rollAt(-rounds * SAMPLE - index))), [
        before[index] ?? 0,
        before[SAMPLE + index] ?? 0,
      ]),
    ));
  };
  return { own, after };
});

/** `rounds` may have a fraction. Each copy is then that far through splitting into its own copies. */
export function countDoodle(
  system: System,
  strokes: readonly Stroke[],
  rounds: number,
  options: Grid & { points: number },
): Hits {
  const samples = samplesOf({ system, strokes });
  const batches = new Map<Float32Array, { move: Affine; points: number; owner: number }[]>();
  const give = (sample: Float32Array, move: Affine, points: number, owner: number): void => {
    if (!batches.has(sample)) batches.set(sample, []);
    batches.get(sample)?.push({ move, points: Math.min(SAMPLE, Math.round(points)), owner });
  };
  const fraction = rounds % 1;
  const partway = system.transforms.map((move) => mixMoves(IDENTITY, move, fraction));
  // A copy that is still large needs more than its final share.
  const shares = normalised(
    partway.map((move, at) => mix(Math.abs(determinant(move)), transformAt(system, at).p, fraction ** 2)),
  );

  const split = (move: Affine, points: number, left: number, owner?: number): void => {
    if (left <= 0) {
      for (let at = 0; at < Math.min(OWN_SAMPLES, points / SAMPLE); at++)
        give(samples.own(at), move, points - at * SAMPLE, owner ?? 1);
    } else if (points <= SMALL && owner !== undefined) {
      give(samples.after(Math.floor(left)), move, points * (1 - fraction), owner);
      give(samples.after(Math.ceil(left)), move, points * fraction, owner);
    } else {
      const moves = left < 1 ? partway : system.transforms;
      moves.forEach((next, at) => {
        const share = left < 1 ? (shares[at] ?? 0) : transformAt(system, at).p;
        split(compose(move, next), points * share, left - 1, owner ?? at);
      });
    }
  };
  const [across, up] = scaleOf(options);
  const { xMin, yMax } = options.window;
  split({ a: across, b: 0, c: 0, d: -up, e: -xMin * across, f: yMax * up }, options.points, rounds);

  const { hits, count, use } = startSpreading(samples.own(0), options);
  for (const [sample, copies] of batches) {
    use(sample);
    for (const { move, points, owner } of copies) if (points > 0) count(move, 0, points, owner);
  }
  return hits;
}
