import type { Clock } from "@lib/running/clock.ts";
import { isPage, isSketch } from "@lib/running/kinds.ts";
import type { Frame, Picture, Recorder } from "@lib/running/recorder.ts";
import * as dom from "linkedom/worker";
import { onContext } from "./canvas-element.ts";
import { frameOf, trimmed, type Context } from "./painters.ts";
import { watchCanvas, watchSketch } from "./watch-points.ts";

/* A web page for one run of a program. It is only objects in the worker, so it has nowhere to navigate to. */

const SIZE = 800;
const NO_PAGE = `Its page was not given, so its canvas starts at ${SIZE} × ${SIZE}. You can paste the whole HTML page instead.`;

export interface Page {
  window: Record<string, unknown>;
  /** Tells the program that its page has loaded. */
  load(): void;
  /** Nobody else can, and some pages draw nothing until it is pressed. */
  pressFirstButton(): void;
  /** Says that any of its canvases may have changed. */
  touch(): void;
}

/** As much of p5 as is used here. */
interface P5 {
  prototype: object;
  registerAddon(addon: (p5: P5, prototype: object, hooks: { postsetup?(this: Sketch): void }) => void): void;
}

interface Sketch {
  draw?: unknown;
  noLoop(): void;
}

// Nothing is laid out here, so an element is as large as it says it is.
for (const [name, side] of [
  ["Width", "width"],
  ["Height", "height"],
] as const)
  for (const kind of ["client", "offset"])
    Object.defineProperty(dom.Element.prototype, kind + name, {
      get(this: Partial<HTMLCanvasElement>): number {
        return this[side] ?? SIZE;
      },
    });

/** A script that came without its HTML finds whatever it looks for. Its context is all that marks a canvas out. */
function supplyElements(document: Document, recorder: Recorder, canvases: boolean): void {
  const made = new Map<string, HTMLElement>();
  const make = (name: string): HTMLElement => {
    const element = made.get(name) ?? document.body.appendChild(document.createElement(canvases ? "canvas" : "div"));
    if (!made.has(name) && canvases) {
      const { getContext } = element as HTMLCanvasElement;
      Object.assign(element, { width: SIZE, height: SIZE, value: "" });
      Object.assign(element, {
        getContext: (kind: string) => (recorder.note(NO_PAGE), getContext.call(element, kind)),
      });
    }
    made.set(name, element);
    return element;
  };
  const { getElementById, querySelector, getElementsByTagName } = document;
  Object.assign(document, {
    getElementById: (id: string) => getElementById.call(document, id) ?? make(`#${id}`),
    ...(canvases && {
      querySelector: (selector: string) => querySelector.call(document, selector) ?? make(selector),
      getElementsByTagName(tag: string) {
        if (tag === "canvas" && !querySelector.call(document, tag)) make(tag);
        return getElementsByTagName.call(document, tag);
      },
    }),
  });
}

function tell(target: object, type: string): void {
  (target as dom.EventTarget).dispatchEvent(new dom.Event(type));
}

function windowFor(document: Document, clock: Clock, recorder: Recorder): Record<string, unknown> {
  const events = new dom.EventTarget() as EventTarget;
  const named = (owner: object): [string, unknown][] =>
    Object.getOwnPropertyNames(owner)
      .filter((name) => /^[A-Z][a-z]|^HTML|^URL$|^JSON$/.test(name))
      .map((name) => [name, Reflect.get(owner, name)]);
  const window = {
    ...Object.fromEntries([...named(globalThis), ...named(dom)]),
    ...clock.functions,
    document,
    navigator,
    performance: { now: clock.now },
    location: { href: "about:blank", pathname: "", search: "", hash: "" },
    screen: { width: SIZE, height: SIZE },
    innerWidth: SIZE,
    innerHeight: SIZE,
    devicePixelRatio: 1,
    onload: null,
    addEventListener: events.addEventListener.bind(events),
    removeEventListener: events.removeEventListener.bind(events),
    dispatchEvent: events.dispatchEvent.bind(events),
    getComputedStyle: (element: HTMLElement) => element.style,
    alert: (text: unknown) => recorder.print(`${String(text)}\n`),
    prompt: (question = "") => recorder.ask(`${question} `),
    // p5 would ask a server for its messages.
    fetch: () => Promise.reject(new TypeError("Code here cannot use the network.")),
  };
  return Object.assign(window, { window, self: window, globalThis: window });
}

