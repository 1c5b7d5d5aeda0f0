import { loadPyodide } from "pyodide";
import { describe, expect, test } from "vitest";
import { readText } from "@lib/import/read-text.ts";
import { OVERWRITTEN } from "@lib/import/source/sums/equations.ts";
import { SLIPS, writtenProgram } from "./written-programs.js";

const EACH = Number(process.env.PROGRAMS ?? 12);
/** After these, a program may no longer move a point by a random choice of transform. */
const LEAVE_NO_SYSTEM = ["missing write-back", "x written to y", "rolled once", "point reset"];
const python = await loadPyodide();

function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The points that a program really plots. */
function run({ text, language }) {
  if (language === "python") {
    const start = "import json, random\nrandom.seed(1)\nplotted = []\ndef plot(x, y): plotted.append((x, y))";
    return JSON.parse(python.runPython(`${start}\n${text}\njson.dumps(plotted)`, { globals: python.toPy({}) }));
  }
  const points = [];
  new Function("plot", "Math", text)((x, y) => points.push([x, y]), { floor: Math.floor, random: seeded(1) });
  return points;
}

/** Why some points cannot have come from a system: a hop that no transform makes, or a share that is out by five standard errors. */
function disagreement(points, { transforms }) {
  const counts = transforms.map(() => 0);
  const alike = (one, other) => [..."abcdef"].every((letter) => Math.abs(one[letter] - other[letter]) < 1e-9);
  for (let at = 10; at < points.length; at++) {
    const [[x, y], [u, v]] = [points[at - 1], points[at]];
    const index = transforms.findIndex(
      ({ a, b, c, d, e, f }) => Math.hypot(a * x + b * y + e - u, c * x + d * y + f - v) < 1e-9,
    );
    if (index >= 0) counts[index]++;
    // A round in which no branch is taken plots its point again.
    else if (x !== u || y !== v) return `no transform makes point ${at}`;
  }
  const total = counts.reduce((sum, count) => sum + count);
  const odd = transforms.findIndex((move) => {
    const sumOf = (value) =>
      transforms.reduce((sum, other, at) => sum + (alike(move, other) ? value(other, at) : 0), 0);
    const [p, count] = [sumOf(({ p }) => p), sumOf((_, at) => counts[at])];
    return !(Math.abs(count / total - p) <= 5 * Math.sqrt(Math.abs(p * (1 - p)) / total) + 1e-9);
  });
  return odd < 0 ? undefined : `transform ${odd + 1} has the wrong share`;
}

describe.each(["javascript", "python"])("programs in %s", (language) => {
  const written = (slip, count) => {
    const random = seeded(SLIPS.indexOf(slip) + 100 * language.length);
    const programs = [];
    while (programs.length < count) {
      const program = writtenProgram(random, { language, slip });
      if (program.slip === slip) programs.push({ ...program, ...readText(program.text) });
    }
    return programs;
  };

  test("with no slip are read as they run, with no warning", () => {
    for (const program of written(undefined, 10 * EACH)) {
      const { text, found, errors, rows } = program;
      expect([errors, found.map(({ warnings }) => warnings)], text).toEqual([[], [[]]]);
      expect(found[0].system.transforms, text).toHaveLength(rows.length);
      expect(disagreement(run(program), found[0].system), text).toBeUndefined();
      found[0].table?.forEach((move, at) => {
        for (const letter of "abcdef")
          expect(move[letter], text).toBeCloseTo(found[0].system.transforms[at][letter], 9);
      });
    }
  }, 300_000);

  test.each(SLIPS.filter((slip) => slip !== "new x used for y"))(
    "with the slip “%s” are read as they run, or refused at a line",
    (slip) => {
      const programs = written(slip, EACH);
      for (const program of programs) {
        const { text, found, errors } = program;
        for (const { system } of found) expect(disagreement(run(program), system), text).toBeUndefined();
        if (found.length === 0) expect(errors[0].line, text).toBeGreaterThan(0);
      }
      const read = programs.filter(({ found }) => found.length > 0);
      if (!LEAVE_NO_SYSTEM.includes(slip)) expect(read.length / EACH).toBeGreaterThan(0.5);
    },
    300_000,
  );

  test("that use the new x for y are told so at that line, and what they really draw is kept", () => {
    for (const program of written("new x used for y", EACH)) {
      const { text, found, line } = program;
      const warning = { severity: "warning", message: expect.stringContaining(OVERWRITTEN), line };
      expect(found[0]?.warnings, text).toEqual([warning]);
      expect(disagreement(run(program), found[0].played), text).toBeUndefined();
    }
  });

  test.each(["wrong sign", "dropped shift", "e twice"])(
    "with the slip “%s” in a step keep their table, and name the step's line",
    (slip) => {
      const programs = written(slip, EACH).filter(({ style }) =>
        /^(rows|objects|columns|matrices), \w+, (?!in stages)/.test(style),
      );
      expect(programs).not.toEqual([]);
      for (const { text, found, rows, line } of programs) {
        expect(found[0].step?.y, text).toBe(line);
        expect(found[0].table.map(Object.values), text).toEqual(rows.map((row) => row.slice(0, 6)));
      }
    },
  );
});
