import { DEGREE } from "../../../ifs/moves.ts";
import { COMPARISONS, DEEPEST, isBlock, nameOf, rootOf, tooDeep, type Node, type NodeOf } from "../parse/syntax.ts";
import { add, divide, multiply, rowsOf, transposed } from "../values/arithmetic.ts";
import { wholeNumbers } from "../values/dice.ts";
import { CONSTANTS, repeated } from "../values/library.ts";
import {
  constant,
  contentsOf,
  LARGEST_ARRAY,
  listOf,
  lost,
  numberOf,
  opaque,
  text,
  unwrapped,
} from "../values/values.ts";
import type { List, Value } from "../values/values.ts";
import { callValue } from "./calls.ts";
import { compare, joined, rounded } from "./choices.ts";
import { spend, topFrame, type Frame, type Trace } from "./frame.ts";
import { itemOf } from "./items.ts";
import { followLoop } from "./loops.ts";
import { followAssignment, followItems } from "./statements.ts";
import { nameValue } from "./variables.ts";

/** Why each of these operations has no value. */
const UNREAD = new Map([
  ["unread", "Part of this line could not be read."],
  ["unsigned", "This has two terms with no sign between them."],
]);

/** Works out an expression as a sum of unknowns, a list or a roll, and does whatever it does. */
export function valueOf(node: Node, frame: Frame): Value {
  const { trace, round, isConstant } = frame;
  const known = (isConstant ? trace.constants : round?.learnt.overrides)?.get(node);
  if (known) return known;
  if (++trace.depth > 5 * DEEPEST) throw tooDeep(node.line);
  trace.line = node.line;
  const value = work(node, frame);
  trace.depth--;
  spend(trace, 1);
  for (const { factors } of value.kind === "sum" ? value.terms : [])
    for (const factor of factors) if (factor.opaque) factor.line ??= node.line;
  if (isConstant) trace.constants.set(node, value);
  else if (node.kind !== "operation") round?.reads.set(node, value);
  return value;
}

/** What a node comes to if no statement is followed. Only names that are given one value have it. */
export function constantOf(node: Node, trace: Trace): Value {
  return (
    trace.constants.get(node) ?? valueOf(node, { ...topFrame(trace), scopes: [], self: listOf(), isConstant: true })
  );
}

function work(node: Node, frame: Frame): Value {
  const { isConstant, scopes } = frame;
  switch (node.kind) {
    case "number":
      return { ...constant(node.value), from: [node] };
    case "text":
      return node;
    case "name":
      return nameValue(node, frame);
    case "member": {
      const known = CONSTANTS.get(node.name.toLowerCase());
      return known === undefined ? itemOf(valueOf(node.base, frame), text(node.name), frame) : constant(known);
    }
    case "group":
      return isBlock(node) && !isConstant ? followItems(node.items, frame) : listFrom(node, frame);
    case "call":
      return callValue(node, frame);
    case "operation":
      return operationValue(node, frame);
    case "assign":
      return node.manner === "key" || isConstant ? valueOf(node.value, frame) : followAssignment(node, frame);
    case "function":
      return isConstant ? opaque("function") : { kind: "function", node, scopes };
    case "branch":
      return isConstant ? opaque("branch") : followItems([node], frame);
    case "loop":
      return isConstant ? opaque("loop") : followLoop(node, frame);
  }
}

/** A list, an object, or a call's arguments. */
export function listFrom(node: NodeOf<"group" | "call">, frame: Frame): List {
  const entries = node.items.flatMap((item) => {
    const [value, root, { line }] = [valueOf(item, frame), rootOf(item), item];
    const spreads = root.kind === "name" && root.starred && !frame.trace.dialect.typed;
    if (!spreads || value.kind !== "list" || value.items.length > 64)
      return [{ value, line, key: item.kind === "assign" ? nameOf(item.target) : undefined }];
    return value.items.map((each, at) => ({ value: each, line, key: value.keys[at] }));
  });
  const items = entries.map(({ value }) => value);
  return { ...listOf(items, node), node, keys: entries.map(({ key }) => key), lines: entries.map(({ line }) => line) };
}

/** Counts the work that an operation on some values may take. */
export function spendOn(values: readonly Value[], { trace }: Frame): void {
  for (const value of values)
    if (value.kind === "list") spend(trace, Math.max(value.items.length, contentsOf(value)?.length ?? LARGEST_ARRAY));
}

