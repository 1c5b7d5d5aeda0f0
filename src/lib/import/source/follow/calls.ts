import { nameOf, type Node, type NodeOf } from "../parse/syntax.ts";
import { add, multiply, rowsOf, transposed } from "../values/arithmetic.ts";
import { dieOf } from "../values/dice.ts";
import { resultOf } from "../values/library.ts";
import {
  constant,
  copyOf,
  listOf,
  lost,
  numberOf,
  numbersOf,
  opaque,
  text,
  unknownOf,
  unwrapped,
} from "../values/values.ts";
import type { Closure, List, Value } from "../values/values.ts";
import { compare, rolled, rounded, truthOf } from "./choices.ts";
import { listFrom, noteUse, spendOn, valueOf } from "./expressions.ts";
import { undecided, type Frame } from "./frame.ts";
import { itemOf, LENGTH, spoil } from "./items.ts";
import { read } from "./memory.ts";
import { followBody } from "./statements.ts";
import { assign } from "./variables.ts";

const WRAPPERS = /array|list|tuple|matrix|vec|tensor|freeze|affine|^weights$/;
const CHANGES =
  /^(sort|reverse|pop|shift|unshift|splice|remove\w*|insert|extend|fill|update|clear|set|mult|div|sub|scale|rotate|lerp|shuffle)$/;

export function parameterName(parameter: Node): string {
  return nameOf(parameter.kind === "assign" ? parameter.target : parameter) ?? "";
}

/** The arguments that have no key. In f(*point) and (apply f row), one list is several. */
function positional({ items, keys }: List, parameters: readonly Node[], frame: Frame): Value[] {
  const missing = parameters.filter(({ kind }) => kind !== "assign").length - items.length;
  return items.flatMap((item, at) => {
    if (keys[at] || missing <= 0) return keys[at] ? [] : [item];
    if (item.kind === "list") return item.items;
    return missing === 1 && at === 0 ? [0, 1].map((place) => itemOf(item, constant(place), frame)) : [item];
  });
}

/** Follows one of the program's own functions. */
function call({ node, scopes }: Closure, given: List, frame: Frame, object?: List): Value {
  const [{ trace, round, calling }, { parameters }] = [frame, node];
  const self = node.constructs ? { ...listOf([], given), lines: given.lines } : (object ?? frame.self);
  // A step that calls itself hands its arguments on to the next round.
  const next = calling.length === 1 && round?.learnt.node === node ? frame.scopes[1] : undefined;
  if (calling.includes(node)) trace.parts.delete(node);
  if (calling.includes(node) && !next) return lost("A function that calls itself is not followed.", trace.line);
  const scope = next ?? listOf();
  const around = self === trace.globals ? scopes : [self, ...scopes];
  const inner: Frame = { ...frame, scopes: [scope, ...around], self, calling: [...calling, node], outer: new Set() };
  const values = positional(given, parameters, frame);
  parameters.forEach((parameter, at) => {
    const value = read({ list: given, key: parameterName(parameter) }) ?? values[at];
    assign(
      parameter,
      value ?? (parameter.kind === "assign" ? valueOf(parameter.value, inner) : opaque("argument")),
      inner,
      scope,
    );
  });
  if (next) return opaque("call");
  (round ? trace.parts : trace.seen).add(node);
  const result = followBody(node.items, inner);

  // C's pointers, and every parameter of a BASIC or Fortran procedure, write back.
  const written = given.node?.kind === "call" ? given.node.items : [];
  parameters.forEach((parameter, at) => {
    const [target, value] = [written[at], read({ list: scope, key: parameterName(parameter) })];
    const isShared = parameter.kind === "name" && parameter.starred ? trace.dialect.wholeDivision : trace.dialect.basic;
    if (isShared && target && value && value !== values[at]) assign(target, value, frame);
  });
  return node.constructs ? self : result;
}

