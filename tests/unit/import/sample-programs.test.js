import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readText } from "@lib/import/read-text.ts";
import { presets, readSystems } from "@lib/index.ts";
import { closeTo, rowsOf } from "./rows.js";

const sample = (name) => readFileSync(join(import.meta.dirname, "../../samples/programs", name), "utf8");
const EXPECTED = Object.entries(JSON.parse(sample("expected.json"))).filter(([name]) => !name.endsWith(".ipynb"));

/** What each sample that has no rows must say: its severity, its words and its line. */
const MESSAGES = {
  "type-braces.jl": ["error", /No transforms were found/],
  "invented-system.js": ["error", /No transforms were found/],
  "integer-half.java": ["error", /1\/2 is 0 in whole-number arithmetic/, 2],
  "missing-plus.txt": ["error", /two terms with no sign between them/, 2],
  "not-linear.txt": ["error", /not linear/, 2],
  "other-column-order.txt": ["warning", /read as a b c d e f.* a b e c d f .*Barnsley/],
};

const WARNINGS = { "floor-division.py": /rounds/, "fraction-before-matrix.tex": /set by area/ };

test.each(EXPECTED.filter(([, { rows, systems }]) => rows ?? systems))("%s is read", (name, expected) => {
  const { systems, problems } = readSystems(sample(name));
  if (expected.or_refuse && systems.length === 0)
    expect(problems).toMatchObject([{ severity: "error", line: expect.any(Number) }]);
  else {
    expect(systems.map(rowsOf)).toEqual((expected.systems ?? [expected.rows]).map((rows) => closeTo(rows)));
    expect(problems.map(({ message }) => message)).toEqual(
      WARNINGS[name] ? [expect.stringMatching(WARNINGS[name])] : [],
    );
  }
});

test.each(EXPECTED.filter(([, { where, rows, systems }]) => where === "readSystems" && !rows && !systems))(
  "%s gets its message",
  (name) => {
    const [severity, words, line] = MESSAGES[name];
    const { systems, problems } = readSystems(sample(name));
    expect(systems).toHaveLength(severity === "error" ? 0 : 1);
    expect(problems).toContainEqual({ severity, message: expect.stringMatching(words), ...(line && { line }) });
  },
);

test.each([
  ["fern-no-shift.py", 6, ([a, b, c, d, , , p]) => [a, b, c, d, 0, 0, p]],
  ["fern-e-twice.py", 4, ([a, b, c, d, e, , p]) => [a, b, c, d, e, e, p]],
])("%s is read as what its step makes, and keeps the table that it was given", (name, line, made) => {
  const fern = rowsOf(presets.barnsley);
  const [{ system, step, table }] = readText(sample(name)).found;
  expect(rowsOf(system)).toEqual(closeTo(fern.map(made)));
  expect(step).toEqual({ x: line, y: line });
  expect(table.map(Object.values)).toEqual(closeTo(fern.map((row) => row.slice(0, 6))));
});
