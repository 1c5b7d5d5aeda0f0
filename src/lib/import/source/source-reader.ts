import { attempt, ReadError } from "../parsed-system.ts";
import { isSound, isSystem, type Reader, type Result } from "../reader.ts";
import { anyTableReader } from "../table/tables.ts";
import { readSource } from "./read-source.ts";
import type { Formula } from "./sums/formula.ts";

const SIGNS_OF_SOURCE =
  /[={→↦←]|<-|->|\\mapsto|\(def|\breturn\b|^[\d ]{0,9}DATA |[,[(] ?["']?\w{1,20}["']? ?: ?[-\d.[]/im;
const NUMBERS_IN_BRACKETS = /[[({]\s{0,99}(?:[-+]?[\d.][\w./+-]{0,30}[\s,;]{1,99}){2}/;

/** What a text holds if it is taken as source code. Other readers ask this of a text that only resembles their form. */
export function asSource(text: string): ReturnType<typeof readSource> {
  const source = attempt(() => readSource(text));
  return source instanceof ReadError ? { systems: [source] } : source;
}

/** A table that stands under a formula such as x' = ax + by + c has its columns in that formula's order. */
function inOrderOf({ apply }: Formula, table: Result): Result {
  if (!isSystem(table) || table.ordered) return table;
  const moves = table.rows.map((row) => apply(row, false));
  return moves.some((move) => move instanceof ReadError)
    ? table
    : { ...table, rows: table.rows.map((row, at) => ({ ...row, ...moves[at] })), ordered: true };
}

/** Equations, matrices and programs. */
export const sourceReader: Reader = {
  recognises: (text) => SIGNS_OF_SOURCE.test(text) || NUMBERS_IN_BRACKETS.test(text),
  read(text) {
    const { systems, formula } = asSource(text);
    const isProgram = /^[ \t]{0,80}(for|while|if)\b|\b(for|while|if) ?\(/m.test(text);
    // A program's refusal stands, whatever table its lines resemble.
    if (isProgram && systems.some((each) => !isSystem(each) && each.line)) return systems;
    if (isSound(systems) && systems.every((system) => isSystem(system) && system.rows.length > 1)) return systems;
    // A page may have a plain table as well as its equations, and the table may have what they lack.
    const tables = [...anyTableReader.read(text)].map((table) => (formula ? inOrderOf(formula, table) : table));
    if (isProgram && !tables.some(isSystem)) return systems;
    return systems.length === 0 || (isSound(tables) && !NUMBERS_IN_BRACKETS.test(text)) ? tables : systems;
  },
};
