import { counted } from "../text/numbers.ts";
import { finiteIn } from "./cell.ts";
import type { Row } from "./table/csv-rows.ts";
import { attempt, MOST_TRANSFORMS, quoted, ReadError, written, type ParsedSystem } from "./parsed-system.ts";
import { isSystem, listOf, type Reader } from "./reader.ts";
import { asSource } from "./source/source-reader.ts";
import { anyTableReader } from "./table/tables.ts";

interface Entry {
  name: string;
  exactName?: string;
  line: number;
  rows: Row[];
}

/** Fractint's names cannot hold every character, so the writer puts the exact one in one comment or more. */
const EXACT_NAME = /^ name: ("(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*")$/;

function systemOf({ name: heading, exactName: name = heading, line, rows }: Entry, closed: boolean): ParsedSystem {
  const refuse = (why: string, at = line): ReadError => new ReadError(`${quoted(name)} ${why}`, at);
  if (/\(3D\)$/i.test(heading)) throw refuse("is three-dimensional. Only flat systems can be drawn.");
  if (!closed) throw refuse("has no closing }.");
  if (rows.length === 0) throw refuse("is empty.");
  const numbers = attempt(() => rows.map(({ cells, line }) => cells.map((cell) => finiteIn(cell, line))));
  if (numbers instanceof ReadError) throw refuse(`is damaged. ${numbers.message}`, numbers.line);
  if ([6, 7].some((width) => numbers.every(({ length }) => length === width)))
    return {
      name,
      line,
      ordered: true,
      rows: numbers.map((row, at) => ({ ...written(row), lines: [rows[at]?.line ?? line] })),
    };

  // Fractint itself pays no attention to where the lines break.
  const stream = numbers.flat();
  if (stream.length % 7 === 0)
    return {
      name,
      line,
      ordered: true,
      rows: Array.from({ length: stream.length / 7 }, (_, at) => written(stream.slice(7 * at, 7 * at + 7))),
    };
  const usual = numbers.filter(({ length }) => length === 6).length > numbers.length / 2 ? 6 : 7;
  throw refuse(
    `is damaged. Its ${counted(stream.length, "number")} do not make whole rows of ${usual}.`,
    rows.find(({ cells }) => cells.length !== usual)?.line,
  );
}

/** Fractint's format: `name { numbers }`, again and again, with anything at all in between. */
function* readEntries(text: string): Generator<ParsedSystem | ReadError> {
  let entry: Entry | undefined;
  let before = "";
  // An entry named "comment" is prose.
  const end = (ended: Entry, closed: boolean): (ParsedSystem | ReadError)[] => {
    const parsed = attempt(() => systemOf(ended, closed));
    return parsed instanceof ReadError && /^comments?$/i.test(ended.name) ? [] : [parsed];
  };

  for (const [at, whole] of text.split("\n").entries()) {
    if (whole === "") continue;
    const cut = whole.includes(";") ? whole.indexOf(";") : whole.length;
    const pieces = whole.slice(0, cut).split(/([{}])/);
    for (const [place, piece] of pieces.entries()) {
      if (piece === "{") {
        if (entry) yield* end(entry, false);
        entry = { name: before, line: at + 1, rows: [] };
        before = "";
      } else if (piece === "}") {
        if (entry) yield* end(entry, true);
        [entry, before] = [undefined, ""];
      } else if (piece.trim() !== "") {
        before = piece.trim();
        if (!entry || pieces[place + 1] === "{" || entry.rows.length > 7 * MOST_TRANSFORMS + 6) continue;
        if (/^\(3D\)$/i.test(before)) entry.name += " (3D)";
        else
          entry.rows.push({ line: at + 1, cells: before.split(/[\s,]+/, 7 * (MOST_TRANSFORMS + 1)).filter(Boolean) });
      }
    }
    const exact = entry?.rows.length === 0 && whole.length < 2000 && EXACT_NAME.exec(whole.slice(cut + 1))?.[1];
    if (entry && exact) entry.exactName = ((entry.exactName ?? "") + JSON.parse(exact)).slice(0, 2000);
  }
  if (entry) yield* end(entry, false);
}

export const fractintReader: Reader = {
  recognises(text) {
    const bare = text.replace(/;.*|\/\/.*/g, "");
    const opening = bare.indexOf("{");
    // In source code, braces nest, follow a bracket or an = sign, or come in a list.
    const code =
      /[=\]{(] {0,99}\{/.test(bare.slice(Math.max(0, opening - 100), opening + 1)) ||
      /^\{\s*\{|^[^}]*\},/.test(bare.slice(opening));
    return opening >= 0 && !code && !/\\begin\{/.test(text);
  },
  read(text) {
    const entries = listOf(readEntries(text));
    const mayBeCode = /(?<!3D)\) ?\{|[="'] ?\{|= ?\w{1,40}\{|\\\w+\{|_\{/i.test(text.replace(/;.*/g, ""));
    if (entries.some(isSystem) && (!mayBeCode || entries.every(isSystem))) return entries;
    // The braces may still be a program's.
    const { systems } = asSource(text);
    if (systems.some(isSystem)) return systems;
    if (!mayBeCode || entries.some(isSystem)) return entries;
    return systems.length > 0 ? systems : anyTableReader.read(text);
  },
};
