// Known systems as programs that call plot(x, y), in JavaScript or Python, some with a slip planted on a known line.
import { PRESET_KEYS, presets } from "../../../src/lib/ifs/presets.ts";
import { dealer } from "../../../src/lib/ifs/random.ts";
import { pointsOf } from "../inference/play.js";

const SLIPS = ["digit", "sign", "swap", "new x", "no shift", "e twice", "threshold", "fresh roll"];
const ROUNDINGS = ["none", "none", "floor", "round", "trunc", "trunc about the middle"];
const QUIRKS = ["none", "none", "none", "start", "twice", "marks", "frames", "cropped", "list"];

const LANGUAGES = {
  javascript: {
    head: [],
    roll: "Math.random()",
    declare: (name, value) => `let ${name} = ${value};`,
    set: (name, value) => `${name} = ${value};`,
    unpack: (names, value) => `const [${names}] = ${value};`,
    call: (text) => `${text};`,
    repeat: (name, count) => `for (let ${name} = 0; ${name} < ${count}; ${name}++) {`,
    each: (names, list) => `for (const [${names}] of ${list}) {`,
    when: (test) => `if (${test}) {`,
    orWhen: (test) => `} else if (${test}) {`,
    otherwise: "} else {",
    end: ["}"],
    and: " && ",
    append: "push",
    rounders: { floor: "Math.floor", round: "Math.round", trunc: "Math.trunc" },
  },
  python: {
    head: ["import math, random"],
    roll: "random.random()",
    declare: (name, value) => `${name} = ${value}`,
    set: (name, value) => `${name} = ${value}`,
    unpack: (names, value) => `${names} = ${value}`,
    call: (text) => text,
    repeat: (name, count) => `for ${name} in range(${count}):`,
    each: (names, list) => `for ${names} in ${list}:`,
    when: (test) => `if ${test}:`,
    orWhen: (test) => `elif ${test}:`,
    otherwise: "else:",
    end: [],
    and: " and ",
    append: "append",
    rounders: { floor: "math.floor", round: "round", trunc: "int" },
  },
};

/** Ends a line that has a slip, until the lines are counted. */
const MARK = "@";
const short = (value) => Number(value.toFixed(6)) + 0;
const indented = (lines) => lines.map((line) => `  ${line}`);

function sumOf(terms) {
  const written = terms.filter(([value]) => value !== 0).map(([value, name]) => (name ? `${value} * ${name}` : value));
  return written.join(" + ").replaceAll("+ -", "- ") || "0";
}

/** Alters the table, and gives the cells that it altered as "row letter". Every slip changes more than scale or shift. */
function plantIn(rows, limits, slip, deal) {
  const at = deal.whole(0, rows.length - 1);
  const row = rows[at];
  // The shifts of a system with few or symmetrical transforms can be changed to give the same picture.
  const letters = rows.some(([a]) => a > 0.8) ? [0, 1, 2, 3, 4, 5] : [0, 3];
  if (slip === "threshold") {
    const place = deal.whole(0, rows.length - 2);
    const next = (limits[place + 1] - limits[place]) * deal.pick([0.6, 0.8]);
    limits[place] = short(limits[place] + next);
    return [`${place} p`];
  }
  if (slip === "swap") {
    if (Math.abs(row[1] - row[2]) < 0.01 || letters.length === 2) return undefined;
    [row[1], row[2]] = [row[2], row[1]];
    return [`${at} 1`, `${at} 2`];
  }
  const letter = deal.pick(letters);
  if (slip === "sign" && Math.abs(row[letter]) < 0.01) return undefined;
  row[letter] = slip === "sign" ? -row[letter] : short(row[letter] + deal.pick([-0.1, -0.03, -0.01, 0.02, 0.1]));
  return [`${at} ${letter}`];
}

function ladder(say, limits, roll, planted, branch) {
  return [
    ...limits.flatMap((limit, at) => [
      (at === limits.length - 1 ? say.otherwise : (at ? say.orWhen : say.when)(`${roll} < ${limit}`)) +
        (planted.includes(`${at} p`) || roll !== "r" ? MARK : ""),
      ...indented(branch(at)),
    ]),
    ...say.end,
  ];
}

