import { range } from "d3-array";
import { nameOf, namesIn, placeOf, rootOf, type Node, type NodeOf } from "../parse/syntax.ts";
import {
  constant,
  copyOf,
  listOf,
  lost,
  numberOf,
  opaque,
  text,
  unknown,
  unknownOf,
  type Value,
} from "../values/values.ts";
import { ROLLED, truthOf } from "./choices.ts";
import { valueOf } from "./expressions.ts";
import { COUNT, ITEM, spend, undecided, type Frame } from "./frame.ts";
import { append, itemOf, spoil } from "./items.ts";
import { followStep } from "./rounds.ts";
import { assign, declareName, holderOf, put } from "./variables.ts";

/** A loop with more rounds than this is not followed round by round. */
const MOST_ROUNDS = 130;
const NOTHING = text("");

/** The item that is added to a list by "xs += [x]" or "xs = append(xs, x)". */
function appendedBy({ target, value }: NodeOf<"assign">): Node | undefined {
  const [list, added, more] = "items" in value ? value.items : [];
  if (target.kind === "call" || !list || list.kind !== target.kind || nameOf(list) !== nameOf(target) || more)
    return undefined;
  if (value.kind === "call") return /^(append|c)$/.test(nameOf(value) ?? "") ? added : undefined;
  const isOne =
    value.kind === "operation" && value.operator === "+" && added?.kind === "group" && added.items.length === 1;
  return isOne ? added.items[0] : undefined;
}

export function followAssignment(node: NodeOf<"assign">, frame: Frame): Value {
  const [{ trace }, { target }, added] = [frame, node, appendedBy(node)];
  const [root, source] = [rootOf(target), added ?? node.value];
  const value = valueOf(source, frame);
  // The index in C's "double a[4] = {…}" is a size.
  const isFirst = source.kind === "group" && source.braced && root.kind === "name" && !holderOf(root, frame);
  const isWhole = target.kind === "call" && root.kind === "name" && (root.scope === "local" || isFirst);
  // Only Python and JavaScript share a list between two names.
  const isCopy = source.kind === "name" && (trace.dialect.firstIndex === 1 || trace.dialect.typed);
  if (nameOf(target) === "return")
    trace.jump = { word: "return", value: trace.unsure ? undecided(trace.unsure) : value };
  else if (added || node.manner === "append") append(target, value, frame);
  else assign(isWhole ? root : target, isCopy && value.kind === "list" ? copyOf(value) : value, frame);
  return value;
}

/** Follows a function's body, and gives what it returns. */
export function followBody(items: readonly Node[], frame: Frame): Value {
  const { trace } = frame;
  const before = trace.unsure;
  const last = followItems(items, { ...frame, exits: [], operands: undefined });
  const result = trace.jump?.value ?? (trace.unsure && trace.unsure !== before ? undecided(trace.unsure) : last);
  [trace.unsure, trace.jump] = [trace.unsure && before, undefined];
  return result;
}

/** The branches of the ladder that starts here. Words such as "end" may come between them. */
function ladderAt(items: readonly Node[], start: number): NodeOf<"branch">[] {
  const rungs: NodeOf<"branch">[] = [];
  for (let at = start, node; (node = items[at]) && at < start + 3 * rungs.length + 3; at++) {
    if (node.kind !== "name" && node.kind !== "number" && (node.kind !== "branch" || (at > start && !node.chained)))
      break;
    if (node.kind === "branch" && rungs.push(node) && !node.test && !node.falls) break;
  }
  return rungs;
}

/** Where a branch declares a name again, as in "let x = …", the x outside it is left as it was. */
function followBranch(items: readonly Node[], frame: Frame): Value {
  const targets = items.flatMap((item) =>
    item.kind === "assign" && frame.trace.dialect.blockScopes ? [item.target] : [],
  );
  const declared = targets.filter((each) => each.kind === "name" && each.scope === "local" && holderOf(each, frame));
  const restores = declared.map((name) => ({ name, value: valueOf(name, frame) }));
  const result = followItems(items, frame);
  for (const { name, value } of restores) assign(name, value, frame);
  return result;
}

/** Takes the first branch whose test holds. Past a test that cannot be worked out, it follows all that might be taken. */
function followLadder(rungs: readonly NodeOf<"branch">[], frame: Frame): Value | undefined {
  const { trace, round } = frame;
  const [testing, rollsBefore] = [{ ...frame, operands: new Map<Node, Value>() }, round?.rollsUsed ?? 0];
  const isBeside = (forced: Node): boolean =>
    rungs.some((rung) => round?.learnt.rungs.has(rung) && trace.parentOf.get(rung) === trace.parentOf.get(forced));
  const forced = round?.forced && isBeside(round.forced) && round.forced;
  let [doubt, isFalling]: [number | undefined, boolean] = [undefined, false];
  for (const rung of rungs) {
    const { test, line, items } = rung;
    const holds = isFalling || (forced ? rung === forced : !test || truthOf(valueOf(test, testing)));
    if (holds === undefined) doubt ??= line;
    if (round && (forced || round.rollsUsed > rollsBefore)) {
      for (const each of rungs)
        round.learnt.rungs.set(each, !!round.learnt.rungs.get(each) || (each === rung && holds !== false));
      if (holds && (!test || forced) && (round.way.line ?? line) >= (rungs[0]?.line ?? 0)) round.way.line = line;
    }
    if (holds === false) continue;

    const before = trace.unsure;
    trace.unsure ??= doubt;
    // BASIC's "THEN 100".
    if (trace.dialect.basic && items[0]?.kind === "number")
      trace.jump = { word: "goto", value: constant(items[0].value) };
    const value = followBranch(items, frame);
    isFalling = !!rung.falls && !trace.jump && !doubt;
    if (rung.falls && trace.jump?.word === "break") trace.jump = undefined;
    if (!doubt && !(isFalling && rung !== rungs.at(-1))) return value;
    // After a jump that may or may not be made, nothing is sure.
    if (!trace.jump || frame.exits?.includes(trace.jump.word)) trace.unsure &&= before;
    trace.jump = undefined;
    if (holds && !isFalling) break;
  }
  return doubt ? undecided(doubt) : undefined;
}

