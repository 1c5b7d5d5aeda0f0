import { fromPolar } from "../../../geometry/polar.ts";
import { DEGREE } from "../../../ifs/moves.ts";
import { LETTERS } from "../../../ifs/transform.ts";
import { counted } from "../../../text/numbers.ts";
import { numberIn } from "../../cell.ts";
import { columnNamed } from "../../columns.ts";
import { quoted, ReadError } from "../../parsed-system.ts";
import { rowsOf } from "../values/arithmetic.ts";
import {
  contentsOf,
  numberOf,
  numbersOf,
  textOf,
  unknownsIn,
  unwrapped,
  type List,
  type Value,
} from "../values/values.ts";
import { isShareName } from "./share-names.ts";

/* The ways in which one transform's numbers are held in a list or an object. */

export interface Shape {
  /** Six numbers, or seven with p, in the order stored. */
  numbers: number[];
  /** `named` ones are a to f already. A `row` says nothing of its order, and a `block` is a 2 × 3 matrix by rows. */
  layout: "named" | "row" | "matrix and vector" | "block";
  /** A 3 × 3 matrix as a to f, if it could be for a row vector. With no shift, only its neighbours can say. */
  byColumns?: number[];
  /** A probability that is held apart from the numbers, and what it is called. */
  share?: { weight: number; key?: string };
}

const POLAR = ["r", "s", "theta", "phi", "e", "f"] as const;

/** A number, even if it is in quotation marks. */
function cellOf(value: Value | undefined): number | undefined {
  return value?.kind === "text" ? numberIn(value.text.trim()) : numberOf(value);
}

function notKnown(value: Value, line: number): ReadError {
  const lost = unknownsIn(value).find(({ why }) => why);
  if (lost?.why) return new ReadError(lost.why, lost.line);
  const text = quoted(textOf(value));
  return new ReadError(value.kind === "text" ? `${text} is not a number.` : `The value of ${text} is not known.`, line);
}

export function wrongLength(length: number, wanted: number, line?: number): ReadError {
  return new ReadError(`This row has ${counted(length, "number")}, where ${wanted} were expected.`, line);
}

/** A matrix's numbers, row by row, and its width. */
export function matrixOf(value: Value): { numbers: number[]; width: number } | undefined {
  const rows = rowsOf(unwrapped(value));
  const numbers = rows?.flat().map(numberOf);
  return rows?.[0] && numbers?.every((number) => number !== undefined) ? { numbers, width: rows[0].length } : undefined;
}

/** The letter that a name such as tx, FLAKE_A or coeffB stands for. */
export function letterNamed(name: string): string | undefined {
  return (
    columnNamed(name) ??
    columnNamed(/(?:_|[a-z](?=[A-Z]$))([a-z]+)$/i.exec(name)?.[1] ?? "") ??
    columnNamed(/^([a-fp])(?:s|_[a-z]+)$/i.exec(name)?.[1] ?? "")
  );
}

function byKeys({ items, keys, line }: List): Shape | ReadError | undefined {
  if (keys.filter((key, at) => key && items[at]?.kind !== "list").length < 4) return undefined;
  const find = (wanted: string): number => keys.findIndex((key) => key !== undefined && letterNamed(key) === wanted);
  const polar = find("a") < 0 && find("r") >= 0 && find("theta") >= 0;
  const wanted = polar ? POLAR : LETTERS;
  const places = wanted.map(find);
  if (places.filter((place) => cellOf(items[place]) !== undefined).length < 4) return undefined;

  const numbers: number[] = [];
  for (const [at, place] of places.entries()) {
    const [item, number] = [items[place], cellOf(items[place])];
    if (!item || textOf(item) === "null") return new ReadError(`The number for ${wanted[at]} is missing.`, line);
    if (number === undefined) return notKnown(item, line);
    const radians = polar && (at === 2 || at === 3) && /rad/i.test(`${keys[place]} ${textOf(item)}`);
    numbers.push(number * (radians ? 1 / DEGREE : 1));
  }
  const [r = 0, s = 0, theta = 0, phi = 0, e = 0, f = 0] = numbers;
  const move = fromPolar({ r, s, theta, phi, e, f });
  const place = keys.findIndex((key, at) => isShareName(key) && cellOf(items[at]) !== undefined);
  const share = place < 0 ? undefined : { weight: cellOf(items[place]) ?? 0, key: keys[place] };
  return { numbers: polar ? LETTERS.map((letter) => move[letter]) : numbers, layout: "named", share };
}

