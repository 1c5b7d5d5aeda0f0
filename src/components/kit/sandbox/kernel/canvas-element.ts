import type { Markup } from "@lib/notebook/output.ts";
import { MOST_PIXELS } from "@lib/running/limits.ts";
import { grouped } from "@lib/text/numbers.ts";
import { HTMLCanvasElement as Element } from "linkedom/worker";
import { uint8ArrayToBase64 } from "uint8array-extras";
import { contextOf, type Context } from "./painters.ts";

/* Gives the worker's <canvas> elements real pixels. */

const SIDES = { width: 300, height: 150 };
const ADDRESS = "canvas:";

const canvases = new WeakMap<object, OffscreenCanvas>();
/** Those that have been asked for an address, until a drawing takes them. */
const addressed = new Map<string, OffscreenCanvas>();
let addresses = 0;

/** For a document, what to do when one of its canvases is first drawn on. */
export const onContext = new WeakMap<
  object,
  (element: HTMLCanvasElement, context: Context, canvas: OffscreenCanvas) => void
>();

function checkSize({ width, height }: HTMLCanvasElement): void {
  if (width * height > MOST_PIXELS)
    throw new RangeError(`A canvas here can have at most ${grouped(MOST_PIXELS)} pixels`);
}

function start(element: HTMLCanvasElement): OffscreenCanvas {
  checkSize(element);
  const canvas = new OffscreenCanvas(element.width, element.height);
  canvases.set(element, canvas);
  const context = contextOf(canvas);
  const drawImage = context.drawImage.bind(context) as (...given: unknown[]) => void;
  Object.defineProperty(context, "canvas", { value: element });
  context.drawImage = (image: object, ...place: number[]) => drawImage(canvases.get(image) ?? image, ...place);
  onContext.get(element.ownerDocument)?.(element, context, canvas);
  return canvas;
}

for (const side of ["width", "height"] as const)
  Object.defineProperty(Element.prototype, side, {
    get(this: HTMLCanvasElement): number {
      const written = parseInt(this.getAttribute(side) ?? "");
      return written >= 0 ? written : SIDES[side];
    },
    set(this: HTMLCanvasElement, value: number) {
      this.setAttribute(side, String(value));
    },
  });

const { setAttribute } = Element.prototype;

Object.assign(Element.prototype, {
  setAttribute(this: HTMLCanvasElement, name: string, value: string): void {
    setAttribute.call(this, name, value);
    const canvas = canvases.get(this);
    if (!canvas || (name !== "width" && name !== "height")) return;
    checkSize(this);
    canvas[name] = this[name];
  },
  getContext(this: HTMLCanvasElement, kind: string): Context | null {
    return kind === "2d" ? contextOf(canvases.get(this) ?? start(this)) : null;
  },
  /** A worker cannot make a PNG at once. So this gives a stand-in, and `withImages` puts the PNG in its place. */
  toDataURL(this: HTMLCanvasElement): string {
    const address = ADDRESS + ++addresses;
    addressed.delete(ADDRESS + (addresses - 100));
    addressed.set(address, canvases.get(this) ?? start(this));
    return address;
  },
});

export async function withImages(markup: Markup): Promise<Markup> {
  if (typeof markup === "string") return markup;
  const { tag, attributes, children } = markup;
  const canvas = tag === "image" && addressed.get(attributes["href"] ?? attributes["xlink:href"] ?? "");
  const bytes = canvas && new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  return {
    tag,
    attributes: bytes ? { ...attributes, href: `data:image/png;base64,${uint8ArrayToBase64(bytes)}` } : attributes,
    children: await Promise.all(children.map(withImages)),
  };
}
