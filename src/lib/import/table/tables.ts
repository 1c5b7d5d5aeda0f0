import { columnNamed, complete } from "../columns.ts";
import { rowsOf, type Row } from "./csv-rows.ts";
import { attempt, looksLikeShares, MOST_TRANSFORMS, ReadError, type ParsedSystem } from "../parsed-system.ts";
import type { Reader } from "../reader.ts";
import { isData, isHeader, readTable } from "./table.ts";

/* Tells one table from the next, where a text has several. */

function isWhole({ rows }: ParsedSystem): boolean {
  return looksLikeShares(rows.map(({ p = NaN }) => p));
}

/** Cuts before each gap, title or header that follows a row of numbers, and where a transposed table's labels begin again. */
function piecesOf(rows: readonly Row[]): Row[][] {
  const pieces: Row[][] = [[]];
  let [afterData, labels] = [false, new Set<string>()];
  for (const row of rows) {
    const data = isData(row);
    const label = data ? columnNamed(row.cells[0] ?? "") : undefined;
    if ((afterData && !data) || (label === "a" && labels.has(label))) {
      pieces.push([]);
      labels = new Set();
    }
    if (label) labels.add(label);
    pieces.at(-1)?.push(row);
    afterData = data;
  }
  return pieces;
}

/** Each table in a text. Gaps and notes are ordinary inside a table, so a cut has to leave whole tables on both sides. */
function readTables(text: string): (ParsedSystem | ReadError)[] {
  const { rows, aligned } = rowsOf(text);
  const lines = text.split("\n", rows.at(-1)?.line);
  const pieces = piecesOf(rows).filter((piece) => piece.some(isData));
  if (pieces.length > 1 && pieces.every((piece) => piece.filter(isData).length > 1)) {
    let header: Row | undefined;
    const systems = pieces.map((piece): ParsedSystem | ReadError => {
      // A table with no header of its own has the columns of the one before.
      const own = piece.find(isHeader);
      const parsed = attempt(() => readTable({ rows: own || !header ? piece : [header, ...piece], aligned }));
      header = own ?? header;
      const heading = piece.map(({ line }) => /^#+ +(.+)/.exec(lines[line - 1] ?? "")?.[1]).find(Boolean);
      return parsed instanceof ReadError ? parsed : { ...parsed, name: parsed.name ?? heading };
    });
    const good = systems.filter((parsed): parsed is ParsedSystem => !(parsed instanceof ReadError));
    const headed = pieces.slice(1).every((piece) => piece.some(isHeader));
    const titled =
      good.length === systems.length && good.every(({ name, rows }) => name && rows.every(({ p }) => p === undefined));
    const labelled = pieces.every((piece) => piece.some(({ cells }) => cells[0]?.toLowerCase() === "a"));
    const unweighted = good.every(({ rows }) => rows.every(({ p }) => p === undefined));
    const tooLongForOne = good.length === systems.length && rows.filter(isData).length > MOST_TRANSFORMS;
    if (
      tooLongForOne ||
      (good.length > 0 && good.every(isWhole) && (headed || good.length > 1)) ||
      titled ||
      (labelled && unweighted && good.length > 0)
    )
      return systems;
  }
  return [attempt(() => readTable({ rows, aligned }))];
}

export const anyTableReader: Reader = {
  recognises: () => true,
  read: (text) => [attempt(() => readTables(text))].flat(),
};

/** A first line that names every column settles that the text is a table, whatever signs its other cells have. */
export const headedTableReader: Reader = {
  recognises(text) {
    const [firstLine = ""] = text.trimStart().split("\n", 1);
    if (firstLine.length >= 200 || /^;|[{:=]/.test(firstLine)) return false;
    return complete(firstLine.split(/[\s,;|]+/).map(columnNamed));
  },
  read: anyTableReader.read,
};
