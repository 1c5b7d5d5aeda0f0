import { range } from "d3-array";
import type { Node, NodeOf, Place } from "../parse/syntax.ts";

/* What an expression comes to, as far as can be told without running the program. */

/** Something whose value is not known: x, xs[i − 1], t.a, sin(x). */
export interface Unknown {
  text: string;
  /** What it is an item of, and which. */
  base?: Unknown;
  index?: Value;
  /** It is worked out in a way that is not linear, or not known. */
  opaque?: boolean;
  /** Where that first happened. */
  line?: number;
  /** Why nothing may be assumed about it. */
  why?: string;
}

export interface Term {
  times: number;
  factors: readonly Unknown[];
}

export interface Sum {
  kind: "sum";
  terms: readonly Term[];
  /** Where the numbers that went into it are written. */
  from?: readonly Place[];
  /** The sum that last worked it out. */
  node?: Node;
}

/** A list, an object, or the variables of a function. */
export interface List extends Place {
  kind: "list";
  items: Value[];
  /** The name of each item that has one. */
  keys: (string | undefined)[];
  /** The function that the items were given to, if any. */
  callee?: string;
  /** The index of the first item, if the text says. */
  firstIndex?: number;
  /** The line of each item. */
  lines?: readonly number[];
}

/** A random number: `low + width × u` for u from 0 up to 1, cut down to one of `faces` steps if it has them. */
export interface Roll {
  kind: "roll";
  low: number;
  width: number;
  faces?: number;
  /** For each face, if they are not equally likely. */
  weights?: readonly number[];
  /** What the faces stand for, if not their numbers. */
  options?: List;
  /** Where the weights are. */
  line?: number;
  /** It is a list of rolls. */
  many?: boolean;
  /** What is known of u so far. A range of numbers, which is kept as the roll that could be made from it, has none. */
  source?: { from: number; to: number; round: number };
  /** Languages differ on whether this one is a whole number, or where it starts. */
  doubtful?: boolean;
}

export interface Closure {
  kind: "function";
  node: NodeOf<"function">;
  scopes: readonly List[];
}

export type Value = Sum | List | Roll | Closure | { kind: "text"; text: string };

const MOST_TERMS = 16;
const LONGEST_TEXT = 60;

export function constant(value: number): Sum {
  return { kind: "sum", terms: value === 0 ? [] : [{ times: value, factors: [] }] };
}

export function unknown(text: string, about?: Omit<Unknown, "text">): Sum {
  return { kind: "sum", terms: [{ times: 1, factors: [{ ...about, text: text.slice(-LONGEST_TEXT) }] }] };
}

/** What something that is not followed makes of some values. */
export function opaque(name: string, ...from: readonly Value[]): Sum {
  const lost = from.flatMap(unknownsIn).filter((each) => each.opaque);
  const { line, why } = lost.find((each) => each.why) ?? lost[0] ?? {};
  const rolled = from.some((value) => value.kind === "roll" && value.source)
    ? "What is done to the roll here could not be followed."
    : undefined;
  return unknown(`${name}(${from.slice(0, 3).map(textOf).join()})`, {
    opaque: true,
    line: why || !rolled ? line : undefined,
    why: why ?? rolled,
  });
}

/** A value that cannot be known, and that nothing may be assumed about. */
export function lost(why: string, line: number): Sum {
  return unknown(`line ${line}`, { opaque: true, line, why });
}

/** An item of something that is not known. Its x and y are its first two. */
export function partOf(base: Unknown, key: Value): Sum {
  const index = key.kind === "text" && /^[xy]$/i.test(key.text) ? constant(/x/i.test(key.text) ? 0 : 1) : key;
  return unknown(index.kind === "text" ? `${base.text}.${index.text}` : `${base.text}[${textOf(index)}]`, {
    ...base,
    base,
    index,
  });
}

export function listOf(items: readonly Value[], { line, at }: Place): List {
  return { kind: "list", items: [...items], keys: [], line, at };
}

/** A list of one thing is that thing in brackets. */
export function unwrapped(value: Value): Value {
  const [only] = value.kind === "list" && value.items.length === 1 && !value.keys[0] ? value.items : [];
  return only ? unwrapped(only) : value;
}

