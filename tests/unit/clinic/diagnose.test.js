import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnose } from "@lib/clinic/diagnose.ts";
import { PRESET_KEYS, presets } from "@lib/ifs/presets.ts";
import { rolls } from "@lib/ifs/random.ts";
import { LANGUAGE_KEYS, programFor } from "@lib/programs/languages.ts";
import { textOf } from "@lib/programs/plan.ts";
import { BARNSLEY, pointsOf, randomRows } from "../inference/play.js";

const PROGRAM = `import random
x = y = 0
for n in range(50000):
    r = random.random()
    if r < 0.01:
        u = 0
        v = 0.16*y
    elif r < 0.86:
        u = 0.85*x + 0.04*y
        v = -0.04*x + 0.85*y + 1.6
    elif r < 0.93:
        u = 0.2*x - 0.26*y
        v = 0.23*x + 0.22*y + 1.6
    else:
        u = -0.15*x + 0.28*y
        v = 0.26*x + 0.24*y + 0.44
    x, y = u, v
    print(x, y)`;

const said = (text) => diagnose(text).differences.map(({ text }) => text);
const printed = (points) => points.map((point) => point.join(" ")).join("\n");

test("a right program is Barnsley's, and is told what was not checked", () => {
  expect(diagnose(PROGRAM)).toMatchObject({
    verdict: "Read, not run: its numbers are those of Barnsley’s fern",
    how: "read",
    clean: true,
    notes: [{ text: expect.stringMatching(/Not checked: the loop/) }],
  });
});

test.each([
  ["+ 0.04*y", "+ 0.4*y", ["Line 9 has 0.4 where Barnsley has 0.04 (b of f₂)."]],
  ["-0.04*x", "0.04*x", ["Line 10 has 0.04 where Barnsley has −0.04 (c of f₂)."]],
  ["0.22*y + 1.6", "0.22*y", [expect.stringMatching(/^Line 13: In f₃, f works out as 0, where Barnsley has 1.6/)]],
  ["r < 0.93", "r < 0.96", [expect.stringMatching(/^Line 11: f₃ gets 10%/), expect.stringMatching(/^f₄ gets 4%/)]],
  ["r < 0.86", "r < 0.8", [expect.stringMatching(/^Line 8: f₂ gets 79%/), expect.stringMatching(/^f₃ gets 13%/)]],
  ["0.85*x", "0.851*x", ["Line 9 has 0.851 where Barnsley has 0.85 (a of f₂)."]],
  ["r < 0.93", "r < 0.07", [expect.stringMatching(/f₃ gets 0%/), expect.stringMatching(/f₄ gets 14%/)]],
])("writing %s as %s is named at its line", (right, wrong, differences) => {
  expect(said(PROGRAM.replace(right, wrong))).toEqual(differences);
});

test("an overwritten x is named as that, and not as wrong numbers", () => {
  const program = PROGRAM.replaceAll("u = ", "x = ").replaceAll("v = ", "y = ").replace("x, y = u, v", "");
  expect(said(program)).toEqual([10, 13, 16].map((line) => expect.stringMatching(`^Line ${line}: .* needs the old x`)));
});

test.each(PRESET_KEYS)("%s is recognised in every language", (key) => {
  for (const language of LANGUAGE_KEYS)
    expect(diagnose(textOf(programFor(presets[key], language))), language).toMatchObject({
      known: key,
      differences: [],
    });
});

test("a Sierpinski program with corners of its own is recognised, and so are its pixels", () => {
  const corners = [
    [40, 380],
    [390, 350],
    [170, 10],
  ];
  const program = `corners = ${JSON.stringify(corners)}\nfor n in range(9999):\n  c = random.choice(corners)\n  x = (x + c[0]) / 2\n  y = (y + c[1]) / 2`;
  const pixels = pointsOf(
    corners.map(([x, y]) => [0.5, 0, 0, 0.5, x / 2, y / 2, 1 / 3]),
    3000,
  ).map((point) => point.map(Math.floor));
  for (const text of [program, printed(pixels)])
    expect(diagnose(text)).toMatchObject({
      verdict: expect.stringMatching(/the Sierpinski triangle, with corners of its own$/),
      differences: [],
    });
});

test("a slip is found in whole pixels, upside down and enlarged", () => {
  const pixels = (rows) =>
    printed(pointsOf(rows, 20_000).map(([x, y]) => [Math.floor(300 + 70 * x), Math.floor(580 - 55 * y)]));
  expect(diagnose(pixels(BARNSLEY)).verdict).toBe("This is Barnsley’s fern");
  expect(said(pixels(BARNSLEY.with(3, BARNSLEY[3].with(0, 0.15))))).toEqual([
    "In f₄, a works out as 0.15, where Barnsley has −0.15.",
  ]);
});

test("a design of one's own is not marked against anything", () => {
  for (let seed = 0; seed < 20; seed++)
    expect(diagnose(printed(randomRows(2 + (seed % 5), seed))).verdict).toMatch(/not a system that we know/);
  expect(diagnose("Dear diary").verdict).toBe("No table could be read");
});

const TABLED = `import random
table = [
    (0, 0, 0, 0.16, 0, 0, 0.01),
    (0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.85),
    (0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.07),
    (-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.07),
]
x = y = 0
for n in range(50000):
    a, b, c, d, e, f, p = random.choices(table, weights=[row[6] for row in table])[0]
    u = a * x + b * y + e
    v = c * x + d * y + f
    x, y = u, v
    print(x, y)`;

test.each([
  ["x + d * y", "x - d * y", "Line 12: the new y takes away d·y, and should add it."],
  ["y + f", "y", "Line 12: the new y never adds f."],
  ["y + f", "y + e", "Line 12: the new y adds e, not f."],
  ["v = c * x", "v = c * u", "Line 12: the new y is found from the new x, not the old one."],
  ["x + b * y", "x + a * y", "Line 11: the new x is not a·x + b·y + e."],
])("a step with %s written as %s is blamed once, and the table is not", (right, wrong, text) => {
  expect(diagnose(TABLED.replace(right, wrong))).toMatchObject({ clean: false, differences: [{ text }] });
});

const sample = (name) => readFileSync(new URL(`../../samples/programs/${name}`, import.meta.url), "utf8");
const forTheClinic = Object.entries(JSON.parse(sample("expected.json"))).filter(([, { where }]) => where === "clinic");

test.each(forTheClinic)("%s gets the verdict that it should", (name, { message }) => {
  // Points may get a question instead, but these are plain enough to need none.
  const expected = message.replace(/^(Barnsley's fern), or a question.*/, "This is $1.").replace("'", "’");
  expect(`${diagnose(sample(name)).verdict}.`).toBe(expected);
});

test("100 points of a right program are too few to pass it or to fault it", () => {
  for (let seed = 0; seed < 10; seed++)
    expect(diagnose(printed(pointsOf(BARNSLEY, 100, rolls(seed))))).toMatchObject({
      verdict: "Too few points to tell",
      how: "points",
      clean: false,
      differences: [],
    });
});

test("points are read past a million spaces", () => {
  const gap = " ".repeat(1e6);
  expect(diagnose(`1${gap}x\n)${gap}x\n${printed(pointsOf(BARNSLEY, 2000))}`).clean).toBe(true);
});
