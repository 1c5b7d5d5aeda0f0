import * as d3 from "d3";
import { Halt, type Frame, type Picture, type Recorder } from "./recorder.ts";
import { Scene, type SceneSettings } from "./scene.ts";

/** What turns a drawing into pixels. That takes a canvas, which the core does not have. */
export interface Painters {
  scene(scene: Scene): () => Frame;
  /** Scales a large picture down. */
  fitted(frame: Frame): Frame;
}

interface Drawing<Content> {
  picture: Picture;
  content: Content;
}

function isData(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "function" && typeof value !== "bigint";
  if (ArrayBuffer.isView(value)) return true;
  const plain =
    Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !(Symbol.iterator in value));
  return plain && depth < 12 && Object.values(value).every((part) => isData(part, depth + 1));
}

/** A JavaScript error could be caught by the reader's Python. So a halt goes there as no result, and is raised anew. */
function unlessHalted<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Halt) return undefined;
    throw error;
  }
}

/** What python/fern_host.py calls. */
export function hostFor(recorder: Recorder, painters: Painters): object {
  const scenes = new Map<number, Drawing<Scene>>();
  const grids = new Map<number, Drawing<{ frame: Frame }>>();
  const succeeds = (action: () => void): boolean => unlessHalted(() => (action(), true)) ?? false;
  const drew = (picture: Picture, library: string, points: Float64Array, marks: number): boolean => {
    if (library) recorder.note(`Drawn by this site’s own small ${library}, which only draws.`);
    for (let at = 0; at < points.length; at += 2) picture.point(points[at] ?? NaN, points[at + 1] ?? NaN);
    return succeeds(() => picture.drew(marks));
  };

  return {
    print: (text: string) => succeeds(() => recorder.print(text)),
    note: (text: string) => recorder.note(text),
    ask: (question: string) => unlessHalted(() => recorder.ask(question)),
    flush: (now: boolean) => recorder.flush(now),
    isHurried: () => recorder.hurried,
    colour(name: string): number {
      const colour = d3.color(name)?.rgb();
      return colour ? parseInt(colour.formatHex8().slice(1), 16) : 0;
    },
    /** The colours of one of Matplotlib's colour maps, or else of its usual one. */
    ramp(name: string): string {
      const [, ramp = d3.interpolateViridis] =
        Object.entries(d3).find(([key]) => key.toLowerCase() === `interpolate${name.toLowerCase()}`) ?? [];
      return d3.quantize(ramp as typeof d3.interpolateViridis, 64).join(";");
    },
    asJson: (value: unknown) =>
      isData(value)
        ? JSON.stringify(value, (_, part: unknown) => (ArrayBuffer.isView(part) ? Object.values(part) : part))
        : undefined,
    scene(key: number, library: string, json: string, marks: Float64Array, points: Float64Array): boolean {
      const settings = JSON.parse(json) as SceneSettings;
      const content = scenes.get(key)?.content ?? new Scene(settings);
      const picture =
        scenes.get(key)?.picture ??
        recorder.add({
          get yDown() {
            const { inverted = false, limits = [] } = content.settings;
            return inverted !== (limits[2] ?? -Infinity) > (limits[3] ?? Infinity);
          },
          render: painters.scene(content),
        });
      scenes.set(key, { picture, content });
      content.settings = settings;
      return drew(picture, library, points, content.add(marks));
    },
    pixels(
      key: number,
      library: string,
      width: number,
      bytes: Uint8Array<ArrayBuffer>,
      points: Float64Array,
      yDown: boolean,
    ): boolean {
      const frame = { width, pixels: new Uint8ClampedArray(bytes.buffer) };
      const content = grids.get(key)?.content ?? { frame };
      const picture = grids.get(key)?.picture ?? recorder.add({ yDown, render: () => painters.fitted(content.frame) });
      grids.set(key, { picture, content });
      content.frame = frame;
      return drew(picture, library, points, points.length / 2);
    },
  };
}
