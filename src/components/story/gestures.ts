import { distance, type Point } from "@lib/ifs/transform.ts";
import { toPlane } from "@lib/pixels/grid.ts";
import { cardOf } from "@lib/story/beats.ts";
import type { Player } from "./player.ts";

const SWIPE_PIXELS = 48;
/** Powers of ten for each pixel that a wheel turns. */
const WHEEL_DEPTH = 0.0015;

/** Passes the pointers on the picture to the stage. During the dive, two of them pinch, and a wheel does the same. */
export function followPointers(picture: HTMLElement, { act, stage }: Player, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  const placeOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = picture.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const isDiving = (): boolean => cardOf(stage.beat) === 5;
  const spread = (): number => {
    const [one, other] = pointers.values();
    return one && other ? Math.max(1, distance(one, other)) : 1;
  };
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => picture.addEventListener(type, listener, { signal, passive: false });

  on("pointerdown", (event) => {
    if (event.button !== 0 || (pointers.size > 0 && !isDiving())) return;
    picture.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    act(() => (pointers.size === 1 ? stage.press(placeOf(event)) : stage.release()));
  });
  on("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = spread();
    pointers.set(event.pointerId, placeOf(event));
    act(() => (pointers.size === 1 ? stage.drag(placeOf(event)) : stage.diving.deepen(Math.log10(spread() / before))));
  });
  on("lostpointercapture", ({ pointerId }) => pointers.delete(pointerId) && act(() => stage.release()));
  let wheeledAt = -Infinity;
  on("wheel", (event) => {
    if (!isDiving()) return;
    event.preventDefault();
    if (event.timeStamp - wheeledAt > 300) stage.diving.aimAt(toPlane(stage.view, placeOf(event)));
    wheeledAt = event.timeStamp;
    act(() => stage.diving.deepen(-WHEEL_DEPTH * event.deltaY));
  });
  // An iPhone ignores touch-action at the screen's edge, where a drag goes Back, and a long press opens a menu.
  for (const type of ["touchstart", "contextmenu"] as const)
    on(type, (event) => event.cancelable && event.preventDefault());
}

/** A swipe across the words, the arrow keys and a clicker's two buttons all go on and back. */
export function followTurning(words: HTMLElement, player: Player, signal: AbortSignal): void {
  const onward = getComputedStyle(words).direction === "rtl" ? -1 : 1;
  const turn = (way: number): void => {
    if (player.stage.beat !== "gift") player.act((stage) => (way > 0 ? stage.forward() : stage.back()));
    else if (way > 0) player.leaveGift();
  };
  const KEYS: Record<string, number> = {
    ArrowRight: onward,
    ArrowLeft: -onward,
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 1,
    PageUp: -1,
  };
  const onKey = (event: KeyboardEvent): void => {
    const way = KEYS[event.key] ?? (event.key === " " && event.target === document.body ? 1 : 0);
    if (!way || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    if (!event.repeat) turn(way);
  };
  addEventListener("keydown", onKey, { signal });

  let from: PointerEvent | undefined;
  words.addEventListener("pointerdown", (event) => (from = event), { signal });
  const onLift = ({ clientX, clientY, pointerType }: PointerEvent): void => {
    const [across, down] = from ? [from.clientX - clientX, from.clientY - clientY] : [0, 0];
    if (pointerType !== "mouse" && Math.abs(across) > Math.max(SWIPE_PIXELS, Math.abs(down))) turn(across * onward);
    from = undefined;
  };
  words.addEventListener("pointerup", onLift, { signal });
}
