import { max, sum } from "d3-array";
import { boxAround, sizeOf } from "../geometry/box.ts";
import type { Point } from "../ifs/transform.ts";
import type { Problem } from "../import/parsed-system.ts";
import type { Margin, Measured } from "./align.ts";
import { isDrawable } from "./fate.ts";
import { fitAffine } from "./fit-affine.ts";
import { gameIn } from "./game-hops.ts";
import { inferWithWorking, noiseIn, roundingOf, type Working } from "./infer-system.ts";
import { oncePerHop, timesDrawn } from "./repeats.ts";

/* The system behind some drawn points, and how well they pin it down. */

const MOST_USED = 20_000;
const FEWEST = 300;
/** With fewer pixels than this across the picture, the hops of different transforms run together. */
const FEWEST_PIXELS = 36;
/** In standard errors. Chance passes it about once in a million times. */
const SURE = 5;
/** Rounding is not quite random, so more hops than this make a fit little better. */
const ENOUGH_HOPS = 150;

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
  obstacle: NonNullable<Working["obstacle"]>;
  problems: Problem[];
}

export function measure(drawn: readonly Point[]): Measurement | Unmeasured {
  const points = oncePerHop(drawn.slice(0, 4 * MOST_USED).filter(isDrawable)).slice(0, MOST_USED);
  if (points.length < FEWEST) return { obstacle: "few", problems: [] };
  const { sorting, obstacle = "order", problems } = inferWithWorking(points);
  const rounding = roundingOf(points);
  const box = boxAround(points.slice(points.length >> 3, -(points.length >> 3)));
  const narrowest = Math.min(box.xMax - box.xMin, box.yMax - box.yMin);
  if (narrowest < FEWEST_PIXELS * rounding && (sorting || sizeOf(box) < 2 * FEWEST_PIXELS * rounding))
    return { obstacle: "coarse", problems: [] };
  if (!sorting) return { obstacle, problems };

  const { groups, counts, strays, cropped } = gameIn(sorting);
  const [total, times] = [sum(counts), timesDrawn(points)];
  if (total / times < FEWEST / 2) return { obstacle: "few", problems };
  const fits = groups.map((hops) => ({ hops, ...fitAffine(hops) }));
  const noises = fits.map(({ hops, move }) => noiseIn(hops, move));
  const least = max([noises[0], 0.3 * rounding, 1e-9 * sizeOf(box)]) ?? 0;
  if (narrowest < 2 * FEWEST_PIXELS * least) return { obstacle: "coarse", problems: [] };
  const margins = fits.map(({ hops, errors, centre, onALine }, index): Margin => {
    const noise = Math.max(least, noises[index] ?? 0);
    const unit = SURE * noise * Math.sqrt(times + hops.length / ENOUGH_HOPS);
    const [perX, perY] = onALine ? [1, 1] : [unit * errors.a, unit * errors.b];
    // All the points of a stem can be rounded the same way.
    return { centre, atCentre: unit / Math.sqrt(hops.length) + 2 * noise, perX, perY };
  });
  return {
    system: { name: "Inferred", transforms: fits.map(({ move }, at) => ({ ...move, p: (counts[at] ?? 0) / total })) },
    margins,
    points: points.length,
    rolls: total / times,
    strays: strays / times,
    cropped,
    repeated: times > 2,
  };
}
