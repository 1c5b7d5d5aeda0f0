import { parseJson } from "../support/json.ts";
import { finiteIn } from "./cell.ts";
import { columnNamed, complete, fromCells } from "./columns.ts";
import {
  attempt,
  MOST_TRANSFORMS,
  ReadError,
  tooManyTransforms,
  written,
  type ParsedSystem,
  type Written,
} from "./parsed-system.ts";
import { isSound, isSystem, listOf, type Reader } from "./reader.ts";
import { asSource } from "./source/source-reader.ts";

const DEEPEST = 6;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function cellOf(value: unknown): string {
  return typeof value === "object" ? (value === null ? "" : "[…]") : String(value ?? "").trim();
}

function rowOf(item: unknown, index: number): Written {
  const row = attempt(() => {
    if (isRecord(item))
      return fromCells(Object.entries(item).map(([key, value]) => [key === "w" ? "p" : key, cellOf(value)]));
    if (Array.isArray(item) && [6, 7].includes(item.length))
      return written(item.map((value) => finiteIn(cellOf(value))));
    throw new ReadError("It needs the numbers a b c d e f, and usually p.");
  });
  if (row instanceof ReadError) throw new ReadError(`Transform ${index + 1}: ${row.message}`);
  return row;
}

function isTransform(item: unknown): boolean {
  if (Array.isArray(item)) return item.length > 5 && item.every((value) => typeof value !== "object");
  return (
    isRecord(item) &&
    Object.entries(item).filter(([key, value]) => columnNamed(key) && typeof value !== "object").length > 3
  );
}

function* search(value: unknown, name: string | undefined, depth: number): Generator<ParsedSystem | ReadError> {
  if (depth > DEEPEST || typeof value !== "object" || value === null) return;
  const items: unknown[] = Object.values(value);
  const own = isRecord(value) && typeof value["name"] === "string" ? value["name"] : undefined;
  const parsed = (rows: unknown[]): ParsedSystem | ReadError =>
    rows.length > MOST_TRANSFORMS
      ? tooManyTransforms()
      : attempt(() => ({ name: own ?? name, rows: rows.map(rowOf), ordered: rows.every(isRecord) }));

  const lists = isRecord(value)
    ? Object.entries(value).filter(
        (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && columnNamed(entry[0]) !== undefined,
      )
    : [];
  if (complete(lists.map(([key]) => columnNamed(key)))) {
    const length = Math.min(MOST_TRANSFORMS + 1, Math.max(...lists.map(([, list]) => list.length)));
    yield parsed(Array.from({ length }, (_, at) => Object.fromEntries(lists.map(([key, list]) => [key, list[at]]))));
  } else if (depth === 0 && isTransform(value)) yield parsed([value]);
  else if (items.some(isTransform))
    yield parsed(Array.isArray(value) ? items : items.filter((item) => typeof item === "object"));
  else
    for (const [key, item] of Object.entries(value))
      yield* search(item, own ?? (Array.isArray(value) || /^(transforms|systems)$/.test(key) ? name : key), depth + 1);
}

function checkVersion(version: unknown): void {
  if (typeof version === "number" && version > 1)
    throw new ReadError("This file was made by a newer version of Fern Lessons.");
  if (version !== 1) throw new ReadError("This file has been altered. Its “version” should be the number 1.");
}

/** Objects with named keys, or rows, in lists at any depth. JSON of any other shape is read as source code is. */
export const jsonReader: Reader = {
  recognises: (text) => /^\s*[[{]/.test(text) && parseJson(text) !== undefined,
  read(text) {
    const data = parseJson(text);
    if (isRecord(data) && data["format"] === "fern-lessons") checkVersion(data["version"]);
    const plain = listOf(search(data, undefined, 0));
    if (isSound(plain)) return plain;
    const { systems } = asSource(text);
    const better = isSound(systems) || plain.length === 0 || (systems.some(isSystem) && !plain.some(isSystem));
    return better ? systems : plain;
  },
};
