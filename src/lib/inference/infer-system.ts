import { max, pairs, range, sum } from "d3-array";
import type { Problem } from "../import/parsed-system.ts";
import { boxAround, sizeOf } from "../geometry/box.ts";
import type { System } from "../ifs/system.ts";
import { determinant, type Affine, type Point, type Transform } from "../ifs/transform.ts";
import { periodOf } from "../statistics/period.ts";
import { counted, grouped, round } from "../text/numbers.ts";
import { fitAffine, missOf, type Hop } from "./fit-affine.ts";
import { groupHops } from "./group-hops.ts";
import { roundingOf } from "./rounding.ts";

const FEWEST_POINTS = 30;
/** A table has to account for this share of the hops. */
const EXPLAINED = 0.9;
/** Rounding any coarser than this share of the picture's size hides the transforms. */
const COARSEST = 1 / 25;

const NO_ORDER =
  "These points are in no useful order: no small set of transforms takes each to the next. " +
  "Print every point as it is made, without sorting or skipping any.";

export interface Inference {
  systems: System[];
  problems: Problem[];
}

/** The hops, and those of each transform. */
export interface Sorting {
  hops: Hop[];
  groups: Hop[][];
  /** How far a hop may miss its transform by. */
  tolerance: number;
}

/** An inference, with what it rests on or why there is none. */
export interface Working extends Inference {
  sorting?: Sorting;
  obstacle?: "few" | "coarse" | "order";
}

function refusal(message: string, obstacle?: Working["obstacle"]): Working {
  return { systems: [], problems: [{ severity: "error", message }], obstacle };
}

/** The shortest decimal that is within `error` of a number. */
function shortest(value: number, error: number): number {
  return (
    range(16)
      .map((places) => round(value, places))
      .find((each) => Math.abs(each - value) <= error) ?? value
  );
}

/** How far a transform misses its hops by, typically. */
export function noiseIn(hops: readonly Hop[], move: Affine): number {
  return Math.sqrt(sum(hops, (hop) => missOf(move, hop) ** 2) / hops.length);
}

function transformOf(hops: readonly Hop[], p: number, size: number): Transform {
  const { move, errors } = fitAffine(hops);
  const noise = Math.max(1e-12 * size, noiseIn(hops, move));
  const tidy = (letter: keyof Affine): number =>
    shortest(move[letter], Math.min(3 * noise * errors[letter], "ef".includes(letter) ? size / 1000 : 0.003));
  return { a: tidy("a"), b: tidy("b"), c: tidy("c"), d: tidy("d"), e: tidy("e"), f: tidy("f"), p };
}

/** Whether a looser tolerance would only let in hops that do not belong. */
function isAmple(tolerance: number, hops: readonly Hop[], rounding: number): boolean {
  const { move } = fitAffine(hops);
  return noiseIn(hops, move) < Math.max(tolerance / 10, rounding / 2);
}

/** The groups at the tightest tolerance that explains the hops. Some formats round by more than their decimals show. */
function groupsIn(points: readonly Point[], rounding: number, size: number): Sorting | undefined {
  const hops = pairs(points, (from, to): Hop => [from[0], from[1], to[0], to[1]]);
  const magnitude = max(points, ([x, y]) => Math.max(Math.abs(x), Math.abs(y))) ?? 0;
  const tightest = Math.max(1.3 * rounding, 1e-10 * magnitude);
  const looser = [2e-7, 2e-5, 1e-3, 1e-2].map((share) => share * size).filter((each) => each > 3 * tightest);
  let fair: Sorting | undefined;
  for (const tolerance of [tightest, ...looser]) {
    // Rounding towards zero makes a few hops miss by more than the rest. They are no transform of their own.
    const furthest = Math.max(tolerance, 2.1 * rounding);
    const groups = groupHops(hops, tolerance, furthest);
    const share = sum(groups, ({ length }) => length) / hops.length;
    // With enough transforms of a few hops each, anything can be explained.
    if (groups.length > hops.length / 12) continue;
    if (share <= EXPLAINED) continue;
    if (groups.length < (fair?.groups.length ?? Infinity)) fair = { hops, groups, tolerance: furthest };
    if (share > 0.998 || isAmple(tolerance, groups[0] ?? [], rounding)) break;
  }
  return fair;
}

function keepsAnAxis({ a, b, c, d }: Affine): boolean {
  return Math.hypot(a - 1, b) < 0.004 || Math.hypot(d - 1, c) < 0.004;
}

function infer(points: readonly Point[], mayReverse: boolean): Working {
  const [size, rounding] = [sizeOf(boxAround(points)), roundingOf(points)];
  const different = new Set(points.slice(0, 2000).map(String)).size;
  if (different < FEWEST_POINTS)
    return refusal(
      `There ${different === 1 ? "is only 1 different point" : `are only ${different} different points`}. The point may be stuck, or rounded before its next hop.`,
      "few",
    );
  if (rounding > COARSEST * size)
    return refusal("The points are rounded too coarsely. Print them with more decimals.", "coarse");
  const sorting = groupsIn(points, rounding, size);
  if (!sorting) return refusal(NO_ORDER, "order");
  const { groups } = sorting;

  const explained = sum(groups, ({ length }) => length);
  const transforms = groups.map((hops) => transformOf(hops, hops.length / explained, size));
  const warnings: string[] = [];
  // The pixels of a picture, read by rows or by columns, follow one another by shifts that shrink nothing.
  if (
    sum(transforms, (move) => move.p * Math.log(Math.abs(determinant(move)) + 1e-9)) > -0.01 ||
    transforms.some((move) => move.p > 0.3 && keepsAnAxis(move))
  ) {
    const backwards = mayReverse ? infer(points.toReversed(), false) : undefined;
    if (!backwards?.systems.length) return refusal(NO_ORDER, "order");
    return {
      ...backwards,
      problems: [
        { severity: "warning", message: "The points seem to be listed last first, so they were read backwards." },
        ...backwards.problems,
      ],
    };
  }
  const strays = points.length - 1 - explained;
  if (strays > 0)
    warnings.push(
      `${counted(strays, "hop")} of ${grouped(points.length - 1)} fitted no transform. A rare one may be missing, or some points.`,
    );
  if (groups.some((hops) => fitAffine(hops).onALine))
    warnings.push("The points lie on a line, so other tables would fit them just as well.");
  const period = periodOf(points.map(([x, y]) => x + Math.PI * y));
  if (period) warnings.push(`The points repeat after ${grouped(period)} hops, so the random numbers must repeat too.`);
  return {
    systems: [{ name: "Inferred", transforms }],
    problems: warnings.map((message) => ({ severity: "warning", message })),
    sorting,
  };
}

export function inferWithWorking(points: readonly Point[]): Working {
  if (!Array.isArray(points)) return refusal("Give a list of points, each as [x, y].");
  const list: readonly Point[] = points;
  const isNumber = (value: unknown): boolean => typeof value === "number" && Math.abs(value) < 1e70;
  const bad = list.findIndex((point) => !isNumber(point?.[0]) || !isNumber(point[1]));
  if (bad >= 0) return refusal(`Point ${grouped(bad + 1)} is not two finite numbers, or has run away to a huge size.`);
  if (list.length < FEWEST_POINTS)
    return refusal(`There are too few points: ${list.length}. A few thousand are best.`, "few");
  return infer(
    list.map((point) => [point[0], point[1]]),
    true,
  );
}

/** The system that hopped through these points, in this order, in their own coordinates. It never throws. */
export function inferSystem(points: readonly Point[]): Inference {
  const { systems, problems } = inferWithWorking(points);
  return { systems, problems };
}
