import { sharesBetween } from "../../ifs/probabilities.ts";
import { counted } from "../../text/numbers.ts";
import { finiteIn, numberIn } from "../cell.ts";
import { columnNamed, complete, fromCells } from "../columns.ts";
import { type Row, type Rows } from "./csv-rows.ts";
import {
  looksLikeShares,
  MOST_TRANSFORMS,
  PROBABILITY_FIRST,
  probabilityComesFirst,
  ReadError,
  risesToWhole,
  tooManyTransforms,
  written,
  type ParsedSystem,
  type Note,
  type Written,
} from "../parsed-system.ts";

const isNumber = (cell: string | undefined): boolean => cell !== undefined && numberIn(cell) !== undefined;

/** A row of totals is not data. Titles and notes may hold a number or two. A row of the table is mostly numbers, even if some are mistyped. */
export function isData({ cells }: Row): boolean {
  const filled = cells.filter(Boolean);
  const numeric = filled.filter(
    (cell) => isNumber(cell) || (/^[^a-z]*[a-z]?[^a-z]*$/i.test(cell.slice(0, 20)) && /\d/.test(cell)),
  ).length;
  return (
    !/^(grand )?(totals?|sum|summe|somme|gesamt)\b/i.test(filled[0] ?? "") &&
    filled.some(isNumber) &&
    (numeric >= 5 || (numeric >= 2 && numeric >= filled.length - 1))
  );
}

export function isHeader({ cells }: Row): boolean {
  return complete(cells.map(columnNamed));
}

/** The longest run of numbers in a row, which leaves out its label and any note after it. */
function runOf({ cells, line }: Row): string[] {
  let [best, from] = [[] as string[], 0];
  cells.forEach((cell, at) => {
    if (!isNumber(cell)) from = at + 1;
    else if (at + 1 - from > best.length) best = cells.slice(from, at + 1);
  });
  if (best.length < 6)
    for (const cell of cells.slice(cells.findIndex(isNumber), cells.findLastIndex(isNumber))) finiteIn(cell, line);
  return best;
}

/** Refuses the first row whose length is not the usual one. */
function checkLengths(rows: readonly Row[], allowed: readonly number[]): void {
  const votes = (length: number): number => rows.filter(({ cells }) => cells.length === length).length;
  const wanted = allowed.reduce((one, other) => (votes(other) > votes(one) ? other : one));
  const odd = rows.find(({ cells }) => cells.length !== wanted);
  if (!odd) return;
  const hint =
    odd.cells.length > wanted + 1 ? " If commas mark the decimals, put something else between the numbers." : "";
  throw new ReadError(
    `This row has ${counted(odd.cells.length, "number")}, where ${wanted} were expected.${hint}`,
    odd.line,
  );
}

/** Rows of nothing but numbers, without a first column that only counts them. */
function runsOf(data: readonly Row[], width?: number): Row[] {
  const runs = data.map((row) => ({ line: row.line, cells: runOf(row) }));
  const first = Number(runs[0]?.cells[0]);
  const counts = (first === 0 || first === 1) && runs.every(({ cells }, at) => Number(cells[0]) === first + at);
  const labelled =
    !isNumber(data[0]?.cells[0]) && data.length > 1 && data.every(({ cells }) => cells[0] === data[0]?.cells[0]);
  const length = runs[0]?.cells.length ?? 0;
  const spare = width === undefined ? length === 8 || (length === 7 && (labelled || runs.length > 2)) : length > width;
  return counts && spare ? runs.map(({ line, cells }) => ({ line, cells: cells.slice(1) })) : runs;
}

function withHeader(header: Row, data: readonly Row[], aligned: boolean): Written[] {
  // A last column called w is a weight. A first one labels the rows.
  const last = header.cells.findLastIndex(Boolean);
  const headings = header.cells.map((cell, at) => (at === last && /^w$/i.test(cell) ? "p" : cell));
  const inColumns = (): Written[] =>
    data.map(({ cells, line }) =>
      fromCells(
        headings.map((heading, at) => [heading, cells[at] ?? ""]),
        line,
      ),
    );
  const overflows = data.some(({ cells }) => isNumber(cells[last + 1]));
  if (aligned && !overflows) return inColumns();

  const named = headings.filter(
    (heading, at) =>
      columnNamed(heading) && headings.findLastIndex((other) => columnNamed(other) === columnNamed(heading)) === at,
  );
  if (data.every(({ cells }) => cells.length === headings.length && cells.every(isNumber))) return inColumns();
  const runs = runsOf(data, named.length);
  checkLengths(runs, [named.length]);
  return runs.map(({ cells, line }) =>
    fromCells(
      named.map((heading, at) => [heading, cells[at] ?? ""]),
      line,
    ),
  );
}

