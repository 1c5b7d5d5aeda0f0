import { cross, range, rollup, transpose } from "d3-array";
import {
  constant,
  contentsOf,
  copyOf,
  listOf,
  numberOf,
  opaque,
  partOf,
  productText,
  unknownOf,
  unwrapped,
} from "./values.ts";
import type { List, Sum, Term, Value } from "./values.ts";

const MOST_TERMS = 16;
const MOST_PLACES = 64;

function gathered(all: readonly Term[], left: Sum, right: Sum): Sum {
  const merged = (alike: Term[]): Term => ({
    factors: alike[0]?.factors ?? [],
    times: alike.reduce((total, { times }) => total + times, 0),
  });
  const terms = [...rollup(all, merged, productText).values()].filter(({ times }) => times !== 0);
  const from = [...new Set([...(left.from ?? []), ...(right.from ?? [])])].slice(0, MOST_PLACES);
  const sum: Sum = { kind: "sum", terms, from };
  return terms.length > MOST_TERMS || terms.some(({ factors }) => factors.length > 3) ? opaque("sum", sum) : sum;
}

/** Works item by item on lists, as NumPy, R and MATLAB do. */
export function eachWith(left: Value, right: Value, work: (left: Value, right: Value) => Value): Value {
  const [list, other = list] = [left, right].filter((side) => side.kind === "list");
  if (!list || list.items.length !== other?.items.length || !contentsOf(left) || !contentsOf(right))
    return opaque("list", left, right);
  const itemOf = (side: Value, at: number): Value => (side.kind === "list" ? (side.items[at] ?? side) : side);
  const items = list.items.map((_, at) => work(itemOf(left, at), itemOf(right, at)));
  return copyOf(list, items);
}

/** An unknown as a list of its coordinates. A third one is the 1 that a 3 × 3 matrix needs. */
function asVector(value: Value, like: Value): Value {
  const vector = unknownOf(value);
  if (!vector || like.kind !== "list" || like.items.length > 3) return value;
  const coordinates = range(like.items.length).map((at) => (at < 2 ? partOf(vector, constant(at)) : constant(1)));
  return listOf(coordinates, like);
}

export function add(one: Value, other: Value): Value {
  const [left, right] = [unwrapped(one), unwrapped(other)];
  if (left.kind === "sum" && right.kind === "sum") return gathered([...left.terms, ...right.terms], left, right);
  if (left.kind === "list" || right.kind === "list") return eachWith(asVector(left, right), asVector(right, left), add);
  const [roll, shift] = numberOf(left) === undefined ? [left, numberOf(right)] : [right, numberOf(left)];
  return "low" in roll && shift !== undefined ? { ...roll, low: roll.low + shift } : opaque("sum", left, right);
}

/** The rows of a matrix of at most three rows and columns. */
export function rowsOf(value: Value): Value[][] | undefined {
  if (value.kind !== "list" || value.items.length > 3) return undefined;
  const lists = value.items.map((row) => unwrapped(row));
  const rows = lists.map((row) => (row.kind === "list" ? row.items.slice(0, 4).map((cell) => unwrapped(cell)) : []));
  const width = rows[0]?.length ?? 0;
  const whole = rows.every((row) => row.length === width && row.every(({ kind }) => kind === "sum"));
  return whole && rows.length > 1 && width > 1 && width <= 3 ? rows : undefined;
}

export function matrixFrom(rows: readonly Value[][], place: List): List {
  const lists = rows.map((row) => listOf(row, place));
  return listOf(lists, place);
}

export function transposed(value: Value): Value {
  const list = unwrapped(value);
  if (list.kind !== "list" || !contentsOf(list)) return opaque("transpose", list);
  const rows = list.items.map((row) => unwrapped(row)).flatMap((row) => (row.kind === "list" ? [row.items] : []));
  return rows.length < list.items.length ? list : matrixFrom(transpose(rows), list);
}

function matrixTimes(matrix: List, rows: readonly Value[][], right: Value): Value {
  const vector = asVector(right, listOf(rows[0], matrix));
  if (vector.kind !== "list" || vector.items.length !== rows[0]?.length) return opaque("product", right);
  const dot = (row: Value[]): Value => row.map((entry, at) => multiply(entry, vector.items[at] ?? entry)).reduce(add);
  return listOf(rows.map(dot), matrix);
}

export function multiply(one: Value, other: Value): Value {
  const [left, right] = [unwrapped(one), unwrapped(other)];
  const product = (a: Term, b: Term): Term => ({ times: a.times * b.times, factors: [...a.factors, ...b.factors] });
  if (left.kind === "sum" && right.kind === "sum")
    return gathered(cross(left.terms, right.terms, product), left, right);
  const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
  if (left.kind === "list" && leftRows && numberOf(right) === undefined) return matrixTimes(left, leftRows, right);
  // A row vector on the left of a matrix.
  if (right.kind === "list" && rightRows && numberOf(left) === undefined)
    return matrixTimes(right, transpose(rightRows), left);
  if (left.kind === "list" || right.kind === "list") return eachWith(left, right, multiply);
  const [roll, scale] = numberOf(left) === undefined ? [left, numberOf(right)] : [right, numberOf(left)];
  if (!("low" in roll) || !scale) return opaque("product", left, right);
  return { ...roll, low: roll.low * scale, width: roll.width * scale };
}

export function divide(left: Value, right: Value): Value {
  const [top, bottom] = [numberOf(left), numberOf(right)];
  if (bottom === undefined)
    return right.kind === "list" ? eachWith(left, right, divide) : opaque("quotient", left, right);
  const quotient = multiply(left, { ...right, ...constant(1 / bottom) });
  // 3 × (1/10) is not quite 0.3.
  return top === undefined ? quotient : { ...quotient, ...constant(top / bottom) };
}
