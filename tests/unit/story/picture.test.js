import { expect, test } from "vitest";
import { countHits, presets } from "@lib/index.ts";
import { countDoodle } from "@lib/story/picture/doodle-hits.ts";
import { paintScene } from "@lib/story/picture/scene.ts";

const { barnsley } = presets;
const GRID = { width: 60, height: 110, window: { xMin: -3, xMax: 3, yMin: -0.5, yMax: 10.5 } };
const cellOf = (x, y) => Math.floor(10 * (10.5 - y)) * 60 + Math.floor(10 * (x + 3));
const total = (counts) => counts.reduce((sum, count) => sum + count, 0);

test("one round takes a dot to its four images, each in its own part's colour", () => {
  const { counts, owners } = countDoodle(barnsley, [[1, 2]], 1, { ...GRID, points: 100_000 });
  // (1, 2) through each row, by hand.
  const images = [cellOf(0, 0.32), cellOf(0.93, 3.26), cellOf(-0.32, 2.27), cellOf(0.41, 1.18)];
  expect(images.map((cell) => counts[cell] > 0 && owners[cell])).toEqual([0, 1, 2, 3]);
  const isNear = (cell) => images.some((image) => [-61, -60, -59, -1, 0, 1, 59, 60, 61].includes(cell - image));
  expect(total(counts.filter((_, cell) => !isNear(cell)))).toBe(0);
});

test.each([[[[-2, 9, 2, 1, 2, 9]]], [[[25, -8]]]])(
  "after forty rounds, doodle %# is spread as the game's points are",
  (strokes) => {
    const game = countHits(barnsley, { ...GRID, points: 1e6, seed: 1 });
    const { counts } = countDoodle(barnsley, strokes, 40, { ...GRID, points: 1e6 });
    const misplaced = total([...counts].map((count, cell) => Math.abs(count - game[cell]))) / 2;
    expect(misplaced / 1e6).toBeLessThan(0.08);
  },
);

test("a picture is opaque, meets the page's ground at its edges, and is brightest at the tip, where hits are densest", () => {
  const layers = [{ kind: "fern", tint: 0, opacities: [1, 1, 1, 1] }];
  const window = { xMin: -6, xMax: 6, yMin: -1, yMax: 11 };
  const { pixels } = paintScene(
    { width: 240, height: 240, window, system: barnsley, layers },
    { density: 1, pointsPerPixel: 9 },
  );
  const at = (x, y) => [
    ...pixels.subarray(4 * (240 * Math.floor(20 * (11 - y)) + Math.floor(20 * (x + 6)))).slice(0, 4),
  ];
  expect(pixels.filter((_, index) => index % 4 === 3).every((alpha) => alpha === 255)).toBe(true);
  for (const corner of [at(-6, 11), at(5.99, 5), at(0, -0.99)]) expect(corner).toEqual([0x09, 0x16, 0x11, 255]);
  expect(at(2.4, 9.9)[0]).toBeGreaterThan(at(-1, 2.8)[0] + 50);
  // A channel that overflowed would wrap round to a dark one beside bright ones.
  expect(pixels.findIndex((red, index) => index % 4 === 0 && red > pixels[index + 1] + 10)).toBe(-1);
});