/** map(), find() and their like, over a list that is known. */
function overList(name: string, list: List, work: Closure, start: Value | undefined, frame: Frame): Value | undefined {
  const apply = (...given: Value[]): Value => call(work, listOf(given, list), frame);
  if (name === "reduce" && start)
    return list.items.reduce((total, item, at) => apply(total, item, constant(at)), start);
  if (/^(map|foreach)$/.test(name))
    return listOf(
      list.items.map((item, at) => apply(item, constant(at))),
      list,
    );
  if (!/^find(index)?$/.test(name)) return undefined;
  for (const [at, item] of list.items.entries()) {
    const found = truthOf(apply(item, constant(at)));
    if (found !== false) return found ? (name === "find" ? item : constant(at)) : undecided(frame.trace.line);
  }
  return constant(name === "find" ? 0 : -1);
}

function pathOf(node: Node): string {
  return node.kind === "member" ? `${pathOf(node.base)}.${node.name}` : (nameOf(node) ?? "");
}

/** What a function of the language gives, if it is one that is known. `held` is a method's object. */
function libraryValue(node: NodeOf<"call">, name: string, given: List, held: Value, frame: Frame): Value | undefined {
  const { base, items, line } = node;
  // In A.dot(p), A is an argument. In np.dot(A, p), np is not.
  const isMethod =
    base.kind === "member" &&
    (held.kind !== "sum" || items.length === 0 || (/^(dot|plus|at|get)$/.test(name) && items.length === 1));
  const all = isMethod ? listOf([held, ...given.items], given) : given;
  const [first, second, third] = all.items.map((item) => unwrapped(item));
  spendOn(all.items, frame);
  const isWhole = items.every((item) => item.kind !== "number" || item.whole);
  const die = dieOf(pathOf(base).toLowerCase(), given, isWhole, frame.trace.dialect);
  if (die || !first) return die && rolled(die, frame);

  if (first.kind === "roll" && /^(floor|int|trunc|parseint|ceil|ceiling|round|fix)f?$/.test(name) && !second)
    return rounded(first, name.replace(/f$/, ""), frame);
  if (first.kind === "roll" && name === "enumerate") return { ...first, numbered: true };
  if (/^(len|length|size)$/.test(name)) return itemOf(all.items[0] ?? first, LENGTH, frame);
  if (/^(at|get)$/.test(name) && second) return itemOf(all.items[0] ?? first, second, frame);
  if (/^(bisect(_left|_right)?|searchsorted|digitize)$/.test(name) && second) {
    const [limits, roll] = name === "digitize" ? [second, first] : [first, second];
    const passed = numbersOf(compare(/left|search/.test(name) ? "<" : "<=", limits, roll, frame));
    return passed ? constant(passed.filter(Boolean).length) : undecided(line);
  }
  if (/^(dot|matmul)$/.test(name)) noteUse([first], frame, line);
  if (CHANGES.test(name) && (isMethod || name === "shuffle") && !frame.isConstant) spoil(first, frame, line);
  const [list] = all.items;
  return list?.kind === "list" && !list.keys[0] && second?.kind === "function"
    ? overList(name, list, second, third, frame)
    : resultOf(name, all);
}

/** Whether an expression could be an index: 1, k, i − 1. */
function isIndex(node: Node): boolean {
  if (node.kind === "operation") return ["+", "-", "negate"].includes(node.operator) && node.items.every(isIndex);
  return node.kind === "name" || (node.kind === "number" && node.whole);
}

function indexed(base: Value, { square }: NodeOf<"call">, indices: readonly Value[], frame: Frame): Value {
  const [{ firstIndex }, [first]] = [frame.trace.dialect, indices];
  const [matrix, shift] = base.kind === "list" && square && firstIndex === 1 ? base.items : [];
  // Wolfram's AffineTransform is a matrix and a shift, and is applied to a point.
  if (matrix && shift && first && rowsOf(matrix) && numbersOf(shift) && numberOf(first) === undefined)
    return add(multiply(matrix, first), shift);
  if (base.kind === "sum" && numberOf(base) !== undefined && first && !square) return multiply(base, first);
  // T[:, 6] is a column.
  const isColumn =
    first?.kind === "range" && indices.length === 2 && base.kind === "list" && base.firstIndex === undefined;
  const deeper = (list: Value, index: Value): Value => itemOf(list, index, frame, square ? firstIndex : 1);
  return isColumn ? indices.toReversed().reduce(deeper, transposed(base)) : indices.reduce(deeper, base);
}

