import { range } from "d3-array";
import { namesIn, type NodeOf } from "../parse/syntax.ts";
import { constant, listOf, lost, opaque, unknown, unknownOf, type Value } from "../values/values.ts";
import { ROLLED, truthOf } from "./choices.ts";
import { valueOf } from "./expressions.ts";
import { COUNT, ITEM, type Frame } from "./frame.ts";
import { itemOf } from "./items.ts";
import { followStep } from "./rounds.ts";
import { followItems, NOTHING } from "./statements.ts";
import { assign, put } from "./variables.ts";

/** A loop with more rounds than this is not followed round by round. */
const MOST_ROUNDS = 130;

/** Follows a short loop round by round, and gives the value of each. Undefined if it is long, or rolls. */
function unrolled(node: NodeOf<"loop">, over: Value | undefined, outer: Frame): Value[] | undefined {
  const { target, test, testsLast, after = [], items } = node;
  const [{ trace }, frame] = [outer, { ...outer, unrolling: true, exits: [] }];
  // A list that is empty here may be filled by something that is not followed.
  let list = over?.kind === "list" && over.items.length > 0 ? [...over.items] : undefined;
  if (over?.kind === "range" && Math.abs(over.faces ?? Infinity) <= MOST_ROUNDS)
    list = range(over.width).map((at) => constant(over.low + at));
  const results: Value[] = [];
  for (let round = 0; round <= MOST_ROUNDS; round++) {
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
