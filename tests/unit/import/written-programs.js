// Writes random systems as JavaScript and Python programs, in many styles, with or without a slip.
// Each program reports its points by calling plot(x, y). It rolls only with Math.random or Python's random module.

const PYTHON = {
  start: ["import random"],
  let: (name, value) => `${name} = ${value}`,
  both: (x, y, values) => `${x}, ${y} = ${values}`,
  pair: (x, y) => `(${x}, ${y})`,
  block: (head, body) => [`${head}:`, ...body.map((line) => `    ${line}`)],
  test: (word, test) => `${word === "else if" ? "elif" : word}${test ? ` ${test}` : ""}`,
  and: "and",
  define: (name, parameters) => `def ${name}(${parameters})`,
  count: (n) => `for i in range(${n})`,
  each: (name, list) => `for ${name} in ${list}`,
  append: "append",
  last: (list) => `${list}[-1]`,
  field: (object, name) => `${object}["${name}"]`,
  unit: "random.random()",
  dice: [
    ["random.random()", 0.01, "<"],
    ["random.uniform(0, 100)", 1, "<"],
    ["random.randint(1, 100)", 1, "<="],
    ["random.randrange(100)", 1, "<"],
  ],
};

const JAVASCRIPT = {
  start: [],
  let: (name, value) => `let ${name} = ${value}`,
  both: (x, y, values) => `;[${x}, ${y}] = ${values}`,
  pair: (x, y) => `[${x}, ${y}]`,
  block: (head, body) => [`${head} {`, ...body.map((line) => `  ${line}`), "}"],
  test: (word, test) => `${word}${test ? ` (${test})` : ""}`,
  and: "&&",
  define: (name, parameters) => `function ${name}(${parameters})`,
  count: (n) => `for (let i = 0; i < ${n}; i++)`,
  each: (name, list) => `for (const ${name} of ${list})`,
  append: "push",
  last: (list) => `${list}[${list}.length - 1]`,
  field: (object, name) => `${object}.${name}`,
  unit: "Math.random()",
  dice: [
    ["Math.random()", 0.01, "<"],
    ["Math.random() * 100", 1, "<"],
    ["Math.floor(Math.random() * 100) + 1", 1, "<="],
    ["Math.floor(100 * Math.random())", 1, "<"],
  ],
};

export const SLIPS = [
  "wrong sign",
  "dropped shift",
  "e twice",
  "new x used for y",
  "missing write-back",
  "x written to y",
  "table changed later",
  "later rescale",
  "transposed matrix",
  "threshold changed",
  "rolled in each test",
  "rolled once",
  "missing else",
  "point reset",
];

const LETTERS = [..."abcdef"];
const HERE = "§";
const tidy = (number) => Number(number.toFixed(6));

function randomRows(random) {
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const signed = (most) => ((random() < 0.5 ? -1 : 1) * whole(5, most)) / 100;
  const count = whole(2, 5);
  const percents = Array.from({ length: count }, () => 10);
  for (let left = 100 - 10 * count; left > 0; left -= 5) percents[whole(0, count - 1)] += 5;
  return percents.map((percent) => [...[40, 40, 40, 40, 300, 300].map(signed), percent / 100]);
}

/**
 * One program. `random` gives numbers from 0 up to 1. `rows` is the system that was meant, as [a, b, c, d, e, f, p].
 * A slip that the chosen style has no place for is left out, and `slip` is then undefined.
 * `line` is where the slip is, or where the missing statement should have been.
 */
