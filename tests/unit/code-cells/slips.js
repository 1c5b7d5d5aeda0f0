import { cellIn } from "@lib/code-cells/python-cells.ts";

/* Each slip is an edit to a solution, with the line that is wrong and the cause that the reply should name. */

const ORDER = /in the wrong order/;
const PLACE = /Write row \* width \+ column/;
const ONCE = /outside the loop/;
const OVERWRITES = /puts the pixel in x and y/;
const OFF_SCREEN = /off the screen/;
const TOO_SOON = /tests (sum|total) before/;
const BELOW = /wrong way round.* below/;

const JS_GUARD = / +if \(column[^]*height\) continue;\n/;
const JS_TAIL = /const \[column, row\][^]*1;/;
const JS_LOOP = / \{\n +sum \+=[^]*k;\n {2}\}/;
const PY_GUARD = /if 0 <=.*\n +/;

const javascript = {
  apply: [["t, x, y", "t, y, x", 1, /Write apply\(t, x, y\)/]],
  choose: [
    ["transforms, roll", "roll, transforms", 1, ORDER],
    ["roll < sum", "roll > sum", 5, BELOW],
    ["roll < sum", "roll >= sum", 5, BELOW],
    ["roll < sum", "sum <= roll", 5, BELOW],
    [/(.*sum \+=.*\n)(.*\n)/, "$2$1", 4, TOO_SOON],
    [/.*sum \+=.*\n.*\n/, "if (roll < sum) {\nreturn k;\n}\nsum = sum + transforms[k].p;\n", 4, TOO_SOON],
    [/(.*if.*\n)(.*\n)/, "$2$1", 6, ONCE],
    [JS_LOOP, " { if (sum > roll) { return k } sum += transforms[k].p }", 3, TOO_SOON],
    [JS_LOOP, "\n    sum += transforms[k].p;\n    if (roll < sum) return k;", 5, ONCE],
  ],
  step: [
    ["transforms, roll", "roll, transforms", 2, /Write choose\(transforms, roll\)/],
    ["k], x, y", "k], y, x", 3, /Write apply\(transforms\[k\], x, y\)/],
    [/const k[^]*y\);/, "const t = transforms[choose(transforms, roll)];\n  return apply(t, y, x);", 3, ORDER],
    [/const k[^]*y\);/, "return apply(transforms[choose(roll, transforms)], x, y);", 2, /Write choose\(/],
    ["transforms[k], x, y", "x, y, transforms[k]", 3, ORDER],
  ],
  toPixel: [
    ["view.yMax - y", "y - view.yMax", 5, /Write view.yMax - y/],
    ["(x - view.xMin", "(view.xMin - x", 4, /Write x - view.xMin/],
    ["view.yMax - view.yMin", "view.yMin - view.yMax", 3, /Write view.yMax - view.yMin/],
    ["view.yMax - y", "y - yMax", 5, /Write view.yMax\./],
    [/const row.*/, "const { yMax } = view;\nconst row = Math.floor((y - yMax) * up);", 6, /Write yMax - y/],
    ["[column, row]", "[row, column]", undefined, ORDER],
    ["return [column, row]", "return column, row", 6, /Write \[column, row\]/],
  ],
  countHits: [
    ["row * width", "row * height", 9, PLACE],
    ["row * width + column", "column * width + row", 9, PLACE],
    ["row * width + column", "column + height * row", 9, PLACE],
    ["row * width + column", "row][column", 9, /one flat list.* Write counts\[row \* width \+ column\]/],
    [
      JS_TAIL,
      "const [i, j] = toPixel(x, y, width, height);\nconst at = j * height + i;\ncounts[at]++;",
      7,
      /j \* width \+ i/,
    ],
    ["[column, row]", "[row, column]", 6, /gives the column first/],
    [JS_TAIL, "const [row, col] = toPixel(x, y, width, height);\ncounts[row * width + col]++;", 6, /column first/],
    [/const \[column, row\](.*)/, "const p$1\nconst row = p[0];\nconst column = p[1];", 7, /column first/],
    ["row >= height", "row >= width", 8, /Write row >= height/],
    ["x, y, width, height", "x, y, height, width", 6, ORDER],
    [
      JS_TAIL,
      "[x, y] = toPixel(x, y, width, height);\nif (x < width && y < height) counts[y * width + x]++;",
      6,
      OVERWRITES,
    ],
    [JS_TAIL, "const [x, y] = toPixel(x, y, width, height);\ncounts[y * width + x]++;", 6, OVERWRITES],
    ["const [column, row]", "[x, y]", 6, OVERWRITES],
    ["[x, y] = step", "x, y = step", 5, /Write \[x, y\]/],
    ["[x, y] = step", "(x, y) = step", 5, /Write \[x, y\]/],
    [/\[x, y\]( = step.*\n +)const \[column, row\]/, "x, y$1column, row", 5, /Write \[x, y\]/],
    ["const [column, row]", "const column, row", 6, /Write \[column, row\]/],
    ["Math.random()", "Math.random", 5, /Write Math.random\(\)/],
    [/( +const \[column[^]*1;\n)( +\}\n)/, "$2$1", 7, ONCE],
    [JS_GUARD, "if (0 <= column < width && 0 <= row < height)\n", 7, /cannot chain/],
    [JS_GUARD, "if (width > column >= 0 && row >= 0 && row < height)\n", 7, /cannot chain/],
    [JS_GUARD, "", undefined, OFF_SCREEN],
    ["column >= width", "column > width", undefined, /column 48, which is off the screen/],
    ["row >= height", "row > height", undefined, /row 88, which is off the screen/],
    ["column < 0", "column <= 0", undefined, /column 0 and row 0, which is on the screen/],
    ["row >= height", "row >= height - 1", undefined, /row 87, which is on the screen/],
    ["row * width", "(row * height)", 9, PLACE],
    [JS_TAIL, "const p = toPixel(x, y, width, height);\ncounts[p[0] * width + p[1]]++;", 7, /Write p\[1\] \* width/],
    [JS_TAIL, "const [py, px] = toPixel(x, y, width, height);\ncounts[py * width + px]++;", 6, /Write px, py/],
    ["column < 0 ||", "column < 0 &&", undefined, /column -1, which is off the screen/],
  ],
};

