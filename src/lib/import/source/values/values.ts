import { sum } from "d3-array";
import type { Node, NodeOf, Place } from "../parse/syntax.ts";

/* What an expression comes to, as far as can be told without running the program. */

/** Something whose value is not known: x, xs[i − 1], t.a, sin(x). */
export interface Unknown {
  text: string;
  /** What it is an item of, and which, counting from 0. */
  base?: Unknown;
  index?: Value;
  /** A step changes it, and this stands for its value when a round starts. */
  changes?: boolean;
  /** For a list that grows by an item each round, its length before the first. */
  length?: number;
  /** It is worked out in a way that is not linear, or not known, first of all on `line`. */
  opaque?: boolean;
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
  /** The expression that last worked it out. */
  node?: Node;
}

/** A list, an object, or the variables of a function. */
export interface List extends Place {
  kind: "list";
  items: Value[];
  /** The name of each item that has one, and the line of each. */
  keys: (string | undefined)[];
  lines?: number[];
  /** Where it is written out, or first given an item. */
  node?: Node;
  /** The function that the items were given to, if any. */
  callee?: string;
  /** The index of the first item, if the text says. */
  firstIndex?: number;
  /** It is a NumPy array of whole numbers, which rounds whatever is put in it. */
  isWhole?: boolean;
}

/** The numbers `low + width × u` for u from 0 up to 1, cut down to one of `faces` steps if it has them. */
export interface Range {
  kind: "range";
  low: number;
  width: number;
  faces?: number;
}

/** What a random function picks from. */
export interface Die extends Omit<Range, "kind"> {
  /** For each face, if they are not equally likely, and the line that says so. */
  weights?: readonly number[];
  line?: number;
  /** What the faces stand for, if not their numbers. */
  options?: List;
  /** It gives a list of rolls, perhaps each with its place in that list. */
  many?: boolean;
  numbered?: boolean;
  /** Languages differ on whether it gives a whole number. */
  doubtful?: boolean;
  /** How likely each face is could not be followed. */
  guessed?: boolean;
}

export interface Roll extends Die {
  kind: "roll";
  /** What is known of u so far, and the round that rolled it. Sums that are made from the roll share this. */
  source: { from: number; to: number; round?: object };
}

export interface Closure {
  kind: "function";
  node: NodeOf<"function">;
  scopes: readonly List[];
}

export type Value = Sum | List | Range | Roll | Closure | { kind: "text"; text: string };

const LONGEST_TEXT = 60;
/** How many items one operation may work on. A list can hold itself, or hold another many times over. */
export const LARGEST_ARRAY = 600;
const DEEPEST_ARRAY = 6;

export function constant(value: number | boolean): Sum {
  return { kind: "sum", terms: Number(value) === 0 ? [] : [{ times: Number(value), factors: [] }] };
}

export function text(text: string): Value {
  return { kind: "text", text };
}

export function unknown(text: string, about?: Omit<Unknown, "text">): Sum {
  return { kind: "sum", terms: [{ times: 1, factors: [{ ...about, text: text.slice(-LONGEST_TEXT) }] }] };
}

export function isTable(value: Value): boolean {
  const isRow = ({ kind }: Value): boolean => kind === "list" || kind === "function";
  return value.kind === "list" && value.items.length > 1 && value.items.every(isRow);
}

/** What something that is not followed makes of some values. */
export function opaque(name: string, ...from: readonly Value[]): Sum {
  const causes = from.flatMap(unknownsIn).filter((each) => each.opaque);
  const thing = from.some(({ kind }) => kind === "roll") ? "roll" : from.some(isTable) && "table";
  const own = thing ? { why: `What is done to the ${thing} here could not be followed.` } : causes[0];
  const { line, why }: Partial<Unknown> = causes.find((each) => each.why) ?? own ?? {};
  return unknown(`${name}(${from.slice(0, 3).map(textOf).join()})`, { opaque: true, line, why });
}

/** A value that cannot be known, and that nothing may be assumed about. */
export function lost(why: string, line: number): Sum {
  return unknown(`line ${line}`, { opaque: true, line, why });
}

/** An item of something that is not known. Its x and y are its first two. */
export function partOf(base: Unknown, key: Value): Sum {
  const index = key.kind === "text" && /^[xy]$/i.test(key.text) ? constant(/y/i.test(key.text)) : key;
  const name = index.kind === "text" ? `${base.text}.${index.text}` : `${base.text}[${textOf(index)}]`;
  return unknown(name, { ...base, base, index });
}

export function listOf(items: readonly Value[] = [], { line, at }: Place = { line: 1, at: 0 }): List {
  return { kind: "list", items: [...items], keys: [], line, at };
}

export function copyOf(list: List, items = list.items): List {
  return { ...list, items: [...items], keys: [...list.keys], lines: list.lines?.slice(), node: undefined };
}

/** A list of one thing is that thing in brackets. */
export function unwrapped(value: Value, depth = 4): Value {
  const [only] = value.kind === "list" && value.items.length === 1 && !value.keys[0] ? value.items : [];
  return only && depth > 0 ? unwrapped(only, depth - 1) : value;
}

export function numberOf(value: Value | undefined): number | undefined {
  const inner = value && unwrapped(value);
  const isConstant = inner?.kind === "sum" && inner.terms.every(({ factors }) => factors.length === 0);
  return isConstant ? (inner.terms[0]?.times ?? 0) : undefined;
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

/** A value and all that is inside it. Undefined if that is too much to work on. */
export function contentsOf(value: Value): Value[] | undefined {
  const all: Value[] = [];
  for (let [level, depth] = [[value], 0]; level.length > 0; depth++) {
    all.push(...level);
    const lists = level.filter((each) => each.kind === "list");
    if (depth > DEEPEST_ARRAY || all.length + sum(lists, ({ items }) => items.length) > LARGEST_ARRAY) return undefined;
    level = lists.flatMap(({ items }) => items);
  }
  return all;
}

export function unknownsIn(value: Value): Unknown[] {
  const terms =
    value.kind === "sum"
      ? value.terms
      : (contentsOf(value) ?? []).flatMap((each) => (each.kind === "sum" ? each.terms : []));
  return terms.flatMap(({ factors }) => factors);
}

export function productText({ factors }: Term): string {
  const texts = factors.map(({ text }) => text);
  return texts.sort().join("*");
}

/** Equal sums have the same text. */
export function textOf(value: Value | undefined): string {
  if (value?.kind !== "sum") return value?.kind === "text" ? value.text : "…";
  const texts = value.terms.map((term) => (term.times === 1 && productText(term)) || term.times + productText(term));
  return texts.sort().join("+") || "0";
}
