import { group as groupBy, sort } from "d3-array";
import { DEGREE } from "../../../ifs/moves.ts";
import { DEEPEST, nameOf, tooDeep, type Node, type NodeOf } from "../parse/syntax.ts";
import type { Dialect } from "../parse/tokens.ts";
import { indicesOf, type Binding } from "./bindings.ts";
import { CONSTANTS, copyOf, resultOf } from "./functions.ts";
import { PICKS, rollOf, wholeRoll } from "./rolls.ts";
import {
  add,
  constant,
  divide,
  listOf,
  lost,
  partOf,
  type Roll,
  multiply,
  numberOf,
  opaque,
  transposed,
  unknown,
  unknownOf,
  type List,
  type Value,
} from "./values.ts";

/** A start at the origin is not a constant, even in a snippet that never moves the point. */
export const START = /^[xy](_?0|_n)?$/i;

const WRAPPERS = /array|list|tuple|matrix|vec|tensor|freeze|affine|^weights$/;

/** Why each of these operations has no value. */
const UNREAD = new Map([
  ["unread", "Part of this line could not be read."],
  ["unsigned", "This has two terms with no sign between them."],
]);

function pathOf(node: Node): string {
  return node.kind === "member" ? `${pathOf(node.base)}.${node.name}` : (nameOf(node) ?? "");
}

/** Whether an expression could be an index: 1, k, i − 1. */
function isIndex(node: Node): boolean {
  if (node.kind === "operation") return ["+", "-", "negate"].includes(node.operator) && node.items.every(isIndex);
  return node.kind === "name" || (node.kind === "number" && node.whole);
}

/**
 * Works out expressions as sums of unknowns, with no loop, branch or call ever followed. A name is replaced by its value
 * only if it is given one just once.
 */
export class Evaluator {
  readonly bindings: Map<string, (Binding | null)[]>;
  protected readonly dialect: Dialect;
  private readonly values = new Map<Node, Value>();
  private readonly constants = new Map<string, Value | undefined>();
  protected depth = 0;

  constructor(bindings: Map<string, (Binding | null)[]>, dialect: Dialect) {
    this.bindings = bindings;
    this.dialect = dialect;
  }

  valueOf(node: Node): Value {
    let value = this.values.get(node);
    if (value) return value;
    if (++this.depth > 5 * DEEPEST) throw tooDeep(node.line);
    this.values.set(node, (value = this.work(node)));
    this.depth--;
    return value;
  }

  /** What a binding gives its target. */
  given({ value, place }: Binding): Value {
    return place === undefined ? this.valueOf(value) : this.itemOf(this.valueOf(value), constant(place), 0);
  }

  /** The value of a name that only ever has one. */
  constantNamed(name: string): Value | undefined {
    if (this.constants.has(name)) return this.constants.get(name);
    // A name that is defined in terms of itself has none.
    this.constants.set(name, undefined);
    const all = this.bindings.get(name) ?? [];
    const bindings = all.filter((binding) => binding !== null);
    const value = bindings.length > 0 && bindings.length === all.length ? this.assembled(bindings, 0) : undefined;
    const number = numberOf(value);
    const known = value?.kind === "list" || (number !== undefined && !(number === 0 && START.test(name)));
    this.constants.set(name, known ? value : undefined);
    return known ? value : undefined;
  }

  /** A value that is given whole, or an item at a time as in A(1) = 0: A(2) = 0.85. */
  private assembled(bindings: readonly Binding[], level: number): Value | undefined {
    const [first] = bindings;
    const indexOf = ({ target }: Binding): number | undefined => indicesOf(target)?.[level];
    // The index in C's "double a[4] = {…}" is a size.
    if (
      first &&
      bindings.length === 1 &&
      (level > 0 ? indexOf(first) === undefined : indexOf(first) === undefined || first.value.kind === "group")
    )
      return this.given(first);
    const indexed = bindings.filter((binding) => indexOf(binding) !== undefined);
    // One binding of the whole may have made room for the items.
    if (!first || indexed.length < Math.max(2, bindings.length - 1)) return undefined;
    const runs = sort(groupBy(indexed, indexOf), ([index]) => index);
    const firstIndex = runs[0]?.[0] ?? 0;
    const items = runs.flatMap(
      ([index], at) => (index === firstIndex + at && this.assembled(runs[at]?.[1] ?? [], level + 1)) || [],
    );
    const fixed =
      items.length === runs.length && items.every((item) => item.kind === "list" || numberOf(item) !== undefined);
    const lines = runs.map(([, [binding]]) => binding?.target.line ?? 0);
    return fixed ? { ...listOf(items, indexed[0]?.target ?? first.target), firstIndex, lines } : undefined;
  }