/** One coefficient to a row, each row labelled. */
function transposed(labelled: readonly Row[]): Written[] {
  const rows = labelled.map(({ line, cells }) => ({ line, cells: cells.slice(1, cells.findLastIndex(isNumber) + 1) }));
  for (const { cells, line } of rows) for (const cell of cells) finiteIn(cell, line);
  checkLengths(
    rows,
    rows.map(({ cells }) => cells.length),
  );
  return (rows[0]?.cells ?? []).map((_, at) => ({
    ...fromCells(labelled.map(({ cells }) => [cells[0] ?? "", cells[at + 1] ?? ""])),
    lines: labelled.map(({ line }) => line),
  }));
}

function bare(data: readonly Row[]): Pick<ParsedSystem, "rows" | "notes"> {
  const [top] = data;
  const limits = top?.cells.filter(Boolean).map((cell) => numberIn(cell) ?? NaN) ?? [];
  // Rows of six may have their running sums on a line above, from 0 up.
  if (
    limits.length === data.length &&
    limits[0] === 0 &&
    risesToWhole(limits) &&
    data.slice(1).every((row) => runOf(row).length === 6)
  ) {
    const shares = sharesBetween(limits.slice(1));
    return { rows: bare(data.slice(1)).rows.map((row, at) => ({ ...row, p: shares[at], shareLine: top?.line })) };
  }
  const apart = data.find(({ cells }) => columnNamed(cells[0] ?? "") === "p" && cells.length === data.length);
  const runs = runsOf(data.filter((row) => row !== apart));
  const numbers = runs.map(({ cells, line }) => cells.map((cell) => finiteIn(cell, line)));
  const [first = []] = numbers;
  if (numbers.length === 1 && first.length > 7 && first.length % 7 === 0) {
    const rows = Array.from({ length: first.length / 7 }, (_, at) => written(first.slice(7 * at)));
    return { rows, notes: [{ message: "The numbers are all in one row, so they were read seven at a time." }] };
  }
  if (
    [6, 7].includes(numbers.length) &&
    ![6, 7].includes(first.length) &&
    numbers.every(({ length }) => length === first.length)
  ) {
    return {
      rows: first.map((_, at) => written(numbers.map((row) => row[at]))),
      notes: [{ message: "Each column was read as one transform." }],
    };
  }
  checkLengths(runs, [7, 6]);
  const moved = first.length === 7 && probabilityComesFirst(numbers);
  return {
    rows: numbers.map((row, at) => {
      const p = apart ? [finiteIn(apart.cells[at + 1] ?? "", apart.line)] : row.slice(0, moved ? 1 : 0);
      return { ...written([...row.slice(moved ? 1 : 0), ...p]), lines: [runs[at]?.line ?? 0], shareLine: apart?.line };
    }),
    notes: moved ? [{ ...PROBABILITY_FIRST, line: runs[0]?.line }] : [],
  };
}

