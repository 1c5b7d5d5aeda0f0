import { nameOf, type Node, type NodeOf } from "../parse/syntax.ts";
import { transposed } from "../values/arithmetic.ts";
import { CONSTANTS } from "../values/library.ts";
import { constant, listOf, numberOf, opaque, text, unknown, type List, type Value } from "../values/values.ts";
import { rolled } from "./choices.ts";
import { constantOf, valueOf } from "./expressions.ts";
import { spend, undecided, type Frame, type Trace } from "./frame.ts";
import { assignItem, itemOf } from "./items.ts";
import { read, type Cell } from "./memory.ts";

const TRUTHS = new Map(Object.entries({ true: 1, false: 0, none: 0, nil: 0 }));
/** A start at the origin is not a constant, even in a snippet that never moves the point. */
const START = /^[xy](_?0|_n)?$/i;

export function holderOf(
  { name, scope }: NodeOf<"name">,
  { trace, scopes, self, isConstant }: Frame,
): List | undefined {
  return (scope === "owned" && !isConstant ? [self, trace.globals] : scopes).find(({ keys }) => keys.includes(name));
}

/** A constant may be defined further down, or in a function that is never seen to be called. */
function constantNamed(name: string, trace: Trace): Value | undefined {
  const node = trace.variables.get(name);
  if (!node || trace.defining.has(name)) return undefined;
  trace.defining.add(name);
  const value = constantOf(node, trace);
  trace.defining.delete(name);
  const number = numberOf(value);
  return value.kind === "list" || (number !== undefined && !(number === 0 && START.test(name))) ? value : undefined;
}

/** Notes the lists and functions that a loop names. They are no longer only a table. */
function noteNamed(value: Value, { trace, round }: Frame, line: number): void {
  if (round?.learnt.node.kind !== "loop") return;
  for (const each of value.kind === "list" ? value.items.slice(0, 9) : [value]) {
    const place = each.kind === "function" ? each.node : each.kind === "sum" ? each !== value && each.from?.[0] : each;
    if (place && "line" in place && place.line && !trace.used.has(place.line)) trace.used.set(place.line, line);
  }
}

export function nameValue(node: NodeOf<"name">, frame: Frame): Value {
  const [{ trace }, { name }, list] = [frame, node, holderOf(node, frame)];
  const defined = !frame.isConstant && trace.functions.get(name);
  const value =
    (list && read({ list, key: name })) ??
    (defined ? { kind: "function", node: defined, scopes: [trace.globals] } : constantNamed(name, trace));
  if (value) noteNamed(value, frame, node.line);
  if (value || trace.variables.has(name)) return value ?? unknown(name);

  if (name === "this" || name === "self") return frame.self;
  if (name === "__name__") return text("__main__");
  // MATLAB's A' is A transposed.
  const primed = /[^']'$/.test(name) && nameValue({ ...node, name: name.slice(0, -1) }, frame);
  if (primed && primed.kind === "list") return transposed(primed);
  const known = CONSTANTS.get(name.toLowerCase()) ?? TRUTHS.get(name.toLowerCase());
  if (known !== undefined) return constant(known);
  return /^(rand|rnd|ran#|randomreal)$/i.test(name) ? rolled({ low: 0, width: 1 }, frame) : unknown(name);
}

/** Under a test that could not be worked out, a cell may or may not be changed. */
export function put(cell: Cell, value: Value, { trace, round }: Frame, line: number): void {
  spend(trace, 1 + cell.list.keys.length / 200);
  // A choice between tables, as a menu makes, leaves each of them a system.
  const isTable =
    value.kind === "list" &&
    value.items.length > 1 &&
    value.items.every((item) => item.kind === "list" || numberOf(item) !== undefined);
  const guarded = trace.unsure && read(cell) && (isTable ? opaque("table") : undecided(trace.unsure));
  trace.memory.write(cell, guarded || value, line);
  if (cell.list.node && !round) trace.constants.set(cell.list.node, cell.list);
}

/** A name that stands alone, as in "let x" or "global x". */
export function declareName({ name, scope, line }: NodeOf<"name">, frame: Frame): void {
  const [list] = frame.scopes;
  if (scope === "outer") frame.outer.add(name);
  else if (list && list !== frame.trace.globals && !list.keys.includes(name))
    put({ list, key: name }, opaque(name), frame, line);
}

function cellFor(node: NodeOf<"name">, frame: Frame): Cell {
  const [
    {
      trace,
      self,
      outer,
      scopes: [inner = self],
    },
    { name: key, scope },
  ] = [frame, node];
  if (scope === "owned") return { list: self, key };
  const isLocal = scope === "local" || (trace.dialect.localByDefault && scope !== "outer" && !outer.has(key));
  return { list: isLocal ? inner : (holderOf(node, frame) ?? self), key };
}

/** What each name in a pattern gets: "a, b, *rest" by its place, and "{ x, y }" by its name. */
function takenApart({ items, braced }: NodeOf<"group">, value: Value, frame: Frame): Value[] {
  const byKey = braced && (value.kind !== "list" || value.keys.some(Boolean));
  if (byKey)
    return items.map((item) => itemOf(value, text(nameOf(item.kind === "assign" ? item.target : item) ?? ""), frame));
  const rest = frame.trace.dialect.typed ? -1 : items.findIndex((item) => item.kind === "name" && item.starred);
  if (rest < 0 || value.kind !== "list") return items.map((_, at) => itemOf(value, constant(at), frame));
  const end = value.items.length - (items.length - 1 - rest);
  return value.items.toSpliced(rest, end - rest, listOf(value.items.slice(rest, end), value));
}

/** Gives a value to a name, an item or a pattern. Parameters go `into` a scope of their own. */
export function assign(target: Node, value: Value, frame: Frame, into?: List): void {
  if (target.kind === "name") {
    // Wolfram marks a parameter with _.
    const cell = into ? { list: into, key: target.name.replace(/_$/, "") } : cellFor(target, frame);
    put(cell, value, frame, target.line);
  } else if (target.kind === "assign") assign(target.target, value, frame, into);
  else if (target.kind === "member") assignItem(target.base, [text(target.name)], value, frame);
  else if (target.kind === "call") {
    const indices = target.items.map((item) => valueOf(item, frame));
    assignItem(target.base, indices, value, frame, target.square ? frame.trace.dialect.firstIndex : 1);
  } else if (target.kind === "group") {
    const values = takenApart(target, value, frame);
    const named = target.items.map((item) =>
      item.kind === "assign" && item.value.kind === "name" ? item.value : item,
    );
    named.forEach((item, at) => assign(item, values[at] ?? opaque("item"), frame, into));
  }
}
