import { sum } from "d3-array";
import { areaShares, normalised, sharesBetween } from "../ifs/probabilities.ts";
import { symbol, type System } from "../ifs/system.ts";
import { contracts, stretch, type Affine } from "../ifs/transform.ts";
import {
  MOST_TRANSFORMS,
  near,
  quoted,
  ReadError,
  risesToWhole,
  tooManyTransforms,
  type ParsedSystem,
  type Note,
  type Problem,
  type Written,
} from "./parsed-system.ts";

export const LONGEST_NAME = 120;

/** A system that was read, and what the reader should know about it. */
export interface Found {
  system: System;
  warnings: Problem[];
  /** For each transform, the lines that gave its numbers and its probability. */
  sources: Pick<Written, "lines" | "shareLine">[];
  /** The text settles which number is which. */
  ordered: boolean;
  /** No probabilities were given, so they follow from the other numbers. */
  byArea: boolean;
  /** The text gives six numbers to a row, and nothing in it names them. */
  bare: boolean;
  /** Where a general formula is applied to a table's rows: the lines on which it works out the new x and the new y. */
  step?: { x: number; y: number };
  /** With `step`: the system that a usual step would make of that table. It differs from `system` if the step is at fault. */
  table?: Affine[];
  /** Where a program overwrites x before y is worked out: what it really draws. `system` is what its numbers say. */
  played?: System;
}

/** Probabilities that add up to 1, from whatever was written. */
function probabilitiesIn({ rows, weights }: ParsedSystem, warn: (message: string) => void): number[] {
  if (rows.some(({ p = 0 }) => p < 0)) warn("A negative probability was read as 0.");
  const given = rows.map(({ p = 0 }) => Math.max(0, p));
  const total = sum(given);
  if (total === 0) {
    warn("No probabilities were found, so they have been set by area.");
    return areaShares(rows);
  }
  if (Math.abs(total - 1) < 1e-9) return given;
  if (weights || near(total, 1) || near(total, 100)) return normalised(given);

  if (risesToWhole(given)) {
    warn("The probabilities rise to a total, so they were read as running sums.");
    return normalised(sharesBetween(given));
  }
  warn(`The probabilities add up to ${Number(total.toPrecision(4))}, so they were scaled to add up to 1.`);
  return normalised(given);
}

export function finish(parsed: ParsedSystem): Found {
  const { rows, line, ordered = false, headed, step, table } = parsed;
  const name = parsed.name?.trim().slice(0, LONGEST_NAME) || "Untitled";
  if (rows.length === 0) throw new ReadError(`${quoted(name)} has no transforms.`, line);
  if (rows.length > MOST_TRANSFORMS) throw tooManyTransforms(line);
  if (
    rows.some((row) => !Number.isFinite(stretch(row).greatest ** 2 + row.e + row.f + MOST_TRANSFORMS * (row.p ?? 0)))
  ) {
    throw new ReadError(`${quoted(name)} has a number that is too large to work with.`, line ?? rows[0]?.lines?.[0]);
  }
  const missing = rows.findIndex(({ p }) => p === undefined);
  if (missing >= 0 && rows.some(({ p }) => p !== undefined))
    throw new ReadError(
      `Transform ${missing + 1} has no probability, though others have.`,
      rows[missing]?.lines?.[0] ?? line,
    );

  const notes: Note[] = [...(parsed.notes ?? [])];
  const shares = probabilitiesIn(parsed, (message) => notes.push({ message }));
  const growing = rows.flatMap((row, index) => (contracts(row) ? [] : [symbol(index)]));
  if (growing.length > 0)
    notes.push({ message: `Not every direction is shrunk by ${growing.join(", ")}. It may still draw well.` });

  // Adding 0 turns −0 into 0.
  const transforms = rows.map(({ a, b, c, d, e, f }, index) => ({
    a: a + 0,
    b: b + 0,
    c: c + 0,
    d: d + 0,
    e: e + 0,
    f: f + 0,
    p: shares[index] ?? 0,
  }));
  const played = transforms.map((move, at) => ({ ...move, ...rows[at]?.played }));
  const about = line === undefined ? "" : `${quoted(name)}: `;
  return {
    system: { name, transforms },
    warnings: notes.map(({ message, line: at = line }) => ({
      severity: "warning",
      message: about + message,
      ...(at && { line: at }),
    })),
    sources: rows.map(({ lines, shareLine }) => ({ lines, shareLine })),
    ordered,
    byArea: !rows.some(({ p = 0 }) => p > 0),
    bare: !ordered && !headed,
    ...(step && { step, table }),
    ...(rows.some(({ played }) => played) && { played: { name, transforms: played } }),
  };
}
