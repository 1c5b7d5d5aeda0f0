import { nameOf, placeOf, rootOf, type Node, type NodeOf } from "../parse/syntax.ts";
import { constant, copyOf, numberOf, text, type Value } from "../values/values.ts";
import { valueOf } from "./expressions.ts";
import { spend, undecided, type Frame } from "./frame.ts";
import { append, spoil } from "./items.ts";
import { followLadder, ladderAt } from "./ladders.ts";
import { assign, declareName, holderOf } from "./variables.ts";

/** The value of statements that give none. */
export const NOTHING = text("");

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
