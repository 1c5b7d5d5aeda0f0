import { loadPyodide } from "pyodide";
import { describe, expect, test } from "vitest";
import { take } from "@lib/ifs/chaos-game.ts";
import { chaosGame, presets } from "@lib/index.ts";
import { MissingPackage, pythonCells } from "@lib/running/python-cells.ts";
import { PYTHON_MODULES } from "@lib/running/python-modules.ts";
import { Recorder } from "@lib/running/recorder.ts";

const scenes = [];
const runCell = pythonCells(await loadPyodide(), PYTHON_MODULES, {
  scene: (scene) => (scenes.push(scene), () => ({ width: 1, pixels: new Uint8ClampedArray(4) })),
  fitted: (frame) => frame,
});

const cell = (source, more) => ({ source, names: () => [], answers: [], seed: 1, ...more });

function run(given, { examining = true } = {}) {
  const [one, replies] = [typeof given === "string" ? cell(given) : given, []];
  const recorder = new Recorder({ id: "a", post: (reply) => replies.push(reply), answers: one.answers, examining });
  let result;
  try {
    result = runCell(one, recorder);
  } catch (error) {
    result = { error };
  }
  recorder.flush(true);
  const ofKind = (kind) => replies.filter((reply) => reply.kind === kind);
  const textOf = (kind) => ofKind(kind).map(({ text }) => text);
  return {
    ...result,
    halted: recorder.halted,
    printed: textOf("print").join(""),
    notes: textOf("note"),
    points: ofKind("points").flatMap(({ coordinates }) => [...coordinates]),
    yDown: ofKind("points")[0]?.yDown,
    picture: ofKind("picture").at(-1),
    pictures: new Set(ofKind("picture").map(({ index }) => index)).size,
  };
}

describe("output", () => {
  test.each([
    ['for n in range(3): print(n, end=" ")', "0 1 2 "],
    ['import sys; sys.stdout.write("a"); print("b", "c", sep="-", file=sys.stderr)', "ab-c\n"],
    ["from pprint import pprint; pprint({2: 1, 1: 2})", "{1: 2, 2: 1}\n"],
    ["print(3 ** 40, [True, None])", "12157665459056928801 [True, None]\n"],
    ["print(1)\nexit()\nprint(2)", "1\n"],
    ["  if True:\n  \u00a0\u00a0print(1)", "1\n"],
  ])("%j prints %j", (source, printed) => expect(run(source)).toMatchObject({ printed }));

  test("help is printed", () => expect(run("help(len)").printed).toMatch(/number of items/));

  test.each([
    ["3 ** 40", "12157665459056928801"],
    ["[True, None]", "[True, None]"],
    ["1 + 1;", undefined],
    ["import matplotlib.pyplot as plt\nplt.plot([1, 2])", undefined],
  ])("%j shows as %j", (source, text) => expect([run(source).error, run(source).text]).toEqual([undefined, text]));

  test("Jupyter's lines are skipped with a note, but not in a string or a sum", () => {
    const { printed, notes } = run('%matplotlib inline\nif 1:\n  !pip install a\nb = 4\nprint("""\n%d""", (7\n%b))');
    expect(printed).toBe("\n%d 3\n");
    expect(notes).toEqual([expect.stringMatching(/^%matplotlib .* skipped/), expect.stringMatching(/^!pip/)]);
  });

  test.each([
    ["while True:\n  try: print()\n  except: pass", /200,000 lines/],
    ['while True: print("x" * 10 ** 6)', /10,000,000 characters/],
    ["import matplotlib.pyplot as plt\nwhile True: plt.plot([0] * 10 ** 5, [0] * 10 ** 5)", /2,000,000 points/],
  ])(
    "%j is stopped at a limit",
    (source, text) => expect(run(source, { examining: false }).halted.text).toMatch(text),
    60_000,
  );

  test("running out of memory is said plainly", () => expect(run("[0] * 10 ** 9").error.text).toMatch(/out of memory/));
});

