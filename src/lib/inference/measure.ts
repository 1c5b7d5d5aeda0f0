import { extent, sum, variance } from "d3-array";
import { boxAround, sizeOf } from "../geometry/box.ts";
import type { Affine, Point } from "../ifs/transform.ts";
import type { Margin, Measured } from "./align.ts";
import { isDrawable } from "./fate.ts";
import { fitAffine, type Hop } from "./fit-affine.ts";
import { gameIn } from "./game-hops.ts";
import { inferWithWorking, noiseIn } from "./infer-system.ts";
import { roundingOf } from "./rounding.ts";
import { oncePerHop, onePass } from "./repeats.ts";

/* The system behind some drawn points, and how well they pin it down. */

const MOST_USED = 20_000;
const FEWEST = 300;
/** With fewer pixels than this across the picture, the hops of different transforms run together. */
const FEWEST_PIXELS = 36;
/** In standard errors. Chance passes it about once in a million times. */
const SURE = 5;
/** Rounding is not quite random, so more hops than this make a fit little better. */
const ENOUGH_HOPS = 150;
const BANDS = 8;

export interface Measurement extends Measured {
  /** How many points were used. */
  points: number;
  /** How many separate rolls the shares rest on. */
  rolls: number;
  /** How many more fitted no transform. */
  strays: number;
  cropped: boolean;
  /** The same points are drawn again and again. */
  repeated: boolean;
}

export interface Unmeasured {
  obstacle: "few" | "not numbers" | "repeats" | "coarse" | "order";
}

/** The part of the misses that depends on where a hop is. Rounding towards zero makes some, and it never averages out. */
function distortionOf(hops: readonly Hop[], { a, b, c, d, e, f }: Affine): number {
  const misses = [hops.map(([x, y, u]) => a * x + b * y + e - u), hops.map(([x, y, , v]) => c * x + d * y + f - v)];
  const spreads = ([0, 1, 2, 3] as const).flatMap((axis) => {
    const [low = 0, high = 0] = extent(hops, (hop) => hop[axis]);
    const bands = hops.map((hop) => Math.floor(((BANDS - 0.01) * (hop[axis] - low)) / (high - low || 1)));
    return misses.map((values) => {
      const [totals, counts] = [new Float64Array(BANDS), new Float64Array(BANDS)];
      bands.forEach((band, at) => {
        totals[band] = (totals[band] ?? 0) + (values[at] ?? 0);
        counts[band] = (counts[band] ?? 0) + 1;
      });
      const between = sum(totals, (total, band) => total ** 2 / (counts[band] || 1));
      return (between - 2 * BANDS * (variance(values) ?? 0)) / hops.length;
    });
  });
  return Math.sqrt(Math.max(0, ...spreads));
}

export function measure(drawn: readonly Point[]): Measurement | Unmeasured {
  const first = drawn.slice(0, 4 * MOST_USED);
  const drawable = first.filter(isDrawable);
  if (drawable.length < first.length / 2) return { obstacle: "not numbers" };
  const all = oncePerHop(drawable);
  const pass = onePass(all);
  const [points, repeated] = [pass.slice(0, MOST_USED), pass !== all];
  if (points.length < FEWEST) return { obstacle: repeated || all.length < drawn.length / 10 ? "repeats" : "few" };
  const { sorting, obstacle = "order" } = inferWithWorking(points);
  const rounding = roundingOf(points);
  const box = boxAround(points.slice(points.length >> 3, -(points.length >> 3)));
  const narrowest = Math.min(box.xMax - box.xMin, box.yMax - box.yMin);
  if (narrowest < FEWEST_PIXELS * rounding && (sorting || sizeOf(box) < 2 * FEWEST_PIXELS * rounding))
    return { obstacle: "coarse" };
  if (!sorting) return { obstacle: obstacle === "few" ? "repeats" : obstacle };

  const { groups, counts, strays, cropped } = gameIn(sorting);
  const total = sum(counts);
  if (total < FEWEST / 2) return { obstacle: !cropped ? "coarse" : points.length < 10 * FEWEST ? "few" : "order" };
  const fits = groups.map((hops) => ({ hops, ...fitAffine(hops) }));
  const noises = fits.map(({ hops, move }) => noiseIn(hops, move));
  const least = Math.max(noises[0] ?? 0, 0.3 * rounding, 1e-9 * sizeOf(box));
  if (narrowest < 2 * FEWEST_PIXELS * least) return { obstacle: "coarse" };
  const margins = fits.map(({ hops, move, errors, centre, onALine }, index): Margin => {
    const noise = Math.max(least, noises[index] ?? 0);
    const unit =
      SURE * noise * Math.sqrt(1 + hops.length / ENOUGH_HOPS) + 4 * distortionOf(hops, move) * Math.sqrt(hops.length);
    const [perX, perY] = onALine ? [1, 1] : [unit * errors.a, unit * errors.b];
    // All the points of a stem can be rounded the same way.
    return { centre, atCentre: unit / Math.sqrt(hops.length) + 2 * noise, perX, perY };
  });
  return {
    system: { name: "Inferred", transforms: fits.map(({ move }, at) => ({ ...move, p: (counts[at] ?? 0) / total })) },
    margins,
    points: points.length,
    rolls: total,
    strays,
    cropped,
    repeated,
  };
}
