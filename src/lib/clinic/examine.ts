import { sum } from "d3-array";
import type { Box } from "../geometry/box.ts";
import { fernLimits, part, PARTS } from "../ifs/fern.ts";
import { dealer } from "../ifs/random.ts";
import type { Point } from "../ifs/transform.ts";
import { numbersOf } from "../ifs/transform.ts";
import type { Grid } from "../pixels/grid.ts";
import { emptyHits, mark, type Hits } from "../pixels/hits.ts";
import { itemAt } from "../support/item-at.ts";

/** The clinic's screen: the program below puts (0, 0) at column 100, row 350, with 34 pixels to a unit. */
export const CLINIC_GRID: Grid = { width: 220, height: 370, window: { xMin: 0, xMax: 220, yMin: -370, yMax: 0 } };
/** That screen, on the plane. */
export const CLINIC_WINDOW: Box = { xMin: -100 / 34, xMax: 120 / 34, yMin: -20 / 34, yMax: 350 / 34 };
/** Where the test hop starts. */
export const TEST_POINT: Point = [1, 2];
const POINTS = 60_000;
const TEST_HOPS = 3000;

const row = (index: number): string => `  [${numbersOf(part(index)).slice(0, 6).join(", ")}],`;

/** A healthy program, a line at a time. It is given randomBelow and plot. */
export const HEALTHY: readonly string[] = [
  "const table = [",
  ...PARTS.map(row),
  "];",
  `const limits = [${fernLimits.map((limit) => Math.round(100 * limit)).join(", ")}];`,
  "let x = 0, y = 0;",
  `for (let n = 0; n < ${POINTS}; n++) {`,
  "  const roll = randomBelow(100);",
  "  const k = limits.findIndex(limit => roll < limit);",
  "  const [a, b, c, d, e, f] = table[k];",
  "  const newX = a*x + b*y + e;",
  "  const newY = c*x + d*y + f;",
  "  [x, y] = [newX, newY];",
  "  plot(100 + 34*x, 350 - 34*y, k);",
  "}",
];

export interface Examination {
  hits: Hits;
  /** The share of the points that each row drew. */
  shares: number[];
  /** How far x and y went. It is missing, like the hops, if the program no longer has those names. */
  box?: Box;
  /** Where each row sends the test point. */
  hops: (Point | undefined)[];
}

/** Runs some code with these names in reach. */
export type Execute = (code: string, scope: Record<string, unknown>) => void;

/** For the project's own lines only. */
const directly: Execute = (code, scope) => new Function(...Object.keys(scope), code)(...Object.values(scope));

interface Probe {
  read(): Point | undefined;
  write(point: Point): void;
}

/** Goes on the program's first line, to reach its x and y. */
const PROBE =
  'attachProbe({ read: () => typeof x === "number" && typeof y === "number" ? [x, y] : undefined, write(to) { [x, y] = to; } });';

function play(code: string, execute: Execute, onPlot: (pixel: Point, index: number, probe: Probe) => void): void {
  const deal = dealer(1);
  let probe: Probe;
  execute(PROBE + code, {
    attachProbe: (given: Probe) => (probe = given),
    randomBelow: (limit: number) => deal.whole(0, limit - 1),
    plot: (column: number, row: number, index: number) => onPlot([column, -row], index, probe),
  });
}

/** Plays again, but puts the point back on the test point after every hop. */
function testHops(code: string, execute: Execute): Examination["hops"] {
  const hops: Examination["hops"] = PARTS.map(() => undefined);
  let count = 0;
  try {
    play(code, execute, (_, index, probe) => {
      const point = probe.read();
      if (!point || count > TEST_HOPS) throw new RangeError("Enough.");
      if (count++ > 0 && index in hops) hops[index] = point;
      probe.write(TEST_POINT);
    });
  } catch {
    // That is how it is stopped early.
  }
  return hops;
}

/** Runs a program, and gives what it drew and what the instruments read. */
export function examine(lines: readonly string[], execute = directly): Examination {
  const code = lines.join("\n");
  const hits = emptyHits(CLINIC_GRID);
  const tally = PARTS.map(() => 0);
  const box = { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  play(code, execute, (pixel, index, probe) => {
    mark(hits, CLINIC_GRID, pixel, index);
    if (index in tally) tally[index] = itemAt(tally, index) + 1;
    const [x, y] = probe.read() ?? [];
    if (x === undefined || y === undefined) return;
    [box.xMin, box.xMax] = [Math.min(box.xMin, x), Math.max(box.xMax, x)];
    [box.yMin, box.yMax] = [Math.min(box.yMin, y), Math.max(box.yMax, y)];
  });
  return {
    hits,
    shares: tally.map((count) => count / (sum(tally) || 1)),
    box: Object.values(box).every(Number.isFinite) ? box : undefined,
    hops: testHops(code, execute),
  };
}