/** Takes off the short lines of numbers round a table: a title with a year in it, a count, a window. */
function trimmed(data: readonly Row[]): { data: readonly Row[]; notes: Note[] } {
  const numbersIn = ({ cells }: Row): number[] => cells.flatMap((cell) => numberIn(cell) ?? []);
  const isFull = (row: Row): boolean => numbersIn(row).length > 4;
  const [from, to] = [data.findIndex(isFull), data.findLastIndex(isFull) + 1];
  const body = data.slice(from, to);
  const shares = body.map((row) => numbersIn(row).at(-1) ?? 0);
  const counted = data.slice(0, from).some((row) => numbersIn(row)[0] === body.length);
  const whole = counted || looksLikeShares(shares) || looksLikeShares(body.map((row) => numbersIn(row)[0] ?? 0));

  const isTitle = (row: Row): boolean => /^\p{L}{3}/u.test(row.cells.find(Boolean) ?? "") && numbersIn(row).length < 4;
  const isSetting = (row: Row): boolean => {
    const numbers = numbersIn(row);
    const [first = 0, second = 0, third = 0, fourth = 0] = numbers;
    const window = numbers.length === 4 && ((first < second && third < fourth) || (first < third && second < fourth));
    return window ? whole : numbers.every(Number.isInteger) && (whole || row.line < (body[0]?.line ?? 0));
  };
  const isApart = (row: Row, at: number): boolean =>
    from >= 0 &&
    (at < from || at >= to) &&
    columnNamed(row.cells[0] ?? "") !== "p" &&
    ((at < from && isTitle(row)) || isSetting(row));
  const settings = data.filter(
    (row, at) => isApart(row, at) && !isTitle(row) && (numbersIn(row).length > 1 || at >= to),
  );
  return {
    data: data.filter((row, at) => !isApart(row, at)),
    notes: settings.map(({ line }) => ({
      message: "This line was taken for a count or a window, and left out.",
      line,
    })),
  };
}

/** A name column, as the CSV writer makes, or else a title above the table. */
function nameOf(above: readonly Row[], header: Row | undefined, first: Row): string | undefined {
  const column = header?.cells.findIndex((cell) => /^system$/i.test(cell)) ?? -1;
  if (column >= 0) return first.cells[column]?.replace(/^'|(?<=[;\t])'(?=\s*[=+\-@'"])/g, "");
  const title = above
    .find((row) => !isHeader(row) && row.cells.some((cell) => /[^\s:-]/.test(cell)))
    ?.cells.filter(Boolean)
    .join(" ");
  return title && /^\p{L}[^=[\]]*$/u.test(title) && !/^set 1/.test(title) ? title : undefined;
}

/** Rows that hold one table, with perhaps a title and notes. */
export function readTable({ rows, aligned }: Rows): ParsedSystem {
  const header = rows.find(isHeader);
  const labelled = rows
    .map(({ line, cells }) => ({
      line,
      cells: cells.filter((cell, at) => cell !== "=" && (cell !== "" || cells.slice(0, at).some(Boolean))),
    }))
    .filter(({ cells }) => columnNamed(cells[0] ?? "") && cells.some(isNumber));
  if (!header && complete(labelled.map(({ cells }) => columnNamed(cells[0] ?? ""))))
    return { rows: transposed(labelled.slice(0, 20)), headed: true };

  // A lone number after the table has begun is a row that was cut short.
  const start = rows.findIndex((row) => isData(row) && row.line > (header?.line ?? 0) - 1 && row !== header);
  const lone = ({ cells }: Row): boolean => isNumber(cells[0]) && cells.filter(Boolean).length === 1;
  const count = rows.slice(0, start).filter((row) => lone(row) && Number.isInteger(Number(row.cells[0])));
  const all = trimmed([...count, ...rows.slice(start).filter((row) => isData(row) || lone(row))]);
  const data = all.data.filter((row) => !count.includes(row));
  if (start < 0 || !data[0])
    throw new ReadError(
      "No transforms were found. No table, equations or program here gives any. A table’s rows each need the numbers a b c d e f, and usually p.",
    );
  if (data.length > MOST_TRANSFORMS + 1) throw tooManyTransforms(data[MOST_TRANSFORMS]?.line);

  const name = nameOf(rows.slice(0, rows.indexOf(data[0])), header, data[0]);
  const table: Pick<ParsedSystem, "rows" | "notes"> = header ? { rows: withHeader(header, data, aligned) } : bare(data);
  const ordered = header?.cells.some((cell) => /^(theta|tx|dx|θ|a11)/i.test(cell));
  const weights = header?.cells.some((cell) => /^weights?$/i.test(cell));
  const notes = [...all.notes, ...(table.notes ?? []), ...data.flatMap((row) => row.notes ?? [])];
  return { name, ordered, headed: !!header, weights, rows: table.rows, notes };
}
