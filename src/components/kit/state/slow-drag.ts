import { effect, signal } from "@preact/signals";

const SLOW_FRAME_MS = 20;
const SLOW_FRAMES = 3;
const REST_MS = 200;

/** The handle that is being moved, if the frames have not kept up. Less is then drawn, until the hand rests. */
export const slowDrag = signal<Element | undefined>(undefined);

/** The blocks that stand beside an element, or beside anything that holds it. */
function blocksBeside(element: Element | null | undefined): Element[] {
  const outer = element?.parentElement;
  return outer ? [...[...outer.children].filter((block) => block !== element), ...blocksBeside(outer)] : [];
}

// Marks them for the style sheets. A selector that found them from the figure would restyle the whole page.
effect(() => {
  const blocks = blocksBeside(slowDrag.value?.closest("figure"));
  for (const block of blocks) block.setAttribute("data-beside-drag", "");
  return () => blocks.forEach((block) => block.removeAttribute("data-beside-drag"));
});

let latest: { handle: Element; time: number } | undefined;
let watching = false;

function watchFrames(before?: number, slowFrames = 0): void {
  requestAnimationFrame((now) => {
    watching = latest !== undefined && now - latest.time < REST_MS;
    const slow = slowFrames + Number(now - (before ?? now) > SLOW_FRAME_MS);
    slowDrag.value = watching && slow >= SLOW_FRAMES ? latest?.handle : undefined;
    if (watching) watchFrames(now, slow);
  });
}

/** To be called on each move of a drag. */
export function noteMove(handle: Element): void {
  latest = { handle, time: performance.now() };
  if (!watching) watchFrames();
  watching = true;
}

export function noteRelease(): void {
  latest = slowDrag.value = undefined;
}