const python = {
  apply: [
    ["t, x, y", "t, y, x", 1, /Write apply\(t, x, y\)/],
    ["    new_y", "new_y", 3, /inside the def on line 1. Indent it/],
    ["    new_y", "  new_y", 3, /Indent it/],
    ["    new_x", "new_x", 2, /Indent it/],
    [/^ +/gm, "", 2, /Indent it, and the rest down to line 4/],
    ["    return", "return", 4, /Indent it/],
    ["new_x, new_y", "[True, None]", undefined, /returns \[True, None\]\./],
    ["new_x, new_y", "3 ** 40", undefined, /returns 12157665459056928801\./],
    ["new_x, new_y", "{'x': 1.0}", undefined, /returns \{'x': 1.0\}\./],
  ],
  choose: [
    ["transforms, roll", "roll, transforms", 1, ORDER],
    ["roll < total", "roll > total", 5, BELOW],
    [/(.*total \+=.*\n)(.*\n.*\n)/, "$2$1", 4, TOO_SOON],
    [/ {4}(if.*\n) {4}/, "$1", 5, ONCE],
    ["    if", "if", 5, ONCE],
    ["    return k", "return k", 6, /inside the if on line 5. Indent it/],
    ["    total +=", "total +=", 4, /Indent it/],
    ["total +=", "  total +=", 4, /indented too far/],
    [/ +total \+=[^]*return k\n/, "", 4, /^Error.* after 'for' statement on line 3/],
    ["return k", "return k / 1", undefined, /0\.0, which is a float/],
  ],
  step: [
    ["transforms, roll", "roll, transforms", 2, /Write choose\(transforms, roll\)/],
    ["k], x, y", "k], y, x", 3, /Write apply\(transforms\[k\], x, y\)/],
    ["    k =", "k =", 2, /Indent it/],
  ],
  toPixel: [
    ["view.y_max - y", "y - view.y_max", 5, /Write view.y_max - y/],
    ["view.y_max - y", "y - y_max", 5, /Write view.y_max\./],
    ["column, row", "row, column", undefined, ORDER],
    // The first point is at y = 7.33, and (10.5 − 7.33) × 10 = 31.7.
    ["math.floor((view.y_max - y) * up)", "(view.y_max - y) * up // 1", undefined, /31\.0, which is a float/],
    ["    row", "row", 5, /Indent it/],
  ],
  countHits: [
    ["row * width", "row * height", 8, PLACE],
    ["row * width + column", "column * width + row", 8, PLACE],
    ["row * width + column", "row][column", 8, /one flat list/],
    ["row * width + column", "row, column", 8, /one flat list/],
    ["column, row =", "row, column =", 6, /gives the column first/],
    [/column, row( =.*\n +)if.*\n +/, "row, column$1", 6, /gives the column first/],
    [/width and (.*)height/, "height and $1width", 7, /Write column < width/],
    [/column|row/g, (name) => (name === "row" ? "y" : "x"), 6, OVERWRITES],
    ["random.random()", "random.random", 5, /Write random.random\(\)/],
    [/(x, y = step\(x, y, )random.random\(\)/, "roll = random.random\n        $1roll", 5, /Write random.random\(\)/],
    ["x, y, random.random()", "random.random(), x, y", 5, ORDER],
    [/ {4}(if.*\n) {4}/, "$1", 7, ONCE],
    [/ {4}(column,.*\n) {4}(.*\n) {4}/, "$1$2", 6, ONCE],
    ["    column,", "column,", 6, ONCE],
    ["    counts[", "counts[", 8, /inside the if on line 7. Indent it/],
    [PY_GUARD, "", undefined, OFF_SCREEN],
    ["0 <= row", "row", undefined, /row -1, which is off the screen/],
    ["row < height", "row <= height", undefined, /row 88, which is off the screen/],
  ],
};

export const SLIPS = Object.entries({ javascript, python }).flatMap(([language, cells]) =>
  Object.entries(cells).flatMap(([name, slips]) =>
    slips.map(([from, to, line, cause]) => {
      const code = cellIn(language, name).solution.replace(from, to);
      return { language, name, code, line, cause };
    }),
  ),
);
