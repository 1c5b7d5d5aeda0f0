import { expect, test } from "vitest";
import { partAt } from "../../../src/lib/marking/picture.ts";

// The attractor is the line from (0, 0) to (10, 0), and the parts are its two halves.
const half = (e) => ({ a: 0.5, b: 0, c: 0, d: 0.5, e, f: 0, p: 0.5 });
const line = { system: { name: "Line", transforms: [half(0), half(5)] }, parts: [[0], [1]] };

test.each([
  ["on the first part", [2, 0], 0],
  ["within reach of both, and nearer the second", [5.2, 0], 1],
  ["within reach of both, and nearer the first", [4.8, 0], 0],
  ["just above a part", [7, 0.4], 1],
  ["just past a part's end", [-0.3, 0], 0],
  ["too far above", [7, 0.5], -1],
  ["too far from a corner", [10.4, 0.4], -1],
])("a pointer %s", (_, pointer, part) => {
  expect(partAt(line, pointer)).toBe(part);
});
