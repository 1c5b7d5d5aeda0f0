import * as fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { toScreen } from "@lib/pixels/grid.ts";
import { storyStore } from "@lib/storage/stores/story.ts";
import { BEATS } from "@lib/story/beats.ts";
import { Spring } from "@lib/story/spring.ts";
import { Stage } from "@lib/story/stage/stage.ts";
import { BARNSLEY } from "../inference/play.js";

function stageAt(beat) {
  const stage = new Stage();
  stage.size = { width: 390, height: 440 };
  stage.goTo(beat);
  stage.advance(Infinity);
  return stage;
}

function play(stage, seconds) {
  for (let frame = 0; frame < 30 * seconds; frame++) if (!stage.advance(1 / 30)) return true;
  return false;
}

function drag(stage, ...points) {
  const [first, ...rest] = points.map((point) => toScreen(stage.view, point));
  stage.press(first);
  for (const point of rest) stage.drag(point);
  stage.release();
}

const piecesOn = (stage) => stage.scene.layers.find(({ kind }) => kind === "fern").pieces;

test("a spring with no swing follows the closed form", () => {
  const spring = new Spring(1, 5);
  spring.target = 0;
  spring.advance(0.4);
  expect(spring.value).toBeCloseTo((1 + 2) * Math.exp(-2), 1);
});

test("a tap is one hop, and a hold goes through both cards to the fern", () => {
  const stage = stageAt("roll");
  drag(stage, [0, 0]);
  play(stage, 5);
  expect(stage.scene.layers).toMatchObject([{ kind: "hops", hops: 1 }]);
  stage.press([0, 0]);
  const told = new Set();
  for (let frame = 0; frame < 600; frame++) told.add((stage.advance(1 / 30), stage.told));
  expect([...told]).toEqual(["roll", "keep", "fern"]);
});

test("parted pieces are Barnsley's four, only shifted, and any that is laid over the whole is the whole", () => {
  const parted = piecesOn(stageAt("lay"));
  expect(parted.map(({ a, b, c, d }) => [a, b, c, d])).toEqual(
    BARNSLEY.map((row) => row.slice(0, 4).map((value) => expect.closeTo(value, 9))),
  );
  for (const index of [0, 1, 2, 3]) {
    const stage = stageAt("lay");
    drag(stage, stage.pieces.partedPlace(index), [0.3, 5]);
    play(stage, 9);
    const { a, b, c, d, e, f } = piecesOn(stage).find(({ owner }) => owner === index);
    expect([stage.beat, a, b, c, d, e, f]).toEqual([
      "fits",
      ...[1, 0, 0, 1, 0, 0].map((value) => expect.closeTo(value, 9)),
    ]);
  }
});

test("the words do not give the fern away before the copies make it, and a second press does not skip them", () => {
  const stage = stageAt("more");
  stage.forward();
  play(stage, 1);
  expect(stage.told).toBe("more");
  stage.forward();
  expect(stage.told).toBe("became");
});

test("a stray touch keeps a doodle that is being copied, and a stroke replaces it", () => {
  const stage = stageAt("doodle");
  drag(stage, [0, 1], [1, 2]);
  stage.forward();
  drag(stage, [2, 2], [2.1, 2]);
  expect([stage.beat, stage.doodling.strokes]).toEqual(["again", [[0, 1, 1, 2]]]);
  drag(stage, [2, 2], [2, 5]);
  expect([stage.beat, stage.doodling.strokes]).toEqual(["copy", [[2, 2, 2, 5]]]);
});

test("turning towards another leaflet does not move the picture", () => {
  const stage = stageAt("deep");
  const before = stage.scene.window;
  stage.press([40, 60]);
  const size = before.xMax - before.xMin;
  for (const [edge, value] of Object.entries(stage.scene.window))
    expect((value - before[edge]) / size).toBeCloseTo(0, 6);
  expect(size).toBeCloseTo((stage.view.window.xMax - stage.view.window.xMin) / 1000, 9);
});

const pixel = fc.tuple(fc.integer({ min: -50, max: 450 }), fc.integer({ min: -50, max: 500 }));
const action = fc.oneof(
  fc.tuple(fc.constantFrom("forward", "back", "release")),
  fc.tuple(fc.constant("goTo"), fc.constantFrom(...BEATS)),
  fc.tuple(fc.constantFrom("press", "drag"), pixel),
  fc.tuple(fc.constant("advance"), fc.constantFrom(0.016, 0.1, Infinity)),
);

test("whatever is done in whatever order, it comes to rest on something to see, and its place can be kept", () =>
  fc.assert(
    fc.property(fc.array(action, { maxLength: 25 }), (actions) => {
      const stage = stageAt("roll");
      for (const [name, given] of [...actions, ["release"]]) stage[name](given);
      expect(play(stage, 40)).toBe(true);
      expect(stage.scene.layers.length === 0).toBe(stage.beat === "doodle");
      expect(JSON.stringify(stage.scene)).not.toMatch(/null/);
      const again = stageAt("roll");
      again.resume(v.parse(storyStore.schema, stage.place));
      expect(again.place).toEqual(stage.place);
    }),
    { numRuns: 60 },
  ));

test("the dot rides on the shrinking fern, and lands where the rule sends it", () => {
  const stage = stageAt("dot");
  const [x, y] = [3, 9];
  drag(stage, [0, 0], [x, y]);
  const gap = ({ at, onFern } = stage.riding.dot) => Math.hypot(at[0] - onFern[0], at[1] - onFern[1]);
  const firstGap = gap();
  expect(firstGap).toBeGreaterThan(0.5);
  stage.forward();
  play(stage, 9);
  expect(piecesOn(stage)).toMatchObject([{ a: 0.2, b: -0.26, c: 0.23, d: 0.22, owner: 2 }]);
  expect(stage.riding.dot.at).toEqual([
    expect.closeTo(0.2 * x - 0.26 * y, 9),
    expect.closeTo(0.23 * x + 0.22 * y + 1.6, 9),
  ]);
  stage.forward();
  play(stage, 9);
  expect([stage.told, stage.riding.dot.hop]).toEqual(["closer", 2]);
  // The left leaflet's rule keeps at most 0.35 of a length, and the big piece's 0.86.
  expect(gap()).toBeLessThan(firstGap * 0.35 * 0.86);
});

test.each([
  [
    "fits",
    [
      [0.3, 5],
      [3, 0],
    ],
  ],
  ["closer", [[1, 1]]],
])("poking at %s loses no ground", (beat, path) => {
  const stage = stageAt(beat);
  drag(stage, ...path);
  expect(stage.beat).toBe(beat);
});
