import * as fc from "fast-check";
import { expect, test } from "vitest";
import { bounds, chaosGame } from "@lib/index.ts";
import { take } from "@lib/ifs/chaos-game.ts";
import { bendTo, bentFern, UNBENT } from "@lib/story/bent-fern.ts";
import { readFernLink, writeFernLink } from "@lib/story/fern-link.ts";
import { BARNSLEY } from "../inference/play.js";

const rowsOf = ({ transforms }) => transforms.map((move) => [..."abcdefp"].map((key) => move[key]));
const place = fc.integer({ min: -2000, max: 2000 }).map((hundredths) => hundredths / 100);
const anyBend = fc.tuple(place, place).map(bendTo);

test("unbent, it is Barnsley's table exactly", () => expect(rowsOf(bentFern(UNBENT))).toEqual(BARNSLEY));

test.each([
  [-4, 7],
  [0, 9],
  [4.5, 4],
])("a tip that is pulled to (%d, %d) is where the big piece's rule leads", (x, y) => {
  const [, [a, b, c, d, e, f]] = rowsOf(bentFern(bendTo([x, y])));
  let [u, v] = [0, 0];
  for (let hop = 0; hop < 300; hop++) [u, v] = [a * u + b * v + e, c * u + d * v + f];
  expect(Math.hypot(u - x, v - y)).toBeLessThan(0.06);
});

test("wherever the tip is pulled, the fern stays in reach, its stem meets its big piece, and its shares add up", () =>
  fc.assert(
    fc.property(anyBend, (bend) => {
      const system = bentFern(bend);
      const { yMax, ...others } = bounds(system);
      expect(Math.max(yMax, ...Object.values(others).map(Math.abs))).toBeLessThan(17);
      // The stem reaches d times the fern's height, and the big piece starts at 1.6.
      expect(system.transforms[0].d * yMax).toBeGreaterThan(1.59);
      expect(system.transforms.reduce((total, { p }) => total + p, 0)).toBeCloseTo(1, 9);
      expect(new Set(take(chaosGame(system, { seed: 1 }), 2000).map(({ index }) => index)).size).toBe(4);
    }),
    { numRuns: 40 },
  ));

test("a link's fragment is thirteen signs, and gives its fern back", () =>
  fc.assert(
    fc.property(anyBend, (bend) => {
      expect(writeFernLink(bend)).toHaveLength(13);
      expect(readFernLink(writeFernLink(bend))).toEqual(bend);
    }),
  ));

// 850 is 23 × 36 + 22, and 40 + 500 is 15 × 36.
test("a link holds a and b in base 36", () => expect(writeFernLink([850, 40])).toBe("#fern1-nmf0aa"));

test("a link survives capitals and a full stop, and is refused if it is cut short, altered or too bent", () => {
  const link = writeFernLink([850, 40]);
  expect([link.toUpperCase(), `${link}.`].map(readFernLink)).toEqual([UNBENT, UNBENT]);
  for (const bad of [link.slice(0, -1), link.replace("nm", "nn"), "#fern1-", "#fern2-nmf000", writeFernLink([1200, 0])])
    expect(readFernLink(bad), bad).toBe("damaged");
  expect(["", "#main"].map(readFernLink)).toEqual([undefined, undefined]);
});
