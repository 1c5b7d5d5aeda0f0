import type { Box } from "../geometry/box.ts";

/* A picture made of marks, as turtle, pyplot and plot() draw them. python/fern_scene.py writes this form. */

/** A mark is three numbers: one of these, and then x and y. A style has a size and a colour there instead. */
export const MARK = { style: 0, dot: 1, move: 2, line: 3, corner: 4, fill: 5, clear: 6 } as const;

export interface SceneSettings {
  /** In the unit of the marks' sizes. */
  width: number;
  height: number;
  /** Colours are 0xRRGGBBAA. */
  background?: number;
  /** Left, right, bottom and top. Those that are not given follow the marks. A turtle's screen may have none. */
  limits?: (number | null)[];
  axes?: boolean;
  grid?: boolean;
  /** The same scale across and up. */
  equal?: boolean;
  inverted?: boolean;
  title?: string;
  xLabel?: string;
  yLabel?: string;
  texts?: [x: number, y: number, text: string, size: number, colour: number, align: string][];
}

export class Scene {
  settings: SceneSettings;
  /** A new list takes the place of this one when the scene is cleared. */
  batches: Float64Array[] = [];
  box: Box = Scene.#emptyBox();

  constructor(settings: SceneSettings) {
    this.settings = settings;
  }

  static #emptyBox(): Box {
    return { xMin: Infinity, xMax: -Infinity, yMin: Infinity, yMax: -Infinity };
  }

  /** Gives the number of marks that draw something. */
  add(marks: Float64Array): number {
    let [start, count, { xMin, xMax, yMin, yMax }] = [0, 0, this.box];
    for (let at = 0; at < marks.length; at += 3) {
      const [mark, x, y] = [marks[at] ?? 0, marks[at + 1] ?? 0, marks[at + 2] ?? 0];
      if (mark === MARK.clear) [start, this.batches, { xMin, xMax, yMin, yMax }] = [at + 3, [], Scene.#emptyBox()];
      if (mark === MARK.style || mark >= MARK.fill) continue;
      if (mark !== MARK.move) count++;
      if (!Number.isFinite(x + y)) continue;
      if (x < xMin) xMin = x;
      if (x > xMax) xMax = x;
      if (y < yMin) yMin = y;
      if (y > yMax) yMax = y;
    }
    this.box = { xMin, xMax, yMin, yMax };
    if (start < marks.length) this.batches.push(marks.subarray(start));
    return count;
  }
}

/** Where a scene is put on a canvas. */
export interface Layout {
  width: number;
  height: number;
  /** The pixels inside the axes, and the part of the plane that they show. */
  area: [left: number, right: number, bottom: number, top: number];
  window: [left: number, right: number, bottom: number, top: number];
  /** Pixels for each unit of a mark's size. */
  scale: number;
}

const CHART_SIDE = 900;
const SMALLEST_SCREEN = 300;

/** A little more than the range, in steps, so that a picture holds still as its last few points arrive. */
function around(least: number, most: number): [number, number] {
  if (least > most) return [0, 1];
  const size = most - least || Math.abs(most) || 1;
  const step = 2 ** Math.floor(Math.log2(size / 30));
  return [step * (Math.floor(least / step) - 1), step * (Math.ceil(most / step) + 1)];
}

/** A turtle's screen is cut down to its drawing. It is never magnified much, so a drawing that is too small looks it. */
function screenLayout({ box }: Scene): Layout {
  const [[left, right], [bottom, top]] = [around(box.xMin, box.xMax), around(box.yMin, box.yMax)];
  const scale = Math.min(1.5, CHART_SIDE / Math.max(right - left, top - bottom));
  const sideOf = (size: number): number => Math.ceil(Math.max(SMALLEST_SCREEN * 1.5, size * scale));
  const [width, height] = [sideOf(right - left), sideOf(top - bottom)];
  const [x, y, across, up] = [(left + right) / 2, (bottom + top) / 2, width / scale / 2, height / scale / 2];
  return { width, height, area: [0, width, height, 0], window: [x - across, x + across, y - up, y + up], scale };
}

export function layoutOf(scene: Scene): Layout {
  const { box, settings } = scene;
  const { limits, axes, title, xLabel, yLabel } = settings;
  if (!limits) return screenLayout(scene);
  const scale = CHART_SIDE / Math.max(settings.width, settings.height);
  const sideOf = (size: number): number => Math.max(SMALLEST_SCREEN, Math.round(size * scale) || 0);
  const [width, height] = [sideOf(settings.width), sideOf(settings.height)];
  const [left = 0, right = 1, low = 0, high = 1] = [...around(box.xMin, box.xMax), ...around(box.yMin, box.yMax)].map(
    (fitted, at) => limits[at] ?? fitted,
  );
  const [bottom, top] = settings.inverted ? [high, low] : [low, high];
  const area: Layout["area"] = axes
    ? [yLabel ? 115 : 80, width - 25, height - (xLabel ? 90 : 55), title ? 65 : 25]
    : [0, width, height, title ? 65 : 0];
  if (settings.equal) {
    const [across, up] = [area[1] - area[0], area[2] - area[3]];
    const unit = Math.min(across / Math.abs(right - left), up / Math.abs(top - bottom));
    const [spareX = 0, spareY = 0] = [across - unit * Math.abs(right - left), up - unit * Math.abs(top - bottom)].map(
      Math.floor,
    );
    area[1] -= spareX;
    area[2] -= spareY;
    const [narrower, lower] = [Math.max(SMALLEST_SCREEN, width - spareX), height - spareY];
    return { width: narrower, height: Math.max(1, lower), area, window: [left, right, bottom, top], scale };
  }
  return { width, height, area, window: [left, right, bottom, top], scale };
}
