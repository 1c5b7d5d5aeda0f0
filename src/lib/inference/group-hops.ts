import { MOST_TRANSFORMS } from "../import/parsed-system.ts";
import { dealer, type Dealer } from "../ifs/random.ts";
import { IDENTITY, type Affine } from "../ifs/transform.ts";
import { fitAffine, missOf, type Hop } from "./fit-affine.ts";

/* Sorts hops by the transform that made them, by RANSAC: fit three at random, and see how many of the others agree. */

const TRIES = 600;
/** Trial fits are judged on this many hops, so the search costs the same for any number of points. */
const SAMPLE = 500;
/** Any three hops fit some transform. */
export const FEWEST_HOPS = 6;
const LEAST_SHARE = 0.03;

function agreeing(move: Affine, hops: readonly Hop[], tolerance: number): Hop[] {
  return hops.filter((hop) => missOf(move, hop) <= tolerance);
}

/** A fit to three rounded hops is rough. Fitting again to all that agree makes it better. */
function refined(move: Affine, hops: readonly Hop[], tolerance: number): Affine {
  for (const slack of [2, 1.5, 1, 1]) {
    const group = agreeing(move, hops, slack * tolerance);
    if (group.length >= 3) move = fitAffine(group).move;
  }
  return move;
}

function commonest(hops: readonly Hop[], tolerance: number, deal: Dealer): Affine {
  const sample = hops.length <= SAMPLE ? hops : Array.from({ length: SAMPLE }, () => deal.pick(hops));
  let [best, most, mostRough] = [IDENTITY, 0, 0];
  // Once a large group is found, few tries are needed to be sure of having drawn three from any larger one.
  for (let tries = 0; tries < Math.min(TRIES, 30 + 8 * (sample.length / most) ** 3); tries++) {
    const rough = fitAffine([deal.pick(sample), deal.pick(sample), deal.pick(sample)]).move;
    const count = agreeing(rough, sample, tolerance).length;
    if (count <= 0.8 * mostRough) continue;
    mostRough = Math.max(count, mostRough);
    const move = refined(rough, sample, tolerance);
    const support = agreeing(move, sample, tolerance).length;
    if (support > most) [best, most] = [move, support];
  }
  return refined(best, hops, tolerance);
}

/** Gives each hop to the transform that misses it least, if any is near enough. */
function regrouped(moves: readonly Affine[], hops: readonly Hop[], tolerance: number, furthest: number): Hop[][] {
  const groups = moves.map((): Hop[] => []);
  for (const hop of hops) {
    let [owner, least] = [-1, furthest];
    for (let index = 0; index < moves.length; index++) {
      const miss = missOf(moves[index]!, hop);
      // An earlier transform is commoner, so a later one has to do clearly better.
      if (miss <= least) [owner, least] = [index, miss / 2 - tolerance / 10];
    }
    groups[owner]?.push(hop);
  }
  return groups.filter(({ length }) => length >= FEWEST_HOPS);
}

/** The hops of each transform, commonest first. Those that miss them all by more than `furthest` are left out. */
export function groupHops(hops: readonly Hop[], tolerance: number, furthest: number): Hop[][] {
  const deal = dealer(1);
  const moves: Affine[] = [];
  for (let left = hops; left.length >= FEWEST_HOPS && moves.length < MOST_TRANSFORMS;) {
    const move = commonest(left, tolerance, deal);
    const others = left.filter((hop) => !(missOf(move, hop) <= furthest));
    if (left.length - others.length < Math.max(FEWEST_HOPS, LEAST_SHARE * left.length)) break;
    moves.push(move);
    left = others;
  }
  return regrouped(moves, hops, tolerance, furthest).sort((one, other) => other.length - one.length);
}