/** Notes the numbers that a loop multiplies by, or that a choice has led to. They are no longer only a table. */
export function noteUse(operands: readonly Value[], { trace, round }: Frame, line: number): void {
  if (round?.learnt.node.kind !== "loop" && !round?.way.taken.length && !(trace.unsure && trace.hasRolled)) return;
  for (const value of operands.flatMap((each) => rowsOf(each)?.flat() ?? [each]))
    for (const place of (value.kind === "sum" && value.from) || []) trace.used.set(place.line, line);
}

function operationValue(node: NodeOf<"operation">, frame: Frame): Value {
  const { operator, items, line } = node;
  const tests = items.map((item) => () => valueOf(item, frame));
  if (operator === "and" || operator === "or") return joined(operator, tests);
  if (operator === "not") return compare("==", joined("and", tests), constant(0), frame);
  const shared = COMPARISONS.includes(operator) ? frame.operands : undefined;
  const operands = items.map((item) => shared?.get(item) ?? valueOf(item, frame));
  operands.forEach((value, at) => shared?.set(items[at] ?? node, value));
  const [left = listOf(), right = left] = operands;
  spendOn(operands, frame);
  if (COMPARISONS.includes(operator)) return compare(operator, left, right, frame);
  if (/^[*@/]+$/.test(operator) && !operands.some(({ kind }) => kind === "roll")) noteUse(operands, frame, line);

  const value = byLanguage(node, left, right, frame) ?? operate(node, left, right);
  const made = (each: Value): Value => (each.kind === "sum" ? { ...each, node } : each);
  return value.kind === "list" && value !== left ? { ...value, items: value.items.map(made) } : made(value);
}

function isWhole(node: Node): boolean {
  return node.kind === "number"
    ? node.whole
    : node.kind === "operation" && node.operator === "negate" && node.items.every(isWhole);
}

/** The operations that do not mean in every language what they do in mathematics. */
function byLanguage(
  { operator, items, line }: NodeOf<"operation">,
  left: Value,
  right: Value,
  frame: Frame,
): Value | undefined {
  const { dialect } = frame.trace;
  const [one, other, roll] = [numberOf(left), numberOf(right), unwrapped(left)];
  // C's rand() % 100.
  if (operator === "%" && roll.kind === "roll" && !roll.faces && roll.width === 1 && other && other > 1)
    return { ...roll, low: 0, width: other, faces: other };
  if (operator === "|" && roll.kind === "roll") return rounded(roll, "trunc", frame);
  if (operator === "/" && dialect.typed && items.every(isWhole) && one && other && one % other !== 0)
    return lost(
      `${one}/${other} is ${Math.trunc(one / other) + 0} in whole-number arithmetic. Write ${one}.0/${other}.`,
      line,
    );
  if (operator === "*" && dialect.python && items[0]?.kind === "group" && left.kind === "list")
    return repeated(left.items, other, left);
  if (operator === "+" && left.kind === "list" && right.kind === "list") {
    const isWritten = dialect.python && items.every(({ kind }) => kind === "group");
    if (isWritten || [left.callee, right.callee].includes("rep"))
      return repeated([...left.items, ...right.items], 1, left);
  }
  // It is no power in Python or C.
  if (operator === "^" && (dialect.python || (dialect.curly && dialect.firstIndex === 0)))
    return opaque("xor", left, right);
  if (operator === "*" && dialect.timesIsItemwise && rowsOf(left) && other === undefined && !frame.isConstant)
    return lost("Here * multiplies item by item, which is not a matrix product.", line);
  if (!/^[.:]/.test(operator) || one === undefined) return undefined;
  if (other !== undefined && items.some((item) => item.kind === "number" && !item.whole))
    return { kind: "range", low: one, width: other - one };
  const hasTop = operator === ".." || (operator === ":" && !dialect.python);
  return wholeNumbers(one, (other ?? Infinity) - one + Number(hasTop));
}

function operate({ operator, line }: NodeOf<"operation">, left: Value, right: Value): Value {
  const why = UNREAD.get(operator);
  if (why) return lost(why, line);
  if (operator === "collect") return left;
  if (operator === "+") return add(left, right);
  if (operator === "-") return add(left, multiply(constant(-1), right));
  if (operator === "negate") return multiply(constant(-1), left);
  if (operator === "*" || operator === "@") return multiply(left, right);
  if (operator === "/") return divide(left, right);
  if (operator === "degrees") return multiply(left, constant(DEGREE));
  if (operator === "transpose") return transposed(left);
  const [one, other] = [numberOf(left), numberOf(right)];
  if (one === undefined || other === undefined) return opaque(operator, left, right);
  if (operator === "^") return constant(one ** other);
  if (operator === "%") return constant(one % other);
  return operator === "//" ? constant(Math.floor(one / other)) : opaque(operator);
}
