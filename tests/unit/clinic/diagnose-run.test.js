import { expect, test } from "vitest";
import { diagnoseRun } from "@lib/clinic/diagnose.ts";
import { chaosGame, take } from "@lib/ifs/chaos-game.ts";
import { presets } from "@lib/ifs/presets.ts";
import { dealer, rolls } from "@lib/ifs/random.ts";
import { BARNSLEY, pointsOf, randomRows } from "../inference/play.js";
import { runJavascript } from "./run-program.js";

const PROGRAM = `let x = 0, y = 0, u, v;
for (let n = 0; n < 5000; n++) {
  const r = Math.random();
  if (r < 0.01) {
    u = 0;
    v = 0.16 * y;
  } else if (r < 0.86) {
    u = 0.85 * x + 0.04 * y;
    v = -0.04 * x + 0.85 * y + 1.6;
  } else if (r < 0.93) {
    u = 0.2 * x - 0.26 * y;
    v = 0.23 * x + 0.22 * y + 1.6;
  } else {
    u = -0.15 * x + 0.28 * y;
    v = 0.26 * x + 0.24 * y + 0.44;
  }
  x = u;
  y = v;
  plot(Math.floor(300 + 50 * x), Math.floor(550 - 50 * y));
}`;

const inPixels = (points, scale = 50) =>
  points.map(([x, y]) => [Math.floor(300 + scale * x), Math.floor(550 - scale * y)]);
const drawing = (points, source = "", yDown = true, printed = "") =>
  diagnoseRun(source, { coordinates: Float64Array.from(points.flat()), yDown, printed });
const running = (source) => diagnoseRun(source, { coordinates: runJavascript(source, 1), yDown: true, printed: "" });
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const fern = pointsOf(BARNSLEY, 10_000);
const pixels = inPixels(fern);

test("a right program gets a clean bill, which says that it ran and what would not show", () => {
  expect(running(PROGRAM)).toMatchObject({
    verdict: "This is Barnsley’s fern",
    how: "ran",
    clean: true,
    notes: expect.arrayContaining([
      { text: expect.stringMatching(/^It was run, and judged from 5,000 points. Too small to show/) },
    ]),
  });
});

test.each([
  ["has a mark at the start", [[0, 0], ...pixels]],
  ["draws every point twice", pixels.flatMap((point) => [point, point])],
  ["draws four pixels for each point", pixels.flatMap(([x, y]) => times(4, (at) => [x + (at % 2), y + (at >> 1)]))],
  ["draws in the middles of pixels", pixels.map(([x, y]) => [x + 0.5, y + 0.5])],
  ["has axes", [...times(300, (at) => [at, 550]), ...times(300, (at) => [300, at]), ...pixels]],
  ["draws a background for each point", pixels.flatMap((point) => [[0, 0], point])],
  ["draws a background for each frame", pixels.flatMap((point, at) => (at % 100 ? [point] : [[0, 0], point]))],
  ["starts again in each frame", times(200, (at) => inPixels(pointsOf(BARNSLEY, 50, rolls(at)))).flat()],
  ["draws all its points again in each frame", times(20, (at) => pixels.slice(0, 400 * at)).flat()],
  ["leaves out what is off the screen", pixels.filter(([, y]) => y > 110)],
  ["has a scale for each axis", fern.map(([x, y]) => [x / 100, -500 * y])],
])("a fern that %s is still Barnsley's", (_, points) => {
  expect(drawing(points)).toMatchObject({ verdict: "This is Barnsley’s fern", clean: true });
});

test.each([
  [1, 1, false, ""],
  [1, 1, true, ", upside down"],
  [1, -1, false, ", upside down"],
  [-1, -1, true, ", mirrored"],
  [-1, 1, true, ", upside down and mirrored"],
])("scales of %i and %i, with y down %s, are told as they look", (across, up, yDown, flip) => {
  const points = fern.map(([x, y]) => [40 * across * x, 40 * up * y]);
  expect(drawing(points, "", yDown)).toMatchObject({ verdict: `This is Barnsley’s fern${flip}`, differences: [] });
});

const withEach = (slip) => inPixels(pointsOf(BARNSLEY.map(slip), 5000));

test.each([
  ["lies on its side", pixels.map(([x, y]) => [y, x])],
  ["is slanted", inPixels(fern.map(([x, y]) => [x + 0.1 * y, y]))],
  ["found from the new x", withEach(([a, b, c, d, e, f, p]) => [a, b, c * a, c * b + d, e, f, p])],
  ["b and c have changed places", withEach(([a, b, c, ...rest]) => [a, c, b, ...rest])],
  ["takes away d·y", withEach((row) => row.with(3, -row[3]))],
  ["gets stuck", withEach((row) => row.with(5, 0))],
  ["lie on one line", pixels.map(([, y]) => [y, y])],
  ["runs away", withEach((row) => row.with(0, 10 * row[0]))],
])("a fault of the whole picture is one difference: %s", (cause, points) => {
  expect(drawing(points)).toMatchObject({
    verdict: expect.stringContaining(cause),
    clean: false,
    differences: [{ text: expect.any(String) }],
  });
});

