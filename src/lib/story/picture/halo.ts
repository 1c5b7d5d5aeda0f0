/* The soft light round whatever is bright. It is worked out on a coarse grid, and spread between the grid's corners. */

/** The stage's colour, which story.css has too. */
const GROUND = [9, 22, 17] as const;
/** The most that the halo adds to a channel. With the ground and the brightest ink, none passes 255. */
const BRIGHTEST = [30, 33, 36] as const;
const STRENGTH = 0.5;
const CELLS = 40;
/** The share of the picture's shorter side over which it fades into the ground. */
const FADE = 0.075;

function blur(values: Float32Array, stride: number): Float32Array {
  return values.map((value, at) => (2 * value + (values[at - stride] ?? 0) + (values[at + stride] ?? 0)) / 4);
}

/** One channel's light at each corner of the grid. It is nothing at the edges, where the picture meets the page. */
function lightOf(image: Uint32Array, width: number, cell: number, channel: 0 | 1 | 2): Float32Array {
  const height = image.length / width;
  const [across, down] = [Math.ceil(width / cell) + 1, Math.ceil(height / cell) + 1];
  const step = Math.max(1, cell >> 2);
  let light: Float32Array = new Float32Array(across * down);
  for (let y = 0; y < height; y += step)
    for (let x = 0, row = across * Math.round(y / cell); x < width; x += step) {
      const at = row + ((x / cell + 0.5) | 0);
      light[at] = (light[at] ?? 0) + (((image[y * width + x] ?? 0) >> (8 * channel)) & 255);
    }
  for (let round = 0; round < 6; round++) light = blur(blur(light, 1), across);
  return light.map((total, at) => {
    const [x, y] = [at % across, Math.floor(at / across)];
    const inside = Math.max(0, Math.min(3, x, y, width / cell - 1 - x, height / cell - 1 - y)) / 3;
    return inside * BRIGHTEST[channel] * Math.tanh((STRENGTH * total * (step / cell) ** 2) / BRIGHTEST[channel]);
  });
}

function fadeEdges(image: Uint32Array, width: number): void {
  const height = image.length / width;
  const depth = Math.ceil(FADE * Math.min(width, height));
  const dim = (pixel: number, share: number): void => {
    const word = image[pixel] ?? 0;
    if (word)
      image[pixel] = ((((word & 0xff00ff) * share) >>> 8) & 0xff00ff) | ((((word & 0xff00) * share) >>> 8) & 0xff00);
  };
  for (let inward = 0; inward < depth; inward++) {
    const share = Math.floor(256 * (inward / depth) ** 1.5);
    for (const row of [inward, height - 1 - inward]) for (let x = 0; x < width; x++) dim(row * width + x, share);
    for (const column of [inward, width - 1 - inward]) for (let y = 0; y < height; y++) dim(y * width + column, share);
  }
}

/** Adds the ground and the halo to an image of ink, and makes it opaque. */
export function addHalo(image: Uint32Array, width: number): void {
  const height = image.length / width;
  const cell = Math.ceil(Math.max(width, height) / CELLS);
  const across = Math.ceil(width / cell) + 1;
  fadeEdges(image, width);
  const [reds, greens, blues] = [
    lightOf(image, width, cell, 0),
    lightOf(image, width, cell, 1),
    lightOf(image, width, cell, 2),
  ];
  const ground = GROUND[0] | (GROUND[1] << 8) | (GROUND[2] << 16) | (255 << 24);
  for (let y = 0; y < height; y++) {
    const [above, share] = [across * Math.floor(y / cell), (y % cell) / cell];
    // In 256ths, so that the steps along a row are whole numbers.
    const at = (light: Float32Array, corner: number): number =>
      (256 * ((light[above + corner] ?? 0) * (1 - share) + (light[above + across + corner] ?? 0) * share)) | 0;
    for (let corner = 0; corner < across - 1; corner++) {
      let red = at(reds, corner);
      let green = at(greens, corner);
      let blue = at(blues, corner);
      const redStep = ((at(reds, corner + 1) - red) / cell) | 0;
      const greenStep = ((at(greens, corner + 1) - green) / cell) | 0;
      const blueStep = ((at(blues, corner + 1) - blue) / cell) | 0;
      const end = y * width + Math.min(width, (corner + 1) * cell);
      for (let pixel = y * width + corner * cell; pixel < end; pixel++) {
        image[pixel] =
          ((image[pixel] ?? 0) & 0xffffff) + ground + ((red >> 8) | (green & 0xff00) | ((blue & 0xff00) << 8));
        red += redStep;
        green += greenStep;
        blue += blueStep;
      }
    }
  }
}
