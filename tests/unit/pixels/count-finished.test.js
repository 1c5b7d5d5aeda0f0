import { expect, test, vi } from "vitest";
import { presets } from "@lib/ifs/presets.ts";
import { rolls } from "@lib/ifs/random.ts";
import { countFinished, suitsFinished } from "@lib/pixels/count-finished.ts";
import { countHits } from "@lib/pixels/count-hits.ts";
import { BARNSLEY, pointsOf, randomRows } from "../inference/play.js";

const SIZE = 40;
const POINTS = 400_000;
const systemOf = (rows) => ({
  name: "Test",
  transforms: rows.map(([a, b, c, d, e, f, p]) => ({ a, b, c, d, e, f, p })),
});
const gridOn = (window) => ({ width: SIZE, height: SIZE, window, points: POINTS, seed: 1 });

function played(rows, { xMin, xMax, yMin, yMax }, seed) {
  const counts = Array(SIZE * SIZE).fill(0);
  for (const [x, y] of pointsOf(rows, POINTS, rolls(seed)))
    if (x >= xMin && x < xMax && y > yMin && y <= yMax)
      counts[
        Math.floor((SIZE * (yMax - y)) / (yMax - yMin)) * SIZE + Math.floor((SIZE * (x - xMin)) / (xMax - xMin))
      ]++;
  return counts;
}

test.each([
  ["the fern", BARNSLEY, { xMin: -3.01, xMax: 3, yMin: -0.5, yMax: 10.5 }],
  ["a window that cuts the fern", BARNSLEY, { xMin: -0.51, xMax: 1.5, yMin: 3, yMax: 8 }],
  ...[2, 5, 8].map((count) => [
    `${count} random transforms`,
    randomRows(count, count),
    { xMin: -6, xMax: 6, yMin: -6, yMax: 6 },
  ]),
])("the hits of %s are spread as a game's are", (_, rows, window) => {
  const game = played(rows, window, 3);
  const gapTo = (counts) => game.reduce((sum, count, at) => sum + Math.abs(count - counts[at]), 0);
  // Two games differ by chance, which sets the scale.
  expect(gapTo(countFinished(systemOf(rows), gridOn(window)).counts)).toBeLessThan(2 * gapTo(played(rows, window, 4)));
});

test("pixel by pixel, a large picture is within 5% of being as near a game as another game is", () => {
  const grid = { width: 1024, height: 1024, window: { xMin: -2.2, xMax: 2.8, yMin: 0, yMax: 10 }, points: 2e6 };
  const game = countHits(presets.barnsley, { ...grid, seed: 3 }).slice();
  const gapTo = (counts) => game.reduce((sum, count, at) => sum + Math.abs(count - counts[at]), 0);
  const byChance = gapTo(countHits(presets.barnsley, { ...grid, seed: 4 }));
  expect(gapTo(countFinished(presets.barnsley, { ...grid, seed: 1 }).counts)).toBeLessThan(1.05 * byChance);
});

test.each([1, 100, 0.01])("every point is counted for the transform that came last, when p adds up to %d", (total) => {
  const halves = systemOf([
    [0.4, 0, 0, 0.5, 0, 0, 0.25 * total],
    [0.4, 0, 0, 0.5, 0.6, 0.5, 0.75 * total],
  ]);
  const { counts, owners } = countFinished(halves, gridOn({ xMin: -0.1, xMax: 1.1, yMin: -0.1, yMax: 1.1 }));
  const owned = (owner) => counts.reduce((sum, count, at) => sum + (owners[at] === owner ? count : 0), 0);
  expect([owned(0), owned(1)]).toEqual([POINTS / 4, (3 * POINTS) / 4]);
});

test("a system that may run away, or that has one overwhelming transform, is left to the game", () => {
  const suits = (rows) => suitsFinished(systemOf(rows), { points: POINTS });
  expect(suitsFinished(presets.barnsley, { points: POINTS })).toBe(true);
  expect([suits(BARNSLEY.with(0, [2, 0, 0, 2, 0, 0, 0.01])), suits([BARNSLEY[1]])]).toEqual([false, false]);
});

test.each([1e-60, 1, 1e60])("a square %d wide, far from the origin, is filled evenly", (side) => {
  const corner = 1e6 * side;
  const square = systemOf(
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ].map(([x, y]) => [0.5, 0, 0, 0.5, (corner + x * side) / 2, (corner + y * side) / 2, 0.25]),
  );
  // The window is the middle quarter, so three points in four fall off its edges.
  const [low, high] = [corner + side / 4, corner + (3 * side) / 4];
  const { counts } = countFinished(square, gridOn({ xMin: low, xMax: high, yMin: low, yMax: high }));
  const even = POINTS / 4 / SIZE ** 2;
  expect(Math.min(...counts)).toBeGreaterThan(0.4 * even);
  expect(Math.max(...counts)).toBeLessThan(1.6 * even);
});

test("with no WebAssembly, the hits are the very same", async () => {
  const grid = { ...gridOn({ xMin: -2, xMax: 2, yMin: -1, yMax: 8 }), width: 700, height: 900 };
  const hitsBy = (count) =>
    [BARNSLEY, randomRows(5, 5)].map((rows) => Object.values(count(systemOf(rows), grid)).map((list) => list.join()));
  const fast = hitsBy(countFinished).flat();
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = hitsBy((await import("@lib/pixels/count-finished.ts")).countFinished).flat();
  vi.unstubAllGlobals();
  expect(plain.map((list, index) => list === fast[index])).toEqual([true, true, true, true]);
});