export function writtenProgram(random, { language, slip, rows = randomRows(random), points = 3000 }) {
  const L = language === "python" ? PYTHON : JAVASCRIPT;
  const isPython = L === PYTHON;
  const pick = (options) => options[Math.floor(random() * options.length)];
  let planted = false;
  /** The wrong text, marked, the first time that this slip has a place. */
  const or = (name, wrong, right) => (name === slip && !planted ? ((planted = true), wrong + HERE) : right);

  const form = pick(["ladder", "ladder", "functions", "rows", "rows", "objects", "columns", "matrices", "corners"]);
  const holder = pick(["variables", "variables", "list", "history"]);
  const update = pick(["at once", "new names", "old x", "in stages"]);
  const [nameX, nameY] = pick([
    ["x", "y"],
    ["px", "py"],
    ["u", "v"],
    ["across", "up"],
  ]);
  const [X, Y] = { variables: [nameX, nameY], list: ["pt[0]", "pt[1]"], history: [L.last("xs"), L.last("ys")] }[holder];
  const victim = Math.floor(random() * rows.length);
  if (form === "corners") rows = rows.map((row) => [0.5, 0, 0, 0.5, row[4], row[5], row[6]]);

  const sum = (terms) => terms.filter(Boolean).join(" + ").replaceAll("+ -", "- ");
  /** The two sums. `n` holds the text of a to f. */
  const sums = (n, x, y, newX, here = true) => {
    const slipped = here ? or : (_name, _wrong, right) => right;
    const top = sum([`${n.a} * ${x}`, `${n.b} * ${y}`, n.e]);
    const bottom = (c = `${n.c} * ${x}`, d = `+ ${n.d}`, f = n.f) => sum([`${c} ${d} * ${y}`, f]);
    let second = bottom();
    second = slipped("wrong sign", bottom(undefined, `- ${n.d}`).replace("- -", "+ "), second);
    second = slipped("dropped shift", bottom(undefined, undefined, ""), second);
    second = slipped("e twice", bottom(undefined, undefined, n.e), second);
    second = slipped("transposed matrix", bottom(`${n.b} * ${x}`), second);
    if (newX) second = slipped("new x used for y", bottom(`${n.c} * ${newX}`), second);
    return [slip === "transposed matrix" && here ? sum([`${n.a} * ${x}`, `${n.c} * ${y}`, n.e]) : top, second];
  };
  const store = (x, y) =>
    holder === "history" ? [`xs.${L.append}(${x})`, `ys.${L.append}(${y})`] : [`${X} = ${x}`, `${Y} = ${y}`];
  const isDirect =
    holder !== "history" && (update === "at once" || update === "old x") && form !== "functions" && form !== "corners";
  const move = (n, here) => {
    if (isDirect && update === "at once") return [L.both(X, Y, L.pair(...sums(n, X, Y, undefined, here)))];
    if (isDirect) {
      const [top, bottom] = sums(n, "old", Y, X, here);
      return [`old = ${X}`, `${X} = ${top}`, `${Y} = ${bottom}`];
    }
    if (update === "in stages" && !["dropped shift", "e twice"].includes(slip)) {
      const [top, bottom] = sums({ ...n, e: "", f: "" }, X, Y, undefined, here);
      return [`nx = ${top}`, `ny = ${bottom}`, `nx += ${n.e}`, `ny += ${n.f}`];
    }
    const [top, bottom] = sums(n, X, Y, "nx", here);
    return [`nx = ${top}`, `ny = ${bottom}`];
  };
  const named = (write) => Object.fromEntries(LETTERS.map((letter, at) => [letter, String(write(letter, at))]));

  const [die, unit, sign] = pick(L.dice);
  const limits = rows.map((_, k) => rows.slice(0, k + 1).reduce((total, row) => total + 100 * row[6], 0));
  const ladder = (bodyOf) => {
    const isSeparate = random() < 0.25;
    return rows.flatMap((_, k) => {
      const roll = k === 1 && rows.length > 2 && !isSeparate ? or("rolled in each test", die, "r") : "r";
      const limit = tidy(limits[k] * unit);
      const test = `${roll} ${sign} ${k === 0 ? or("threshold changed", tidy(limit - 7 * unit), limit) : limit}`;
      if (isSeparate)
        return L.block(
          L.test(
            "if",
            k === 0 ? test : `r ${sign === "<" ? ">=" : ">"} ${tidy(limits[k - 1] * unit)} ${L.and} ${test}`,
          ),
          bodyOf(k),
        );
      if (k === rows.length - 1) return L.block(L.test("else"), bodyOf(k));
      return L.block(
        L.test(k === 0 ? "if" : k === 1 && rows.length > 2 ? or("missing else", "if", "else if") : "else if", test),
        bodyOf(k),
      );
    });
  };

  const top = [];
  let roll = L.let("r", die);
  /** Sets k to the number of a row. */
  const choice = () => {
    const way = pick(["ladder", "function", "running sum", "built in"]);
    if (way === "ladder") return ladder((k) => [`k = ${k}`]);
    if (way === "function")
      return (
        top.push(
          ...L.block(
            L.define("choose", "r"),
            ladder((k) => [`return ${k}`]),
          ),
        ),
        ["k = choose(r)"]
      );
    top.push(L.let("weights", `[${rows.map((row) => row[6]).join(", ")}]`));
    roll = L.let("r", L.unit);
    if (way === "running sum")
      return [
        "k = 0",
        ...L.block(L.test("while", `r >= weights[k] ${L.and} k < ${rows.length - 1}`), ["r -= weights[k]", "k += 1"]),
      ];
    if (isPython) return ((roll = undefined), [`k = random.choices(range(${rows.length}), weights)[0]`]);
    return ["let total = 0", "k = weights.findIndex((weight) => r < (total += weight))"];
  };
  const table = (write) => top.push(L.let("T", "["), ...rows.map((row) => `    ${write(row)},`), "]");
  const change = (cell) => top.push(...[or("table changed later", `${cell} = 0.11`)].filter(Boolean));

  let body;
  if (form === "ladder")
    body = ladder((k) =>
      move(
        named((_, at) => rows[k][at]),
        k === victim,
      ),
    );
  else if (form === "functions") {
    rows.forEach((row, k) => {
      const [first, second] = sums(
        named((_, at) => row[at]),
        "s",
        "t",
        undefined,
        k === victim,
      );
      top.push(...L.block(L.define(`part${k}`, "s, t"), [`return ${L.pair(first, second)}`]));
    });
    if (random() < 0.5) body = ladder((k) => [L.both("nx", "ny", `part${k}(${X}, ${Y})`)]);
    else {
      top.push(L.let("parts", `[${rows.map((_, k) => `part${k}`).join(", ")}]`));
      body = [...choice(), L.both("nx", "ny", `parts[k](${X}, ${Y})`)];
    }
  } else if (form === "rows") {
    const order = pick(["abcdef", "abcdef", "abecdf", "acbdef"]);
    table((row) => `[${[...order].map((letter) => row[LETTERS.indexOf(letter)]).join(", ")}]`);
    change(`T[${victim}][0]`);
    const names = [...order].join(", ");
    if (random() < 0.5)
      body = [
        ...choice(),
        isPython ? `${names} = T[k]` : `const [${names}] = T[k]`,
        ...move(named((letter) => letter)),
      ];
    else body = [...choice(), L.let("row", "T[k]"), ...move(named((letter) => `row[${order.indexOf(letter)}]`))];
  } else if (form === "objects") {
    table((row) => `{${[...LETTERS, "p"].map((key, at) => `${isPython ? `"${key}"` : key}: ${row[at]}`).join(", ")}}`);
    change(L.field(`T[${victim}]`, "d"));
    const found = L.block(L.test("if", "r < total"), ["return row"]);
    top.push(
      ...L.block(L.define("choose", "r"), [
        L.let("total", 0),
        ...L.block(L.each("row", "T"), [`total += ${L.field("row", "p")}`, ...found]),
        `return ${L.last("T")}`,
      ]),
    );
    roll = L.let("r", L.unit);
    body = [L.let("m", "choose(r)"), ...move(named((letter) => L.field("m", letter)))];
  } else if (form === "columns") {
    LETTERS.forEach((letter, at) =>
      top.push(L.let(letter.toUpperCase(), `[${rows.map((row) => row[at]).join(", ")}]`)),
    );
    change(`F[${victim}]`);
    body = [...choice(), ...move(named((letter) => `${letter.toUpperCase()}[k]`))];
  } else if (form === "matrices") {
    table(([a, b, c, d]) => `[[${a}, ${b}], [${c}, ${d}]]`);
    top.push(L.let("shifts", `[${rows.map((row) => `[${row[4]}, ${row[5]}]`).join(", ")}]`));
    change(`T[${victim}][1][0]`);
    body = [...choice(), ...move(named((_, at) => (at < 4 ? `T[k][${at >> 1}][${at % 2}]` : `shifts[k][${at % 2}]`)))];
  } else {
    table((row) => `[${tidy(2 * row[4])}, ${tidy(2 * row[5])}]`);
    change(`T[${victim}][0]`);
    body = [...choice(), `nx = ${X} + T[k][0]`, `ny = ${Y} + T[k][${or("e twice", 0, 1)}]`, "nx /= 2", "ny /= 2"];
  }

  const before = roll && or("rolled once", roll);
  if (!isDirect) {
    const [first, second] = store("nx", or("x written to y", "nx", "ny"));
    body.push(...(slip === "missing write-back" ? [or(slip, isPython ? "pass" : ";")] : [first, second]));
  }
  body.push(...[or("later rescale", `${X} *= 0.8`), or("point reset", `${Y} = 0.5`)].filter(Boolean));
  const start = {
    variables: [L.let(X, 0), L.let(Y, 0)],
    list: [L.let("pt", "[0, 0]")],
    history: [L.let("xs", "[0]"), L.let("ys", "[0]")],
  }[holder];
  const round = [...(roll && !before ? [roll] : []), ...body, `plot(${X}, ${Y})`];
  const loop =
    random() < 0.7
      ? L.block(L.count(points), round)
      : [L.let("done", 0), ...L.block(L.test("while", `done < ${points}`), [...round, "done += 1"])];
  const main = [
    ...start,
    ...["nx", "ny", "old", "k"].map((name) => L.let(name, 0)),
    ...(before ? [before] : []),
    ...loop,
  ];
  const lines = [...L.start, ...top, ...(random() < 0.3 ? [...L.block(L.define("main", ""), main), "main()"] : main)];
  return {
    text: lines.join("\n").replace(HERE, ""),
    language,
    style: `${form}, ${holder}, ${update}`,
    rows,
    slip: planted ? slip : undefined,
    line: planted ? lines.findIndex((line) => line.includes(HERE)) + 1 : undefined,
  };
}
