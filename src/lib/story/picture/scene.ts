import type { GameOptions } from "../../ifs/chaos-game.ts";
import type { System } from "../../ifs/system.ts";
import { isFlat } from "../../ifs/transform.ts";
import { countFinished } from "../../pixels/count-finished.ts";
import { traceHits } from "../../pixels/count-hits.ts";
import type { Grid } from "../../pixels/grid.ts";
import type { Hits } from "../../pixels/hits.ts";
import { dotRadius } from "../../pixels/picture.ts";
import type { Copy } from "../../zoom/copy.ts";
import { countDoodle, type Stroke } from "./doodle-hits.ts";
import { addHalo } from "./halo.ts";
import { addInk } from "./ink.ts";

/** The game that the reader rolls. Its first few hops use three of the rules. */
export const SEED = 34;

interface Look {
  /** For each of the four parts. */
  opacities: readonly number[];
  /** From 0, all green, to 1, where each part has its own colour. */
  tint: number;
}

export type Layer = Look &
  (
    | { kind: "ghost" }
    | { kind: "hops"; hops: number; game?: GameOptions }
    | { kind: "fern"; pieces?: readonly Copy[]; magnified?: boolean }
    | { kind: "doodle"; strokes: readonly Stroke[]; rounds: number }
  );

/** All that decides one of the story's pictures, as plain data. Its size is in CSS's pixels. */
export interface Scene extends Grid {
  system: System;
  layers: readonly Layer[];
}

export interface Quality {
  /** The picture's pixels to one of CSS's. */
  density: number;
  pointsPerPixel: number;
}

export interface Frame {
  width: number;
  height: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** In CSS's pixels. */
const [FIRST_DOT, STEM_RADIUS] = [3.6, 0.8];

function hitsOf(layer: Layer, system: System, options: Grid & { points: number; seed: number }): Hits {
  switch (layer.kind) {
    case "ghost":
      return countFinished(system, { ...options, points: options.points / 2 });
    case "hops":
      return traceHits(system, { ...options, ...layer.game, points: layer.hops });
    case "fern":
      return countFinished(system, { ...options, through: layer.pieces, focus: layer.magnified });
    case "doodle":
      return countDoodle(system, layer.strokes, layer.rounds, options);
  }
}

/** The radius of each part's points. A stem has no width, so it needs broader ones to be seen. */
function radiiOf(layer: Layer, { system, height }: Scene): number[] {
  const dot = layer.kind === "hops" ? dotRadius(FIRST_DOT * Math.max(1, height / 600), layer.hops) : 0;
  return system.transforms.map((move, index) => {
    const piece = layer.kind === "fern" ? layer.pieces?.find(({ owner }) => owner === index) : undefined;
    const isBroad = isFlat(piece ?? move) && !(layer.kind === "doodle" && layer.rounds < 0.97);
    return isBroad ? Math.max(dot, STEM_RADIUS) : dot;
  });
}

/** `spare` is an old frame's memory to paint in. */
export function paintScene(scene: Scene, { density, pointsPerPixel }: Quality, spare?: ArrayBuffer): Frame {
  const [width = 1, height = 1] = [scene.width, scene.height].map((side) => Math.max(1, Math.round(side * density)));
  const size = width * height;
  const image = (spare?.byteLength === 4 * size ? new Uint32Array(spare) : new Uint32Array(size)).fill(0);
  const options = { width, height, window: scene.window, seed: SEED, points: Math.round(size * pointsPerPixel) };
  for (const layer of scene.layers) {
    const radii = radiiOf(layer, scene).map((radius) => radius * density);
    // A doodle is a few thin lines at first, which look best in even ink.
    const evenness = layer.kind === "doodle" ? 0.85 ** (layer.rounds + 1) : 0;
    addInk(image, width, hitsOf(layer, scene.system, options), {
      ...layer,
      radii,
      evenness,
      grey: layer.kind === "ghost",
    });
  }
  addHalo(image, width);
  return { width, height, pixels: new Uint8ClampedArray(image.buffer) };
}
