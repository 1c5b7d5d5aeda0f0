import { range, sum } from "d3-array";
import { sharesBetween } from "../../../ifs/probabilities.ts";
import { looksLikeShares, type Note } from "../../parsed-system.ts";
import type { Candidate } from "../candidate.ts";
import { PICKS } from "../evaluate/rolls.ts";
import { numberOf, numbersOf, type Value } from "../evaluate/values.ts";
import { nameOf, nodesIn, type Node } from "../parse/syntax.ts";
import { ancestorsOf, type Program } from "../program.ts";
import type { Step } from "../follow/step.ts";
import { asWeights, isShareName } from "./share-names.ts";

/* Finds how often a text says that each of its transforms is used. */

export interface Shares {
  /** For each transform. They may be on any scale. */
  weights: number[];
  lines: (number | undefined)[];
  notes?: Note[];
}

/** The one transform that some code holds or names. */
function mentionedIn(items: readonly Node[], candidates: readonly Candidate[]): number {
  const nodes = new Set(items.flatMap(nodesIn));
  const names = new Set([...nodes].flatMap((node) => (node.kind === "number" ? [] : (nameOf(node) ?? []))));
  const own = (name: string): boolean => candidates.filter((each) => each.names.includes(name)).length === 1;
  const held = candidates.filter(({ node }) => nodes.has(node));
  const found =
    held.length > 0 ? held : candidates.filter((each) => each.names.some((name) => names.has(name) && own(name)));
  return found.length === 1 && found[0] ? candidates.indexOf(found[0]) : -1;
}

/** A step that only picks a transform, or its number. */
function fromChoice({ rounds }: Step, candidates: readonly Candidate[]): Shares | undefined {
  const ways = rounds.filter(({ way, isUnreached }) => !way.guessed && !isUnreached);
  const places = candidates.map(({ node }) => new Set(nodesIn(node).map(({ at }) => at)));
  for (const name of [undefined, ...(ways[0]?.written.keys() ?? [])]) {
    const values = ways.map(({ result, written }) => (name ? written.get(name)?.value : result));
    const [roll] = values;
    if (roll?.kind === "roll" && roll.source && roll.faces === candidates.length && !roll.weights && ways.length === 1)
      return { weights: candidates.map(() => 1 / candidates.length), lines: [] };
    const first = values.some((value) => numberOf(value) === 0) ? 0 : 1;
    const ownerOf = (value: Value | undefined): number => {
      const at = value?.kind === "function" ? value.node.at : value?.kind === "list" ? value.at : undefined;
      return at === undefined ? (numberOf(value) ?? NaN) - first : places.findIndex((each) => each.has(at));
    };
    const own = candidates.map((_, index) => ways.filter((_, at) => ownerOf(values[at]) === index));
    if (
      own.flat().length === ways.length &&
      own.filter(({ length }) => length > 0).length >= Math.max(2, candidates.length - 1)
    )
      return {
        weights: own.map((each) => sum(each, ({ way }) => way.share)),
        lines: own.map(([round]) => round?.way.line),
      };
  }
  return undefined;
}

/** Pairs such as (0.85, climb), or objects with a weight and a function. */
function fromNeighbours(candidates: readonly Candidate[], { nodes, evaluator }: Program): Shares | undefined {
  const found = new Map<number, { weight: number; line: number; key?: string }>();
  for (const node of nodes) {
    if (
      (node.kind !== "group" && node.kind !== "call") ||
      node.items.length < 2 ||
      node.items.length > 4 ||
      node === nodes[0]
    )
      continue;
    const numbers = node.items.filter(
      (item) =>
        numberOf(evaluator.valueOf(item)) !== undefined && (item.kind !== "assign" || isShareName(nameOf(item.target))),
    );
    const [item] = numbers;
    if (!item || numbers.length > 1 || candidates.some((each) => each.node === node)) continue;
    const owner = mentionedIn(node.items, candidates);
    const key = item.kind === "assign" ? nameOf(item.target) : undefined;
    if (owner >= 0 && !found.has(owner))
      found.set(owner, { weight: numberOf(evaluator.valueOf(item)) ?? 0, line: item.line, key });
  }
  const all = candidates.flatMap((_, index) => found.get(index) ?? []);
  if (all.length < candidates.length) return undefined;
  return {
    weights: asWeights(
      all[0]?.key,
      all.map(({ weight }) => weight),
    ),
    lines: all.map(({ line }) => line),
  };
}

/** The order in which a list such as [stem, climb, left, right] has the transforms. */
function listedOrder(candidates: readonly Candidate[], { nodes }: Program): number[] {
  for (const node of nodes) {
    if ((node.kind !== "group" && node.kind !== "call") || node.items.length !== candidates.length) continue;
    if (!node.items.every(({ kind }) => kind === "name" || kind === "member" || kind === "text")) continue;
    const order = node.items.map((item) => mentionedIn([item], candidates));
    if (!order.includes(-1) && new Set(order).size === order.length) return order;
  }
  return range(candidates.length);
}

/** The thing nearest below the transforms, or failing that above them. */
function nearest<Item extends { at: number }>(
  items: readonly Item[],
  candidates: readonly Candidate[],
  place: number,
  places: number,
): Item | undefined {
  if (places > 1 && items.length === places) return items[place];
  const start = candidates[0]?.node.at ?? 0;
  return places > 1 ? (items.find(({ at }) => at > start) ?? items.at(-1)) : items[0];
}

