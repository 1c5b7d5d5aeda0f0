import { pairs, rollup, sum } from "d3-array";
import { boxAround, contains, type Box } from "../geometry/box.ts";
import { apply, type Affine, type Point } from "../ifs/transform.ts";
import { fitAffine, type Hop } from "./fit-affine.ts";
import { FEWEST_HOPS } from "./group-hops.ts";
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

/** The places in a frame at which these hops come far more often than dice would put them. */
function usualPhases(places: readonly number[], frame: number, total: number): Set<number> {
  const least = Math.max(4, (0.2 + (2 * places.length) / total) * (total / frame));
  const counts = rollup(
    places,
    ({ length }) => length,
    (place) => place % frame,
  );
  return new Set([...counts].flatMap(([phase, count]) => (count >= least ? [phase] : [])));
}

/** The number of hops in a frame, if these come at the same places in each. */
function frameOf(places: readonly number[], total: number): number | undefined {
  const gaps = places.flatMap((place, at) => places.slice(at + 1, at + 4).map((next) => next - place));
  const [gap = 0] = commonestOf(gaps.filter((each) => each >= SHORTEST_FRAME));
  return [gap / 3, gap / 2, gap].find((frame) => {
    if (!Number.isInteger(frame) || frame < SHORTEST_FRAME) return false;
    const phases = usualPhases(places, frame, total);
    return sum(places, (place) => +phases.has(place % frame)) > 0.5 * places.length;
  });
}

/** Dice do not pick a rare transform at even intervals, or many times running. Frames and axes do. */
function withoutRegular(sorting: Sorting): Sorting {
  const { hops, groups } = sorting;
  const placeOf = new Map(hops.map((hop, at) => [hop, at]));
  const odd = new Set<Hop | undefined>();
  for (const group of [...groups, straysIn(sorting)].filter(({ length }) => length < 0.3 * hops.length)) {
    const places = group.map((hop) => placeOf.get(hop) ?? 0);
    const inARow = sum(pairs(places), ([one, next]) => +(next === one + 1)) > 0.8 * places.length;
    if (inARow && groups.includes(group)) for (const hop of group) odd.add(hop);
    const frame = frameOf(places, hops.length);
    if (frame)
      for (const phase of usualPhases(places, frame, hops.length))
        for (let at = phase; at < hops.length; at += frame) odd.add(hops[at]);
  }
  const belongs = (hop: Hop): boolean => !odd.has(hop);
  return {
    ...sorting,
    hops: hops.filter(belongs),
    groups: groups.map((group) => group.filter(belongs)).filter(({ length }) => length >= FEWEST_HOPS),
  };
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
