import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checkSystem } from "@lib/ifs/system.ts";
import { readSystems } from "@lib/index.ts";
import { closeTo, rowsOf } from "./rows.js";
import { MATHS } from "./spellings/maths.js";
import { PROGRAMS } from "./spellings/programs.js";
import { TABLES } from "./spellings/tables.js";
import { WHOLE_PROGRAMS } from "./spellings/whole-programs.js";
import { rowsFrom } from "./spellings/writing.js";

// prettier-ignore
const [FIRST, SECOND] = [
  [[0.4, 0.1, -0.1, 0.6, 0, 1, 0.7], [0.3, -0.2, 0.25, 0.35, 2, 0, 0.3]],
  [[0.45, 0, 0, 0.2, -1, 0.5, 0.2], [0.1, 0.6, 0.15, 0, 0, 3, 0.55], [0.2, 0, 0.3, -0.7, 1, 1, 0.25]],
];
const table = (rows, between) => rows.map((row) => row.join(between)).join("\n");

test.each([
  `Reed\n${table(FIRST, " ")}\n\nRush\n${table(SECOND, " ")}`,
  `Reed\na,b,c,d,e,f,p\n${table(FIRST, ",")}\nRush\na,b,c,d,e,f,p\n${table(SECOND, ",")}`,
  `Reed = ${JSON.stringify(FIRST)}\nRush = ${JSON.stringify(SECOND)}`,
  `const plants = { Reed: ${JSON.stringify(FIRST)}, Rush: ${JSON.stringify(SECOND)} };`,
])("two tables are two systems, spelling %#", (text) => {
  const { systems, problems } = readSystems(text);
  expect([problems, systems.map(({ name }) => name), systems.map(rowsOf)]).toEqual([
    [],
    ["Reed", "Rush"],
    [closeTo(FIRST), closeTo(SECOND)],
  ]);
});

test.each([
  ["maps = [\n  (0.4, 0.1, -0.1, 0.6, 0, 1, 0.7),\n  (0.3, lean, 0.25, 0.35, 2, 0, 0.3),\n]", 3, "lean"],
  ["double t[2][7] = {\n  {0.4, 0.1, -0.1, SHRINK, 0, 1, 0.7},\n  {0.3, 0, 0.25, 0.35, 2, 0, 0.3}};", 2, "SHRINK"],
  ["rules = [\n{a: .4, b: 0, c: 0, d: .6, e: 0, f: 1},\n{a: .3, b: 0, c: 0, d: .3, e: gap, f: 0}]", 3, "gap"],
  [
    "if r < .5:\n  x, y = .5*x, .5*y\nelif r < .8:\n  x, y = tilt*x + 1, .4*y\nelse:\n  x, y = .3*x, .3*y + 1",
    4,
    "tilt",
  ],
])("a name with no value is an error at its line, spelling %#", (text, line, name) => {
  expect(readSystems(text)).toEqual({
    systems: [],
    problems: [{ severity: "error", line, message: expect.stringContaining(name) }],
  });
});

test.each([
  [
    "if (r < .5) { u = .5*x; v = .5*y; }\nelse if (r < .8) { u = .5*x*y; v = .4*y; }\nelse { u = .3*x; v = .3*y + 1; }",
    2,
  ],
  [
    "def one(x, y): return (.5*x, .5*y)\ndef two(x, y): return (.4*x + 1, .4*y)\ndef three(x, y): return (math.sin(x), .3*y + 1)",
    3,
  ],
  ["x' = 0.5x^2, y' = 0.5y\nx' = 0.4x + 1, y' = 0.4y\nx' = 0.3x, y' = 0.3y + 1", 1],
])("a branch that is not affine is an error at its line, and is never left out, spelling %#", (text, line) => {
  expect(readSystems(text)).toMatchObject({ systems: [], problems: [{ severity: "error", line }] });
});

test("a program is never run", () => {
  const { systems } = readSystems(`globalThis.ran = true;\nwhile (true) {}\nconst t = ${JSON.stringify(FIRST)};`);
  expect([globalThis.ran, systems.map(rowsOf)]).toEqual([undefined, [closeTo(FIRST)]]);
});

