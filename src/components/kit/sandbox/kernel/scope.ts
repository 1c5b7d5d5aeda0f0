import { take } from "@lib/ifs/chaos-game.ts";
import { apply, type Point, type Transform } from "@lib/ifs/transform.ts";
import * as core from "@lib/index.ts";
import { hitWidths } from "@lib/notebook/display.ts";
import * as Plot from "@observablehq/plot";
import * as d3 from "d3";

/** How wide a cell's output is, which a chart takes as its default. */
export const room = { width: 480 };

/** So that no cell can change what the others see. */
function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

function plot(options: Plot.PlotOptions = {}): unknown {
  return Plot.plot({ width: room.width, marginTop: 28, marginBottom: 40, marginLeft: 48, ...options });
}

Object.assign(Plot.Mark.prototype, {
  plot(this: Plot.Markish, { marks = [], ...options }: Plot.PlotOptions = {}) {
    return plot({ ...options, marks: [...marks, this] });
  },
});

/** The names that every JavaScript cell can use. */
export const SCOPE = {
  ...core,
  presets: frozen(core.presets),
  countHits(system: core.System, options: core.HitOptions): Uint32Array {
    if (typeof system === "number")
      throw new TypeError("Here countHits takes a system, and then its options. The list below the notebook has them.");
    const counts = core.countHits(system, options);
    hitWidths.set(counts, options.width);
    return counts;
  },
  take,
  /** Lesson 10 gives x and y separately. */
  apply: (move: Transform, at: Point | number, y = 0): Point => apply(move, typeof at === "number" ? [at, y] : at),
  Plot: { ...Plot, plot },
  d3,
};