function fromList(
  candidates: readonly Candidate[],
  program: Program,
  place: number,
  places: number,
): Shares | undefined {
  const seen = new Set<unknown>();
  const lists = program.nodes.flatMap((node) => {
    const value =
      node.kind === "assign" && node.target.kind === "call"
        ? program.evaluator.constantNamed(nameOf(node.target) ?? "")
        : node.kind === "group" || node.kind === "call" || node.kind === "operation"
          ? program.evaluator.valueOf(node)
          : undefined;
    const numbers =
      value?.kind === "list" && value.items.length <= candidates.length + 1 ? numbersOf(value) : undefined;
    const holders = [node, ...ancestorsOf(program, node).slice(0, 3)];
    if (
      !numbers ||
      seen.has(value) ||
      numbers.some((number) => number < 0) ||
      holders[1]?.kind === "operation" ||
      candidates.some((each) => holders.includes(each.node))
    )
      return [];
    seen.add(value);
    const holder = holders.find(({ kind }) => kind === "assign");
    const name = holder?.kind === "assign" ? nameOf(holder.target) : undefined;
    const picked =
      holders[1]?.kind === "call" &&
      PICKS.test(nameOf(holders[1]) ?? "") &&
      (holders[1].items[0] !== node ||
        (/choice$/.test(nameOf(holders[1]) ?? "") === false && !/^(choices|sample)$/i.test(nameOf(holders[1]) ?? "")));
    const rising = numbers.every((number, at) => number > (numbers[at - 1] ?? -1));
    // A list of limits may leave out the last, or start with a 0.
    const limits =
      numbers.length === candidates.length - 1
        ? [...numbers, (numbers.at(-1) ?? 0) <= 1 ? 1 : 100]
        : numbers.slice(numbers[0] === 0 && numbers.length > candidates.length ? 1 : 0);
    const whole = numbers.length === candidates.length;
    if (limits.length !== candidates.length || (!whole && !(rising && isShareName(name) && numbers.length > 1)))
      return [];
    const rank =
      isShareName(name) || picked
        ? 0
        : looksLikeShares(numbers) && numbers.length > 2 && numbers.every(Boolean)
          ? 1
          : -1;
    return rank < 0
      ? []
      : [{ rank, at: node.at, line: node.line, weights: whole ? asWeights(name, limits) : sharesBetween(limits) }];
  });
  const named = lists.filter(({ rank }) => rank === 0);
  const options = named.length > 0 ? named : lists;
  const list = nearest(options, candidates, place, places);
  if (!list) return undefined;
  const order = listedOrder(candidates, program);
  const rival = places === 1 && options.find(({ weights }) => !looksAlike(weights, list.weights));
  const message = rival
    ? `Line ${rival.line} has other probabilities. These were used.`
    : list.rank > 0 && "These numbers were taken for the probabilities.";
  return {
    weights: candidates.map((_, index) => list.weights[order.indexOf(index)] ?? 0),
    lines: candidates.map(() => list.line),
    notes: message ? [{ message, line: list.line }] : [],
  };
}

function looksAlike(one: readonly number[], other: readonly number[]): boolean {
  return [one, sharesBetween(one)].some((these) =>
    [other, sharesBetween(other)].some((those) =>
      these.every((weight, at) => Math.abs(weight / sum(these) - (those[at] ?? 0) / sum(those)) < 1e-9),
    ),
  );
}

/** Shares that stand alone, as in "p1 = 0.01", "85% of the time" or "with probability 0.07". */
function fromMentions(
  candidates: readonly Candidate[],
  { nodes, evaluator }: Program,
  place: number,
  places: number,
): Shares | undefined {
  const mentions = new Map<Node, number>();
  for (const block of nodes) {
    let since = Infinity;
    const items = "items" in block && block.kind !== "operation" ? block.items : [];
    for (const item of items.flatMap((each) =>
      each.kind === "operation" && each.operator === "and" ? each.items : [each],
    )) {
      const value = item.kind === "assign" ? item.value : item;
      const number = numberOf(evaluator.valueOf(value));
      const named =
        item.kind === "assign"
          ? isShareName(nameOf(item.target))
          : since < 3 && value.kind !== "name" && number !== undefined && number <= 1;
      if (number !== undefined && (named || (value.kind === "number" && value.percent))) {
        mentions.set(value, number);
        since = item.kind === "assign" || since > 2 ? Infinity : 1;
      } else since = item.kind === "name" && item.name.length > 2 && isShareName(item.name) ? 0 : since + 1;
    }
  }
  const all = [...mentions].sort(([one], [other]) => one.at - other.at);
  const count = candidates.length;
  const start = all.length === places * count ? place * count : 0;
  const these = all.slice(start, start + count);
  const weights = these.map(([, weight]) => weight);
  // More mentions than transforms are fine if the first few make a whole.
  if (these.length < count || (all.length !== places * count && (places > 1 || !looksLikeShares(weights))))
    return undefined;
  return { weights, lines: these.map(([node]) => node.line) };
}

/** The transforms of one of the systems in a text, with their shares: the one at `place`, out of `places`. */
export function withShares(
  candidates: Candidate[],
  steps: readonly Step[],
  program: Program,
  place: number,
  places: number,
): Candidate[] {
  if (candidates.some(({ row }) => row.shareLine)) return candidates;
  const chosen = places > 1 ? undefined : steps.map((step) => fromChoice(step, candidates)).find(Boolean);
  const shares =
    chosen ??
    (candidates.some(({ row }) => row.p !== undefined)
      ? undefined
      : (fromNeighbours(candidates, program) ??
        fromList(candidates, program, place, places) ??
        fromMentions(candidates, program, place, places)));
  return candidates.map((each, at) =>
    shares
      ? {
          ...each,
          row: { ...each.row, p: shares.weights[at], shareLine: shares.lines[at] },
          notes: [...each.notes, ...((at === 0 && shares.notes) || [])],
        }
      : each,
  );
}
