import { range } from "d3-array";
import { ReadError } from "../../parsed-system.ts";
import { MATHS } from "../evaluate/functions.ts";
import { wholeRoll } from "../evaluate/rolls.ts";
import {
  add,
  constant,
  listOf,
  multiply,
  lost,
  numberOf,
  numbersOf,
  opaque,
  rowsOf,
  unknownOf,
  unknownsIn,
  unwrapped,
  type Closure,
  type List,
  type Value,
} from "../evaluate/values.ts";
import { COMPARISONS, DEEPEST, nameOf, tooDeep, type Node, type NodeOf } from "../parse/syntax.ts";
import { read } from "./memory.ts";
import { Rolls } from "./rolls.ts";
import { emptyList } from "./variables.ts";

const MOST_WORK = 1_000_000;
const CHANGES =
  /^(sort|reverse|pop|shift|unshift|splice|remove\w*|insert|extend|fill|update|clear|set|mult|div|sub|scale|rotate|lerp|shuffle)$/;

/** Follows a program's sums and calls. */
export abstract class Expressions extends Rolls {
  /** What each name or item has come to in this round. */
  protected reads = new Map<Node, Value>();
  /** What some are to come to instead. */
  protected overrides = new Map<Node, Value>();
  /** The operands that a ladder's tests share, as a switch's do. */
  protected operands?: Map<Node, Value>;
  /** The functions that a step calls, and those that are called outside any. */
  protected readonly entered = new Set<Node>();
  protected readonly called = new Set<Node>();
  protected readonly functions = new Map(
    this.program.nodes.flatMap((node) => (node.kind === "function" && node.name ? [[node.name, node] as const] : [])),
  );
  protected inLoop = false;
  /** For each line whose numbers a step scales by, the line that does it. */
  readonly used = new Map<number, number>();
  /** For each line of a list or a function, a line on which a loop names it. */
readonly named = new Map<number, number>();
protected effort = 0;
  protected calling: Node[] = [];

  /** Follows a function's body, and gives what it returns. */
  protected abstract finish(items: readonly Node[]): Value;

  override valueOf(node: Node): Value {
    if (++this.effort > MOST_WORK) throw new ReadError("This program does too much to be followed.", node.line);
    if (++this.depth > 5 * DEEPEST) throw tooDeep(node.line);
    this.line = node.line;
    const value = this.overrides.get(node) ?? this.work(node);
    this.depth--;
    for (const factor of value.kind === "sum" ? unknownsIn(value) : []) if (factor.opaque) factor.line ??= node.line;
    if (node.kind !== "operation") this.reads.set(node, value);
if (this.inLoop && node.kind === "name")
for (const each of value.kind === "list" ? value.items.slice(0, 9) : [value])
if (each.kind === "list" || each.kind === "function") this.named.set((each.kind === "list" ? each : each.node).line, node.line);
else if (value.kind === "list" && each.kind === "sum" && each.from?.[0]) this.named.set(each.from[0].line, node.line);
    return value;
  }

  protected override work(node: Node): Value {
    if (node.kind === "function") return { kind: "function", node, scopes: this.scopes };
    if (node.kind === "name" && !this.holderOf(node)) return this.functionNamed(node.name) ?? super.work(node);
    if (node.kind !== "operation") return super.work(node);
    const tests = node.items.map((item) => () => this.valueOf(item));
    if (node.operator === "and" || node.operator === "or") return this.joined(node.operator === "or" ? 1 : 0, tests);
    if (node.operator === "not") return this.compare("==", this.joined(0, tests), constant(0));
    if (!COMPARISONS.includes(node.operator)) return super.work(node);
    const { operands } = this;
    const [left = emptyList(), right = left] = node.items.map((item) => {
      const value = operands?.get(item) ?? this.valueOf(item);
      return (operands?.set(item, value), value);
    });
    return this.compare(node.operator, left, right);
  }

  private functionNamed(name: string): Closure | undefined {
    const node = this.functions.get(name);
    return node && { kind: "function", node, scopes: [this.globals] };
  }

