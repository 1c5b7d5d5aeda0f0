import { STEM } from "../../ifs/fern.ts";
import { mix } from "../../ifs/moves.ts";
import type { Hits } from "../../pixels/hits.ts";
import { shade } from "../../pixels/shade.ts";
import { summarise, type Tone } from "../../pixels/tone.ts";
import { itemAt } from "../../support/item-at.ts";

type Colour = readonly [red: number, green: number, blue: number];
/** Light to be added to the ground, from no hits to the most. The ground and the halo need the room that is left below 255. */
type Ramp = readonly Colour[];

const ramp = (...colours: Colour[]): Ramp => [[0, 0, 0], ...colours];
const GREEN = ramp([6, 56, 38], [44, 132, 80], [126, 192, 124], [212, 200, 172]);
const GREY = ramp([12, 18, 16], [26, 38, 34], [38, 52, 46], [50, 64, 58]);
const PART_RAMPS = [
  ramp([70, 62, 50], [150, 135, 115], [200, 185, 160], [212, 200, 190]),
  GREEN,
  ramp([44, 26, 96], [108, 82, 184], [160, 138, 200], [205, 190, 200]),
  ramp([96, 36, 0], [196, 96, 10], [212, 148, 60], [212, 195, 150]),
];

export interface InkStyle {
  opacities: readonly number[];
  tint: number;
  /** In pixels, for each part. */
  radii: readonly number[];
  grey: boolean;
  /** From 0 to 1: how far all the levels are drawn towards one bright one. */
  evenness: number;
}

function channelAt(colours: Ramp, level: number, channel: 0 | 1 | 2): number {
  const place = (level / 256) * (colours.length - 1);
  const below = Math.floor(place);
  return mix(itemAt(colours, below)[channel], itemAt(colours, below + 1)[channel], place - below);
}

/** A pixel's word for each part and each of 256 levels. Its top byte is its brightness, so the larger word is the brighter. */
function paletteOf({ opacities, tint, grey }: InkStyle): Uint32Array {
  return new Uint32Array(256 * PART_RAMPS.length).map((_, at) => {
    const part = at >> 8;
    // The stem is always dense, and would outshine the fern.
    const level = (at & 255) * (part === STEM ? 0.68 : 1);
    const [plain, own] = grey ? [GREY, GREY] : [GREEN, itemAt(PART_RAMPS, part)];
    const light = (channel: 0 | 1 | 2): number =>
      (opacities[part] ?? 1) * mix(channelAt(plain, level, channel), channelAt(own, level, channel), tint);
    const [red, green, blue] = [light(0), light(1), light(2)];
    return red | (green << 8) | (blue << 16) | (((red + green + blue) / 3) << 24);
  });
}

/** Exposed for the typical pixel, so that any number of points looks good. While they are sparse, one hit is bright. */
function toneFor(counts: Uint32Array, width: number, evenness: number): Tone {
  const STRIDE = 8;
  const rows = new Uint32Array(Math.floor(counts.length / width / STRIDE) * width);
  for (let at = 0; at < rows.length; at += width) rows.set(counts.subarray(STRIDE * at, STRIDE * at + width), at);
  const { typical } = summarise(rows);
  const level = (count: number): number => 0.54 + 0.24 / typical ** 2 + 0.2 * Math.log(count / typical);
  return (count) => mix(Math.max(0.12, level(count)), 0.7, evenness);
}

/** The memory of the last picture's levels. Fresh memory on every frame is slow. */
let spare: ArrayBuffer | undefined;

/** Colours some hits by how dense they are, and lays them on an image. The brighter pixel wins. */
export function addInk(image: Uint32Array, width: number, hits: Hits, style: InkStyle): void {
  // With a part's number as its red, the core's shading gives each pixel a part and a level.
  const dots = style.radii.map((radius, part) => ({ colour: [part, 0, 0, 1] as const, radius }));
  spare = shade(hits, width, toneFor(hits.counts, width, style.evenness), dots, spare).buffer;
  const [levels, palette] = [new Uint32Array(spare), paletteOf(style)];
  for (let pixel = 0; pixel < levels.length; pixel++) {
    const word = levels[pixel] ?? 0;
    if (word === 0) continue;
    const ink = palette[((word & 3) << 8) | (word >>> 24)] ?? 0;
    if (ink > (image[pixel] ?? 0)) image[pixel] = ink;
  }
}
