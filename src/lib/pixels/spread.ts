import type { Affine } from "../ifs/transform.ts";
import type { Grid } from "./grid.ts";
import { emptyHits, type Hits } from "./hits.ts";
import { AT, kernelWith } from "./load-kernel.ts";

/** How many points a sample has. kernel.wat knows this too. */
export const SAMPLE = 8192;

export interface Spreading {
  hits: Hits;
  /** Moves a stretch of the sample's points to their pixels, and counts them there. */
  count(toPixels: Affine, from: number, to: number, owner: number): void;
  /** Goes on with another sample. */
  use(sample: Float32Array): void;
}

/** For where there is no WebAssembly. It rounds each step to single precision, so as to light the kernel's pixels. */
function startPlainSpreading(sample: Float32Array, grid: Grid): Spreading {
  const { fround, floor } = Math;
  const { width, height } = grid;
  const hits = emptyHits(grid);
  const count: Spreading["count"] = (toPixels, from, to, owner) => {
    const { a, b, c, d, e, f } = toPixels;
    for (let n = from; n < to; n++) {
      const x = sample[n]!;
      const y = sample[sample.length / 2 + n]!;
      const column = floor(fround(fround(e) + fround(fround(fround(a) * x) + fround(fround(b) * y))));
      const row = floor(fround(fround(f) + fround(fround(fround(c) * x) + fround(fround(d) * y))));
      if (!(column >= 0 && column < width && row >= 0 && row < height)) continue;
      hits.counts[row * width + column]!++;
      hits.owners[row * width + column] = owner;
    }
  };
  return { hits, count, use: (next) => (sample = next) };
}

/** Starts an empty count of a sample of points, which is every x and then every y. */
export function startSpreading(sample: Float32Array, grid: Grid): Spreading {
  const { width, height } = grid;
  const size = width * height;
  // Both lists end in the kernel's spare pixel.
  const ownersAt = AT.counts + 4 * (size + 1);
  const kernel = kernelWith(ownersAt + size + 1);
  if (!kernel) return startPlainSpreading(sample, grid);
  const { buffer } = kernel.memory;
  const use = (next: Float32Array): void => new Float32Array(buffer, AT.sample).set(next);
  use(sample);
  return {
    use,
    hits: {
      counts: new Uint32Array(buffer, AT.counts, size).fill(0),
      owners: new Uint8Array(buffer, ownersAt, size).fill(0),
    },
    count: ({ a, b, c, d, e, f }, from, to, owner) =>
      kernel.spread(a, b, c, d, e, f, from, to, width, height, ownersAt, owner),
  };
}
