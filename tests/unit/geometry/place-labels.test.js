import { expect, test } from "vitest";
import { placeLabels } from "@lib/geometry/place-labels.ts";

const from = (xMin, xMax) => ({ xMin, xMax, yMin: 0, yMax: 1 });

test("a label passes over places that a mark or an earlier label has, and with none left takes its first", () => {
  const places = [from(0, 2), from(3, 5), from(6, 8)];
  expect(placeLabels([places, places, places], [from(1, 1.5)])).toEqual([from(3, 5), from(6, 8), from(0, 2)]);
});