  protected override operate(node: NodeOf<"operation">, operands: readonly Value[]): Value {
    const [{ operator, line }, [left = emptyList(), right = left]] = [node, operands];
    const roll = unwrapped(left);
    const count = numberOf(right);
    if (
      operator === "%" &&
      roll.kind === "roll" &&
      roll.source &&
      !roll.faces &&
      roll.width === 1 &&
      count &&
      count > 1
    )
      return { ...roll, ...wholeRoll(0, count) };
    // Python's [1] * 85 + [2] * 7 is a list of 92.
    if (this.dialect.python && operator === "*" && node.items[0]?.kind === "group" && left.kind === "list")
      return (count ?? Infinity) <= 1000
        ? {
            ...listOf(
              range(count ?? 0).flatMap(() => left.items),
              left,
            ),
            callee: "rep",
          }
        : opaque("list");
    if (
      operator === "+" &&
      left.kind === "list" &&
      right.kind === "list" &&
      [left.callee, right.callee].includes("rep")
    )
      return { ...left, items: [...left.items, ...right.items].slice(0, 9999), callee: "rep" };
    if (operator === "|" && roll.kind === "roll") return this.settled(roll, Math.trunc);
    const isElementwise =
      operator === "*" &&
      this.dialect.localByDefault &&
      !this.program.tokens.some(({ text }) => /^mat(rix)?$/.test(text) && this.dialect.python);
    if (isElementwise && rowsOf(left) && count === undefined && numberOf(left) === undefined)
      return lost("Here * multiplies item by item, which is not a matrix product.", line);
    if (/^[*@/]+$/.test(operator) && !operands.some(({ kind }) => kind === "roll")) this.noteUse(operands, line);
    const value = super.operate(node, operands);
    const made = (each: Value): Value => (each.kind === "sum" ? { ...each, node } : each);
    return value.kind === "list" && value !== left ? { ...value, items: value.items.map(made) } : made(value);
  }

  private noteUse(operands: readonly Value[], line: number): void {
    if (!this.inLoop && !this.way?.taken.length && !(this.unsure && this.rollsMade)) return;
    for (const value of operands.flatMap((each) => rowsOf(each)?.flat() ?? [each]))
      for (const place of (value.kind === "sum" && value.from) || [])
        if (!this.used.has(place.line)) this.used.set(place.line, line);
  }

  protected call({ node, scopes }: Closure, given: List, object?: List): Value {
    if (this.calling.includes(node)) return lost("A function that calls itself is not followed.", this.line);
    (this.way ? this.entered : this.called).add(node);
    const saved = [this.scopes, this.self, this.calling] as const;
    const [scope, self] = [
      emptyList(),
      node.constructs ? { ...listOf([], given), lines: given.lines } : (object ?? this.self),
    ];
    const { parameters } = node;
    // In f(...point) and f(*row), one list is several arguments.
    const needed = parameters.filter(({ kind }) => kind !== "assign").length - given.items.length;
    const spread = given.items.flatMap((item, at) =>
      given.keys[at]
        ? []
        : needed > 0 && item.kind === "list"
          ? item.items
          : needed === 1 && given.items.length === 1
            ? [0, 1].map((place) => this.itemOf(item, constant(place), 0))
            : [item],
    );
    [this.scopes, this.self, this.calling] = [
      [scope, ...(self === this.globals ? [] : [self]), ...scopes],
      self,
      [...this.calling, node],
    ];
    parameters.forEach((parameter, key) => {
      const name = nameOf(parameter.kind === "assign" ? parameter.target : parameter) ?? "";
      const value = read({ list: given, key: name }) ?? spread[key];
      this.assign(
        parameter,
        value ?? (parameter.kind === "assign" ? this.valueOf(parameter.value) : opaque(name)),
        scope,
      );
    });
    const result = this.finish(node.items);
    [this.scopes, this.self, this.calling] = saved;
    return node.constructs ? self : result;
  }

