import { sum } from "d3-array";
import type { Affine } from "../ifs/transform.ts";

export interface Problem {
  severity: "warning" | "error";
  message: string;
  line?: number;
}

export const MOST_MEGABYTES = 5;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;
export const TOO_LARGE = `This is over the limit of ${MOST_MEGABYTES} MB.`;
export const MOST_SYSTEMS = 5000;
export const MOST_TRANSFORMS = 64;

/** A transform as it was written. Its p may be missing, or on any scale. */
export interface Written extends Affine {
  p?: number;
  /** The lines that gave its numbers. */
  lines?: readonly number[];
  /** The line that gave p, if that is written apart. */
  shareLine?: number;
  /** What a program really does with these numbers, if it overwrites x before y is worked out. */
  played?: Affine;
}

/** Something that a person should check. */
export type Note = Omit<Problem, "severity">;

/** One system in a file, as a reader found it. */
export interface ParsedSystem {
  name?: string;
  line?: number;
  rows: Written[];
  /** The format says that p is a relative weight, so scaling it is no guess. */
  weights?: boolean;
  /** The text settles which number is which, so there are no other column orders to try. */
  ordered?: boolean;
  /** Its columns have headings. */
  headed?: boolean;
  step?: { x: number; y: number };
  table?: Affine[];
  notes?: Note[];
}

/** Why a system, or a whole file, cannot be read. */
export class ReadError {
  readonly message: string;
  readonly line?: number;

  constructor(message: string, line?: number) {
    this.message = message;
    this.line = line;
  }
}

/** Runs a reader of one system, so that its refusal does not cost the others. */
export function attempt<Result>(read: () => Result): Result | ReadError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

/** Someone's text in quotation marks, cut short enough for a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;
}

export function tooManyTransforms(line?: number): ReadError {
  return new ReadError(`A system can have at most ${MOST_TRANSFORMS} transforms, and this has more.`, line);
}

/** Six numbers in the order a…f, and perhaps a seventh. */
export function written([a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, p]: readonly (number | undefined)[]): Written {
  return { a, b, c, d, e, f, p };
}

export function near(value: number, target: number): boolean {
  return Math.abs(value - target) <= 0.0101 * target;
}

export function risesToWhole(numbers: readonly number[]): boolean {
  const last = numbers.at(-1) ?? 0;
  return (near(last, 1) || near(last, 100)) && numbers.every((number, at) => number > (numbers[at - 1] ?? -1));
}

/** Whether some numbers add up to 1 or 100, or are running sums that do. */
export function looksLikeShares(numbers: readonly number[]): boolean {
  const total = sum(numbers);
  return numbers.every((number) => number >= 0) && (near(total, 1) || near(total, 100) || risesToWhole(numbers));
}

/** Whether, in rows of seven, the first column could be the probabilities and the last could not. */
export function probabilityComesFirst(rows: readonly (readonly number[])[]): boolean {
  const column = (at: number): number[] => rows.map((row) => row.at(at) ?? NaN);
  const weights = column(-1).every((p) => p > 0 && Number.isInteger(p));
  // Copies that keep their shape have a and d alike, and often halves that add up to 1.
  const similarFrom = (start: number): boolean =>
    rows.every((row) => Math.abs(row[start] ?? 0) === Math.abs(row[start + 3] ?? 0));
  return (
    rows.length > 1 &&
    (similarFrom(1) || !similarFrom(0)) &&
    looksLikeShares(column(0)) &&
    column(0).every(Boolean) &&
    (!looksLikeShares(column(-1)) || column(-1).includes(0)) &&
    !weights
  );
}

export const PROBABILITY_FIRST: Note = {
  message: "The first column adds up as probabilities do, so it was read as p.",
};