/** The lines before the loop, and those of one hop. */
function gameOf(say, { style, slip, rows, limits, planted }) {
  const marked = (line, yes) => (yes ? line + MARK : line);
  const has = (at, letters) => letters.some((letter) => planted.includes(`${at} ${letter}`));
  const roll = slip === "fresh roll" ? say.roll : "r";
  const start = roll === "r" ? [say.declare("r", say.roll)] : [];
  const [newX, keep] = slip === "new x" ? ["x", [say.set("y", "v")]] : ["u", [say.set("x", "u"), say.set("y", "v")]];
  const spare = [say.declare("u", 0), say.declare("v", 0)];
  if (style === "sums") {
    const branch = (at) => {
      const [a, b, c, d, e, f] = rows[at];
      const shifts = slip === "no shift" ? [0, 0] : [e, slip === "e twice" ? e : f];
      const sum = (first, second, shift) => sumOf([[first, "x"], [second, "y"], [shift]]);
      return [
        marked(say.set(newX, sum(a, b, shifts[0])), has(at, [0, 1, 4]) || shifts[0] !== e),
        marked(say.set("v", sum(c, d, shifts[1])), has(at, [2, 3, 5]) || shifts[1] !== f || (slip === "new x" && c)),
      ];
    };
    return { before: spare, hop: [...start, ...ladder(say, limits, roll, planted, branch), ...keep] };
  }
  const [b, c] = slip === "swap in the step" ? "cb" : "bc";
  const shifts = { "no shift": ["", ""], "e twice": [" + e", " + e"] }[slip] ?? [" + e", " + f"];
  const step = [
    marked(say.set(newX, `a * x + ${b} * y${shifts[0]}`), ["no shift", "swap in the step"].includes(slip)),
    marked(
      say.set("v", `${c} * x ${slip === "sign in the step" ? "-" : "+"} d * y${shifts[1]}`),
      ["no shift", "e twice", "new x", "swap in the step", "sign in the step"].includes(slip),
    ),
    ...keep,
  ];
  const shares = limits.map((limit, at) => short(limit - (limits[at - 1] ?? 0)));
  const inTable = style === "table with shares";
  const table = rows.map((row, at) =>
    marked(
      `  [${(inTable ? [...row, shares[at]] : row).join(", ")}],`,
      has(at, [0, 1, 2, 3, 4, 5]) || (inTable && (has(at, ["p"]) || has(at - 1, ["p"]))),
    ),
  );
  const before = [say.declare("table", "[").replace(";", ""), ...table, say.call("]"), ...spare];
  const pick = inTable
    ? [
        say.repeat("i", rows.length),
        ...indented([say.set("k", "i"), say.set("r", "r - table[i][6]"), say.when("r < 0"), "  break", ...say.end]),
        ...say.end,
      ]
    : ladder(say, limits, roll, planted, (at) => [say.set("k", at)]);
  const names = inTable ? "a, b, c, d, e, f, p" : "a, b, c, d, e, f";
  return { before, hop: [...start, say.declare("k", 0), ...pick, say.unpack(names, "table[k]"), ...step] };
}

/** The sums that turn x and y into pixels, for a picture of this height. */
function pixelsOf(say, rows, { height, rounding, flips, stretch, yDown }) {
  const points = pointsOf(rows, 3000).slice(20);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const up = height / (high - low);
  const scales = [up * stretch * (flips[0] ? -1 : 1), up * (flips[1] === yDown ? 1 : -1)];
  const middles = [(left + right) / 2, (low + high) / 2];
  const sums = ["x", "y"].map((name, axis) => {
    const scaled = `${Number(scales[axis].toPrecision(4))} * ${name}`;
    const shift = Math.round((yDown ? 1000 : 0) - scales[axis] * middles[axis]);
    if (rounding === "trunc about the middle") return `${shift} + ${say.rounders.trunc}(${scaled})`;
    return `${say.rounders[rounding] ?? ""}(${shift} + ${scaled})`;
  });
  return { sums, middle: yDown ? 1000 : 0, halfWidth: (up * stretch * (right - left)) / 2 };
}

