import { parseHTML } from "linkedom/worker";
import "./canvas-element.ts";

// Plot and d3 draw in a document, and a worker has none.
const { document } = parseHTML("<!doctype html><html><body></body></html>");

// The runtime would wait for a frame, and a worker in a hidden frame is given none.
Object.assign(globalThis, { document, window: { document }, requestAnimationFrame: undefined });
