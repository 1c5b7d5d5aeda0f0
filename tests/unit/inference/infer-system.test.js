import * as fc from "fast-check";
import { expect, test } from "vitest";
import { inferSystem } from "@lib/index.ts";
import { readPoints } from "@lib/inference/read-points.ts";
import { dealer, rolls } from "@lib/ifs/random.ts";
import { BARNSLEY, pointsOf, randomRows } from "./play.js";

const rowsOf = ({ systems: [system] }) =>
  system?.transforms.map(({ a, b, c, d, e, f, p }) => [a, b, c, d, e, f, p]) ?? [];

/** The worst gap between a row's six numbers and those of the nearest row that was found. */
function worstGap(found, rows, shiftScale = 1) {
  const gap = (one, other) =>
    Math.max(...one.slice(0, 6).map((value, at) => Math.abs(value - other[at]) / (at < 4 ? 1 : shiftScale)));
  expect(found).toHaveLength(rows.length);
  return Math.max(...rows.map((row) => Math.min(...found.map((each) => gap(row, each)))));
}

const systems = fc.tuple(fc.integer({ min: 2, max: 8 }), fc.nat(1e6)).map(([count, seed]) => randomRows(count, seed));
const fern = pointsOf(BARNSLEY, 5000);

test.each([
  ["exact", (value) => value, 1e-6],
  ["printed to three decimals", (value) => Number(value.toFixed(3)), 0.01],
  ["printed to six figures", (value) => Number(value.toPrecision(6)), 1e-3],
  ["single precision", Math.fround, 1e-4],
])("random systems of 2 to 8 transforms come back from 5,000 points that are %s", async (_, print, tolerance) => {
  await fc.assert(
    fc.property(systems, (rows) => {
      const found = rowsOf(inferSystem(pointsOf(rows, 5000).map((point) => point.map(print))));
      expect(worstGap(found, rows)).toBeLessThan(tolerance);
      const shares = (table) => table.map((row) => row[6]).sort();
      expect(shares(found)).toEqual(shares(rows).map((p) => expect.closeTo(p, 1)));
    }),
    { numRuns: 40 },
  );
});

test("and from whole pixels, in the pixels' own coordinates", async () => {
  await fc.assert(
    fc.property(systems, (rows) => {
      const pixels = pointsOf(rows, 5000).map(([x, y]) => [Math.round(60 * x), Math.round(-60 * y)]);
      const onScreen = rows.map(([a, b, c, d, e, f]) => [a, -b, -c, d, 60 * e, -60 * f]);
      expect(worstGap(rowsOf(inferSystem(pixels)), onScreen, 300)).toBeLessThan(0.05);
    }),
    { numRuns: 40 },
  );
});

test("Barnsley's very numbers come back from three decimals", () => {
  const found = inferSystem(fern.map((point) => point.map((value) => Number(value.toFixed(3)))));
  expect([worstGap(rowsOf(found), BARNSLEY), found.problems]).toEqual([0, []]);
});

const pixels = fern.map(([x, y]) => [Math.floor(200 + 40 * x), Math.floor(420 - 40 * y)]);

test.each([
  ["shuffled", dealer(1).shuffled(fern), /no useful order/],
  ["shuffled pixels", dealer(1).shuffled(pixels), /no useful order/],
  ["sorted", fern.toSorted(([one], [other]) => one - other), /no useful order/],
  [
    "read off a screen by rows",
    pixels.toSorted((one, other) => one[1] - other[1] || one[0] - other[0]),
    /no useful order/,
  ],
  [
    "read off a screen by columns",
    pixels.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]),
    /no useful order/,
  ],
  ["too few", fern.slice(0, 5), /too few/],
  ["stuck", Array(100).fill([1, 1]), /only 1 different/],
  ["not finite", [...fern.slice(0, 50), [NaN, 1]], /Point 51/],
  ["not points", [null, 3], /Point 1/],
  ["not a list", undefined, /list of points/],
])("points that are %s get an error that says so", (_, points, message) => {
  expect(inferSystem(points)).toEqual({
    systems: [],
    problems: [{ severity: "error", message: expect.stringMatching(message) }],
  });
});

test("dice that repeat are noticed", () => {
  const deal = dealer(5);
  const rolls = Array.from({ length: 256 }, () => deal.whole(0, 999) / 1000);
  const { problems } = inferSystem(pointsOf(BARNSLEY, 5000, (n) => rolls[n % 256]));
  expect(problems.map(({ message }) => message)).toContainEqual(expect.stringMatching(/repeat after 256/));
});

test.each([
  (x, y) => `${x} ${y}\n`,
  (x, y) => `(${x}, ${y})\r\n`,
  (x, y) => `[${x}, ${y}], `,
  (x, y, n) => `${n}: x=${x} y=${y}\n`,
  (x, y, n) => `${n},0.${n}7,${n % 4},${x},${y}\n`,
  (x, y, n) => `${x}\t${y}\t${n % 4}\n`,
  (x, y) => `${x};${y}\n`.replaceAll(".", ","),
  (x, y) => `${String(x).replace(".", ",")}, ${String(y).replace(".", ",")}\n`,
  (x, y, n) => `${x} ${y} ${rolls(1)(n).toFixed(5)}\n`,
  (x, y, n) => `${rolls(1)(n).toFixed(5)} ${x} ${y}\n`,
  (x, y, n) => `${x} ${y} ${Math.floor(100 * rolls(1)(n))}\n`,
  (x, y) => `(np.float64(${x}), np.float64(${y}))\n`,
])("printed points are read, in form %#", (write) => {
  const points = fern.slice(0, 100).map((point) => point.map((value) => Number(value.toFixed(4)) + 0));
  expect(readPoints(`x, y\n${points.map(([x, y], n) => write(x, y, n)).join("")}`)).toEqual(points);
});
