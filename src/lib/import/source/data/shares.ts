import { range, sum } from "d3-array";
import { normalised, sharesBetween } from "../../../ifs/probabilities.ts";
import { looksLikeShares, type Note } from "../../parsed-system.ts";
import type { Candidate, Table } from "../candidate.ts";
import { constantOf } from "../follow/expressions.ts";
import type { Trace } from "../follow/frame.ts";
import { nameOf, nodesIn, type Node } from "../parse/syntax.ts";
import { ancestorsOf } from "../program.ts";
import type { Step } from "../sums/step.ts";
import { numberOf, numbersOf, type Value } from "../values/values.ts";
import { isWeights, scalarsIn, type Literal } from "./literals.ts";
import { asWeights, isShareName } from "./share-names.ts";

/* Finds how often each transform is used, where no step that was followed says so. */

interface Shares {
  /** For each transform. They may be on any scale. */
  weights: number[];
  lines: (number | undefined)[];
  notes?: Note[];
}

/** The one transform that some code holds or names. */
function mentionedIn(items: readonly Node[], candidates: readonly Candidate[]): number {
  const nodes = new Set(items.flatMap(nodesIn));
  const names = new Set([...nodes].map(nameOf));
  const isOwn = (name: string): boolean =>
    names.has(name) && candidates.filter((each) => each.names.includes(name)).length === 1;
  const held = candidates.filter(({ node }) => nodes.has(node));
  const [found, another] = held.length > 0 ? held : candidates.filter((each) => each.names.some(isOwn));
  return found && !another ? candidates.indexOf(found) : -1;
}

/** A step that only picks a transform, or its number. */
function fromChoice({ rounds }: Step, candidates: readonly Candidate[]): Shares | undefined {
  const ways = rounds.filter(({ way }) => !way.guessed && way.share > 0);
  if (!ways[0]?.hasRolled && ways.length < 2) return undefined;
  const places = candidates.map(({ node }) => new Set(nodesIn(node).map(({ at }) => at)));
  for (const name of [undefined, ...(ways[0]?.written.keys() ?? [])].slice(0, 100)) {
    const values = ways.map(({ result, written }) => (name ? written.get(name)?.value : result));
    const [roll] = values;
    if (roll?.kind === "roll" && roll.faces === candidates.length && !roll.guessed && ways.length === 1)
      return { weights: normalised(roll.weights ?? candidates.map(() => 1)), lines: [] };
    const first = values.some((value) => numberOf(value) === 0) ? 0 : 1;
    const ownerOf = (value: Value | undefined): number => {
      const at = value?.kind === "function" ? value.node.at : value?.kind === "list" ? value.at : undefined;
      return at === undefined ? (numberOf(value) ?? NaN) - first : places.findIndex((each) => each.has(at));
    };
    const owners = values.map(ownerOf);
    const own = candidates.map((_, index) => ways.filter((_, at) => owners[at] === index));
    if (own.flat().length === ways.length && new Set(owners).size >= Math.max(2, candidates.length - 1))
      return {
        weights: own.map((each) => sum(each, ({ way }) => way.share)),
        lines: own.map(([round]) => round?.way.line),
      };
  }
  return undefined;
}

/** Pairs such as (0.85, climb), or objects with a weight and a function. */
function fromNeighbours(candidates: readonly Candidate[], literals: readonly Literal[]): Shares | undefined {
  const pairs = literals.flatMap(({ node, list: { items, keys, lines } }) => {
    if (!("items" in node) || items.length < 2 || items.length > 4 || candidates.some((each) => each.node === node))
      return [];
    const [at, another] = [...items.keys()].filter(
      (at) => numberOf(items[at]) !== undefined && (!keys[at] || isShareName(keys[at])),
    );
    if (at === undefined || another !== undefined) return [];
    return [
      {
        owner: mentionedIn(node.items, candidates),
        weight: numberOf(items[at]) ?? 0,
        key: keys[at],
        line: lines?.[at],
      },
    ];
  });
  const all = candidates.flatMap((_, index) => pairs.find(({ owner }) => owner === index) ?? []);
  const weights = all.map(({ weight }) => weight);
  return all.length < candidates.length
    ? undefined
    : { weights: asWeights(all[0]?.key, weights), lines: all.map(({ line }) => line) };
}

/** The order in which a list such as [stem, climb, left, right] has the transforms. */
function listedOrder(candidates: readonly Candidate[], { nodes }: Trace): number[] {
  for (const node of nodes) {
    const items = node.kind === "group" || node.kind === "call" ? node.items : [];
    if (items.length !== candidates.length || items.some((item) => item.kind === "call" || !nameOf(item))) continue;
    const order = items.map((item) => mentionedIn([item], candidates));
    if (!order.includes(-1) && new Set(order).size === order.length) return order;
  }
  return range(candidates.length);
}

