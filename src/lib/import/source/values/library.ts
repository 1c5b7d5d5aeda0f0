import { range } from "d3-array";
import { DEGREE } from "../../../ifs/moves.ts";
import { add, matrixFrom, multiply, rowsOf, transposed } from "./arithmetic.ts";
import { wholeNumbers } from "./dice.ts";
import { constant, copyOf, listOf, numberOf, numbersOf, opaque, text, textOf, unwrapped } from "./values.ts";
import type { List, Value } from "./values.ts";

/* The functions whose meaning is known. Nothing in a reader's text is ever called. */

const radians = (degrees: number): number => degrees * DEGREE;

// prettier-ignore
export const MATHS = new Map<string, (...numbers: number[]) => number>(Object.entries({
  sqrt: Math.sqrt, sqr: Math.sqrt, sin: Math.sin, cos: Math.cos, tan: Math.tan, atan: Math.atan, atn: Math.atan, asin: Math.asin,
  acos: Math.acos, exp: Math.exp, log: Math.log, abs: Math.abs, pow: Math.pow, expt: Math.pow, min: Math.min, max: Math.max,
  floor: Math.floor, ceil: Math.ceil, ceiling: Math.ceil, round: Math.round, int: Math.trunc, trunc: Math.trunc, fix: Math.trunc,
  truncate: Math.trunc, parseint: Math.trunc, radians, toradians: radians, deg2rad: radians,
  sind: (degrees: number) => Math.sin(radians(degrees)), cosd: (degrees: number) => Math.cos(radians(degrees)),
}));

// prettier-ignore
export const CONSTANTS = new Map(Object.entries({
  pi: Math.PI, m_pi: Math.PI, two_pi: 2 * Math.PI, tau: 2 * Math.PI, half_pi: Math.PI / 2, degree: DEGREE, rand_max: 1,
}));

export const LONGEST_LIST = 2000;

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return range(0, items.length, size).map((start) => items.slice(start, start + size));
}

/** Python's [1] * 85 and R's rep(1, 85). Adding to such a list makes it longer. */
export function repeated(items: readonly Value[], count: number | undefined, place: List): Value {
  if (count === undefined || !(count * Math.max(1, items.length) <= LONGEST_LIST)) return opaque("list");
  const copies = range(count).flatMap(() => items);
  return { ...listOf(copies, place), callee: "rep" };
}

/** R's matrix(), which fills by columns unless it is told otherwise. */
function rMatrix({ items, keys }: List, cells: List): Value {
  const named = (key: string, place: number): Value | undefined =>
    items[keys.findIndex((each) => each?.startsWith(key))] ?? (keys[place] ? undefined : items[place]);
  const count = cells.items.length;
  const rows = numberOf(named("nr", 1)) ?? count / (numberOf(named("nc", 2)) ?? 1);
  if (!Number.isInteger(rows) || rows < 1 || count % rows !== 0) return opaque("matrix");
  const byRow = /^(T|TRUE|1)$/.test(textOf(named("byr", 3)));
  const runs = matrixFrom(chunks(cells.items, byRow ? count / rows : rows), cells);
  return byRow ? runs : transposed(runs);
}

/** What a known function makes of a list, which is its first argument. */
function ofList(name: string, list: List, call: List): Value | undefined {
  const [{ items }, numbers, second] = [list, numbersOf(list), call.items[1]];
  if (/^((deep)?copy|clone|slice|tolist|astype|values)$/.test(name) && numberOf(second) === undefined)
    return copyOf(list);
  if (/^(t|transpose)$/.test(name)) return transposed(list);
  if (name === "zip") return transposed(call);
  const keys = items.map((_, at) => (list.keys[at] ? text(list.keys[at]) : constant(at)));
  if (name === "keys") return listOf(keys, list);
  if (/^(enumerate|entries|items)$/.test(name)) return transposed(matrixFrom([keys, items], list));
  if (name === "next") return items[0];
  if (/^(sum|cumsum|accumulate)$/.test(name) && items.every(({ kind }) => kind === "sum")) {
    let total: Value = constant(0);
    const totals = items.map((item) => (total = add(total, item)));
    return name === "sum" ? total : listOf(totals, call);
  }
  if (!numbers) return undefined;

  if (/^(flatten|ravel|squeeze)$/.test(name)) return list;
  if (name === "matrix" && second) return rMatrix(call, list);
  if (name === "reshape") {
    const width = numbersOf(second)?.at(-1) ?? numberOf(call.items.at(-1)) ?? 0;
    return width > 1 ? matrixFrom(chunks(items, width), list) : list;
  }
  // The place of the first test that holds.
  const finds = /^(find|which|argmax|findfirst)$/.test(name) && numbers.every((number) => number === 0 || number === 1);
  return finds ? constant(numbers.indexOf(1) + (name === "argmax" ? 0 : 1)) : undefined;
}

/** What a known function gives. A method's object is its first argument. */
export function resultOf(name: string, call: List): Value | undefined {
  const [first, second, third] = call.items.map((item) => unwrapped(item));
  if (!first) return undefined;
  const numbers = call.items.map(numberOf);
  const maths = MATHS.get(name) ?? MATHS.get(name.replace(/f$/, ""));
  // Rounding to some decimal places, or to a float, leaves a number much as it was.
  if (
    second
      ? name === "round" && (numbers[1] ?? 0) > 1
      : /^(float|double|number|parsefloat|todouble|tofloat)$/.test(name)
  )
    return first;
  if (name === "lerp" && second && third)
    return add(first, multiply(add(second, multiply(constant(-1), first)), third));
  if (maths && !third && numbers.every((number) => number !== undefined))
    return { ...first, ...constant(maths(...numbers)) };
  if (maths) return opaque(name, ...call.items);
  if (/^(dot|matmul|mul|multiply|mmul|mult)$/.test(name) && second) return multiply(first, second);
  // A collection's add() is given a whole transform, and a vector's only another vector.
  const vectors =
    call.items.length === 2 && call.items.every((item) => (numbersOf(item)?.length ?? 0) <= 3 && !rowsOf(item));
  if (/^(add|plus)$/.test(name) && second && vectors) return add(first, second);
  if (name === "cbind") return transposed(call);
  if (name === "rep") return repeated([first], numbers[1], call);
  if (name === "c" && call.items.some((item) => item.kind === "list" && item.callee === "rep"))
    return repeated(
      call.items.slice(0, 64).flatMap((item) => (item.kind === "list" ? item.items : [item])),
      1,
      call,
    );
  if (/^(zeros|ones|empty)$/.test(name)) return opaque(name);
  if (/^a?range$/.test(name)) {
    const [low, high] = second ? numbers : [0, numbers[0]];
    if (third && numbers[2] !== 1) return opaque(name);
    return low === undefined || high === undefined ? wholeNumbers(low ?? 0, Infinity) : wholeNumbers(low, high - low);
  }
  const list = name === "next" && call.items[0]?.kind === "list" ? call.items[0] : first;
  return list.kind === "list" ? ofList(name, list, call) : undefined;
}
