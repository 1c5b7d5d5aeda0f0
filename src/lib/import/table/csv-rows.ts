import Papa from "papaparse";
import { grouped } from "../../text/numbers.ts";
import { numberIn } from "../cell.ts";
import { columnNamed, complete } from "../columns.ts";
import { ReadError, type Note } from "../parsed-system.ts";
import { constantIn } from "../source/follow/follow.ts";

/* Cuts a table into rows of cells, whatever separates them. */

export interface Row {
  line: number;
  cells: string[];
  notes?: Note[];
}

export interface Rows {
  rows: Row[];
  /** Each cell is in a known column. That is not so when spaces separate them, because a label may be two words. */
  aligned: boolean;
}

const MOST_ROWS = 20_000;
const MOST_LINES = 100_000;
const MOST_CELLS = 400;
const SPACES = /[,;]?\s+|[,;]$/;

/** Blanks out comments, and keeps the lines where they are. A header that has been commented out is kept. */
function uncomment(text: string): string[] {
  return text
    .replace(/"[^"\n]*"|\/\*[^]*?(\*\/|$)|\(\*\s[^]*?(\*\)|$)/g, (found) =>
      found.startsWith('"') ? found : found.replace(/[^\n]+/g, " "),
    )
    .split("\n")
    .map((line) => {
      const bare = line.replace(/^\s*(#+|\/\/|%+|;+(?= ))/, "");
      if (line.length < 300 && complete(bare.split(/[\s,;|]+/).map(columnNamed)))
        return /^#[,;\t]/.test(line) ? line : bare;
      const start = line.search(
        /#(?!2A\(|\(|[A-Z/0]+[!?A])|\/\/|(?<!\d ?)%|(?<=\d) %(?= ?[a-z])|(?<=[)\]]\s{1,40});|^\s{0,40};+ ?[a-z]{2,} /i,
      );
      return start < 0 || line.slice(0, start).split('"').length % 2 === 0 ? line : line.slice(0, start);
    });
}

function words(text: string): string[] {
  return text
    .trim()
    .replace(/(?<=\d) (?=%|°)/g, "")
    .replace(/(?<=[\w)]) ([*/]) (?=[\w(])/g, "$1")
    .split(SPACES, MOST_CELLS)
    .filter(Boolean);
}

function delimited(lines: readonly string[], delimiter: string): Row[] {
  let line = 1;
  const { data, errors } = Papa.parse<string[]>(lines.join("\n"), { delimiter, newline: "\n" });
  const rows = data.map((cells) => {
    const row = { line, cells: cells.slice(0, MOST_CELLS).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")) };
    line += cells.join("").split("\n").length;
    return row;
  });
  // An open quotation mark swallows every row after it.
  const unclosed = errors.find(({ code }) => code === "MissingQuotes");
  if (unclosed) throw new ReadError("A quotation mark is never closed.", rows[unclosed.row ?? 0]?.line);
  return rows;
}

/** A LaTeX table as one with tabs. */
function withoutLatex(text: string): string {
  if (!/\\begin\{(tabular|array)/.test(text)) return text;
  return text
    .replace(
      /\\(begin|end|caption|label|cline)\*?(\{[^{}\n]*\})+|\\(hline|toprule|midrule|bottomrule|centering)|\\\\(?=[ \t]*(\\\w+[ \t]*)?$)|\$/gm,
      "",
    )
    .replace(/\\\\/g, "\n")
    .replace(/\\(?:text|math)\w*\{([^{}\n]*)\}/g, "$1")
    .replace(/\\(?=%|theta|phi)/g, "")
    .replaceAll("&", "\t");
}

/** Works out the cells that are sums, such as sqrt(3)/4, with any constants that the text defines. */
function withSums(rows: Row[], lines: readonly string[]): Row[] {
  const definitions = lines
    .filter((line) => line.length < 200 && /^\s*(\w+ )?\p{L}\w* *= *\S/u.test(line))
    .slice(0, 20);
  const names = new Set(definitions.flatMap((line) => line.match(/[\p{L}\w]+(?= *=)/gu) ?? []));
  let tries = 0;
  const worked = (cell: string, notes: Note[]): string => {
    const isSum =
      /[*√π^¼-¾]|\w\(|\)\/|\\|\bpi\b/.test(cell) || cell.match(/\p{L}\w*/gu)?.some((name) => names.has(name));
    if (!isSum || cell.length > 60 || numberIn(cell) !== undefined || ++tries > MOST_CELLS) return cell;
    const { value = cell, doubts } = constantIn(cell.replace(/^=/, ""), definitions);
    notes.push(...doubts);
    return String(value);
  };
  const nameColumn = rows[0]?.cells.findIndex((cell) => /^system$/i.test(cell));
  const isRow = ({ cells }: Row): boolean => cells.length > 4 && cells.some((cell) => numberIn(cell) !== undefined);
  return rows.map((row) => {
    const notes: Note[] = [];
    const cells = isRow(row)
      ? row.cells.map((cell, at) => (at === nameColumn ? cell : worked(cell, notes)))
      : row.cells;
    return { ...row, cells, notes: notes.slice(0, 1).map((note) => ({ ...note, line: row.line })) };
  });
}

export function rowsOf(text: string): Rows {
  if (text.trimEnd().split("\n", MOST_LINES + 1).length > MOST_LINES)
    throw new ReadError(`This is over the limit of ${grouped(MOST_LINES)} lines in a file of tables.`);
  const lines = uncomment(withoutLatex(text).trimEnd());
  const numbered = lines.filter((line) => /\d/.test(line));
  if (numbered.length > MOST_ROWS)
    throw new ReadError(`This is over the limit of ${grouped(MOST_ROWS)} rows in a file of tables.`);

  // The right separator is the one that leaves the most cells that are numbers.
  const score = (split: (line: string) => string[]): number =>
    numbered
      .slice(0, 100)
      .flatMap(split)
      .filter((cell) => numberIn(cell.trim()) !== undefined).length;
  const scores = ["\t", "|", ";", ","].map((delimiter) => ({
    delimiter,
    score: score((line) => line.split(delimiter, MOST_CELLS)),
  }));
  const best = scores.reduce((one, other) => (other.score > one.score ? other : one));

  const spaced = score(words);
  // The sentences round a table have numbers between spaces too.
  const headed = lines.slice(0, 100).some((line) => complete(line.split(best.delimiter, 20).map(columnNamed)));
  if (best.score > 0 && best.score >= (headed ? 0.5 : 0.9) * spaced)
    return { rows: withSums(delimited(lines, best.delimiter), lines), aligned: true };
  return {
    rows: withSums(
      lines.map((line, at) => ({ line: at + 1, cells: words(line) })),
      lines,
    ),
    aligned: false,
  };
}
