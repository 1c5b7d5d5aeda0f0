import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { diagnoseAttempt, withoutRedrawing } from "@lib/clinic/diagnose-attempt.ts";
import { SAMPLES } from "@lib/clinic/samples.ts";
import { chaosGame, presets } from "@lib/index.ts";
import { take } from "@lib/ifs/chaos-game.ts";
import { Clock } from "@lib/running/clock.ts";
import { importsIn, languageOf } from "@lib/running/kinds.ts";
import { compileScript } from "@lib/running/script.ts";

const sample = (name) => readFileSync(new URL(`../../samples/programs/${name}`, import.meta.url), "utf8");

test.each([
  ["with-turtle.py", "python"],
  ["magic-line.py", "python"],
  ["canvas.js", "javascript"],
  ["p5.js", "javascript"],
  ["module-syntax.js", "javascript"],
  ["helper-call.go", undefined],
  ["integer-half.java", undefined],
  ["bag-of-repeats.R", undefined],
  ["else-with-test.m", undefined],
  ["points-roll-last.txt", undefined],
])("%s is run as %s", (name, language) => expect(languageOf(sample(name))).toBe(language));

test("the modules that Python imports are found", () =>
  expect(importsIn("import a.b as c, d\n  from e.f import g\n# import h")).toEqual(["a", "d", "e"]));

test.each([
  ["export const a = 2; export default function () {}; export { a as b }; a * given", 6],
  ["loose = 4; with ({ b: 1 }) loose += b; loose + size", 12],
  ["<p>2 < 3</p><script>var a = 1 // one</script><script src='b.js'></script><script>a += 1</script>", undefined],
])("the script %j gives %j, and leaves no global name", async (source, value) => {
  expect(await compileScript(source).run({ size: 7 }, { given: 3 }, "a.js")).toBe(value);
  expect("loose" in globalThis).toBe(false);
});

test("a page's scripts keep their lines, and its onload is called", async () => {
  const window = { addEventListener: (_, listener) => (window.onload = listener) };
  const page =
    '<body onload="go()">\n<script type="text/x-shader">void</script>\n<script\n>\nfunction go() { null.x }\n</script>';
  await compileScript(page).run(window, {}, "a.js");
  expect(window.onload).toThrow(expect.objectContaining({ stack: expect.stringContaining("a.js:5:") }));
});

test("timers are called in the order that they fall due, without the wait", () => {
  const [clock, calls] = [new Clock(), []];
  const { setInterval, setTimeout, clearInterval } = clock.functions;
  const minutes = setInterval(() => calls.push("minute"), 60_000);
  setTimeout(() => (calls.push("end"), clearInterval(minutes)), 150_000);
  while (clock.wait !== undefined) clock.tick();
  expect(calls).toEqual(["minute", "minute", "end"]);
});

const POINTS = take(chaosGame(presets.barnsley, { seed: 1 }), 5000).flatMap(({ x, y }) => [x, y]);

test("points that are drawn again for each frame count once", () =>
  expect(withoutRedrawing([200, 400, 400, 600].flatMap((end) => POINTS.slice(0, end)))).toEqual(POINTS.slice(0, 600)));

test.each([
  ["right points", POINTS, undefined, true, /^This is Barnsley’s fern/],
  ["right points, then an error", POINTS, { kind: "error", text: "Oh" }, false, /then it stopped with an error/],
  ["an error at once", [], { kind: "error", text: "Oh" }, false, /error, so it was only read/],
  ["no Python", [], { kind: "error", text: "Oh", unavailable: true }, true, /^Read, not run/],
  ["nothing drawn", [], { kind: "nothing" }, false, /reads as/],
])("a right program that gives %s", (_, points, output, clean, verdict) => {
  const pictures = points.length > 0 ? [{ batches: [Float64Array.from(points)], yDown: false }] : [];
  expect(diagnoseAttempt(SAMPLES.mended.text(), { pictures, printed: "", output, notes: [] })).toMatchObject({
    clean,
    verdict: expect.stringMatching(verdict),
  });
});
