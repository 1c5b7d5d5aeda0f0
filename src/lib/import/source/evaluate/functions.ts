import { range, sum } from "d3-array";
import { DEGREE } from "../../../ifs/moves.ts";
import { wholeRoll } from "./rolls.ts";
import {
  add,
  constant,
  listOf,
  multiply,
  numberOf,
  numbersOf,
  opaque,
  rowsOf,
  textOf,
  transposed,
  unwrapped,
  type List,
  type Value,
} from "./values.ts";

/* The functions whose meaning is known. Nothing in a reader's text is ever called. */

// prettier-ignore
export const MATHS = new Map<string, (...numbers: number[]) => number>(Object.entries({
  sqrt: Math.sqrt, sqr: Math.sqrt, sin: Math.sin, cos: Math.cos, tan: Math.tan, atan: Math.atan, atn: Math.atan, asin: Math.asin,
  acos: Math.acos, exp: Math.exp, log: Math.log, abs: Math.abs, pow: Math.pow, expt: Math.pow, min: Math.min, max: Math.max,
  floor: Math.floor, ceil: Math.ceil, ceiling: Math.ceil, round: Math.round, int: Math.trunc, trunc: Math.trunc, truncate: Math.trunc,
  parseint: Math.trunc, radians: (degrees: number) => degrees * DEGREE, toradians: (degrees: number) => degrees * DEGREE,
  deg2rad: (degrees: number) => degrees * DEGREE, sind: (degrees: number) => Math.sin(degrees * DEGREE),
  cosd: (degrees: number) => Math.cos(degrees * DEGREE),
}));

// prettier-ignore
export const CONSTANTS = new Map(Object.entries({
  pi: Math.PI, m_pi: Math.PI, two_pi: 2 * Math.PI, tau: 2 * Math.PI, half_pi: Math.PI / 2, degree: DEGREE, rand_max: 1,
}));

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return range(0, items.length, size).map((start) => items.slice(start, start + size));
}

export function copyOf(value: Value): Value {
  return value.kind === "list" ? { ...value, items: [...value.items], keys: [...value.keys] } : value;
}

/** R's matrix(), which fills by columns unless it is told otherwise. */
function rMatrix(call: List, cells: List): Value {
  const { items, keys } = call;
  const named = (key: string, place: number): Value | undefined =>
    items[keys.findIndex((each) => each?.startsWith(key))] ?? (keys[place] ? undefined : items[place]);
  const count = cells.items.length;
  const rows = numberOf(named("nr", 1)) ?? count / (numberOf(named("nc", 2)) ?? 1);
  if (!Number.isInteger(rows) || rows < 1 || count % rows !== 0) return opaque("matrix");
  const byRow = /^(T|TRUE|1)$/.test(textOf(named("byr", 3) ?? constant(0)));
  const runs = listOf(
    chunks(cells.items, byRow ? count / rows : rows).map((run) => listOf(run, cells)),
    cells,
  );
  return byRow ? runs : transposed(runs);
}

function inverted(matrix: Value, call: List): Value {
  const [a, b, c, d, ...others] = rowsOf(matrix)?.flat().map(numberOf) ?? [];
  if (a === undefined || b === undefined || c === undefined || d === undefined || others.length > 0)
    return opaque("inverse");
  const cells = [d, -b, -c, a].map((cell) => constant(cell / (a * d - b * c)));
  return listOf(
    chunks(cells, 2).map((row) => listOf(row, call)),
    call,
  );
}

/** What a known function gives. A method's object is its first argument. */
export function resultOf(name: string, call: List): Value | undefined {
  const [first, second] = call.items.map(unwrapped);
  if (!first) return undefined;
  const numbers = numbersOf(first);
  const maths = MATHS.get(name) ?? MATHS.get(name.replace(/f$/, ""));
  if (maths) {
    const given = call.items.slice(0, 3).map(numberOf);
    if (name === "round" && second) return first;
    return given.every((number) => number !== undefined)
      ? { ...first, ...constant(maths(...given)) }
      : opaque(name, ...call.items);
  }
  if (/^(dot|matmul|mul|multiply|mmul|mult)$/.test(name) && second) return multiply(first, second);
  // A collection's add() is given a whole transform, and a vector's only another vector.
  const vectors =
    call.items.length === 2 && call.items.every((item) => (numbersOf(item)?.length ?? 0) <= 3 && !rowsOf(item));
  if (/^(add|plus)$/.test(name) && second && vectors) return add(first, second);
  if (/^(flatten|ravel|squeeze)$/.test(name) && numbers) return first;
  if (/^((deep)?copy|clone|slice|tolist|astype)$/.test(name) && numberOf(second) === undefined)
    return copyOf(call.items[0] ?? first);
  if (/^(float|double|number|parsefloat|todouble|tofloat)$/.test(name) && !second) return first;
  if (name === "rep" && numberOf(second))
    return { ...call, items: range(Math.min(numberOf(second) ?? 0, 9999)).map(() => first) };
  if (name === "c" && call.items.some((item) => item.kind === "list" && item.callee === "rep"))
    return listOf(call.items.flatMap((item) => (item.kind === "list" ? item.items : [item])).slice(0, 9999), call);
  const lists = call.items.filter((item) => item.kind === "list");
  if (/^(zip|enumerate)$/.test(name) && first.kind === "list" && lists.length === call.items.length)
    return listOf(
      first.items.map((_, at) =>
        listOf([...(name === "zip" ? [] : [constant(at)]), ...lists.flatMap(({ items }) => items[at] ?? [])], call),
      ),
      call,
    );
  // The place of the first test that holds.
  if (/^(find|which|argmax|findfirst)$/.test(name) && numbers?.every((number) => number === 0 || number === 1))
    return constant(numbers.indexOf(1) + (name === "argmax" ? 0 : 1));
  if (/^(inv|inverse|solve)$/.test(name) && !second) return inverted(first, call);
  if (/^(t|transpose)$/.test(name) && first.kind === "list") return transposed(first);
  if (name === "cbind") return transposed(call);
  if (name === "matrix" && first.kind === "list" && numbers && call.items.length > 1) return rMatrix(call, first);
  if (name === "reshape" && first.kind === "list" && numbers) {
    const width = numbersOf(second)?.at(-1) ?? numberOf(call.items.at(-1)) ?? 0;
    return width > 1
      ? listOf(
          chunks(first.items, width).map((run) => listOf(run, first)),
          first,
        )
      : first;
  }
  if (/^(cumsum|accumulate)$/.test(name) && numbers && first.kind === "list") {
    let total: Value = constant(0);
    return listOf(
      first.items.map((item) => (total = add(total, item))),
      call,
    );
  }
  if (name === "sum" && numbers) return constant(sum(numbers));
  if (/^(zeros|ones|empty)$/.test(name)) {
    const pair =
      name === "zeros" && (numbers ?? call.items.map(numberOf)).reduce((size = 1, side = 0) => size * side, 1) === 2;
    return pair ? listOf([constant(0), constant(0)], call) : opaque(name);
  }
  if (/^(range|arange)$/.test(name)) {
    const [low, high] = second ? [numberOf(first), numberOf(second)] : [0, numberOf(first)];
    return low === undefined || call.items.length > 2 ? opaque(name) : wholeRoll(low, (high ?? Infinity) - low);
  }
  return undefined;
}
