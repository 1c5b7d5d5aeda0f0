import type { Node } from "../parse/syntax.ts";
import { overwritesIn, stepOf, type Outcome } from "../sums/step.ts";
import { add } from "../values/arithmetic.ts";
import { constant, listOf, numberOf, partOf, text, textOf, unknown, unknownsIn } from "../values/values.ts";
import type { List, Unknown, Value } from "../values/values.ts";
import { COUNT, spend, type Frame, type Learnt, type Round } from "./frame.ts";
import { itemOf } from "./items.ts";
import { listsIn, nameIn, read, type Cell } from "./memory.ts";
import { everyWay, type Way } from "./ways.ts";

/*
 * A step is a long loop, a function, or the text as a whole. Whatever it changes starts as an unknown, and one round is
 * followed for every way that the rolls can fall. That is done again until nothing new is found to change.
 */

const MOST_PASSES = 12;

interface Search extends Learnt {
  /** Every list that was there before the step, with the start of its cells' names. */
  lists: Map<List, string>;
  /** The unknowns that what it writes depends on. */
  needed: Map<string, Unknown>;
  /** What each unknown was before the first round, and what those that only count the rounds are in any. */
  first: Map<string, Value | undefined>;
  counters: Map<string, Value>;
}

/** What a changing cell holds when a round starts. A point keeps its shape, and a list that grows knows its length. */
function startOf(name: string, value: Value | undefined, { grown, first, counters }: Search): Value {
  const owner: Unknown = { text: name, changes: true };
  const start = (factor: Value, was?: Value): Value => {
    first.set(textOf(factor), was);
    return counters.get(textOf(factor)) ?? factor;
  };
  if (value?.kind !== "list") return start(unknown(name, owner), value);
  const { items, keys } = value;
  if (grown.has(value)) return unknown(name, { ...owner, length: items.length });
  if (items.length < 2 || items.length > 3 || items.some(({ kind }) => kind !== "sum")) return unknown(name, owner);
  const parts = items.map((item, at) => start(partOf(owner, keys[at] ? text(keys[at]) : constant(at)), item));
  return { ...listOf(parts, value), keys: [...keys] };
}

/** What will stand in an unknown's place in the next round. */
function nextOf(factor: Unknown, cells: ReadonlyMap<string, Cell>, frame: Frame): Value {
  const { base, index } = factor;
  const cell = cells.get(factor.text);
  if (!base || !index) return (cell && read(cell)) ?? unknown(factor.text, factor);
  const holder = nextOf(base, cells, frame);
  const place = numberOf(index);
  if (holder.kind === "list" && place !== undefined)
    return read({ list: holder, key: ["x", "y"][place] ?? "" }) ?? holder.items[place] ?? unknown(factor.text, factor);
  const moves = unknownsIn(index).some((each) => each.text === textOf(COUNT));
  return itemOf(holder, moves ? add(index, constant(1)) : index, frame);
}

function followRound(
  search: Search,
  cells: ReadonlyMap<string, Cell>,
  way: Way,
  outer: Frame,
  body: (frame: Frame) => Value,
): Outcome {
  const {
    trace,
    trace: { memory },
  } = outer;
  const mark = memory.writes.length;
  spend(trace, 10 + cells.size + search.needed.size);
  for (const [name, cell] of cells) memory.write(cell, startOf(name, read(cell), search), search.node.line);
  const start = memory.writes.length;
  const round: Round = {
    learnt: search,
    way,
    items: listOf(),
    appended: [],
    rolls: new Map(),
    hasRolled: false,
    rollsUsed: 0,
    reads: new Map(),
    notes: [],
  };
  round.forced = search.unreached[way.choose([1, ...search.unreached.map(() => 0)], search.node.line) - 1];
  const frame = { ...outer, round, unrolling: false, operands: undefined };
  trace.unsure = undefined;
  const result = body(frame);

  const written: Outcome["written"] = new Map();
  for (const write of memory.writes.slice(start)) {
    const [list, value] = [search.lists.get(write.list), read(write)];
    if (!value || value.kind === "function" || (list === undefined && write.list !== round.items)) continue;
    const name = list === undefined ? String(write.key) : nameIn(list, write.key);
    written.set(name, { value, line: write.line });
    if (list !== undefined && !search.grown.has(write.list)) search.cells.set(name, write);
  }
  for (const value of [result, ...[...written.values()].map((each) => each.value)])
    for (const factor of unknownsIn(value)) if (factor.changes) search.needed.set(factor.text, factor);
  search.needed.delete(textOf(COUNT));
  const next = new Map([...search.needed].map(([name, factor]) => [name, nextOf(factor, cells, frame)]));
  memory.undoTo(mark);
  return { ...round, next, written, result };
}

/** Finds the variables whose lists grow, and those that count the rounds or stay as they are. */
function learnFrom(outcomes: readonly Outcome[], { lists, grown, cells, first, counters }: Search): void {
  for (const [list, name] of grown.size > 0 ? lists : [])
    for (const [at, item] of list.items.entries())
      if (grown.has(item)) cells.set(nameIn(name, list.keys[at] ?? at), { list, key: list.keys[at] ?? at });
  for (const [name, value] of first) {
    const risesBy = (rate: number): boolean =>
      outcomes.every(({ next }) => textOf(next.get(name)) === textOf(add(unknown(name), constant(rate))));
    if (!value || numberOf(value) === undefined) continue;
    if (risesBy(0)) counters.set(name, value);
    if (risesBy(1)) counters.set(name, add(COUNT, value));
  }
}

/** Records what one round of something does, and gives the cells that it changes. */
export function followStep(node: Node, frame: Frame, body: (frame: Frame) => Value): Cell[] {
  const {
    trace,
    trace: { unsure },
  } = frame;
  const search: Search = {
    ...{ node, lists: listsIn([...frame.scopes, frame.self]), assuming: false, grown: new Set(), unreached: [] },
    ...{ cells: new Map(), needed: new Map(), first: new Map(), counters: new Map() },
    ...{ rungs: new Map(), overrides: new Map(), limits: new Map() },
  };
  for (const { items } of search.lists.keys()) spend(trace, 1 + items.length / 10);
  const pass = (): Outcome[] => {
    const cells = new Map(search.cells);
    const outcomes = everyWay((way) => followRound(search, cells, way, frame, body));
    learnFrom(outcomes, search);
    return outcomes;
  };
  // A loop inside another step is recorded once. After that, only what it changes matters.
  const isNew = node.kind !== "loop" || !frame.round || !trace.seen.has(node);
  if (node.kind === "loop") trace.seen.add(node);
  let outcomes = pass();
  for (let count = 0, known = 0; isNew && count < MOST_PASSES; count++) {
    const size = search.cells.size + search.needed.size + search.counters.size;
    if (size === known && (outcomes.length > 1 || search.assuming)) break;
    [search.assuming, known] = [search.assuming || size === known, size];
    search.rungs.clear();
    outcomes = pass();
  }
  if (isNew) {
    search.unreached = [...search.rungs].flatMap(([rung, isTaken]) => (isTaken ? [] : [rung]));
    const played = stepOf(node, search.unreached.length > 0 ? pass() : outcomes, trace);
    search.overrides = overwritesIn(played);
    const overwrites = [...search.overrides.keys()];
    trace.steps.push(
      overwrites.length > 0 ? { ...stepOf(node, pass(), trace), overwrites, played: played.moves } : played,
    );
  }
  trace.unsure = unsure;
  return [...search.cells.values()];
}
