import { group as groupBy, rollup, sort } from "d3-array";
import { quoted, ReadError, type Note } from "../../parsed-system.ts";
import { textOf, unknown, unknownOf, unknownsIn, unwrapped, type Sum, type Value } from "../evaluate/values.ts";
import { nodesIn, type Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import { axesAmong, inAxisOrder, type Axes } from "../sums/axes.ts";
import type { Way } from "./choices.ts";

/** What one round of a step does, for one way that its rolls can fall. */
export interface Round {
  way: Way;
  /** For each unknown that the round starts with, what it is when the next starts. */
  next: Map<string, Value>;
  written: Map<string, { value: Value; line: number }>;
  result: Value;
  reads: Map<Node, Value>;
  notes: Note[];
  usesRoll: boolean;
isUnreached?: boolean;
}

/** A loop, a function or a whole text, taken as something that moves a point. */
export interface Step {
  node: Node;
  rounds: readonly Round[];
  /** The unknowns that are the point. */
  axes: Axes;
  /** The new x and y of each round. There are none if nothing here moves a point. */
  moves: { x: Sum; y: Sum; round: Round }[];
  error?: ReadError;
  /** Where the new x stands for the old one. The moves are as if it did not. */
  overwrites: ReadonlyMap<Node, Value>;
  /** Another step calls it. */
  isPart?: boolean;
}

function namesOf(value: Value | undefined): string[] {
  return value?.kind === "sum" ? unknownsIn(value).map(({ text }) => text) : [];
}

/** The unknowns that are scaled from one round to the next, and those that they need. Counters and totals are not. */
function carried(rounds: readonly Round[]): string[] {
  const all = [...(rounds.at(-1)?.next.keys() ?? [])];
  const terms = (name: string): Sum["terms"][] =>
    rounds.map(({ next }) => {
      const value = next.get(name);
      return value?.kind === "sum" ? value.terms : [];
    });
  const needs = new Map(all.map((name) => [name, new Set(rounds.flatMap(({ next }) => namesOf(next.get(name))))]));
  let scaled = all.filter(
    (name) =>
      terms(name)
        .flat()
        .some(
          ({ times, factors }) =>
            (Math.abs(times) !== 1 || factors.length > 1) && factors.some(({ text }) => needs.has(text)),
        ) &&
      !terms(name).every((each) =>
        each.some(({ times, factors }) => times === 1 && factors.length === 1 && factors[0]?.text === name),
      ),
  );
  const isNeeded = (name: string): boolean => scaled.some((other) => needs.get(other)?.has(name));
  for (let pass = 0; pass < 3; pass++) scaled = scaled.filter(isNeeded);
  return all.filter(isNeeded);
}

/** The pair that a function returns, or else the first two sums that a text with no loop works out. */
function resultsOf(rounds: readonly Round[], program: Program): (Value | undefined)[][] {
  const pairs = rounds.map(({ result }) => {
    const list = unwrapped(result);
    const items = list.kind === "list" && list.items.length < 4 ? list.items.map(unwrapped) : [];
    return list.kind === "list" && list.keys[0] === "y" ? items.slice(0, 2).reverse() : items.slice(0, 2);
  });
  if (pairs.some(([x, y]) => x?.kind === "sum" && y?.kind === "sum")) return pairs;
  const isWorked = (value: Value): boolean =>
    value.kind === "sum" && !!value.node && unknownsIn(value).some(({ opaque, why }) => why ?? !opaque);
  const worked = rounds.flatMap(({ written }) =>
    [...written].flatMap(([name, { value }]) => (isWorked(value) ? [name] : [])),
  );
  const names = inAxisOrder([...new Set(worked)].slice(0, 2), program);
  return names.length < 2 ? [] : rounds.map(({ written }) => names.map((name) => written.get(name)?.value));
}

export function stepOf(
  node: Node,
  rounds: readonly Round[],
  program: Program,
  overwrites: Step["overwrites"] = new Map(),
): Step {
  const step: Step = { node, rounds, axes: new Map(), moves: [], overwrites };
  const point = carried(rounds);
  // Names that always get the same value, as x and newX do, are one coordinate.
  const alike = [
    ...groupBy(point, (name) => rounds.map(({ next }) => textOf(next.get(name) ?? unknown(name))).join()).values(),
  ];
  const lines = rounds.flatMap(({ written }) =>
    point.map((name) => (written.get(name) ?? written.get(name.replace(/\[\d\]$/, "")))?.line ?? node.line),
  );
  let pairs: (Value | undefined)[][] = [];
  if (alike.length === 2) {
    const names = inAxisOrder(
      alike.map(([name = ""]) => name),
      program,
    );
    step.axes = new Map(alike.flatMap((each) => each.map((name) => [name, each[0] === names[0] ? 0 : 1] as const)));
    pairs = rounds.map(({ next }) => names.map((name) => next.get(name)));
  } else if (node.kind !== "loop") {
    pairs = resultsOf(rounds, program);
    // In a·x + b·y + e, the point is what is multiplied most often.
    const factors = pairs
      .flat()
      .flatMap((value) => (value?.kind === "sum" ? value.terms : []))
      .flatMap(({ factors }) => (factors.length > 1 ? [...factors, ...factors] : factors));
    const counts = rollup(
      factors.filter(({ opaque }) => !opaque),
      ({ length }) => length,
      ({ text }) => text,
    );
    const names = sort(counts, ([, count]) => -count).map(([name]) => name);
    step.axes = axesAmong(names.slice(0, 2), node, program);
  }
  if (point.length > 0 && alike.length !== 2 && (pairs.length === 0 || rounds.length > 1)) {
    const names = point.map((name) => quoted(name.trim())).join(" and ");
    const why =
      alike.length > 2
        ? `It is not clear which of ${names} are the point.`
        : point.length > 1
          ? `${names} are both given the same value.`
          : `Only ${names} is carried on to the next round. A point needs an x and a y.`;
    return { ...step, error: new ReadError(why, Math.max(...lines)) };
  }
  step.moves = rounds.flatMap((round, at) => {
    const [x, y] = (pairs[at] ?? []).map((value) => value && unwrapped(value));
    return x?.kind === "sum" && y?.kind === "sum" ? [{ x, y, round }] : [];
  });
  const broken =
    step.moves.length > 0 &&
    rounds.find((round) => !round.isUnreached && !step.moves.some((move) => move.round === round));
  return broken
    ? {
        ...step,
        error: new ReadError("This branch has no transform that can be read, though the others have.", broken.way.line),
      }
    : step;
}

/** The places where one coordinate's sum reads the other's new value, each with the old value. */
export function overwritesIn({ moves, axes }: Step): Map<Node, Value> {
  const overwrites = new Map<Node, Value>();
  for (const { x, y, round } of moves)
    for (const [axis, [made, user]] of [
      [x, y],
      [y, x],
    ].entries()) {
      const old = [...axes].find(([, each]) => each === axis)?.[0];
      if (!old || !user?.node || made === user || !made || unknownOf(made)?.text === old) continue;
      for (const node of nodesIn(user.node))
        if (round.reads.get(node) === made && node.kind !== "number") overwrites.set(node, unknown(old));
    }
  return overwrites;
}
