import { LONGEST_SIDE } from "@lib/running/limits.ts";
import type { Painters } from "@lib/running/python-host.ts";
import type { Frame } from "@lib/running/recorder.ts";
import { layoutOf, MARK, type Layout, type Scene, type SceneSettings } from "@lib/running/scene.ts";
import { plain } from "@lib/text/numbers.ts";
import { hsl, scaleLinear, type ScaleLinear } from "d3";

export type Context = OffscreenCanvasRenderingContext2D;
type Scales = Record<"x" | "y", ScaleLinear<number, number>>;

const WHITE = 0xffffffff;
/** A smaller dot is drawn as a square, which is much quicker and looks the same. */
const ROUND_DOT = 3.5;

/** Its pixels stay with the processor, because they are read back for every frame. */
export function contextOf(canvas: OffscreenCanvas): Context {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw here.");
  return context;
}

/** A canvas's pixels, scaled down if there are too many. */
export function frameOf(canvas: OffscreenCanvas): Frame {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(canvas.width, canvas.height));
  const [width = 1, height = 1] = [canvas.width, canvas.height].map((side) => Math.max(1, Math.round(side * scale)));
  const context = contextOf(scale < 1 ? new OffscreenCanvas(width, height) : canvas);
  if (scale < 1) Object.assign(context, { imageSmoothingQuality: "high" }).drawImage(canvas, 0, 0, width, height);
  return { width, pixels: context.getImageData(0, 0, width, height).data };
}

/** What has been drawn on a canvas, with this much of its empty space on each side. */
export function trimmed(canvas: OffscreenCanvas, margin: number): Frame {
  const { width, pixels } = frameOf(canvas);
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
  for (let at = 0; 4 * at < pixels.length; at++) {
    if (!pixels[4 * at + 3]) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), y];
  }
  if (left > right) return { width, pixels };
  const [across, down] = [right - left + 2 * margin, bottom - top + 2 * margin];
  return { width: across, pixels: contextOf(canvas).getImageData(left - margin, top - margin, across, down).data };
}

function css(colour: number): string {
  return `#${colour.toString(16).padStart(8, "0")}`;
}

function paintSurround(context: Context, settings: SceneSettings, layout: Layout, { x, y }: Scales): void {
  const { background = WHITE, axes, grid, title, xLabel, yLabel, texts = [] } = settings;
  const [left, right, bottom, top] = layout.area;
  const write = (text: string, at: [number, number], align: string, size = 22): void => {
    Object.assign(context, { font: `${size}px sans-serif`, textAlign: align }).fillText(text, ...at, layout.width);
  };
  context.fillStyle = css(background);
  context.fillRect(0, 0, layout.width, layout.height);
  context.fillStyle = context.strokeStyle = hsl(css(background)).l < 0.4 ? "#ddd" : "#333";
  if (title) write(title, [(left + right) / 2, 45], "center", 28);
  if (axes) {
    context.strokeRect(left, top, right - left, bottom - top);
    const rule = (...box: [number, number, number, number]): void => {
      Object.assign(context, { globalAlpha: 0.2 }).fillRect(...box);
      context.globalAlpha = 1;
    };
    for (const tick of x.ticks((right - left) / 130)) {
      context.fillRect(x(tick), bottom, 1, 7);
      if (grid) rule(x(tick), top, 1, bottom - top);
      write(plain(tick, 6), [x(tick), bottom + 32], "center");
    }
    for (const tick of y.ticks((bottom - top) / 100)) {
      context.fillRect(left - 7, y(tick), 7, 1);
      if (grid) rule(left, y(tick), right - left, 1);
      write(plain(tick, 6), [left - 12, y(tick) + 7], "right");
    }
    if (xLabel) write(xLabel, [(left + right) / 2, bottom + 70], "center");
    context.rotate(-Math.PI / 2);
    if (yLabel) write(yLabel, [-(top + bottom) / 2, 32], "center");
    context.resetTransform();
  }
  for (const [across, up, text, size, colour, align] of texts) {
    context.fillStyle = css(colour);
    write(text, [x(across), y(up)], align, size * layout.scale);
  }
  context.rect(left, top, right - left, bottom - top);
  context.clip();
}

/** Gives a function that paints batch after batch of marks. A line or a polygon may go on from one to the next. */
function markPainter(context: Context, scale: number, scales: Scales): (marks: Float64Array) => void {
  let [size, fromX, fromY, polygon] = [1, 0, 0, new Path2D()];
  context.lineCap = "round";
  return (marks) => {
    for (let at = 0; at < marks.length; at += 3) {
      const [mark, first, second] = [marks[at] ?? 0, marks[at + 1] ?? 0, marks[at + 2] ?? 0];
      if (mark === MARK.style) {
        size = context.lineWidth = Math.max(1, first * scale);
        context.fillStyle = context.strokeStyle = css(second);
        continue;
      }
      const [x, y] = [scales.x(first), scales.y(second)];
      if (mark === MARK.corner) polygon.lineTo(x, y);
      else if (mark === MARK.fill) {
        context.fill(polygon, "evenodd");
        polygon = new Path2D();
      } else if (mark === MARK.line) {
        context.beginPath();
        context.moveTo(fromX, fromY);
        context.lineTo(x, y);
        context.stroke();
      } else if (mark === MARK.dot && size < ROUND_DOT)
        context.fillRect(x - 0.45 * size, y - 0.45 * size, 0.9 * size, 0.9 * size);
      else if (mark === MARK.dot) {
        context.beginPath();
        context.arc(x, y, size / 2, 0, 2 * Math.PI);
        context.fill();
      }
      [fromX, fromY] = [x, y];
    }
  };
}

/** Each frame paints only the new marks, unless the layout has changed. */
function scenePainter(scene: Scene): () => Frame {
  let painted: {
    key: string;
    batches: unknown;
    count: number;
    canvas: OffscreenCanvas;
    paint(marks: Float64Array): void;
  };
  return () => {
    const { settings, batches } = scene;
    const layout = layoutOf(scene);
    const key = JSON.stringify([settings, layout]);
    if (painted?.key !== key || painted.batches !== batches) {
      const canvas = new OffscreenCanvas(layout.width, layout.height);
      const scaleAt = (at: number): Scales["x"] =>
        scaleLinear(layout.window.slice(at, at + 2), layout.area.slice(at, at + 2));
      const scales = { x: scaleAt(0), y: scaleAt(2) };
      paintSurround(contextOf(canvas), settings, layout, scales);
      painted = { key, batches, count: 0, canvas, paint: markPainter(contextOf(canvas), layout.scale, scales) };
    }
    batches.slice(painted.count).forEach(painted.paint);
    painted.count = batches.length;
    return frameOf(painted.canvas);
  };
}

export const painters: Painters = {
  scene: scenePainter,
  fitted(frame) {
    const image = new ImageData(frame.pixels, frame.width);
    if (Math.max(image.width, image.height) <= LONGEST_SIDE) return frame;
    const canvas = new OffscreenCanvas(image.width, image.height);
    contextOf(canvas).putImageData(image, 0, 0);
    return frameOf(canvas);
  },
};
