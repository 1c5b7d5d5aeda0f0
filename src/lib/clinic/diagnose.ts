import { MOST_BYTES } from "../import/parsed-system.ts";
import { readText } from "../import/read-text.ts";
import { OVERWRITTEN } from "../import/source/sums/equations.ts";
import { readPoints } from "../inference/read-points.ts";
import { diagnosePoints, failure, findingOf, judge, type Diagnosis } from "./diagnosis.ts";

const NOT_RUN =
  "Not checked: the loop, the dice and the pixels, because the program was read and not run. Paste the points that it prints to check its loop and dice.";

/** What can be said of someone's own program, or of the points that it printed. Nothing here runs it. */
export function diagnose(source: string): Diagnosis {
  const points = source.length <= MOST_BYTES ? readPoints(source) : undefined;
  if (points) return diagnosePoints(points);
  const {
    found: [first, ...others],
    errors,
    text,
  } = readText(source);
  if (!first)
    return failure("read", "No table could be read", [
      ...errors,
      { severity: "error", message: "You can still have the program print each x and y, and paste those." },
    ]);
  const lines = text.split("\n");
  const overwrites = first.warnings.filter(({ message }) => message.includes(OVERWRITTEN));
  return judge({
    how: "read",
    system: first.system,
    // Tables give thirds and roots to three places.
    tolerance: 0.0011,
    shareTolerance: () => (first.byArea ? 1 : 0.0075),
    linesOf(index, share) {
      const { lines: numbers = [], shareLine } = first.sources[index] ?? {};
      return (share && shareLine ? [shareLine] : numbers).map((line) => [line, lines[line - 1] ?? ""]);
    },
    faults: overwrites.map(({ line }) => ({
      line,
      text: `Line ${line}: this sum uses the value that has just been changed. It needs the old one.`,
    })),
    notes: [
      ...[...errors, ...first.warnings.filter((each) => !overwrites.includes(each))].map(findingOf),
      ...(overwrites.length > 0 ? [{ text: "The table and the picture are as if the old values were used." }] : []),
      ...(others.length > 0 ? [{ text: `Only the first of ${others.length + 1} systems was examined.` }] : []),
      { text: NOT_RUN },
    ],
  });
}

export interface Run {
  /** x, y, x, y… in the order drawn, in the program's own drawing coordinates. */
  coordinates: Float64Array;
  /** y grows down the screen, as on a canvas. */
  yDown: boolean;
  /** If nothing was drawn, the points may be here. */
  printed: string;
}

/** What can be said of a program that has been run. */
export function diagnoseRun(source: string, { coordinates }: Run): Diagnosis {
  if (coordinates.length === 0) return diagnose(source);
  const length = Math.min(20_000, coordinates.length / 2);
  const points = Array.from({ length }, (_, at) => [coordinates[2 * at]!, coordinates[2 * at + 1]!] as const);
  return { ...diagnosePoints(points), how: "ran" };
}