/** `p5` is the text of that library, and `file` the name that errors will have in their stacks. */
export function pageFor(
  source: string,
  recorder: Recorder,
  clock: Clock,
  console: object,
  file: string,
  p5?: string,
): Page {
  const html =
    /<body\b/i.test(source) && isPage(source)
      ? source
      : `<html><head></head><body>${isPage(source) ? source : ""}</body></html>`;
  const document = dom.parseHTML(html).document as Document;
  const [sketch, window] = [isSketch(source), Object.assign(windowFor(document, clock, recorder), { console })];
  Object.assign(document, { readyState: "loading", hasFocus: () => true });
  if (!isPage(source)) supplyElements(document, recorder, !sketch);

  const pictures = new Map<Context, Picture>();
  const elements: HTMLCanvasElement[] = [];
  onContext.set(document, (element, context, canvas) => {
    elements.push(element);
    // p5 has hidden canvases of its own, and replaces the one that it starts with.
    const isShown = (each: HTMLCanvasElement): boolean => each.isConnected && each.style.display !== "none";
    const render = (): Frame | undefined => {
      if (canvas.width * canvas.height === 0 || (!isShown(element) && elements.some(isShown))) return undefined;
      const sizeIsOurs = !isPage(source) && !sketch && canvas.width === SIZE && canvas.height === SIZE;
      return sizeIsOurs ? trimmed(canvas, 16) : frameOf(canvas);
    };
    const picture = recorder.add({ yDown: true, render });
    pictures.set(context, picture);
    if (!sketch) watchCanvas(context, picture);
  });

  if (sketch) {
    const names = Object.keys(window);
    const start = (0, eval)(`(function (${names.join()}) { ${p5}\n;return p5; })\n//# sourceURL=p5-for-${file}`);
    const library = (start as (...values: unknown[]) => P5)(...Object.values(window));
    watchSketch(library.prototype, (context) => pictures.get(context));
    // p5 would ask for frames for ever, even with nothing to draw in them.
    library.registerAddon((_, __, hooks) => {
      hooks.postsetup = function () {
        if (!this.draw && !window["draw"]) this.noLoop();
      };
    });
    Object.assign(window, { p5: Object.assign(library, { loadingAnimation: false }) });
  }
  // An element's id is a global name, and a script without its page often counts on one for its canvas.
  for (const element of document.querySelectorAll("[id]")) window[element.id] ??= element;
  const [, canvasName] = /(?<![\w.])(\w+)\.getContext\b/.exec(source) ?? [];
  if (canvasName && !isPage(source) && !new RegExp(`\\b${canvasName}\\s*=`).test(source))
    window[canvasName] ??= document.getElementById(canvasName);

  return {
    window,
    load() {
      Object.assign(document, { readyState: "complete" });
      tell(document, "DOMContentLoaded");
      tell(window, "DOMContentLoaded");
      tell(window, "load");
      (window["onload"] as (() => void) | null)?.();
    },
    pressFirstButton() {
      const button = document.querySelector("button, input[type=button], input[type=submit]");
      if (!button) return;
      const name = button.textContent?.trim() || button.getAttribute("value") || "";
      recorder.note(`It drew no points by itself, so its first button, “${name.slice(0, 40)}”, was pressed.`);
      tell(button, "click");
    },
    touch: () => pictures.forEach((picture) => picture.drew(0)),
  };
}
