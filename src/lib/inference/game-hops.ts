import { pairs, rollup, sum } from "d3-array";
import { boxAround, contains, type Box } from "../geometry/box.ts";
import { apply, type Affine, type Point } from "../ifs/transform.ts";
import { fitAffine, type Hop } from "./fit-affine.ts";
import type { Sorting } from "./infer-system.ts";
import { commonestOf } from "./repeats.ts";

/* Tells the hops of the game from the other steps between one drawn point and the next. */

const SHORTEST_FRAME = 8;
/** More hops than this that fit nothing are not just a few other marks. */
export const FEW_MARKS = 12;

export interface Game {
  groups: Hop[][];
  /** For each group, how many of its hops start where any roll would have been seen and told apart. */
  counts: number[];
  /** Those that start there, and fit no transform. */
  strays: number;
  /** Some points were left out at the edge of the picture. */
  cropped: boolean;
}

function straysIn({ hops, groups }: Sorting): Hop[] {
  const fitted = new Set(groups.flat());
  return hops.filter((hop) => !fitted.has(hop));
}

/** Dice do not pick a transform at even intervals, or many times running. Frames and axes do. */
function withoutRegular(sorting: Sorting): Sorting {
  const { hops, groups } = sorting;
  const places = new Map(hops.map((hop, at) => [hop, at]));
  const placeOf = (hop: Hop): number => places.get(hop) ?? 0;
  const odd = new Set<Hop>();
  const strays = straysIn(sorting);
  let frame = 0;
  for (const group of [...groups, strays].filter(({ length }) => length > 3 && length < 0.3 * hops.length)) {
    const gaps = pairs(group.map(placeOf), (one, next) => next - one);
    const long = gaps.filter((gap) => gap > 1);
    const inARow = long.length < 0.2 * gaps.length && group.length > 10;
    const [gap = 0, count] = commonestOf(long);
    const even = gap >= SHORTEST_FRAME && count > 3 && count > 0.4 * long.length;
    if (even) frame = commonestOf(group.slice(1).flatMap((_, at) => sumsFrom(gaps, at)))[0] ?? gap;
    if (group !== strays && (even || inARow)) for (const hop of group) odd.add(hop);
  }
  if (frame === 0 && odd.size === 0) return sorting;
  const phases = rollup(
    frame ? [...odd, ...strays] : [],
    ({ length }) => length,
    (hop) => placeOf(hop) % frame,
  );
  const betweenFrames = (hop: Hop): boolean => (phases.get(placeOf(hop) % frame) ?? 0) > (0.4 * hops.length) / frame;
  const belongs = (hop: Hop): boolean => !odd.has(hop) && !betweenFrames(hop);
  return {
    ...sorting,
    hops: hops.filter(belongs),
    groups: groups.map((group) => group.filter(belongs)).filter(({ length }) => length > 5),
  };
}

/** The distances from one hop to the next few. A frame may have several odd hops, and its length is one of these. */
function sumsFrom(gaps: readonly number[], start: number): number[] {
  let total = 0;
  return gaps
    .slice(start, start + 4)
    .map((gap) => (total += gap))
    .filter((length) => length >= SHORTEST_FRAME);
}

function landings(moves: readonly Affine[], [x, y]: Hop): Point[] {
  return moves.map((move) => apply(move, [x, y]));
}

function areApart(points: readonly Point[], gap: number): boolean {
  return points.every(([x, y], at) =>
    points.every(([u, v], other) => other <= at || Math.abs(x - u) > gap || Math.abs(y - v) > gap),
  );
}

function inset({ xMin, xMax, yMin, yMax }: Box, by: number): Box {
  return { xMin: xMin + by, xMax: xMax - by, yMin: yMin + by, yMax: yMax - by };
}

export function gameIn(found: Sorting): Game {
  const sorting = withoutRegular(found);
  const { hops, tolerance } = sorting;
  const box = inset(boxAround(sorting.groups.flat().map(([, , x, y]) => [x, y])), tolerance);
  const [groups, moves]: [Hop[][], Affine[]] = [[], []];
  const staysInView = (hop: Hop): boolean =>
    contains(box, [hop[0], hop[1]]) && landings(moves, hop).every((point) => contains(box, point));
  const shareInView = (some: readonly Hop[]): number => sum(some, (hop) => +staysInView(hop)) / some.length;
  // Where a point is left out, two hops look like one. Such hops start only where a transform leads out of view.
  const sample = hops.slice(0, 2000);
  const areSkips = (some: readonly Hop[]): boolean => shareInView(some) < 0.25 * shareInView(sample);
  for (const group of sorting.groups) {
    if (groups.length > 0 && areSkips(group)) continue;
    groups.push(group);
    moves.push(fitAffine(group).move);
  }
  const others = straysIn({ ...sorting, groups });
  const outOfView = others.filter((hop) => !staysInView(hop)).length;
  const cropped = outOfView > FEW_MARKS / 2 && outOfView > others.length / 2;
  const isFair = (hop: Hop): boolean => (!cropped || staysInView(hop)) && areApart(landings(moves, hop), tolerance);
  const count = (some: readonly Hop[]): number => sum(some, (hop) => +isFair(hop));
  return { groups, counts: groups.map(count), strays: count(others), cropped };
}