  protected override callValue(node: NodeOf<"call">, given: List, held: Value): Value {
    const { base, line } = node;
    const name = base.kind === "call" ? "" : (nameOf(base) ?? "");
    const object = base.kind === "member" && held.kind === "list" ? held : undefined;
    const isLibrary =
      !!unknownOf(held) &&
      !unknownOf(held)?.opaque &&
      !this.bindings.has(nameOf(base.kind === "member" ? base.base : base) ?? "");
    const callee =
      base.kind !== "member"
        ? held
        : ((object && read({ list: object, key: name })) ?? (isLibrary ? undefined : this.functionNamed(name)));
    if (callee?.kind === "function")
      return node.square && node.items[0]?.kind === "number" && !node.items[1] && this.dialect.firstIndex
        ? callee
        : this.call(callee, given, object);

    const [first, second] = (object ? [object, ...given.items] : given.items).map(unwrapped);
    const lower = name.toLowerCase();
    if (first?.kind === "roll" && /^(floor|int|trunc|parseint|ceil|ceiling|round|fix)f?$/.test(lower) && !second) {
      const isEven = Number.isInteger(first.low) && Number.isInteger(first.width) && first.low >= 0 && first.width > 0;
      if (isEven && first.faces === first.width) return first;
      if (isEven && !first.faces && !lower.startsWith("round"))
        return { ...first, ...wholeRoll(first.low + Number(lower.startsWith("ceil")), first.width) };
      return this.settled(first, MATHS.get(lower) ?? Math.floor);
    }
    if (first?.kind === "list" && second?.kind === "function" && /^(map|foreach|find|findindex)$/.test(lower)) {
      const results = (object ?? first).items.map(
        (item, at) => () => this.call(second, listOf([item, constant(at)], node)),
      );
      if (!lower.startsWith("find"))
        return listOf(
          results.map((result) => result()),
          node,
        );
      for (const [at, result] of results.entries()) {
        const found = numberOf(result());
        if (found !== 0)
          return found === undefined
            ? this.undecided(line)
            : lower === "find"
              ? (first.items[at] ?? first)
              : constant(at);
      }
      return constant(lower === "find" ? 0 : -1);
    }
    if (/^(bisect(_left|_right)?|searchsorted|digitize)$/.test(lower) && first && second) {
      const [limits, roll] = lower === "digitize" ? [second, first] : [first, second];
      const passed = numbersOf(this.compare(/left|search/.test(lower) ? "<" : "<=", limits, roll));
      if (passed) return constant(passed.filter(Boolean).length);
    }
    if (/^(dot|matmul)$/.test(lower)) this.noteUse([first ?? held], line);
    if (CHANGES.test(lower) && (object || lower === "shuffle")) this.spoil(object ?? first ?? held, line);

    // Wolfram's AffineTransform is a matrix and a shift, and is applied to a point.
    const [matrix, shift] = held.kind === "list" && node.square && this.dialect.firstIndex === 1 ? held.items : [];
    if (matrix && shift && first && rowsOf(matrix) && numbersOf(shift) && numberOf(first) === undefined)
      return add(multiply(matrix, first), shift);

    const value = super.callValue(node, given, held);
    const isTable = (each: Value): each is List =>
      each.kind === "list" &&
      each.items.length > 1 &&
      each.items.every(({ kind }) => kind === "list" || kind === "function");
    const table = [...(object ? [object] : []), ...given.items].find(isTable);
    const isUnread =
      value.kind === "list"
        ? value.callee === lower && value.at === node.at && !/^[A-Z]|^(list|c)$/.test(name)
        : !!unknownOf(value) && (held.kind !== "list") !== !!object;
    if (!table || !isUnread || node.square) return value;
    // Something outside the text that is given a table picks from it.
    if (!this.way) return lost("What this line makes of the table could not be followed.", line);
    const pick = opaque(lower, ...given.items);
    return this.assuming ? this.itemOf(table, pick, 0) : pick;
  }
}
