import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSystems } from "@lib/index.ts";
import { closeTo, rowsOf } from "./rows.js";

/** The titles and texts in a file. Each text starts with "===" and its title. */
function textsIn(name) {
  const [, ...texts] = readFileSync(join(import.meta.dirname, "programs", name), "utf8").split(/^=== /m);
  return texts.map((text) => text.split(/\n([^]*)/, 2));
}

const ROWS = [
  [0.5, 0, 0, 0.5, 0, 0, 0.3],
  [0.4, 0.1, 0, 0.4, 1, 2, 0.7],
];
const ladder = (roll) =>
  `for (let i = 0; i < 9999; i++) {\n  if (${roll} < 0.3) { u = 0.5*x; v = 0.5*y; }\n  else { u = 0.4*x + 0.1*y + 1; v = 0.4*y + 2; }\n  x = u; y = v;\n}`;

test.each(textsIn("one-system.txt"))("%s: read, with no warning", (_, text) => {
  const { systems, problems } = readSystems(text);
  expect([problems, systems.map(rowsOf)]).toEqual([[], [closeTo(ROWS)]]);
});

test.each(textsIn("slips.txt"))("%s", (title, text) => {
  const [, ...rows] = title.split(" | ");
  expect(readSystems(text).systems.map(rowsOf)).toEqual([closeTo(rows.map((row) => row.split(" ").map(Number)))]);
});

test.each(textsIn("refused.txt"))("%s: refused at a line", (_, text) => {
  expect(readSystems(text)).toMatchObject({ systems: [], problems: [{ severity: "error", line: expect.any(Number) }] });
});

test.each([
  ["shares in a program's comments", "T = [\n[0.5,0,0,0.5,0,0], // 30%\n[0.4,0.1,0,0.4,1,2], // 70%\n]", /comments/, 2],
  ["shares in a table's comments", "0.5 0 0 0.5 0 0 // 30%\n0.4 0.1 0 0.4 1 2 // 70%", /comments/, 1],
  ["a point in whole numbers", `int x = 0, y = 0;\n${ladder("drand48()")}`, /rounds it/, 1],
  [
    "a generator of its own",
    `function next() { seed = seed * 16807 % 2147483647; return seed / 2147483647; }\n${ladder("next()")}`,
    /from 0 up to 1/,
    3,
  ],
  [
    "a row that no roll reaches",
    `T = [\n${ROWS.map((row) => `[${row}],`).join("\n")}\n[0.1,0,0,0.1,3,3,0]]\nwhile True:\n  t = T[0 if random() < 0.3 else 1]\n  x, y = t[0]*x + t[1]*y + t[4], t[2]*x + t[3]*y + t[5]`,
    /No roll reaches this row/,
    4,
  ],
])("%s: read, with a warning", (_, text, words, line) => {
  const { systems, problems } = readSystems(text);
  expect(systems.map(rowsOf)).toEqual([closeTo(ROWS)]);
  expect(problems).toEqual([{ severity: "warning", message: expect.stringMatching(words), line }]);
});

test("limits that do not rise leave a transform with no share, at its own line", () => {
  const text = `r = random()
if r < 0.6: x, y = x/2, y/2
elif r < 0.3: x, y = x/2 + 1, y/2
else: x, y = x/2, y/2 + 1`;
  const { systems, problems } = readSystems(text);
  expect(systems[0].transforms.map(({ e, p }) => [e, p])).toEqual(
    closeTo([
      [0, 0.6],
      [1, 0],
      [0, 0.4],
    ]),
  );
  expect(problems).toMatchObject([{ severity: "warning", message: expect.stringMatching(/No roll reaches/) }]);
});

test.each([
  ["x' = 0.5x, y' = 0.5y (50%)\nx' = 0.5 cos 45 x + 1, y' = 0.5y (50%)", 2],
  ["t = 45\nT = [[0.5, 0, 0, 0.5, 0, 0, 0.5], [0.5 * cos(t), 0, 0, 0.5, 1, 0, 0.5]]", 2],
  ["a b c d e f p\n0.5 0 0 0.5 0 0 0.5\n0.5*cos(45) 0 0 0.5 1 0 0.5", 3],
])("an angle of 45 is in radians, with a warning: %j", (text, line) => {
  const { systems, problems } = readSystems(text);
  expect(systems[0].transforms[1].a).toBeCloseTo(0.5 * Math.cos(45), 9);
  expect(problems).toEqual([{ severity: "warning", message: expect.stringMatching(/45 .* radians/), line }]);
});

test("a transform with a matrix of zeros is not left out", () => {
  const text = "f1 = [0 0; 0 0] * [x; y] + [1; 2]\nf2 = [0.5 0; 0 0.5] * [x; y] + [1; 0]\nf3 = [0.5 0; 0 0.5] * [x; y]";
  expect(readSystems(text).systems[0].transforms.map(({ a, e, f }) => [a, e, f])).toEqual([
    [0, 1, 2],
    [0.5, 1, 0],
    [0.5, 0, 0],
  ]);
});
