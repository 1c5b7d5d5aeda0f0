import { loadPyodide } from "pyodide";
import { describe, expect, test } from "vitest";
import { CELL_NAMES, CELLS } from "@lib/code-cells/cells.ts";
import { javascriptInterpreter } from "@lib/code-cells/javascript.ts";
import { cellIn } from "@lib/code-cells/python-cells.ts";
import { harnessIn, pythonInterpreter } from "@lib/code-cells/python.ts";
import { runCell } from "@lib/code-cells/run-cell.ts";
import { runProgram } from "@lib/code-cells/run-program.ts";
import { WHOLE_PROGRAMS } from "@lib/code-cells/whole-program.ts";
import * as javascript from "./javascript-submissions.js";
import * as python from "./python-submissions.js";
import { SLIPS } from "./slips.js";

const INTERPRETERS = { javascript: javascriptInterpreter, python: pythonInterpreter(harnessIn(await loadPyodide())) };

function reported(start) {
  const reports = [];
  const result = start((report) => reports.push(report));
  const ofKind = (kind) => reports.filter((report) => report.kind === kind);
  return { result, outcome: ofKind("outcome").at(-1).outcome, output: ofKind("output").map(({ line }) => line) };
}

const runIn = (language, name, code, earlier = {}) =>
  reported((report) => runCell(INTERPRETERS[language], { name, code, earlier }, report));
const run = (...values) => runIn("javascript", ...values);