function asRow({ items, keys, callee, line }: List): Shape | ReadError | undefined {
  const cells = items.map(cellOf);
  if (
    items.length > 10 ||
    items.some((item) => unwrapped(item).kind === "list") ||
    cells.filter((cell) => cell !== undefined).length < 4
  )
    return undefined;
  // A name or a colour may stand at either end, and a call may be given the point as well.
  const isExtra = (at: number): boolean =>
    cells[at] === undefined && (items[at]?.kind === "text" || callee !== undefined || items.length > 7);
  const inner = [...items.keys()].filter((at) => !keys[at]);
  const kept = inner.slice(
    inner.findIndex((at) => !isExtra(at)),
    inner.findLastIndex((at) => !isExtra(at)) + 1,
  );
  if (kept.length < 6 || kept.length > 7) return undefined;
  const stranger = items[kept.find((at) => cells[at] === undefined) ?? -1];
  if (stranger) return notKnown(stranger, line);
  const place = keys.findIndex(isShareName);
  const weight = cells[place];
  return {
    numbers: kept.map((at) => cells[at] ?? 0),
    layout: "row",
    share: weight === undefined ? undefined : { weight, key: keys[place] },
  };
}

function asBlock(list: List): Shape | undefined {
  const { numbers = [], width } = matrixOf(list) ?? {};
  const at = (...places: number[]): number[] => places.map((place) => numbers[place] ?? NaN);
  if (width !== 3) return undefined;
  // For a row vector, the shift is along the bottom.
  const byColumns = at(2, 5, 8).join() === "0,0,1" ? at(0, 3, 1, 4, 6, 7) : undefined;
  if (numbers.length === 6 || at(6, 7, 8).join() === "0,0,1")
    return { numbers: numbers.slice(0, 6), layout: "block", byColumns };
  return byColumns && { numbers: byColumns, layout: "named", byColumns };
}

/** A matrix and a vector, or a whole transform, with perhaps a probability and a name beside it. */
function asParts({ items, keys }: List, depth: number): Shape | ReadError | undefined {
  const parts = items.map((item) => unwrapped(item));
  const lists = parts.filter((part, at): part is List => part.kind === "list" && !/colou?r|rgb/i.test(keys[at] ?? ""));
  const scalars = [...parts.keys()].filter(
    (at) => numberOf(parts[at]) !== undefined && (!keys[at] || isShareName(keys[at])),
  );
  const [first, second, third] = lists;
  const [place = -1] = scalars;
  const share = place < 0 ? undefined : { weight: numberOf(parts[place]) ?? 0, key: keys[place] };
  if (!first || third || scalars.length > 1) return undefined;
  if (!second) {
    const inner = depth > 0 && (share || keys.some(Boolean)) ? shapeOf(first, depth - 1) : undefined;
    return inner instanceof ReadError || !inner ? inner : { ...inner, share: share ?? inner.share };
  }
  const square = (list: List): number[] | undefined =>
    matrixOf(list)?.width === 2 ? matrixOf(list)?.numbers : numbersOf(list);
  const [matrix, vector] =
    numbersOf(first)?.length === 2 ? [square(second), numbersOf(first)] : [square(first), numbersOf(second)];
  if (matrix?.length === 4 && vector?.length === 2)
    return { numbers: [...matrix, ...vector], layout: "matrix and vector", share };
  const rows = [first, second].map(numbersOf);
  return share && rows.every((row) => row?.length === 3)
    ? { numbers: rows.flatMap((row) => row ?? []), layout: "block", share }
    : undefined;
}

/** The transform that a list holds, if it holds just one. */
export function shapeOf(list: List, depth = 2): Shape | ReadError | undefined {
  return list.items.length > 16 ? undefined : (byKeys(list) ?? asRow(list) ?? asBlock(list) ?? asParts(list, depth));
}

/** Why something that stands among a table's rows is not one. */
export function whyNotARow(item: Value, wanted: number, line: number): ReadError {
  if (item.kind !== "list") return notKnown(item, line);
  const stranger = contentsOf(item)?.find((each) => each.kind === "sum" && numberOf(each) === undefined);
  if (stranger) return notKnown(stranger, item.line);
  if (numbersOf(item)) return wrongLength(item.items.length, wanted, item.line);
  return new ReadError("This is not a transform, though its neighbours are.", item.line);
}
