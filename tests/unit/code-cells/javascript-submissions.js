import { CELLS } from "@lib/code-cells/cells.ts";
import { fern } from "@lib/ifs/fern.ts";

export const LADDER = `function step(x, y, r) {
  if (r < 0.01) return [0, 0.16 * y];
  if (r < 0.86) return [0.85 * x + 0.04 * y, -0.04 * x + 0.85 * y + 1.6];
  if (r < 0.93) return [0.2 * x - 0.26 * y, 0.23 * x + 0.22 * y + 1.6];
  return [-0.15 * x + 0.28 * y, 0.26 * x + 0.24 * y + 0.44];
}`;

const IFS = `function step(x, y, roll) {
  let k = 3;
  if (roll < 0.01) k = 0;
  else if (roll < 0.86) k = 1;
  else if (roll < 0.93) k = 2;
  return apply(transforms[k], x, y);
}`;
const withStep = (lines) => CELLS.countHits.solution.replace("[x, y] = step(x, y, Math.random());", lines);

const withGuard = (line) => CELLS.countHits.solution.replace(/if \(column[^]*continue;/, line);

export const RIGHT = {
  apply: [
    "function apply(t, x, y) { t.last = [x, y]; return [[t.a, t.b, t.e], [t.c, t.d, t.f]].map(([p, q, r]) => p * x + q * y + r); }",
    "const apply = ({ a, b, c, d, e, f }, x, y) => [e + b * y + a * x, f + d * y + c * x];",
    "function apply(t, x, y) { old = x; x = t.a*x + t.b*y + t.e; y = t.c*old + t.d*y + t.f; return Float64Array.of(x, y) } // no semicolon",
  ],
  choose: [
    "function choose(ts, roll) { let k = 0; while (k < ts.length - 1 && (roll -= ts[k].p) >= 0) k++; return k; }",
    "var choose = (ts, roll) => { let s = 0; return ts.slice(0, -1).map((t) => (s += t.p)).filter((limit) => roll >= limit).length; };",
  ],
  step: [
    LADDER,
    IFS,
    LADDER.replaceAll("r <", "r <="),
    `const transforms = ${JSON.stringify(fern.transforms)};\n${CELLS.apply.solution}\nlet step = (x, y, roll) => apply(transforms[[1, 86, 93, 100].findIndex((t) => Math.floor(100 * roll) < t)], x, y);`,
  ],
  toPixel: [
    "const toPixel = (x, y, w, h) => [Math.floor((x + 3) / 6 * w), Math.floor((10.5 - y) / 11 * h)];",
    "function toPixel(x, y, w, h) { return [((x - view.xMin) * w / 6) | 0, h - 1 - Math.trunc((y - view.yMin) * h / 11)]; }",
  ],
  countHits: [
    withStep("const roll = Math.random(); [x, y] = [step(x, y, roll)[0], step(x, y, roll)[1]];"),
    withStep("seed = (seed * 48271) % 2147483647; [x, y] = step(x, y, seed / 2147483647);") + "let seed = 7;",
    withStep("[x, y] = apply(transforms[choose(transforms, Math.random())], x, y);"),
    CELLS.countHits.solution.replace("[0, 0]", "[Math.random(), 50]"),
    "function countHits(n, w, h) { const c = new Uint32Array(w * h); let p = [0, 0]; while (n--) { p = step(...p, Math.random()); const [i, j] = toPixel(...p, w, h); if (i >= 0 && i < w) c[j * w + i]++; } return c; }",
    withGuard("if (x < view.xMin || x >= view.xMax || y <= view.yMin || y > view.yMax) continue;"),
    withGuard("if (!(column > -1 && column <= width - 1 && row > -1 && row <= height - 1)) continue;"),
    CELLS.countHits.solution.replace(
      "toPixel(x, y, width, height)",
      "[Math.floor(((x + 3) * width) / 6), Math.floor(((10.5 - y) * height) / 11)]",
    ),
    CELLS.countHits.solution.replace("counts[row", "if (n >= 20) counts[row"),
  ],
};

/** An edit to a right answer, what the reader should be told, and the answer to edit if it is not the solution. */
export const WRONG = {
  apply: [
    ["+ t.e", "– -t.e", /Line 2: – is a printer’s dash/],
    ["t.a * x", "(t.a * x", /line 2: A \( on this line is never closed/],
    ["t.f;", "t.f;\n}", /line 6: A } has no {/],
    ["t.a * x", "t[“a”] * x", /Line 2: “ is a curly/],
    ["t.b * y", "t.b * newY", /line 2: .* newY is used before the const/],
    ["return", "t.e += 1; return", /changes the numbers that it is given/],
    [/[^]+/, "def apply(t, x, y):\n    return x, y", /line 1: This line is Python/],
    ["t.c * x", "t.c * newX", /x is overwritten before y is computed/],
    [" + t.f", "", /shift is lost/],
    ["+ t.b", "- t.b", /sign is lost: b/],
    [/t\.([bc]) /g, (_, letter) => `t.${letter === "b" ? "c" : "b"} `, /transposed/],
    ["[newX, newY]", "[newY, newX]", /wrong order/],
    ["return [newX, newY];", "", /returns nothing/],
    ["t.d", "t.D", /is not a number/],
    ["[newX, newY]", "{ x: newX, y: newY }", /list of two numbers/],
  ],
  choose: [
    ["sum) return", "sum); return", /Line 5: The semicolon/],
    ["transforms[k].p", "transforms[k]", /Line 4: transforms\[k\] is a whole transform/],
    ["return k;", "{ return k;", /line 5: A { on this line is never closed|line 3: A { on this line is never closed/],
    [
      "  }\n  return transforms.length - 1;",
      "  return transforms.length - 1;\n  }",
      /Line 6: This return is inside the loop/,
    ],
    ["let sum", "const sum", /line 4: .* needs let/],
    ["sum +=", "sum =", /not running sums/],
    ["roll < sum", "roll <= sum", /use <, and not <=/],
    ["roll < sum", "Math.random() < sum", /same roll gives different answers/],
    ["return transforms.length - 1;", "", /whatever is left/],
    ["return k", "return transforms[k]", /place in the list/],
    ["transforms[k].p", "[0.01, 0.85, 0.07, 0.07][k]", /read p from the table/],
  ],
  step: [
    ["return [0.2 * x - 0.26 * y, 0.23", "x = 0.2 * x - 0.26 * y; return [x, 0.23", /In f₃: x is overwritten/],
    [/0\.86|0\.93/g, (limit) => (limit === "0.86" ? "0.85" : "0.07"), /not running sums/],
    ["return apply", "apply", /Line 3: .* Put return in front/, CELLS.step.solution],
    ["transforms[k]", "k", /Line 3: k is only a place/, CELLS.step.solution],
    ["transforms, roll", "roll", /Line 2: choose needs the table/, CELLS.step.solution],
    ["x, y);", "x, y).map(Math.round);", /The point is rounded/, CELLS.step.solution],
    [/else /g, "", /Line 4: Each if is tried in turn/, IFS],
    ["roll < 0.86", "0.01 < roll < 0.86", /Line 4: JavaScript cannot chain/, IFS],
    ["return apply", "if (k = 0) return [0, 0.16 * y];\n  return apply", /Line 6: One = changes k/, IFS],
    ["0.85 * x", "0.85x", /Line 3: 0.85x needs its times sign/],
    [/\[-0.15.*\]/, "[0.2 * x - 0.26 * y, 0.23 * x + 0.22 * y + 1.6]", /f₄ is never used: its rolls get f₃/],
    [/[^]+/, "const step = (x, y, r) => [x / 2 + (r < 0.3 ? 1 : 0), y / 2 + (r > 0.6 ? 1 : 0)]", /Sierpinski/],
    [/[^]+/, "for (let n = 0; n < 9; n++) {}", /whole program of your own/],
    [/[^]+/, "document.querySelector('canvas')", /no page to draw on/],
    ["-0.15", "0.15", /In f₄: A sign is lost: a/],
    ["0.22 * y + 1.6", "0.22 * y", /In f₃: The shift is lost/],
    ["+ 0.04 * y, -0.04", "- 0.04 * y, 0.04", /In f₂: The matrix is transposed/],
    ["-0.04", "-0.004", /In f₂: c acts as -0.004, where it should be -0.04/],
    ["r < 0.86", "r >= 0.15", /wrong transform/],
  ],
  toPixel: [
    ["Math.floor((view.yMax - y) * up)", "(view.yMax - y) * up", /row is not a whole number/],
    ["((view.yMax - y) * up)", "(view.yMax - y) * up", /Line 5: The bracket closes too soon/],
    ["view.yMax - y", "y - view.yMin", /y is not flipped/],
    [/Math\.floor/g, "Math.round", /not to the nearest/],
    [/Math\.floor/g, "", /column is not a whole number/],
    ["(x - view.xMin)", "x", /measured from x = 0/],
  ],
  countHits: [
    [/^/, "transforms[0].d = 0.6;\n", /changes transforms\[0\].d/],
    [/[^]+/, withStep("x = step(x, y, Math.random())[0]; y = step(x, y, Math.random())[1];"), /called twice/],
    [/[^]+/, withStep("const r = Math.random(); x = step(x, y, r)[0]; y = step(x, y, r)[1];"), /called twice/],
    ["Math.random())", "Math.random()).map(Math.round)", /rounded between steps/],
    ["Math.random()", "((n * 157) % 256) / 256", /rolls repeat after 256/],
    ["Math.random()", "0.5", /same roll/],
    ["Math.random()", "100 * Math.random()", /A roll is a number from 0 to 1/],
    [
      /[^]+/,
      withStep("const roll = Math.random()\n    [x, y] = step(x, y, roll);"),
      /Line 6: This line starts with \[/,
    ],
    [
      "[x, y] = step(x, y, Math.random())",
      "[x, y] = step(x, y, Math.random() ** 1.3)",
      /not where the fern’s points land/,
    ],
    ["n < points", "n < 500", /add up to 500/],
    ["+= 1", "= 1", /above 1/],
    ["row * width + column", "(column) * height + row", /column by column/],
    ["row * width", "(height - 1 - row) * width", /upside down/],
    ["step(x, y,", "step(0, 0,", /Start each step from the point before/],
    [".fill(0)", "", /Fill the list with 0/],
  ],
};