describe.each(Object.entries({ javascript, python }))("%s", (language, { RIGHT, WRONG, LADDER }) => {
  describe.each(CELL_NAMES)("%s", (name) => {
    const { starter, solution } = cellIn(language, name);

    test.each([solution, ...RIGHT[name]])("right answer %# passes, and draws a fern", (code) => {
      const { outcome, result } = runIn(language, name, code);
      expect(outcome).toEqual({ correct: true, message: expect.stringMatching(/^Correct/) });
      expect(result.counts.filter(Boolean).length).toBeGreaterThan(12_000);
    });

    test("the starter does not pass, and is blamed for no slip", () => {
      expect(runIn(language, name, starter).outcome).toEqual({
        correct: false,
        message: expect.stringMatching(/^Not yet/),
      });
    });

    test.each(WRONG[name])("wrong answer %#, which changes %s, is told why", (from, to, message, right) => {
      const code = (typeof right === "string" ? right : name === "step" ? LADDER : solution).replace(from, to);
      expect(runIn(language, name, code).outcome).toMatchObject({
        correct: false,
        message: expect.stringMatching(message),
      });
    });
  });

  test("no cell can spoil another", () => {
    const [maths, say] = language === "python" ? ["math", "print"] : ["Math", "console.log"];
    const spoiler = `${cellIn(language, "apply").solution}\ntransforms[1].f = 0\nview.yMax = view.y_max = 3\n${say}("noise")\n${maths}.floor = ${maths}.ceil`;
    expect(runIn(language, "apply", spoiler).outcome.correct).toBe(true);
    const { solution } = cellIn(language, "countHits");
    expect(runIn(language, "countHits", solution, { apply: spoiler })).toEqual(
      runIn(language, "countHits", solution, { apply: cellIn(language, "apply").solution }),
    );
  });

  test("a later cell draws with the reader's earlier one", () => {
    const mirrored = cellIn(language, "toPixel").solution.replace("(x - ", "(-x - ");
    const tipColumn = (earlier) =>
      runIn(language, "countHits", cellIn(language, "countHits").solution, earlier).result.counts.findIndex(Boolean) %
      216;
    // The tip is at x = 2.65, and the middle of the 216 columns is x = 0.
    expect([tipColumn({}) > 180, tipColumn({ toPixel: mirrored }) < 36]).toEqual([true, true]);
  });

  test("a picture names the reader's earlier cells only if they drew it", () => {
    const own = (earlier) => runIn(language, "countHits", cellIn(language, "countHits").solution, earlier).result.own;
    const { solution } = cellIn(language, "toPixel");
    expect([own({ toPixel: solution }), own({ toPixel: solution.replace("floor", "flor") })]).toEqual([
      ["toPixel"],
      [],
    ]);
  });

  test("a whole program is told what it draws", () => {
    const program = (code) => reported((report) => runProgram(INTERPRETERS[language], code, report));
    expect(program(WHOLE_PROGRAMS[language]).outcome.message).toBe("50,000 points. This is Barnsley’s fern.");
    expect(program(WHOLE_PROGRAMS[language].replace("0.85, 0.04", "0.85, 0.1")).outcome.message).toMatch(
      /In f₂, b works out as 0.1,/,
    );
    expect(program("plot(1, 'two')").outcome.message).toMatch(/^Point 1 is \(1, ["']two["']\), which cannot be drawn/);
    expect(program("1").outcome.message).toMatch(/drew nothing/);
  });
});

test.each(SLIPS)("slip %# in $language’s $name is told $cause", ({ language, name, code, line, cause }) => {
  expect(runIn(language, name, code).outcome).toEqual({ correct: false, line, message: expect.stringMatching(cause) });
});

test("a right line is not blamed because changing it hides an error", () => {
  const code = "function step(x, y, roll) {\n  if (roll >= 0) return [x, z];\n  return [x, y];\n}";
  expect(run("step", code).outcome.message).toBe("Error on line 2: z is not defined");
});

test("a message gives every digit of a whole number", () => {
  expect(run("apply", "const apply = () => [2 ** 20, 1234567.25, 1 / 3]").outcome.message).toMatch(
    /returns \[1048576, 1234567.3, 0.333333\]/,
  );
});

describe("what a program prints", () => {
  const program = (language, code) => reported((report) => runProgram(INTERPRETERS[language], code, report));

  test.each([
    ["2 ** 20, 0.1 + 0.2, 2n ** 64n, -0", "1048576 0.30000000000000004 18446744073709551616n -0"],
    ["[1, 2, 3, 4, 5, 6, 7, 8, 9, 1 / 3]", "[1, 2, 3, 4, 5, 6, 7, 8, 9, 0.3333333333333333]"],
    ["'a', { b: [[true, null, 'c']] }", 'a { b: [[true, null, "c"]] }'],
    ["new Map([[1, new Set([2])]]), new RangeError('far')", "Map { 1 => Set { 2 } } RangeError: far"],
    ["((loop) => (loop[0] = loop))([])", "[[[[…]]]]"],
  ])("console.log(%s)", (values, line) => {
    expect(program("javascript", `console.log(${values})`).output).toEqual([line]);
  });

  test.each([
    ["print(3 ** 40, [True, None])", ["12157665459056928801 [True, None]"]],
    ['for n in range(3): print(n, end="")\nprint("!")\nprint()\nprint(1, 2, sep="-", end="")', ["012!", "", "1-2"]],
    ["from pprint import pprint\npprint({'b': 1, 'a': 2})", ["{'a': 2, 'b': 1}"]],
    ["import sys\nsys.stdout.write('a')\nsys.stdout.write('b\\nc')\nprint('d', file=sys.stderr)", ["ab", "cd"]],
    ["import io\nprint('kept', file=io.StringIO())", []],
    ["print('so far', end='')\n1 / 0", ["so far"]],
    ["print(10 ** 250)", ["1".padEnd(200, "0"), "0".repeat(51)]],
    ["help(abs)", expect.arrayContaining([expect.stringMatching(/Return the absolute value/)])],
  ])("Python’s %j", (code, lines) => {
    expect(program("python", code).output).toEqual(lines);
  });

  test("a line that a function leaves open goes on in its next call", () => {
    const code = cellIn("python", "toPixel").solution.replace("    return", '    print(width, end=" ")\n    return');
    expect(runIn("python", "toPixel", code).output).toEqual(["60 60 60 60 200 200 200 200 "]);
  });

  test.each([
    ["\nname = input('Name? ')", /^Error on line 2: input\(\) does not work here/],
    ["plot(True, None)", /^Point 1 is \(True, None\)/],
  ])("Python’s %j is answered plainly", (code, message) => {
    expect(program("python", code).outcome.message).toMatch(message);
  });
});

test("a mistake comes with one input that shows it", () => {
  expect(run("step", javascript.LADDER.replace("-0.15", "0.15")).outcome.message).toMatch(
    /step\(1, 2, 0.965\) gives \[0.71, 1.18\], and should give \[0.41, 1.18\]\.$/,
  );
});

test("a slip that does no harm is not blamed for another fault", () => {
  const code = CELLS.apply.solution.replace("  return", "  if (x > 99);\n  return").replace("+ t.f", "");
  expect(run("apply", code).outcome.message).toMatch(/^Not yet. The shift is lost: add f/);
});

test.each([
  ["function apply(t, x, y) {\n  return [x y];\n}", 2, /Unexpected token/],
  ["function apply(t, x, y) {\n\n  return [x, z];\n}", 3, /z is not defined/],
  ["function apply() {\n  return apply();\n}", expect.any(Number), /call stack/],
  ["function Apply() {}", undefined, /no function called apply. Check its spelling/],
  ["function apply(t, x) { return [a * x, 0]; }", 1, /write something like t.a/],
  ["const apply = (t, x) => [2 × x, 0];", 1, /Type \* in its place/],
  ["throw null", undefined, /Error: null/],
])("%j is reported with its line", (code, line, message) => {
  expect(run("apply", code).outcome).toEqual({ correct: false, line, message: expect.stringMatching(message) });
});

test("a flood of output is cut", () => {
  const { output, outcome } = run(
    "step",
    CELLS.step.solution.replace("return", 'console.log("mine".repeat(999)); return'),
  );
  expect([outcome.correct, output.length, output[0].length, output.at(-1)]).toEqual([
    true,
    51,
    200,
    expect.stringMatching(/cut after 50 lines/),
  ]);
});