  protected work(node: Node): Value {
    switch (node.kind) {
      case "number":
        return { ...constant(node.value), from: [node] };
      case "text":
        return node;
      case "name":
        return this.nameValue(node);
      case "member": {
        const known = CONSTANTS.get(node.name.toLowerCase());
        return known === undefined
          ? this.itemOf(this.valueOf(node.base), { kind: "text", text: node.name }, 0)
          : constant(known);
      }
      case "group":
        return this.listFrom(node);
      case "call":
        return this.callValue(
          node,
          this.listFrom(node),
          this.valueOf(node.base.kind === "member" ? node.base.base : node.base),
        );
      case "operation":
        return this.operate(
          node,
          node.items.map((item) => this.valueOf(item)),
        );
      case "assign":
        return this.valueOf(node.value);
      default:
        return opaque(node.kind);
    }
  }

  protected nameValue({ name }: NodeOf<"name">): Value {
    if (this.bindings.has(name)) return this.constantNamed(name) ?? unknown(name);
    // MATLAB's A' is A transposed.
    const primed = name.endsWith("'") ? this.constantNamed(name.slice(0, -1)) : undefined;
    if (primed?.kind === "list") return transposed(primed);
    const known = CONSTANTS.get(name.toLowerCase());
    if (known !== undefined) return constant(known);
    return /^(rand|rnd|ran#|randomreal)$/i.test(name) ? this.rolled({ kind: "roll", low: 0, width: 1 }) : unknown(name);
  }

  /** What a call to a random function gives. */
  protected rolled(roll: Roll): Value {
    return roll;
  }

  protected listFrom({ items, line, at }: NodeOf<"group" | "call">): List {
    const keys = items.map((item) => (item.kind === "assign" ? nameOf(item.target) : undefined));
    return {
      kind: "list",
      items: items.map((item) => this.valueOf(item)),
      keys,
      line,
      at,
      lines: items.map((item) => item.line),
    };
  }

  protected itemOf(base: Value, index: Value, firstIndex: number): Value {
    const name = index.kind === "text" ? index.text : undefined;
    if (name === "T") return base.kind === "list" ? transposed(base) : opaque("transpose", base);
    const isRange = index.kind === "roll" && !index.source;
    if (base.kind !== "list") {
      const owner = unknownOf(base);
      // A list of one number is that number.
      if (isRange || (!owner && numberOf(index) === firstIndex)) return base;
      return owner ? partOf(owner, index) : opaque("item", base, index);
    }
    const [start, place] = [base.firstIndex ?? firstIndex, numberOf(index)];
    if (isRange) {
      const [from, to] = [Math.max(0, index.low - start), index.low + index.width - start];
      return { ...base, items: base.items.slice(from, to), keys: [] };
    }
    if (name === undefined)
      return (
        (place === undefined ? undefined : base.items.at(place < 0 ? place : place - start)) ?? opaque("item", index)
      );
    if (/^(length|size|count)$/i.test(name) && !base.keys.includes(name)) return constant(base.items.length);
    const axis = base.items.length < 4 ? ["x", "y"].indexOf(name.toLowerCase()) : -1;
    return base.items[base.keys.indexOf(name)] ?? base.items[axis] ?? unknown(`.${name}`);
  }

  /** `held` is the value of what is called or, for a method, of its object. */
  protected callValue(node: NodeOf<"call">, given: List, held: Value): Value {
    const { base, items, square } = node;
    const path = pathOf(base).toLowerCase();
    const name = base.kind === "call" ? "" : path.replace(/.*\./, "");
    const call = { ...given, callee: name };
    const callee = base.kind === "member" ? this.itemOf(held, { kind: "text", text: base.name }, 0) : held;
    const variable =
      base.kind === "name" ? this.bindings.has(base.name) : callee.kind === "list" && (square || name !== "t");

    if (!variable && name) {
      // In A.dot(p), A is an argument. In np.dot(A, p), np is not.
      const method =
        base.kind === "member" &&
        (held.kind !== "sum" || items.length === 0 || (/^(dot|plus|at)$/.test(name) && items.length === 1));
      const [first, second] = method ? [held, ...call.items] : call.items;
      const roll = rollOf(
        path,
        call,
        items.every((item) => item.kind !== "number" || item.whole),
        this.dialect,
      );
      if (roll) return this.rolled(roll);
      if (/^(len|length|size)$/.test(name) && first) return this.itemOf(first, { kind: "text", text: "length" }, 0);
      if (/^(at|get)$/.test(name) && first && second) return this.itemOf(first, second, 0);
      const result = resultOf(name, method ? { ...call, items: [held, ...call.items] } : call);
      if (result) return result;
      if (PICKS.test(name) || (items.length === 0 && base.kind === "name")) return opaque(name, ...call.items);
    }

    const [first] = call.items;
    if (numberOf(callee) !== undefined && callee.kind === "sum" && first && !square) return multiply(callee, first);
    // Given a list by its name, most functions pick from it. Given one written out, they only wrap it.
    const wraps =
      !variable &&
      first?.kind === "list" &&
      (items[0]?.kind === "group" || items[0]?.kind === "call" || WRAPPERS.test(name)) &&
      call.items.every((_, at) => at === 0 || call.keys[at]);
    if (wraps) return items[0]?.kind === "name" ? copyOf(first) : first;
    const indexes = variable ? items.length <= 3 : items.every(isIndex) && (items.length <= 1 || base.kind === "call");
    const prefixed = !variable && name && /^[A-Z]\w{3}/.test(nameOf(base) ?? "") && items.length > 1;
    if (!(indexes || (square && items.length <= 3 && !prefixed)))
      return first && items.length === 1 && !call.keys[0] ? opaque(name, first) : call;
    if (!variable && first && first.kind !== "sum" && !square) return opaque(name, first);

    // T[:, 6] is a column.
    const isColumn =
      first?.kind === "roll" &&
      !first.source &&
      items.length === 2 &&
      callee.kind === "list" &&
      callee.firstIndex === undefined;
    const indices = isColumn ? call.items.toReversed() : call.items;
    const firstIndex = square ? this.dialect.firstIndex : 1;
    return indices.reduce(
      (list, index) => this.itemOf(list, index, firstIndex),
      isColumn ? transposed(callee) : callee,
    );
  }

  protected operate(
    { operator, items, line }: NodeOf<"operation">,
    [left = constant(NaN), right = left]: readonly Value[],
  ): Value {
    const [one, other] = [numberOf(left), numberOf(right)];
    const why = UNREAD.get(operator);
    if (why) return lost(why, line);
    if (operator === "+") return add(left, right);
    if (operator === "-") return add(left, multiply(constant(-1), right));
    if (operator === "negate") return multiply(constant(-1), left);
    if (operator === "*" || operator === "@") return multiply(left, right);
    const isWhole = (node: Node): boolean =>
      node.kind === "number"
        ? node.whole
        : node.kind === "operation" && node.operator === "negate" && node.items.every(isWhole);
    if (operator === "/" && this.dialect.wholeDivision && items.every(isWhole) && one && other && one % other !== 0)
      return lost(
        `${one}/${other} is ${Math.trunc(one / other) + 0} in whole-number arithmetic. Write ${one}.0/${other}.`,
        line,
      );
    if (operator === "/") return divide(left, right);
    if (operator === "degrees") return multiply(left, constant(DEGREE));
    if (operator === "transpose") return transposed(left);
    // A range is kept as the roll that could be made from it.
    if (/^[.:]/.test(operator) && one !== undefined) {
      if (other !== undefined && items.some((item) => item.kind === "number" && !item.whole))
        return { kind: "roll", low: one, width: other - one };
      return wholeRoll(
        one,
        (other ?? Infinity) - one + (operator === ".." || (operator === ":" && !this.dialect.python) ? 1 : 0),
      );
    }
    if (one === undefined || other === undefined) return opaque(operator, left, right);
    if (operator === "^") return constant(one ** other);
    if (operator === "%") return constant(one % other);
    return operator === "//" ? constant(Math.floor(one / other)) : opaque(operator);
  }
}