/** A list's weights for so many transforms. A list of limits may leave out the last, or start with a 0. */
function weightsIn({ list, name }: Literal, count: number): number[] | undefined {
  const numbers = list.items.length <= count + 1 ? numbersOf(list) : undefined;
  if (!numbers || numbers.some((number) => number < 0)) return undefined;
  if (numbers.length === count) return asWeights(name, numbers);
  const rises = numbers.length > 1 && numbers.every((number, at) => number > (numbers[at - 1] ?? -1));
  const limits =
    numbers.length < count
      ? [...numbers, (numbers.at(-1) ?? 0) <= 1 ? 1 : 100]
      : numbers.slice(Number(numbers[0] === 0));
  return rises && isShareName(name) && limits.length === count ? sharesBetween(limits) : undefined;
}

/** Whether two lists give the same shares, as weights or as running sums. */
function agree(one: readonly number[], other: readonly number[]): boolean {
  const readings = (numbers: readonly number[]): string[] =>
    [numbers, sharesBetween(numbers)].map((weights) =>
      weights.map((weight) => (weight / sum(weights)).toFixed(9)).join(),
    );
  return readings(one).some((text) => readings(other).includes(text));
}

function fromList(
  candidates: readonly Candidate[],
  literals: readonly Literal[],
  trace: Trace,
  place: number,
  places: number,
): Shares | undefined {
  const own = new Set(candidates.map(({ node }) => node));
  const lists = literals.flatMap((literal) => {
    const [{ node }, weights] = [literal, weightsIn(literal, candidates.length)];
    if (!weights || [node, ...ancestorsOf(trace, node).slice(0, 3)].some((holder) => own.has(holder))) return [];
    const isNamed = isWeights(literal, trace);
    const isLikely = looksLikeShares(weights) && weights.length > 2 && weights.every(Boolean);
    return isNamed || isLikely ? [{ isNamed, weights, at: node.at, line: node.line }] : [];
  });
  const options = lists.some(({ isNamed }) => isNamed) ? lists.filter(({ isNamed }) => isNamed) : lists;
  // Where there are several systems, each has the list in its own place, or else the nearest below it.
  const below = options.find(({ at }) => at > (candidates[0]?.node.at ?? 0)) ?? options.at(-1);
  const list = places === 1 || options.length === places ? options[place] : below;
  if (!list) return undefined;
  const order = listedOrder(candidates, trace);
  const rival = places === 1 && options.find(({ weights }) => !agree(weights, list.weights));
  const message = rival
    ? `Line ${rival.line} has other probabilities. These were used.`
    : "These numbers were taken for the probabilities.";
  return {
    weights: candidates.map((_, index) => list.weights[order.indexOf(index)] ?? 0),
    lines: candidates.map(() => list.line),
    notes: rival || !list.isNamed ? [{ message, line: list.line }] : [],
  };
}

/** Shares that stand alone, as in "p1 = 0.01". More than are needed are fine if the first few make a whole. */
function fromScalars(count: number, trace: Trace, place: number, places: number): Shares | undefined {
  const all = scalarsIn(trace).filter(({ target }) => isShareName(nameOf(target)));
  const these = all.slice(place * count, (place + 1) * count);
  const weights = these.map((node) => numberOf(constantOf(node, trace)) ?? 0);
  const fits = all.length === places * count || (places === 1 && these.length === count && looksLikeShares(weights));
  return fits ? { weights, lines: these.map(({ line }) => line) } : undefined;
}

/** One of the systems in a text, with its shares: the one at `place`, out of `places`. */
export function withShares(
  table: Table,
  literals: readonly Literal[],
  trace: Trace,
  place: number,
  places: number,
): Table {
  const { candidates } = table;
  if (candidates.some(({ row }) => row.shareLine)) return table;
  let shares: Shares | undefined;
  for (const step of places === 1 ? trace.steps : []) shares ??= fromChoice(step, candidates);
  if (candidates.every(({ row }) => row.p === undefined))
    shares ??=
      fromNeighbours(candidates, literals) ??
      fromList(candidates, literals, trace, place, places) ??
      fromScalars(candidates.length, trace, place, places);
  if (!shares) return table;
  const { weights, lines, notes = [] } = shares;
  const shared = candidates.map((each, at) => ({
    ...each,
    row: { ...each.row, p: weights[at], shareLine: lines[at] },
  }));
  return { ...table, candidates: shared, notes: [...table.notes, ...notes] };
}
