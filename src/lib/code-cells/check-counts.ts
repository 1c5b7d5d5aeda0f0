import { pairs, sum } from "d3-array";
import { fern } from "../ifs/fern.ts";
import type { Box } from "../geometry/box.ts";
import { countHits } from "../pixels/count-hits.ts";
import { periodOf } from "../statistics/period.ts";
import { grouped } from "../text/numbers.ts";
import { VIEW } from "./cells.ts";
import { CodeError, type Loaded, type StepCall } from "./interpreter.ts";
import { EdgeFault, Fault, isList, show, type Attempt } from "./verdict.ts";

const [POINTS, WIDTH, HEIGHT] = [30_000, 48, 88];
const CALL = `countHits(${POINTS}, ${WIDTH}, ${HEIGHT})`;
const TRUE_POINTS = 1_500_000;
/** A warm-up is welcome, so a few points may be missing, or off the fern. */
const SPARE = 1000;

let truth: Uint32Array | undefined;

/** Whether these counts could have come from a fair game. `place` says where a pixel is in the list. */
function isFern(counts: readonly number[], place: (column: number, row: number) => number): boolean {
  truth ??= countHits(fern, { width: WIDTH, height: HEIGHT, window: VIEW, points: TRUE_POINTS, seed: 1 });
  const total = sum(counts);
  let [strays, gap] = [0, 0];
  truth.forEach((count, at) => {
    const got = counts[place(at % WIDTH, Math.floor(at / WIDTH))] ?? 0;
    if (count === 0) strays += got;
    gap += Math.abs(count / TRUE_POINTS - got / total);
  });
  // Fair games have a gap of about 0.15, from chance alone.
  return strays < 0.003 * total && gap < 0.2;
}

/** What the calls of `step` show to be wrong, if anything. */
function faultInSteps({ count, calls }: ReturnType<Loaded["steps"]>): string | undefined {
  if (calls.length < 100) return undefined;
  const later = pairs(calls.slice(50));
  const always = (test: (before: StepCall, call: StepCall) => boolean): boolean =>
    later.every(([before, call]) => test(before, call));
  if (calls.some(([, , roll]) => !(roll >= 0 && roll < 1)))
    return `step is given the roll ${show(calls.find(([, , roll]) => !(roll >= 0 && roll < 1))?.[2])}. A roll is a number from 0 to 1, such as Math.random() gives.`;
  if (always((before, call) => before[2] === call[2]))
    return "Every step gets the same roll. Roll again inside the loop.";
  if (
    always((before, call) => before[0] === call[0] && before[1] === call[1]) &&
    calls.at(-1)?.[4] !== calls.at(-1)?.[1] &&
    !always((before, call) => Math.abs(before[4] - call[1]) <= 0.5)
  )
    return "Every step starts from the same point. Start each step from the point before.";
  if (count > 1.9 * POINTS && !always((before, call) => before[3] === call[0] && before[4] === call[1]))
    return "step is called twice for each point, so x and y come from different hops. Call it once, and take both answers.";
  if (
    always(
      (before, call) => Number.isInteger(call[0]) && Number.isInteger(call[1]) && Math.abs(before[4] - call[1]) < 1,
    )
  )
    return "The point is rounded between steps. Keep all its decimals: only the pixel is a whole number.";
  const period = periodOf(calls.map(([, , roll]) => roll));
  if (period)
    return `The rolls repeat after ${grouped(period)}, so the point goes round and round the same few places.`;
  const [before, call] = later.find(([before, call]) => before[3] !== call[0] || before[4] !== call[1]) ?? [];
  return (
    before && call && `One step ends at ${show(before.slice(3))}, but the next starts from ${show(call.slice(0, 2))}.`
  );
}

/** countHits(points, width, height). The rolls are its own, so its picture is compared with the core's as a whole. */
export function checkCountHits(attempt: Attempt, { steps }: Loaded): void {
  const result = attempt(POINTS, WIDTH, HEIGHT);
  if (!isList(result) || result.length !== WIDTH * HEIGHT) {
    const what = isList(result) ? `a list of ${result.length}` : result === undefined ? "nothing" : show(result);
    throw new Fault(`${CALL} returns ${what}. It should return one flat list of ${WIDTH * HEIGHT} counts.`);
  }
  const counts = Array.from(result, (count) => (typeof count === "number" ? count : NaN));
  if (counts.some(Number.isNaN))
    throw new Fault(`${CALL} has counts that are not numbers. Fill the list with 0 before you start.`);

  const total = sum(counts);
  const allCounted = total >= POINTS - SPARE && total <= POINTS + 1;
  const upright = total > 0 && isFern(counts, (column, row) => row * WIDTH + column);
  if (upright && allCounted) return;

  const inSteps = upright ? undefined : faultInSteps(steps());
  if (inSteps) throw new Fault(inSteps);
  if (Math.max(...counts) === 1 && total > 100)
    throw new Fault(`No count from ${CALL} is above 1. Add 1 for each hit, instead of setting the pixel to 1.`);
  if (!allCounted)
    throw new Fault(`The counts from ${CALL} add up to ${total}. Each of the ${POINTS} points should be counted once.`);
  if (isFern(counts, (column, row) => column * HEIGHT + row))
    throw new Fault(`${CALL} lists the pixels column by column. A pixel’s place is row * width + column.`);
  if (isFern(counts, (column, row) => (HEIGHT - 1 - row) * WIDTH + column))
    throw new Fault(`${CALL} is upside down. toPixel has flipped y already, so do not flip it again.`);
  throw new Fault(`${CALL} counts every point, but not where the fern’s points land. Compare the two pictures.`);
}

const FEW_POINTS = 2000;
/** The side of a pixel that holds the whole fern. */
const SIDE = 100;
/** Where to put that pixel: just beyond each edge of the screen, and then just inside them. */
const EDGES = [
  [-1, 5, "column -1"],
  [WIDTH, 5, `column ${WIDTH}`],
  [5, -1, "row -1"],
  [5, HEIGHT, `row ${HEIGHT}`],
  [0, 0, "column 0 and row 0"],
  [WIDTH - 1, HEIGHT - 1, `column ${WIDTH - 1} and row ${HEIGHT - 1}`],
] as const;

function countsBy(attempt: Attempt | undefined): number[] | undefined {
  try {
    const counts = attempt?.(FEW_POINTS, WIDTH, HEIGHT);
    return isList(counts) && counts.length === WIDTH * HEIGHT ? Array.from(counts, Number) : undefined;
  } catch (error) {
    if (error instanceof CodeError) return undefined;
    throw error;
  }
}

/** The fern is well inside the usual window, so only others can show what happens at the edges of the screen. */
export function checkScreenEdges(attemptWith: (view: Box) => Attempt | undefined): void {
  for (const [column, row, place] of EDGES) {
    const [xMin, yMax] = [-(column + 0.5) * SIDE, (row + 0.5) * SIDE];
    const counts = countsBy(attemptWith({ xMin, xMax: xMin + WIDTH * SIDE, yMin: yMax - HEIGHT * SIDE, yMax }));
    const isOn = column >= 0 && column < WIDTH && row >= 0 && row < HEIGHT;
    // Code with the usual window typed into it still draws the fern, which never fills one pixel. That passes both.
    const many = FEW_POINTS / 4;
    if (counts && (isOn ? sum(counts) > many : counts.every((count) => count < many))) continue;
    throw new EdgeFault(
      `The fern is right, but with another view a point can land in ${place}, which is ${isOn ? "on" : "off"} the screen. Count only columns 0 to width - 1, and rows 0 to height - 1.`,
    );
  }
}