const MANY = 5000;
const numbered = (write) => Array.from({ length: MANY }, (_, n) => write(n)).join("\n");

// Each could overflow the stack, or take for ever.
test.each(
  Object.entries({
    "square brackets": "[".repeat(MANY),
    "matched brackets": `${"[".repeat(MANY)}${"]".repeat(MANY)}`,
    "round brackets": `x = ${"(".repeat(MANY)}1${")".repeat(MANY)}`,
    braces: `f() ${"{".repeat(MANY)}x = 1`,
    objects: `${'{"a":'.repeat(MANY)}1${"}".repeat(MANY)}`,
    elements: `<flame>${"<a>".repeat(MANY)}`,
    "minus signs": `x = ${"- ".repeat(MANY)}1`,
    powers: `x = ${"2^".repeat(MANY)}1`,
    "one long sum": `x = ${"y + ".repeat(MANY)}1`,
    members: `x = a${".b".repeat(MANY)}`,
    calls: `x = a${"(1)".repeat(MANY)}`,
    assignments: `${"x = ".repeat(MANY)}1`,
    lambdas: `f = ${"x => ".repeat(MANY)}1`,
    conditions: `${"if (r < 1) ".repeat(MANY)}x = 1`,
    ternaries: `x = ${"r < 1 ? 1 : ".repeat(MANY)}1`,
    "names that each need the next": numbered((n) => `a${n} = a${n + 1}`),
    "lists that each hold the last twice": `a0 = [1, 2]\n${numbered((n) => (n < 60 ? `a${n + 1} = [a${n}, a${n}]` : ""))}`,
    "a list that holds itself": "a = []\na.append(a)\nb = [a, a]\nb[0] = b\nx = b * a + b",
    "comparisons that each use the last twice": `x = ${"(1 < ".repeat(45)}2${" < 3)".repeat(45)}`,
    "increments that each use the last twice": `x = a${"++".repeat(300)}`,
    "functions that each call the next twice": `${numbered((n) => (n < 60 ? `function f${n}() { f${n + 1}(); f${n + 1}(); }` : ""))}f0()`,
    branches: `r = random()\n${numbered((n) => `if r<${n}:x,y=x/2,y/2`)}`,
  }),
)("%s, thousands deep, are refused", (_, text) => {
  expect(readSystems(text)).toMatchObject({ systems: [], problems: [{ severity: "error" }] });
});

test("a program past the limit is refused by name", () => {
  expect(readSystems("x = 1\n".repeat(100_000)).problems[0].message).toMatch(/limit of 80,000 words/);
});

test("programs that are cut up and shuffled never throw, and give a playable system or an error", async () => {
  const rows = rowsFrom(SECOND.map((row) => row.with(6, Math.round(100 * row[6]))));
  const texts = Object.values({ ...TABLES, ...MATHS, ...PROGRAMS, ...WHOLE_PROGRAMS }).flatMap((kind) =>
    kind.map((write) => write(rows)),
  );
  const text = fc.constantFrom(...texts);
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(40), text, fc.nat(), fc.nat(60)), { minLength: 1, maxLength: 5 });
  const property = fc.property(text, splices, (first, splices) => {
    const spliced = (text, [at, cut, other, from, length]) =>
      text.slice(0, at % text.length) +
      other.slice(from % other.length).slice(0, length) +
      text.slice((at % text.length) + cut);
    const { systems, problems } = readSystems(splices.reduce(spliced, first));
    systems.forEach(checkSystem);
    return systems.length > 0 || problems.some(({ severity }) => severity === "error");
  });
  await fc.assert(property, { numRuns: 1500 });
});

test("a line that may be the rest of a sum is never dropped in silence", () => {
  const { problems } = readSystems("x' = 0.5x, y' = 0.5y (40%)\n+ 0.25 = shift\nx' = 0.4x + 1, y' = 0.4y (60%)");
  expect(problems).toEqual([{ severity: "warning", line: 2, message: "This line’s numbers were not used." }]);
});
