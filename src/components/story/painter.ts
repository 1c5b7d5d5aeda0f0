import { pixelDensity } from "@kit/display/appearance.ts";
import { connect, WorkerFailure, type Connection } from "@kit/workers/connect.ts";
import { transferring } from "@kit/workers/messages.ts";
import { paintScene, type Frame, type Quality, type Scene } from "@lib/story/picture/scene.ts";
import type { StoryHandlers } from "./story-worker.ts";

/** A moving picture has fewer pixels and points than one at rest. */
const MOVING = { mostPixels: 400_000, leastDensity: 0, pointsPerPixel: 1.6 };
/** On an ordinary screen it has twice the pixels each way, which smooths its edges. */
const AT_REST = { mostPixels: 4_000_000, leastDensity: 2, pointsPerPixel: 7 };
const REST_MS = 110;
/** Until there are this many dots, each is worth a sharp picture. */
const FEW_HOPS = 40;

let worker: Connection<StoryHandlers> | undefined;

/** If the worker cannot be had, the page paints for itself. */
export async function frameOf(scene: Scene, quality: Quality, spare?: ArrayBuffer): Promise<Frame> {
  worker ??= connect(() => new Worker(new URL("./story-worker.ts", import.meta.url), { type: "module" }));
  try {
    return await worker.call<"scene">(transferring({ kind: "scene", scene, quality, spare }, spare));
  } catch (error) {
    if (!(error instanceof WorkerFailure)) throw error;
    return paintScene(scene, quality);
  }
}

export function putFrame(canvas: HTMLCanvasElement, { width, height, pixels }: Frame): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // Off the graphics card, where changing a canvas this fast can crash WebKitGTK's compositor.
  const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
  context?.putImageData(new ImageData(pixels, width, height), 0, 0);
}

function qualityOf({ width, height }: Scene, { mostPixels, leastDensity, pointsPerPixel }: typeof MOVING): Quality {
  const sharpest = Math.max(leastDensity, pixelDensity());
  return { density: Math.min(sharpest, Math.sqrt(mostPixels / (width * height))), pointsPerPixel };
}

/** Gives the function that shows a scene. A newer scene replaces one that is waiting, and the last is painted again, sharply. */
export function painterFor(canvas: HTMLCanvasElement, onSharp: (isSharp: boolean) => void): (scene: Scene) => void {
  let latest: { scene: Scene; key: string } | undefined;
  let waiting: typeof MOVING | undefined;
  let isPainting = false;
  let spare: ArrayBuffer | undefined;
  let timer = 0;

  const paint = async (detail: typeof MOVING): Promise<void> => {
    waiting = detail;
    if (isPainting) return;
    isPainting = true;
    while (waiting && latest) {
      const [{ scene }, now] = [latest, waiting];
      waiting = undefined;
      const frame = await frameOf(scene, qualityOf(scene, now), spare);
      putFrame(canvas, frame);
      spare = frame.pixels.buffer;
      if (now === AT_REST && scene === latest.scene) onSharp(true);
    }
    isPainting = false;
  };
  // A browser that is short of memory gives a canvas back blank.
  canvas.addEventListener("contextrestored", () => void paint(AT_REST));

  return (scene) => {
    const key = JSON.stringify([scene, pixelDensity()]);
    if (key === latest?.key) return;
    latest = { scene, key };
    onSharp(false);
    clearTimeout(timer);
    const isSparse = scene.layers.every((layer) => layer.kind === "hops" && layer.hops < FEW_HOPS);
    void paint(isSparse ? AT_REST : MOVING);
    if (!isSparse) timer = window.setTimeout(() => void paint(AT_REST), REST_MS);
  };
}