test("a line is named if the points bear the reading out", () => {
  expect(running(PROGRAM.replace("+ 0.04 * y", "+ 0.14 * y")).differences).toEqual([
    { text: "Line 8 has 0.14 where Barnsley has 0.04 (b of f₂).", line: 8 },
  ]);
});

test("no line is named if they do not", () => {
  const points = inPixels(pointsOf(BARNSLEY.with(3, BARNSLEY[3].with(0, 0.15)), 5000));
  for (const source of [PROGRAM, PROGRAM.replace("+ 0.04 * y", "+ 0.14 * y")])
    expect(drawing(points, source)).toMatchObject({
      clean: false,
      differences: [{ text: "In f₄, a works out as 0.15, where Barnsley has −0.15." }],
    });
});

test.each([
  ["0.16 * y", "0.1603 * y"],
  ["r < 0.93", "r < 0.935"],
])("writing %s as %s is too small to show, and gets no clean bill", (right, wrong) => {
  expect(running(PROGRAM.replace(right, wrong))).toMatchObject({
    verdict: "It looks like Barnsley’s fern, but its table is not quite the same",
    clean: false,
    differences: [],
  });
});

test.each([
  ["it drew no separate points", []],
  ["it drew too few points", pixels.slice(0, 100)],
  ["its pixels are too coarse", inPixels(fern, 4)],
  ["no small set", pixels.toSorted((one, other) => one[1] - other[1] || one[0] - other[0])],
  ["no small set", dealer(1).shuffled(pixels)],
  ["no small set", [...new Map(pixels.map((point) => [String(point), point])).values()]],
])("if %s, the table is read instead, and there is no clean bill", (why, points) => {
  expect(drawing(points, PROGRAM)).toMatchObject({
    verdict: expect.stringMatching(/Its table reads as Barnsley’s fern$/),
    how: "read",
    clean: false,
    differences: [],
    notes: expect.arrayContaining([{ text: expect.stringMatching(`^It ran, but ${why}.*its table was read`) }]),
  });
  expect(drawing(points)).toMatchObject({ clean: false, differences: [] });
});

test("a stem that is hardly seen is not said to be missing, but one that is never picked is", () => {
  const stemless = BARNSLEY.slice(1).with(0, BARNSLEY[1].with(6, 0.86));
  expect(drawing(inPixels(pointsOf(stemless, 600)))).toMatchObject({ clean: false, differences: [] });
  expect(drawing(inPixels(pointsOf(stemless, 5000))).differences).toEqual([
    { text: "There is nothing like f₁. It is missing, or never picked." },
  ]);
});

test("points that are printed and not drawn are used", () => {
  const printed = fern.map((point) => point.join(" ")).join("\n");
  expect(drawing([], "", false, printed)).toMatchObject({ how: "ran", clean: true });
});

test("a design of one's own is not marked against anything", () => {
  for (let seed = 0; seed < 8; seed++)
    expect(drawing(pointsOf(randomRows(2 + (seed % 4), seed), 3000)).verdict).toMatch(/not a system that we know/);
});

test("a fern that is drawn one colour at a time is not taken for another system", () => {
  const byTransform = Object.groupBy(take(chaosGame(presets.barnsley, { seed: 1 }), 40_000), ({ index }) => index);
  const points = Object.values(byTransform)
    .flat()
    .map(({ x, y }) => [x, y]);
  for (const source of [PROGRAM, ""])
    expect(drawing(points, source, false).verdict).toMatch(/^The points are in no useful order/);
});

test("rounding towards zero bends the points a little, so they pass only along with the program's text", () => {
  const points = fern.map(([x, y]) => [Math.trunc(150 * x), Math.trunc(400 - 80 * y)]);
  expect(drawing(points)).toMatchObject({ known: "barnsley", clean: false, differences: [] });
  expect(drawing(points, PROGRAM)).toMatchObject({ verdict: "This is Barnsley’s fern", clean: true });
});

test("points that are divided by 0 only to be drawn are not said to run away", () => {
  const points = fern.map(([x, y]) => [x / 0, y]);
  expect(drawing(points, PROGRAM)).toMatchObject({
    verdict: "Most of its points have no place. Its table reads as Barnsley’s fern",
    clean: false,
  });
});

test("several wrong shifts are each named at their line, and not explained away by a scale", () => {
  const program = PROGRAM.replace("0.85 * y + 1.6", "0.85 * y + 1.54")
    .replace("0.22 * y + 1.6", "0.22 * y + 0.9")
    .replace("0.44", "1.5");
  const { differences, system } = running(program);
  expect(differences.map(({ line }) => line)).toEqual([9, 12, 15]);
  expect(system.transforms.map(({ f }) => f)).toEqual([0, 1.54, 0.9, 1.5]);
});
