import { greatest } from "d3-array";
import type { Output } from "../notebook/output.ts";
import { diagnose, diagnoseRun } from "./diagnose.ts";
import type { Diagnosis, Finding } from "./diagnosis.ts";

/** What came of pressing Run, whether or not the program got to its end. */
export interface Attempt {
  /** The points of each picture, as x, y, x, y… */
  pictures: { batches: Float64Array[]; yDown: boolean }[];
  printed: string;
  output?: Output;
  notes: readonly string[];
}

/** No game repeats this many points by chance. */
const REPEAT = 40;

/** Some animations keep their points, and draw them all again for each frame. This keeps each only once. */
export function withoutRedrawing(coordinates: readonly number[]): number[] {
  const kept: number[] = [];
  for (let at = 0; at < coordinates.length;) {
    let same = 0;
    while (same < kept.length && coordinates[at + same] === kept[same]) same++;
    if (same >= 2 * REPEAT) at += same - (same % 2);
    else kept.push(coordinates[at++] ?? NaN, coordinates[at++] ?? NaN);
  }
  return kept;
}

export function diagnoseAttempt(source: string, { pictures, printed, output, notes }: Attempt): Diagnosis {
  const drawings = pictures.map(({ batches, yDown }) => ({ all: batches.flatMap((batch) => [...batch]), yDown }));
  const listed = output?.kind === "points" ? [...output.coordinates] : [];
  const { all, yDown } = greatest(drawings, ({ all }) => all.length) ?? { all: listed, yDown: false };
  const error = output?.kind === "error" ? output : undefined;
  const remarks: Finding[] = [
    ...(output?.kind === "stopped" ? [output.text] : []),
    ...(drawings.length > 1 ? [`Of its ${drawings.length} pictures, only the one with most points was examined.`] : []),
    ...notes,
  ].map((text) => ({ text }));

  if (error && all.length === 0 && (error.unavailable || !printed)) {
    const read = diagnose(source);
    if (error.unavailable) return { ...read, notes: [{ text: error.text }, ...read.notes] };
    const verdict = `It stopped with an error${read.system ? ", so it was only read" : ""}`;
    return { ...read, verdict, clean: false, differences: [error, ...read.differences] };
  }
  const ran = diagnoseRun(source, { coordinates: Float64Array.from(withoutRedrawing(all)), yDown, printed });
  return {
    ...ran,
    ...(error && {
      verdict: ran.clean ? "Its points are right, but then it stopped with an error" : ran.verdict,
      clean: false,
      differences: [error, ...ran.differences],
    }),
    notes: [...ran.notes, ...remarks],
  };
}
