import { loadPyodide } from "pyodide";
import { describe, expect, test } from "vitest";
import { diagnoseRun } from "@lib/clinic/diagnose.ts";
import { runJavascript, runPython } from "./run-program.js";
import { writeProgram } from "./write-program.js";

const pyodide = await loadPyodide();

describe.each([
  ["javascript", runJavascript, 0, 30],
  ["python", (source, seed) => runPython(pyodide, source, seed), 30, 12],
])("%s programs that are really run", (language, run, first, count) => {
  const examined = (withSlip) =>
    Array.from({ length: count }, (_, at) => {
      const program = writeProgram(first + at, language, withSlip);
      const { source, yDown } = program;
      return { program, ...diagnoseRun(source, { coordinates: run(source, first + at), yDown, printed: "" }) };
    });

  test("a right one is never given a difference, and is nearly always clean", () => {
    const results = examined(false);
    for (const { program, known, differences } of results)
      expect({ known, differences }, program.source).toEqual({ known: program.key, differences: [] });
    expect(results.filter(({ clean }) => clean).length).toBeGreaterThan(0.8 * count);
  });

  test("one with a slip is never clean, and only a line with the slip is named", () => {
    let named = 0;
    for (const { program, clean, differences } of examined(true)) {
      const lines = differences.flatMap(({ line }) => line ?? []);
      expect(clean, program.source).toBe(false);
      expect(program.lines, program.source).toEqual(expect.arrayContaining(lines));
      if (lines.length > 0) named++;
    }
    expect(named).toBeGreaterThan(0);
  });
});
