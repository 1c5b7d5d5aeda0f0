import { effect, signal } from "@preact/signals";

const SLOW_FRAME_MS = 20;
const SLOW_FRAMES = 3;
const REST_MS = 200;

/** The handle that is being moved, if the frames have not kept up. Less is then drawn, until the hand rests. */
export const slowDrag = signal<Element | undefined>(undefined);

// Marks the handle's ancestors for the style sheets. Finding them with :has() would restyle the page on every frame.
effect(() => {
  const ancestors: Element[] = [];
  for (let outer = slowDrag.value?.parentElement; outer; outer = outer.parentElement) ancestors.push(outer);
  for (const outer of ancestors) outer.setAttribute("data-slow-drag", "");
  return () => ancestors.forEach((outer) => outer.removeAttribute("data-slow-drag"));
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
