import { MOST_BYTES } from "../import/parsed-system.ts";
import type { Point } from "../ifs/transform.ts";
import { readPoints } from "../inference/read-points.ts";
import { diagnosePoints, type Diagnosis } from "./diagnosis.ts";
import { judgePoints } from "./judge-points.ts";
import { judgeReading } from "./judge-reading.ts";
import { nameOf } from "./wording.ts";

export interface Run {
  /** x, y, x, y… in the order drawn, in the program's own drawing coordinates. */
  coordinates: Float64Array;
  /** y grows down the screen, as on a canvas. */
  yDown: boolean;
  /** If nothing was drawn, the points may be here. */
  printed: string;
}

const NOT_RUN = "It was read, and not run. Not checked: the loop, the dice and the pixels.";
const PRINT_THEM = "You can have the program print each x and y, and paste those.";

function pointsIn(text: string): Point[] | undefined {
  return text.length <= MOST_BYTES ? readPoints(text) : undefined;
}

/** What can be said of someone's own program, or of the points that it printed. Nothing here runs it. */
export function diagnose(source: string): Diagnosis {
  const points = pointsIn(source);
  if (points) return diagnosePoints(points);
  const { diagnosis } = judgeReading(source);
  const notes = diagnosis.system
    ? [{ text: `${NOT_RUN} ${PRINT_THEM}` }, ...diagnosis.notes]
    : [...diagnosis.notes, { text: PRINT_THEM }];
  return { ...diagnosis, notes };
}

/** What can be said of a program that has been run. */
export function diagnoseRun(source: string, { coordinates, yDown, printed }: Run): Diagnosis {
  const read = judgeReading(source);
  const drawn = Array.from({ length: coordinates.length >> 1 }, (_, at): Point => [
    coordinates[2 * at] ?? NaN,
    coordinates[2 * at + 1] ?? NaN,
  ]);
  const fromDrawn = judgePoints(drawn, { how: "ran", yDown, read });
  const written = fromDrawn.unusable ? pointsIn(printed) : undefined;
  const fromPrinted = written && judgePoints(written, { how: "ran", read });
  const { diagnosis, unusable } =
    fromPrinted && (!fromPrinted.unusable || drawn.length === 0) ? fromPrinted : fromDrawn;
  if (!unusable) return diagnosis;

  const { system, known, verdict, differences, notes } = read.diagnosis;
  if (!system)
    return { ...diagnosis, notes: [...diagnosis.notes, { text: "No table could be read either." }, ...notes] };
  return {
    ...read.diagnosis,
    verdict: known && differences.length === 0 ? `${diagnosis.verdict}. Its table reads as ${nameOf(known)}` : verdict,
    clean: false,
    notes: [{ text: `It ran, but ${unusable}, so its table was read instead.` }, ...diagnosis.notes, ...notes],
  };
}
