import { nameOf, nodesIn, type Node, type NodeOf } from "../parse/syntax.ts";
import { dieOf } from "../values/dice.ts";
import { resultOf } from "../values/library.ts";
import { constant, copyOf, isTable, listOf, lost, numbersOf, opaque, text, unwrapped } from "../values/values.ts";
import type { Closure, List, Value } from "../values/values.ts";
import { call } from "./calls.ts";
import { compare, rolled, rounded, truthOf } from "./choices.ts";
import { noteUse, spendOn } from "./expressions.ts";
import { undecided, type Frame } from "./frame.ts";
import { itemOf, LENGTH, spoil } from "./items.ts";
import { put } from "./variables.ts";

/* Follows calls to functions that are not in the text. */

const WRAPPERS = /array|list|tuple|mat|vec|tensor|freeze|affine|frame|^(weights|of|from|rbind)$/;
const CHANGES =
  /^(sort|reverse|pop|(un)?shift|splice|remove\w*|insert|extend|fill|update|clear|set\w*|mult|div|sub|scale|rotate|lerp|limit|negate|normali[sz]e)$/;

/** map(), find() and their like, over a list that is known. */
function overList(name: string, list: List, work: Closure, start: Value | undefined, frame: Frame): Value | undefined {
  const apply = (...given: Value[]): Value => call(work, listOf(given, list), frame);
  const [first, ...rest] = start ? [start, ...list.items] : list.items;
  if (name === "reduce" && first)
    return rest.reduce((total, item, at) => apply(total, item, constant(at + Number(!start))), first);
  const results = list.items.map((item, at) => () => apply(item, constant(at)));
  if (/^(map|foreach)$/.test(name))
    return listOf(
      results.map((result) => result()),
      list,
    );
  if (!/^find(index)?$/.test(name)) return undefined;
  for (const [at, item] of list.items.entries()) {
    const found = truthOf(results[at]?.() ?? item);
    if (found !== false) return found ? (name === "find" ? item : constant(at)) : undecided(frame.trace.line);
  }
  return constant(name === "find" ? 0 : -1);
}

function pathOf(node: Node): string {
  return node.kind === "member" ? `${pathOf(node.base)}.${node.name}` : (nameOf(node) ?? "").toLowerCase();
}

/** What a function gives, if it is one of those that are known. A method's object is the first of `all`. */
function knownValue(name: string, all: List, frame: Frame, line: number): Value | undefined {
  const [[list], [first, second, third]] = [all.items, all.items.map((item) => unwrapped(item))];
  if (!list || !first) return undefined;
  const rounding = /^(floor|int|trunc|parseint|ceil|ceiling|round|fix)f?$/.exec(name)?.[1];
  if (first.kind === "roll" && rounding && !second) return rounded(first, rounding, frame);
  if (first.kind === "roll" && name === "enumerate") return { ...first, numbered: true };
  if (first.kind === "roll" && /^(pop|item)$/.test(name)) return itemOf(first, constant(0), frame);
  if (/^get_?[xy]$/.test(name) && !second) return itemOf(list, text(name.slice(-1)), frame);
  // A function may ask to be called again, with the new point.
  const isTimer =
    /^(settimeout|requestanimationframe)$/.test(name) && frame.round && frame.round.learnt.node.kind !== "loop";
  if (isTimer && first.kind === "function" && !first.node.name) return call(first, listOf(), frame);
  if (/^(len|length|size)$/.test(name)) return itemOf(list, LENGTH, frame);
  if (/^(at|get)$/.test(name) && second) return itemOf(list, second, frame);
  if (/^(bisect(_left|_right)?|searchsorted|digitize)$/.test(name) && second) {
    const [limits, roll] = name === "digitize" ? [second, first] : [first, second];
    const passed = numbersOf(compare(/left|search/.test(name) ? "<" : "<=", limits, roll, frame));
    return passed ? constant(passed.filter(Boolean).length) : undecided(line);
  }
  if (/^(dot|matmul)$/.test(name)) noteUse([first], frame, line);
  const isOverList = list.kind === "list" && !list.keys[0] && second?.kind === "function";
  return isOverList ? overList(name, list, second, third, frame) : resultOf(name, all);
}

/** What is likely to come of a function of which nothing is known. */
function likelyValue({ base, items, line }: NodeOf<"call">, name: string, all: List, frame: Frame): Value {
  const [first] = all.items;
  if (!first || /rand|rng/.test(pathOf(base)))
    return opaque(pathOf(base), ...all.items.filter((item) => !isTable(item)));
  // A list that is written out in the call is most often only being wrapped, as in np.array([…]).
  const isMaker = /^[A-Z]|^(list|c)$/.test(nameOf(base) ?? "");
  const isWritten = (items[0]?.kind === "group" || items[0]?.kind === "call") && (isMaker || !isTable(first));
  if (
    first.kind === "list" &&
    (isWritten || WRAPPERS.test(name)) &&
    all.keys.slice(1).filter(Boolean).length === all.items.length - 1
  ) {
    const list = items[0]?.kind === "name" ? copyOf(first) : first;
    list.isWhole = pathOf(base).endsWith(".array") && !all.items[1] && nodesIn(items[0] ?? base).every(isWholeList);
    return list;
  }
  const table = isMaker || frame.isConstant ? undefined : all.items.find(isTable);
  if (!table) return all.items.length === 1 && !all.keys[0] ? opaque(name, first) : { ...all, callee: name };
  // In a step, something that is given a table picks from it.
  const why = "What this line makes of the table could not be followed.";
  return frame.round?.learnt.assuming
    ? itemOf(table, opaque(name), frame)
    : frame.round
      ? opaque(name)
      : lost(why, line);
}

function isWholeList(node: Node): boolean {
  return node.kind === "group" || (node.kind === "number" && node.whole);
}

/** `held` is a method's object. */
export function outsideValue(node: NodeOf<"call">, given: List, held: Value, frame: Frame): Value {
  const [{ trace, round }, { base, items, line }] = [frame, node];
  const name = (nameOf(base) ?? "").toLowerCase();
  // In A.dot(p), A is an argument. In np.dot(A, p), np is not.
  const takesObject =
    held.kind !== "sum" || items.length === 0 || (/^(dot|plus|at|get)$/.test(name) && items.length === 1);
  const isMethod = base.kind === "member" && takesObject;
  const all = isMethod ? listOf([held, ...given.items], given) : given;
  spendOn(all.items, frame);
  const isWhole = items.every((item) => item.kind !== "number" || item.whole);
  const die = dieOf(pathOf(base).toLowerCase(), given, isWhole, trace.dialect);
  if (die) return rolled(die, frame);
  if (round && /seed$|^srand/.test(name) && items.length > 0) round.isSeeded = true;
  const changes = isMethod ? CHANGES.test(name) : /^(shuffle|assign)$/.test(name);
  if (name === "set" && held.kind === "list" && held.items.length === 2 && items.length === 2 && !held.keys[0])
    given.items.forEach((item, key) => put({ list: held, key }, item, frame, line));
  else if (changes && all.items[0] && !frame.isConstant) spoil(all.items[0], frame, line);
  return knownValue(name, all, frame, line) ?? likelyValue(node, name, all, frame);
}
