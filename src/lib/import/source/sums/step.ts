import { groups, rollups, sort } from "d3-array";
import { ReadError } from "../../parsed-system.ts";
import { ITEM, type Round } from "../follow/frame.ts";
import { nodesIn, type Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import {
  textOf,
  unknown,
  unknownOf,
  unknownsIn,
  unwrapped,
  type Sum,
  type Term,
  type Value,
} from "../values/values.ts";
import { axesAmong, inAxisOrder, quotedName, type Axes } from "./axes.ts";

/** What a round came to. */
export interface Outcome extends Round {
  /** For each unknown that the round starts with, what it is when the next starts. */
  next: Map<string, Value>;
  written: Map<string, { value: Value; line: number }>;
  result: Value;
}

/** A loop, a function or a whole text, taken as something that moves a point. */
export interface Step {
  node: Node;
  rounds: readonly Outcome[];
  /** The unknowns that are the point. */
  axes: Axes;
  /** The new x and y of each round. There are none if nothing here moves a point. */
  moves: { x: Sum; y: Sum; round: Outcome }[];
  error?: ReadError;
  /** Where the new x stands for the old one. `moves` are as if it did not, and `played` are what really happens. */
  overwrites?: readonly Node[];
  played?: Step["moves"];
}

function termsOf(value: Value | undefined): readonly Term[] {
  return value?.kind === "sum" ? value.terms : [];
}

/** The unknowns that are scaled from one round to the next, and those that they need. Counters and totals are not. */
function carriedIn(rounds: readonly Outcome[]): string[] {
  const all = [...(rounds.at(-1)?.next.keys() ?? [])];
  const sums = new Map(all.map((name) => [name, rounds.map(({ next }) => termsOf(next.get(name)))]));
  const scales = ({ times, factors }: Term): boolean =>
    (Math.abs(times) !== 1 || factors.length > 1) && factors.some(({ text }) => sums.has(text));
  const isTotal = (name: string): boolean =>
    !!sums
      .get(name)
      ?.every((terms) => terms.some(({ times, factors }) => times === 1 && factors[0]?.text === name && !factors[1]));
  const neededBy = (names: readonly string[]): string[] => {
    const factors = names.flatMap((name) => sums.get(name)?.flat() ?? []).flatMap(({ factors }) => factors);
    const texts = new Set(factors.map(({ text }) => text));
    return all.filter((name) => texts.has(name));
  };
  let scaled = all.filter((name) => sums.get(name)?.flat().some(scales) && !isTotal(name));
  // A pixel is scaled from the point, but nothing is worked out from the pixel.
  for (let pass = 0; pass < 3; pass++) scaled = neededBy(scaled).filter((name) => scaled.includes(name));
  // A zoom or a fade is scaled alike whatever is rolled.
  const rolled = scaled.filter((name) => new Set(rounds.map(({ next }) => textOf(next.get(name)))).size > 1);
  // A running average needs the point, but is not needed by it.
  const core = rolled.filter(
    (name) => neededBy([name]).length === 1 || neededBy(rolled.filter((other) => other !== name)).includes(name),
  );
  return neededBy([core, rolled].find(({ length }) => length > 1) ?? scaled);
}

/** The pair that a function returns, or else the first two sums that a text with no loop works out. */
function resultsOf(node: Node, rounds: readonly Outcome[], program: Program): (Value | undefined)[][] {
  const pairs = rounds.map(({ result }) => {
    const whole = unwrapped(result);
    // In reduce(), the result may be the points so far and then the new one.
    const list =
      whole.kind === "list" && unknownOf(whole.items[0]) && whole.items[1]?.kind === "list" ? whole.items[1] : whole;
    const pair =
      list.kind === "list" && list.items.length < 4 ? list.items.slice(0, 2).map((item) => unwrapped(item)) : [];
    return list.kind === "list" && list.keys[0] === "y" ? pair.reverse() : pair;
  });
  if (pairs.some(([x, y]) => x?.kind === "sum" && y?.kind === "sum")) return pairs;
  const isWorked = (value: Value): boolean =>
    value.kind === "sum" && !!value.node && unknownsIn(value).some(({ opaque, why }) => why ?? !opaque);
  const worked = rounds.flatMap(({ written }) => [...written].filter(([, { value }]) => isWorked(value)));
  const names = inAxisOrder([...new Set(worked.map(([name]) => name))].slice(0, 2), node, program);
  return names.length < 2 ? [] : rounds.map(({ written }) => names.map((name) => written.get(name)?.value));
}

/** In a·x + b·y + e, the point is what is multiplied most often. */
function mostScaled(values: readonly (Value | undefined)[]): string[] {
  const factors = values
    .flatMap(termsOf)
    .flatMap(({ factors }) => (factors.length > 1 ? [...factors, ...factors] : factors));
  const names = factors.flatMap(({ text, opaque }) => (opaque ? [] : [text]));
  const counts = rollups(names, ({ length }) => length, String);
  return sort(counts, ([, count]) => -count).map(([name]) => name);
}

function notAPoint(coordinates: readonly string[][], rounds: readonly Outcome[], node: Node): ReadError {
  const names = coordinates.flat();
  const lines = rounds.flatMap(({ written }) =>
    names.map((name) => (written.get(name) ?? written.get(name.replace(/\[\d\]$/, "")))?.line ?? node.line),
  );
  const listed = names.slice(0, 6).map(quotedName).join(" and ");
  const line = lines.reduce((one, other) => Math.max(one, other));
  if (coordinates.length > 2) return new ReadError(`It is not clear which of ${listed} are the point.`, line);
  if (names.length > 1) return new ReadError(`${listed} are both given the same value.`, line);
  return new ReadError(`Only ${listed} is carried on to the next round. A point needs an x and a y.`, line);
}

/** A loop with no roll may add a copy of each of its points for every transform. It says nothing of their shares. */
function copiesIn(node: Node, round: Outcome, program: Program): Step | undefined {
  const pairs = round.appended.map((value) => (value.kind === "list" ? value.items : []));
  const moves = pairs.flatMap(([x, y, z]) => (x?.kind === "sum" && y?.kind === "sum" && !z ? [{ x, y, round }] : []));
  const names = mostScaled(pairs.flat());
  if (moves.length < 2 || names.length !== 2 || !names.every((name) => name.startsWith(ITEM))) return undefined;
  round.way.guessed = true;
  return { node, rounds: [round], axes: axesAmong(names, node, program), moves };
}

/** Finds the point that some rounds move, if there is one. */
export function stepOf(node: Node, rounds: readonly Outcome[], program: Program): Step {
  const copies = rounds[0] && rounds.length === 1 && copiesIn(node, rounds[0], program);
  if (copies) return copies;
  // Names that always get the same value, as x and newX do, are one coordinate.
  const nextValues = (name: string): string => rounds.map(({ next }) => textOf(next.get(name) ?? unknown(name))).join();
  const coordinates = groups(carriedIn(rounds), nextValues).map(([, names]) => names);
  let axes: Axes = new Map();
  let pairs: (Value | undefined)[][] = [];
  if (coordinates.length === 2) {
    const names = inAxisOrder(
      coordinates.flatMap((each) => each.slice(0, 1)),
      node,
      program,
    );
    axes = new Map(coordinates.flatMap((each) => each.map((name) => [name, each[0] === names[0] ? 0 : 1] as const)));
    pairs = rounds.map(({ next }) => names.map((name) => next.get(name)));
  } else if (coordinates.length === 0 || rounds.length === 1) {
    const results = resultsOf(node, rounds, program);
    const names = mostScaled(results.flat()).slice(0, 2);
    // A loop may also move each of a list of points once.
    const movesEach = rounds.length > 1 && names.length === 2 && names.every((name) => name.startsWith(ITEM));
    if (node.kind !== "loop" || movesEach) [pairs, axes] = [results, axesAmong(names, node, program)];
  }
  const moves = rounds.flatMap((round, at) => {
    const [x, y] = (pairs[at] ?? []).map((value) => value && unwrapped(value));
    return x?.kind === "sum" && y?.kind === "sum" ? [{ x, y, round }] : [];
  });
  const step = { node, rounds, axes, moves };
  if (coordinates.length > 0 && pairs.length === 0) return { ...step, error: notAPoint(coordinates, rounds, node) };
  const broken =
    moves.length > 0 && rounds.find((round) => round.way.share > 0 && !moves.some((move) => move.round === round));
  if (!broken) return step;
  return {
    ...step,
    error: new ReadError("This branch has no transform that can be read, though the others have.", broken.way.line),
  };
}

/** The places where one coordinate's sum reads the other's new value, each with the old value. */
export function overwritesIn({ moves, axes }: Step): Map<Node, Value> {
  const overwrites = new Map<Node, Value>();
  const check = (made: Sum, user: Sum, axis: number, { reads }: Outcome): void => {
    const old = [...axes].find(([, each]) => each === axis)?.[0];
    if (!old || !user.node || made === user || unknownOf(made)?.text === old) return;
    for (const node of nodesIn(user.node))
      if (reads.get(node) === made && node.kind !== "number") overwrites.set(node, unknown(old));
  };
  for (const { x, y, round } of moves) {
    check(x, y, 0, round);
    check(y, x, 1, round);
  }
  return overwrites;
}