describe("input", () => {
  const GUESS =
    "import random\nrandom.seed()\nprint(random.random())\nwhile True:\n  try:\n    n = int(input('How many? '))\n    break\n  except:\n    print('No')\nn + 1";

  test("it ends the run with a question, even inside a bare except", () =>
    expect(run(GUESS).halted).toEqual({ kind: "question", text: "How many? " }));

  test("the run is made again with the answers, and rolls the same numbers", () => {
    const { printed, text } = run(cell(GUESS, { answers: ["many", "41"] }));
    expect([printed, text]).toEqual([`${run(GUESS).printed}How many? many\nNo\nHow many? 41\n`, "42"]);
  });
});

describe("a cell's result is what running from the top would give", () => {
  test("a name that the cells above no longer make is gone", () => {
    const first = cell("size = 3");
    run(first);
    expect(run(cell("size", { above: first })).text).toBe("3");
    expect(run(cell("size", { above: cell("scale = 3") })).error.text).toMatch(/^NameError/);
  });

  test("running a cell twice changes a list once, and the cell above prints nothing more", () => {
    const above = cell("print('above')\nitems = [random.random(), input()]", { answers: ["yes"] });
    const [first, second] = [1, 2].map(() => run(cell("items.append(0)\nitems", { above })));
    expect(second).toMatchObject({ printed: "", text: first.text });
    expect(first.text).toMatch(/^\[0\.\d+, 'yes', 0\]$/);
  });

  test("a slider's name that was assigned to follows the slider once that line has gone", () => {
    const names = () => [["count", 5]];
    expect(run(cell("count += 1\ncount", { names })).text).toBe("6");
    expect(run(cell("count", { names })).text).toBe("5");
  });

  test("changes to modules, turtles and files are undone", () => {
    run("import turtle\nturtle.forward(9)\nmath.pi = 3\nmath.extra = 1\nopen('a', 'w').close()");
    const { text } = run("import os, turtle\nturtle.xcor(), round(math.pi, 2), hasattr(math, 'extra'), os.listdir()");
    expect(text).toBe("(0.0, 3.14, False, [])");
  });

  test("a seed that is set in one cell holds in the next", () =>
    // CPython's first number for this seed.
    expect(run(cell("random.random()", { above: cell("random.seed(42)"), seed: 7 })).text).toBe("0.6394267984578837"));
});

test("JavaScript's helpers take Python's values and keywords, and give back things that Python can use", () => {
  const names = () => Object.entries({ presets, take, chaos_game: chaosGame, each: (list, call) => list.map(call) });
  const source = `halves = {"transforms": [dict(a=.5, b=0, c=0, d=.5, e=1, f=0, p=1)]}
hops = take(chaos_game(halves, seed=3), 3)
[hop.x for hop in hops], presets.barnsley.transforms[1]["f"], each([1, 2], lambda n: 2 * n)`;
  const { error, text } = run(cell(source, { names }));
  expect(error ?? text).toBe("([1, 1.5, 1.75], 1.6, [2, 4])");
});