/** Follows statements in order, and gives the value of the last. */
export function followItems(items: readonly Node[], frame: Frame): Value {
  const { trace } = frame;
  let value: Value = NOTHING;
  for (let at = 0, node; (node = items[at]) && !trace.jump; at++) {
    const [word, next] = [node.kind === "name" ? node.name.toLowerCase() : "", items[at + 1]];
    if (node.kind === "branch") {
      const rungs = ladderAt(items, at);
      spend(trace, rungs.length ** 2 / 10);
      value = followLadder(rungs, frame) ?? value;
      at = items.indexOf(rungs.at(-1) ?? node, at);
    } else if (node.kind === "function" && node.name)
      assign({ kind: "name", name: node.name, scope: "local", ...placeOf(node) }, valueOf(node, frame), frame);
    else if (/^(break|continue|return|goto)$/.test(word))
      trace.jump = { word, value: next?.kind === "number" ? constant(next.value) : undefined };
    else if (/^del(ete)?$/.test(word) && next && "base" in next) spoil(valueOf(next.base, frame), frame, node.line);
    else if (node.kind === "name" && node.scope && node.scope !== "owned") declareName(node, frame);
    else if (!word.startsWith("end")) value = valueOf(node, frame);

    const label = trace.jump?.word === "goto" ? numberOf(trace.jump.value) : undefined;
    const isLabel = (item: Node, place: number): boolean =>
      place > at && item.kind === "number" && item.value === label && item.line > (items[place - 1]?.line ?? 0);
    if (label && items.some(isLabel)) [at, trace.jump] = [items.findIndex(isLabel), undefined];
  }
  return value;
}

/** Follows a short loop round by round, and gives the value of each. Undefined if it is long, or rolls. */
function unrolled(
  { target, test, testsLast, after = [], items }: NodeOf<"loop">,
  over: Value | undefined,
  outer: Frame,
): Value[] | undefined {
  const [{ trace }, frame] = [outer, { ...outer, unrolling: true, exits: [] }];
  const isShort = over?.kind === "range" && over.faces !== undefined && over.faces <= MOST_ROUNDS;
  const list =
    over?.kind === "list"
      ? [...over.items]
      : isShort
        ? range(over.width).map((at) => constant(over.low + at))
        : undefined;
  const results: Value[] = [];
  for (let round = 0; round <= MOST_ROUNDS; round++) {
    // A list that is empty here may be filled by something that is not followed.
    if (list?.length === 0 && over?.kind === "list") break;
    const goes = list ? round < list.length : (testsLast && round === 0) || (test && truthOf(valueOf(test, frame)));
    if (!goes) return goes === false ? results : undefined;
    if (target) assign(target, list?.[round] ?? COUNT, frame, frame.scopes[0]);
    const result = followItems(items, frame);
    if (result !== NOTHING) results.push(result);
    const word = trace.jump?.word;
    if (word === "continue" || word === "break") trace.jump = undefined;
    if (word && word !== "continue") return results;
    followItems(after, frame);
  }
  return undefined;
}

/** Gives the value of each round, as Python's [… for …] does. A long loop is a step, and what it changes is then lost. */
export function followLoop(node: NodeOf<"loop">, frame: Frame): Value {
  const [{ trace }, { target, after = [], items, line }] = [frame, node];
  const over = node.over && valueOf(node.over, frame);
  const [{ unsure, depth }, mark] = [trace, trace.memory.writes.length];
  try {
    const results = unrolled(node, over, frame);
    // A return that may or may not have been made leaves the rest of the function unsure.
    if (results && !(trace.unsure && namesIn(items).includes("return"))) trace.unsure &&= unsure;
    if (results) return listOf(results, node);
  } catch (error) {
    if (error !== ROLLED) throw error;
  }
  Object.assign(trace, { unsure, depth, jump: undefined });
  trace.memory.undoTo(mark);
  let result = NOTHING;
  const changed = followStep(node, frame, (inner) => {
    // What a loop runs over is used by it, even if that could not be worked out.
    if (node.over && over?.kind === "sum") valueOf(node.over, inner);
    const isKnown = over?.kind === "range" || over?.kind === "roll" || unknownOf(over)?.why;
    if (target) assign(target, over && isKnown ? itemOf(over, COUNT, inner) : unknown(ITEM), inner, inner.scopes[0]);
    result = followItems(items, { ...inner, exits: ["break", "return"] });
    trace.jump = undefined;
    followItems(after, inner);
    return result;
  });
  for (const cell of changed)
    put(cell, lost("What this loop leaves behind could not be worked out.", line), frame, line);
  // [random() for …] is a list of rolls.
  return result.kind === "roll" ? { ...result, many: true } : opaque("loop");
}