function programOf(say, game, pixels, { quirk, count, height }) {
  const { sums, middle, halfWidth } = pixels;
  const plot = (x, y) => say.call(`plot(${x}, ${y})`);
  const block = (head, lines) => [head, ...indented(lines), ...say.end];
  const inView = [`px < ${Math.round(middle + 0.9 * halfWidth)}`, `py < ${Math.round(middle + 0.46 * height)}`];
  const dot = plot("px", "py");
  const draw = {
    twice: [dot, dot],
    cropped: block(say.when(inView.join(say.and)), [dot]),
    list: [say.call(`dots.${say.append}([px, py])`)],
  }[quirk] ?? [dot];
  const hop = [...game.hop, say.declare("px", sums[0]), say.declare("py", sums[1]), ...draw];
  const loop = block(say.repeat("n", quirk === "frames" ? 250 : count), hop);
  const first = {
    start: [plot(0, 0)],
    marks: [plot(0, 0), plot(middle - 900, middle), plot(middle + 900.5, middle), plot(middle, middle - 900)],
    list: [say.declare("dots", "[]")],
  };
  return [
    ...say.head,
    ...game.before,
    say.declare("x", 0),
    say.declare("y", 0),
    ...(first[quirk] ?? []),
    ...(quirk === "frames"
      ? block(say.repeat("frame", count / 250), [say.set("x", 0), say.set("y", 0), ...loop])
      : loop),
    ...(quirk === "list" ? block(say.each("across, up", "dots"), [plot("across", "up")]) : []),
  ];
}

/** Whether a slip in the sums would change what this table draws. */
function matters(slip, rows) {
  if (slip === "new x") return rows.some((row) => Math.abs(row[2]) > 0.1);
  // With two transforms, one roll is all that is made.
  if (slip === "fresh roll") return rows.length > 2;
  if (slip === "swap in the step") return rows.some(([a]) => a > 0.8);
  // Two transforms that turn by 45° draw the same shape whatever their shifts.
  return slip !== "e twice" || rows.length > 2;
}

/** The same seed gives the same program in either language. `lines` are those that have the slip. */
export function writeProgram(seed, language, withSlip) {
  const deal = dealer(seed);
  const key = deal.whole(0, 1) ? "barnsley" : deal.pick(PRESET_KEYS);
  const right = presets[key].transforms.map(({ a, b, c, d, e, f, p }) => [a, b, c, d, e, f, p].map(short));
  const drawing = {
    height: deal.pick([100, 150, 250, 400, 600, 800]),
    rounding: deal.pick(ROUNDINGS),
    flips: [deal.whole(0, 5) === 0, deal.whole(0, 3) === 0],
    stretch: deal.pick([1, 1, 0.9, 1.3, 2]),
    yDown: deal.whole(0, 1) === 1,
    quirk: deal.pick(QUIRKS),
    count: deal.pick([1000, 3000, 5000, 10_000, 20_000]),
  };
  const say = LANGUAGES[language];
  for (;;) {
    const style = deal.pick(["sums", "table", "table with shares"]);
    const inStep = style === "sums" ? [] : ["swap in the step", "sign in the step"];
    const slip = withSlip ? deal.pick([...SLIPS, ...inStep]) : undefined;
    const rows = right.map((row) => row.slice(0, 6));
    const limits = right.map((_, at) => short(right.slice(0, at + 1).reduce((sum, row) => sum + row[6], 0)));
    const planted = ["digit", "sign", "swap", "threshold"].includes(slip) ? plantIn(rows, limits, slip, deal) : [];
    if (!planted || !matters(slip, rows) || (slip === "fresh roll" && style === "table with shares")) continue;
    const game = gameOf(say, { style, slip, rows, limits, planted });
    const lines = programOf(say, game, pixelsOf(say, right, drawing), drawing);
    return {
      source: lines.join("\n").replaceAll(MARK, ""),
      lines: lines.flatMap((line, at) => (line.endsWith(MARK) ? [at + 1] : [])),
      key,
      style,
      slip,
      ...drawing,
    };
  }
}
