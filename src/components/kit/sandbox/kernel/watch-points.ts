import type { Picture } from "@lib/running/recorder.ts";
import type { Context } from "./painters.ts";

/* Finds a program's points among the things that it draws. */

/** In pixels. A larger shape is a background, and not one of the program's points. */
const LARGEST_POINT = 12;

type Calls = Record<string, (...given: number[]) => unknown>;
/** For each call that may draw a point at its first two numbers, how large that point is. */
type Sizes = Record<string, (given: number[]) => number>;

const boxSize = ([, , width = 0, height = width]: number[]): number => Math.max(Math.abs(width), Math.abs(height));
const lineSize = ([x = 0, y = 0, u = 0, v = 0]: number[]): number => Math.hypot(u - x, v - y);

const CANVAS_CALLS: Sizes = {
  fillRect: boxSize,
  strokeRect: boxSize,
  rect: boxSize,
  ellipse: boxSize,
  arc: ([, , radius = 0]) => radius,
};
const P5_CALLS: Sizes = {
  point: () => 0,
  vertex: () => 0,
  set: () => 0,
  circle: boxSize,
  ellipse: boxSize,
  square: ([, , side = 0]) => side,
  rect: boxSize,
  line: lineSize,
};

function note(picture: Picture, matrix: DOMMatrix | undefined, x: number, y: number, size: number): void {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = matrix ?? {};
  if (size * Math.min(Math.hypot(a, b), Math.hypot(c, d)) <= LARGEST_POINT)
    picture.point(a * x + c * y + e, b * x + d * y + f);
  picture.drew(1);
}

function after(owner: object, name: string, then: (given: number[]) => void): void {
  const calls = owner as Calls;
  const original = calls[name];
  calls[name] = (...given) => {
    const result = original?.apply(owner, given);
    then(given);
    return result;
  };
}

export function watchCanvas(context: Context, picture: Picture): void {
  // Asking for the matrix is slow, and most programs never change it.
  let [transformed, start]: [boolean, number[]?] = [false];
  const matrix = (): DOMMatrix | undefined => (transformed ? context.getTransform() : undefined);
  for (const name of ["translate", "scale", "rotate", "transform", "setTransform"])
    after(context, name, () => (transformed = true));
  for (const [name, sizeOf] of Object.entries(CANVAS_CALLS))
    after(context, name, (given) => note(picture, matrix(), given[0] ?? NaN, given[1] ?? NaN, sizeOf(given)));
  after(context, "moveTo", (given) => (start = given));
  after(context, "lineTo", (given) => {
    if (start) note(picture, matrix(), start[0] ?? NaN, start[1] ?? NaN, lineSize([...start, ...given]));
    start = undefined;
  });
  after(context, "putImageData", ([image, x = NaN, y = NaN]) =>
    note(picture, undefined, x, y, (image as unknown as ImageData).width),
  );
}

/** p5 makes paths of its shapes before a canvas sees them, so its own calls are watched instead. */
export function watchSketch(prototype: object, pictureOf: (context: Context) => Picture | undefined): void {
  const calls = prototype as Calls;
  // One of these calls may use another.
  let depth = 0;
  for (const [name, sizeOf] of Object.entries(P5_CALLS)) {
    const original = calls[name];
    calls[name] = function (this: { drawingContext: Context }, ...given) {
      depth++;
      try {
        const result = original?.apply(this, given);
        const picture = depth === 1 && pictureOf(this.drawingContext);
        const { x = given[0] ?? NaN, y = given[1] ?? NaN } = Object(given[0]) as { x?: number; y?: number };
        if (picture)
          note(picture, name === "set" ? undefined : this.drawingContext.getTransform(), x, y, sizeOf(given));
        return result;
      } finally {
        depth--;
      }
    };
  }
}
