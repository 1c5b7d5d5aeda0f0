import { distance, type Point } from "../ifs/transform.ts";

/** The reader's function. It may be given anything, and may give anything back. */
export type Attempt = (...given: unknown[]) => unknown;

/** What is wrong with an attempt. A check that finds nothing wrong returns. */
export class Fault {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

/** A fault that only shows at the edges: the code draws the right picture. */
export class EdgeFault extends Fault {}

/** A value of Python's that is no number or list here, as Python writes it. */
export class Written {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Six figures, but only decimals are ever rounded away. */
function shortened(value: number): number {
  return Number(Math.abs(value) < 1e5 ? value.toPrecision(6) : value.toFixed(1));
}

/** Any value, short enough for a message. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === "number") return String(shortened(value));
  if (value instanceof Written) return value.text;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (depth > 1) return "…";
  const items = isList(value)
    ? Array.from({ length: Math.min(value.length, 9) }, (_, at) => show(value[at], depth + 1))
    : Object.entries(value)
        .slice(0, 9)
        .map(([key, item]) => `${key}: ${show(item, depth + 1)}`);
  const text = items.length > 8 ? `${items.slice(0, 8).join(", ")}, …` : items.join(", ");
  return isList(value) ? `[${text}]` : `{ ${text} }`;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function asPair(result: unknown, call: string, wanted: string): Point {
  if (result === undefined) throw new Fault(`${call} returns nothing. It reaches its end without meeting a return.`);
  if (!isList(result) || result.length !== 2 || typeof result[0] !== "number" || typeof result[1] !== "number") {
    throw new Fault(`${call} returns ${show(result)}. It should return a list of two numbers, ${wanted}.`);
  }
  if (!Number.isFinite(result[0] + result[1]))
    throw new Fault(`${call} returns ${show(result)}. One of the things in its sums is not a number.`);
  return [result[0], result[1]];
}

export function same(one: Point, other: Point): boolean {
  return distance(one, other) < 1e-6;
}

/** The reason, then one input that shows it. */
export function shownBy(reason: string, call: string, got: unknown, wanted: unknown): Fault {
  return new Fault(`${reason} ${call} gives ${show(got)}, and should give ${show(wanted)}.`);
}