describe("the points of a drawing", () => {
  const PYGAME = "import pygame\ns = pygame.display.set_mode((9, 9))\ns.fill('white', (0, 0, 99, 99))\n";
  const PILLOW = "from PIL import Image, ImageDraw\nim = Image.new('RGB', (9, 9))\n";
  const PYPLOT = "import matplotlib.pyplot as plt\n";
  const each = (body) => `for x, y in (1, 2), (3, 5): ${body}\n`;

  test.each([
    ["turtle dots", `from turtle import *\npenup()\n${each("goto(x, y); dot(2, 'forest green')")}done()`, false],
    [
      "turtle dashes",
      `import turtle\nt = turtle.Pen()\n${each("t.up(); t.goto(x, y); t.down(); t.goto(x + 1, y)")}`,
      false,
    ],
    ["turtle circles", `import turtle as t\n${each("t.pu(); t.setpos((x, y)); t.pd(); t.circle(1)")}`, false],
    ["turtle lines", `import turtle as t\n${each("t.goto(x, y)")}`, false],
    ["a scatter", `${PYPLOT}plt.scatter([1, 3], (2, 5), s=0.2, c=[0, 1], cmap='Greens')`, false],
    ["a plot for each point", `${PYPLOT}fig, ax = plt.subplots()\n${each("ax.plot(x, y, 'g,')")}plt.show()`, false],
    ["inverted axes", `${PYPLOT}plt.ylim(9, 0)\nplt.plot([1, 3], [2, 5], 'o', color=(0, 1, 0))`, true],
    ["pygame's pixels", `${PYGAME}${each("s.set_at((x, y), (0, 255, 0))")}while True: pygame.event.get()`, true],
    ["pygame's circles", PYGAME + each("pygame.draw.circle(s, pygame.Color('green'), (x, y), 1)"), true],
    ["Pillow's pixels", `${PILLOW}${each("im.putpixel((x, y), (0, 255, 0))")}im.save('a.png')`, true],
    ["plot", each("plot(x, y)"), false],
  ])("%s", (_, source, yDown) => {
    const { error, points, yDown: found, pictures } = run(source);
    expect([error, points, found, pictures]).toEqual([undefined, [1, 2, 3, 5], yDown, 1]);
  });

  test("a pixel has its place and its colour", () => {
    const { width, pixels } = run(`${PYGAME}s.set_at((2, 1), (10, 20, 30))`).picture;
    expect([width, ...pixels.slice(4 * 10, 4 * 12)]).toEqual([9, 255, 255, 255, 255, 10, 20, 30, 255]);
  });

  test("a turtle turns and walks as geometry says", () => {
    const source = "from turtle import *\nleft(90); fd(3); rt(90); bk(4); a = pos(); circle(5, 180)\n";
    expect(run(`${source}[round(n, 6) for n in (*a, *pos(), heading())]`).text).toBe("[-4.0, 3.0, -4.0, 13.0, 180.0]");
    expect(scenes.at(-1).box).toMatchObject({ xMin: expect.closeTo(-4), yMin: 0, yMax: expect.closeTo(13) });
  });

  test("each figure that is shown is a picture", () =>
    expect(run(`${PYPLOT}${each("plt.scatter(x, y); plt.show()")}`).pictures).toBe(2));

  test.each([
    ["import turtle\nturtle.undo()", "It has no turtle.undo"],
    ["import turtle\nturtle.Turtle().clone()", "It has no turtle.clone"],
    ["from turtle import *\nundo()", "'undo' is not defined. If it is turtle’s, this site’s small turtle lacks it"],
    [`${PYPLOT}plt.hist([1])`, "It has no matplotlib.pyplot.hist"],
    ["import pygame\npygame.mixer.init()", "It has no pygame.mixer"],
    ["\nimport matplotlib.animation", "It has no matplotlib.animation"],
  ])("a call that is lacking is named, at its line: %j", (source, text) =>
    expect(run(source).error).toMatchObject({ text: expect.stringContaining(text), line: 2 }),
  );
});

test("NumPy is missed when it is used, and not before", () => {
  expect(run("import numpy as np\n1").text).toBe("1");
  expect(run("try:\n  import numpy\nexcept ImportError:\n  print('none')").printed).toBe("none\n");
  for (const source of ["import numpy as np\nnp.zeros(3)", "from numpy import zeros"]) {
    const { error } = run(source);
    expect([error instanceof MissingPackage, error.text]).toEqual([true, "numpy"]);
  }
});

test("a background that is painted a pixel at a time is not taken for points", () => {
  const program = `from PIL import Image
image = Image.new("RGB", (500, 500))
for x in range(500):
    for y in range(500): image.putpixel((x, y), (9, 9, 9))
image.putpixel((7, 3), (0, 255, 0))
image.convert("RGB").show()`;
  const { points, halted } = run(program);
  expect([halted, points.slice(-2)]).toEqual([undefined, [7, 3]]);
  expect(points.length).toBeLessThan(200);
});
