import { diagnosePoints } from "../clinic/diagnosis.ts";
import type { PresetKey } from "../ifs/presets.ts";
import type { Point } from "../ifs/transform.ts";
import { counted, grouped } from "../text/numbers.ts";
import { explainError } from "./explain-error.ts";
import { CodeError, type Interpreter } from "./interpreter.ts";
import type { Report } from "./report.ts";
import { withOutput } from "./report.ts";
import { show } from "./verdict.ts";

const MOST_KEPT = 200_000;
const MOST_EXAMINED = 5000;

export interface Drawing {
  /** x, y, x, y… */
  coordinates: Float64Array;
  /** The known system that it draws exactly, "own" for any other, or "none" if no table fits. */
  draws: PresetKey | "own" | "none";
}

/** Runs a whole program, and says what its points are. Like `runCell`, it may never return. */
export function runProgram(
  interpreter: Interpreter,
  code: string,
  report: (report: Report) => void,
): Drawing | undefined {
  const points: Point[] = [];
  let [count, odd] = [0, ""];
  const plot = (x: unknown, y: unknown): void => {
    if (typeof x !== "number" || typeof y !== "number" || !(Math.abs(x) + Math.abs(y) < 1e70))
      odd ||= `Point ${grouped(count + 1)} is (${show(x)}, ${show(y)}), which cannot be drawn.`;
    else if (points.length < MOST_KEPT) points.push([x, y]);
    count++;
  };
  const say = (message: string): void => report({ kind: "outcome", outcome: { correct: false, message } });

  report({ kind: "started" });
  try {
    withOutput(report, (write) => interpreter.load(code, { earlier: [], write, plot }));
  } catch (error) {
    if (!(error instanceof CodeError)) throw error;
    report({ kind: "outcome", outcome: explainError(error, code, interpreter.language) });
    return undefined;
  }
  const plotted = `${counted(count, "point")}${count > MOST_KEPT ? `, of which ${grouped(MOST_KEPT)} are drawn` : ""}.`;
  say(odd || (count === 0 ? "It ran, and drew nothing. Call plot(x, y) for each point." : plotted));
  if (odd || count === 0) return undefined;
  const { system, known, differences, verdict } = diagnosePoints(points.slice(0, MOST_EXAMINED));
  if (system) say(`${plotted} ${verdict}. ${differences[0]?.text ?? ""}`.trim());
  return {
    coordinates: Float64Array.from(points.flat()),
    draws: !system ? "none" : known && differences.length === 0 ? known : "own",
  };
}