/** What is likely to come of calling something that is neither in the text nor known. */
function outsideValue(node: NodeOf<"call">, name: string, given: List, callee: Value, frame: Frame): Value {
  const [{ base, items, square, line }, [first]] = [node, given.items];
  if (!first) return opaque(name);
  // Given a list by its name, most functions pick from it. Given one written out, they only wrap it.
  const wraps = items[0]?.kind === "group" || items[0]?.kind === "call" || WRAPPERS.test(name);
  if (first.kind === "list" && wraps && given.keys.slice(1).every(Boolean))
    return items[0]?.kind === "name" ? copyOf(first) : first;
  // Wolfram calls its functions with square brackets.
  const isWolfram = /^[A-Z]\w{3}/.test(nameOf(base) ?? "") && items.length > 1;
  if (
    square
      ? items.length <= 3 && !isWolfram
      : items.length === 1 &&
        items.every(isIndex) &&
        first.kind === "sum" &&
        !/gen|eng|rng/.test(nameOf(items[0] ?? node) ?? "")
  )
    return indexed(callee, node, given.items, frame);

  const isTable = (value: Value): boolean =>
    value.kind === "list" &&
    value.items.length > 1 &&
    value.items.every(({ kind }) => kind === "list" || kind === "function");
  const table =
    /^[A-Z]|^(list|c)$/.test(nameOf(base) ?? "") || frame.isConstant ? undefined : given.items.find(isTable);
  if (!table) return items.length === 1 && !given.keys[0] ? opaque(name, first) : { ...given, callee: name };
  if (!frame.round) return lost("What this line makes of the table could not be followed.", line);
  return itemOf(table, opaque(name, ...given.items), frame);
}

/** `f(a)` or `f[a]`: a call, or an item of a list. */
export function callValue(node: NodeOf<"call">, frame: Frame): Value {
  const [{ trace }, { base, items, square }] = [frame, node];
  const held = valueOf(base.kind === "member" ? base.base : base, frame);
  const given = listFrom(node, frame);
  const name = base.kind === "name" || base.kind === "member" ? base.name : "";
  let callee = held;
  if (base.kind === "member") {
    // A method is found by its name alone, unless its object is a library.
    const isLibrary = unknownOf(held) && !unknownOf(held)?.opaque && !trace.variables.has(nameOf(base.base) ?? "");
    const method = isLibrary || frame.isConstant ? undefined : trace.functions.get(name);
    const field = held.kind === "list" ? read({ list: held, key: name }) : undefined;
    callee =
      field ??
      (method
        ? { kind: "function", node: method, scopes: [trace.globals] }
        : held.kind === "roll"
          ? opaque(name, held)
          : itemOf(held, text(name), frame));
  }
  trace.line = node.line;
  if (callee.kind === "function") {
    // In R, sample() gives a list of one function.
    const isItem = square && items.length === 1 && items[0]?.kind === "number" && trace.dialect.firstIndex === 1;
    return isItem
      ? callee
      : call(callee, given, frame, base.kind === "member" && held.kind === "list" ? held : undefined);
  }
  const isVariable =
    base.kind === "name" ? trace.variables.has(name) : !name || square || (callee.kind === "list" && name !== "T");
  if (isVariable && items.length <= 3 && items.length > 0) return indexed(callee, node, given.items, frame);
  const lower = name.toLowerCase();
  return libraryValue(node, lower, given, held, frame) ?? outsideValue(node, lower, given, callee, frame);
}