export function numberOf(value: Value | undefined): number | undefined {
  const sum = value && unwrapped(value);
  return sum?.kind === "sum" && sum.terms.every(({ factors }) => factors.length === 0)
    ? (sum.terms[0]?.times ?? 0)
    : undefined;
}

/** A list's numbers, if it holds nothing else. */
export function numbersOf(value: Value | undefined): number[] | undefined {
  const list = value && unwrapped(value);
  const numbers = list?.kind === "list" ? list.items.map(numberOf) : [undefined];
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

/** The unknown that a value is, with nothing done to it. */
export function unknownOf(value: Value | undefined): Unknown | undefined {
  const [term, another] = value?.kind === "sum" ? value.terms : [];
  return term?.times === 1 && !another && term.factors.length === 1 ? term.factors[0] : undefined;
}

export function unknownsIn(value: Value): Unknown[] {
  if (value.kind === "list") return sizeOf(value) > LARGEST_ARRAY ? [] : value.items.flatMap(unknownsIn);
  return value.kind === "sum" ? value.terms.flatMap(({ factors }) => factors) : [];
}

/** A sum with other values in place of some of its unknowns. */
export function substituted({ terms }: Sum, valueOf: (factor: Unknown) => Value | undefined): Value {
  const given = (factor: Unknown): Value => valueOf(factor) ?? unknown(factor.text, factor);
  return terms
    .map(({ times, factors }) => factors.map(given).reduce(multiply, constant(times)))
    .reduce(add, constant(0));
}

function productText({ factors }: Term): string {
  return factors
    .map(({ text }) => text)
    .sort()
    .join("*");
}

export function textOf(value: Value): string {
  if (value.kind !== "sum") return value.kind === "text" ? value.text : "…";
  const texts = value.terms.map(
    (term) => (term.times === 1 && productText(term)) || `${term.times}${productText(term)}`,
  );
  return texts.sort().join("+") || "0";
}

function gathered(terms: readonly Term[], left: Sum, right: Sum): Sum {
  const alike = new Map<string, Term>();
  for (const term of terms) {
    const key = productText(term);
    alike.set(key, { ...term, times: term.times + (alike.get(key)?.times ?? 0) });
  }
  const from = [...new Set([...(left.from ?? []), ...(right.from ?? [])])].slice(0, 4 * MOST_TERMS);
  const sum: Sum = { kind: "sum", terms: [...alike.values()].filter(({ times }) => times !== 0), from };
  return sum.terms.length > MOST_TERMS || sum.terms.some(({ factors }) => factors.length > 3)
    ? opaque("sum", sum)
    : sum;
}

/** How many numbers one operation may work on. It keeps a list made of lists made of lists from taking for ever. */
const LARGEST_ARRAY = 1024;
const sizes = new WeakMap<List, number>();

function sizeOf(value: Value): number {
  if (value.kind !== "list") return 1;
  if (!sizes.has(value))
    sizes.set(
      value,
      value.items.reduce((size, item) => size + sizeOf(item), 1),
    );
  return sizes.get(value) ?? 1;
}

/** Works item by item on lists, as NumPy, R and MATLAB do. */
export function eachWith(left: Value, right: Value, work: (left: Value, right: Value) => Value): Value {
  const list = left.kind === "list" ? left : right;
  const lengths = [left, right].flatMap((side) => (side.kind === "list" ? [side.items.length] : []));
  if (list.kind !== "list" || new Set(lengths).size > 1 || sizeOf(left) + sizeOf(right) > LARGEST_ARRAY)
    return opaque("list", left, right);
  const itemOf = (side: Value, at: number): Value => (side.kind === "list" ? (side.items[at] ?? side) : side);
  return { ...list, keys: [...list.keys], items: list.items.map((_, at) => work(itemOf(left, at), itemOf(right, at))) };
}

export function add(one: Value, other: Value): Value {
  const [left, right] = [unwrapped(one), unwrapped(other)];
  if (left.kind === "sum" && right.kind === "sum") return gathered([...left.terms, ...right.terms], left, right);
  if (left.kind === "list" || right.kind === "list") {
    // An unknown that is added to a pair is a pair itself.
    const paired = (side: Value, to: Value): Value =>
      to.kind === "list" ? (asVector(side, to.items.length, to) ?? side) : side;
    return eachWith(paired(left, right), paired(right, left), add);
  }
  const [roll, shift] = left.kind === "roll" ? [left, numberOf(right)] : [right, numberOf(left)];
  return roll.kind === "roll" && shift !== undefined ? { ...roll, low: roll.low + shift } : opaque("sum", left, right);
}

/** An unknown as a list of its coordinates. A third one is the 1 that a 3 × 3 matrix needs. */
function asVector(value: Value, length: number, place: Place): List | undefined {
  const vector = unknownOf(value);
  if (!vector || length > 3) return undefined;
  const coordinate = (at: number): Sum => (at < 2 ? partOf(vector, constant(at)) : constant(1));
  return listOf(range(length).map(coordinate), place);
}

/** The rows of a matrix of at most three rows and columns. */
export function rowsOf(value: Value): (readonly Value[])[] | undefined {
  if (value.kind !== "list" || value.items.length > 3) return undefined;
  const rows = value.items.map(unwrapped).map((row) => (row.kind === "list" ? row.items.map(unwrapped) : []));
  const width = rows[0]?.length ?? 0;
  const whole = rows.every((row) => row.length === width && row.every(({ kind }) => kind === "sum"));
  return whole && rows.length > 1 && width > 1 && width <= 3 ? rows : undefined;
}

export function transposed(value: Value): Value {
  const list = unwrapped(value);
  if (list.kind !== "list" || sizeOf(list) > LARGEST_ARRAY) return list;
  const rows = list.items.map(unwrapped).filter((row) => row.kind === "list");
  if (rows.length < list.items.length) return list;
  const columns = (rows[0]?.items ?? []).map((_, at) =>
    listOf(
      rows.flatMap((row) => row.items[at] ?? []),
      list,
    ),
  );
  return listOf(columns, list);
}

function matrixTimes(matrix: List, rows: readonly (readonly Value[])[], right: Value): Value {
  const width = rows[0]?.length ?? 0;
  const vector = asVector(right, width, matrix) ?? right;
  if (vector.kind !== "list" || vector.items.length !== width) return opaque("product", right);
  const dot = (row: readonly Value[]): Value =>
    row.map((entry, at) => multiply(entry, vector.items[at] ?? entry)).reduce(add);
  return listOf(rows.map(dot), matrix);
}

export function multiply(one: Value, other: Value): Value {
  const [left, right] = [unwrapped(one), unwrapped(other)];
  if (left.kind === "sum" && right.kind === "sum")
    return gathered(
      left.terms.flatMap((a) =>
        right.terms.map((b) => ({ times: a.times * b.times, factors: [...a.factors, ...b.factors] })),
      ),
      left,
      right,
    );
  if (left.kind === "list" || right.kind === "list") {
    const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
    if (left.kind === "list" && leftRows && numberOf(right) === undefined) return matrixTimes(left, leftRows, right);
    // A row vector on the left of a matrix.
    if (right.kind === "list" && rightRows && numberOf(left) === undefined)
      return matrixTimes(right, rowsOf(transposed(right)) ?? [], left);
    return eachWith(left, right, multiply);
  }
  const [roll, scale] = left.kind === "roll" ? [left, numberOf(right)] : [right, numberOf(left)];
  return roll.kind === "roll" && scale
    ? { ...roll, low: roll.low * scale, width: roll.width * scale }
    : opaque("product", left, right);
}

export function divide(left: Value, right: Value): Value {
  const [top, bottom] = [numberOf(left), numberOf(right)];
  if (bottom === undefined)
    return right.kind === "list" ? eachWith(left, right, divide) : opaque("quotient", left, right);
  const quotient = multiply(left, { ...right, ...constant(1 / bottom) });
  return top === undefined ? quotient : { ...quotient, ...constant(top / bottom) };
}
