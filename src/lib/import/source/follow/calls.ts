import { nameOf, nodesIn, type Node, type NodeOf } from "../parse/syntax.ts";
import { add, multiply, rowsOf, transposed } from "../values/arithmetic.ts";
import { constant, listOf, lost, numberOf, numbersOf, opaque, text, textOf, unknownOf } from "../values/values.ts";
import type { Closure, List, Value } from "../values/values.ts";
import { listFrom, valueOf } from "./expressions.ts";
import type { Frame, Trace } from "./frame.ts";
import { itemOf } from "./items.ts";
import { read } from "./memory.ts";
import { outsideValue } from "./outside.ts";
import { followBody } from "./statements.ts";
import { assign } from "./variables.ts";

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

/** Whether a function makes random numbers of its own, as a multiplier or a modulus of nine digits shows. */
function isGenerator({ parameters, items }: NodeOf<"function">): boolean {
  const isHuge = (node: Node): boolean => node.kind === "number" && node.whole && node.value > 1e8;
  const last = items.at(-1);
  const returnsSum = last?.kind === "assign" && nameOf(last.target) === "return" && last.value.kind === "operation";
  return parameters.length === 0 && returnsSum && items.length < 20 && items.flatMap(nodesIn).some(isHuge);
}

/** Follows one of the program's own functions. */
export function call({ node, scopes }: Closure, given: List, frame: Frame, object?: List): Value {
  const [{ trace, round, calling }, { parameters }] = [frame, node];
  const self = node.constructs ? { ...listOf([], given), lines: given.lines } : (object ?? frame.self);
  // A step that calls itself hands its arguments on to the next round.
  const isStep =
    round?.learnt.node === node && calling.every((each) => each === node || !("name" in each && each.name));
  const next = isStep ? frame.scopes.at(-2) : undefined;
  if (calling.includes(node)) trace.parts.delete(node);
  if (calling.includes(node) && !next) return lost("A function that calls itself is not followed.", trace.line);
  const scope = next ?? listOf();
  const around = self === trace.globals ? scopes : [self, ...scopes];
  const inner: Frame = { ...frame, scopes: [scope, ...around], self, calling: [...calling, node], outer: new Set() };
  const values = positional(given, parameters, frame);
  if (next && round?.hasRecursed) values.fill(lost("A function that calls itself twice is not followed.", trace.line));
  if (next && round) round.hasRecursed = true;
  parameters.forEach((parameter, at) => {
    const value = read({ list: given, key: parameterName(parameter) }) ?? values[at];
    const preset = !value && parameter.kind === "assign" ? valueOf(parameter.value, inner) : undefined;
    assign(parameter, value ?? preset ?? opaque("argument"), inner, scope);
  });
  if (next) return opaque("call");
  (round ? trace.parts : trace.seen).add(node);
  const result = followBody(node.items, inner);

  // C's pointers, and every parameter of a BASIC or Fortran procedure, write back.
  const written = given.node?.kind === "call" ? given.node.items : [];
  parameters.forEach((parameter, at) => {
    const [target, value] = [written[at], read({ list: scope, key: parameterName(parameter) })];
    const isShared = parameter.kind === "name" && parameter.starred ? trace.dialect.typed : trace.dialect.basic;
    if (isShared && target && value && value !== values[at]) assign(target, value, frame);
  });
  return node.constructs ? self : result;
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

/** A field that holds a function, or a method, which is found by its name alone unless its object is a library. */
function methodOf({ base, name }: NodeOf<"member">, held: Value, frame: Frame): Value {
  const { trace, isConstant } = frame;
  const isLibrary = unknownOf(held) && !unknownOf(held)?.opaque && !trace.variables.has(nameOf(base) ?? "");
  const node = isLibrary || isConstant ? undefined : trace.functions.get(name);
  if (node && !(held.kind === "list" && held.keys.includes(name)))
    return { kind: "function", node, scopes: [trace.globals] };
  return held.kind === "roll" ? held : itemOf(held, text(name), frame);
}

/** Whether brackets give an item, as opposed to making a call. In BASIC and MATLAB, round ones do both. */
function isIndexing({ base, items, square }: NodeOf<"call">, callee: Value, { variables }: Trace): boolean {
  if (items.length === 0 || items.length > 3) return false;
  if (base.kind === "member") return square || (callee.kind === "list" && base.name !== "T");
  // Wolfram calls its functions with square brackets.
  return base.kind !== "name" || variables.has(base.name) || (square && !/^[A-Z]\w{3}/.test(base.name));
}

/** `f(a)` or `f[a]`: a call, or an item of a list. */
export function callValue(node: NodeOf<"call">, frame: Frame): Value {
  const [{ trace }, { base, items, square }] = [frame, node];
  const held = valueOf(base.kind === "member" ? base.base : base, frame);
  const given = listFrom(node, frame);
  const callee = base.kind === "member" ? methodOf(base, held, frame) : held;
  trace.line = node.line;
  const object = held.kind === "list" ? held : undefined;
  // Python calls an object through its __call__.
  const invoked = callee.kind === "list" && !square && callee.keys[0] && trace.functions.get("__call__");
  if (invoked) return call({ kind: "function", node: invoked, scopes: [trace.globals] }, given, frame, callee);
  if (callee.kind === "function" && isGenerator(callee.node)) return opaque("random");
  if (callee.kind === "function") {
    // In R, sample() gives a list of one function.
    const isItem = square && items.length === 1 && items[0]?.kind === "number" && trace.dialect.firstIndex === 1;
    return isItem ? callee : call(callee, given, frame, object);
  }
  if (isIndexing(node, callee, trace)) return indexed(callee, node, given.items, frame);
  const value = outsideValue(node, given, held, frame);
  // A name that nothing defines, given a name, may be a list that the text leaves out: A(K).
  const mayBeItem =
    unknownOf(value)?.text === `${nameOf(base)?.toLowerCase()}(${textOf(given.items[0])})` &&
    /^\w{1,2}$/.test(nameOf(base) ?? "");
  return mayBeItem ? indexed(callee, node, given.items, frame) : value;
}
