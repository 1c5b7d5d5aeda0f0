import { prefersReducedMotion } from "@kit/display/appearance.ts";
import { storage } from "@kit/storage/storage.ts";
import { storyStore } from "@lib/storage/stores/story.ts";
import type { Beat } from "@lib/story/beats.ts";
import { readFernLink } from "@lib/story/fern-link.ts";
import { Stage } from "@lib/story/stage/stage.ts";
import { batch, signal, type Signal } from "@preact/signals";
import { painterFor } from "./painter.ts";

/** A gap longer than this is a hidden tab or a stall, and is not made up afterwards. */
const LONGEST_FRAME = 0.1;

/** Runs the stage in a page: it gives it time while anything moves, paints it, and keeps its place. */
export interface Player {
  stage: Stage;
  /** The beat whose words are shown. */
  told: Signal<Beat>;
  /** The picture has yet to catch up with the next words. */
  isAhead: Signal<boolean>;
  /** Goes up on every frame, for what is drawn over the picture. */
  frames: Signal<number>;
  isBusy: Signal<boolean>;
  linkIsDamaged: Signal<boolean>;
  /** Does something to the stage, and sets it going. */
  act(action: (stage: Stage) => void): void;
  /** Gives the function that stops it. */
  start(canvas: HTMLCanvasElement): () => void;
  leaveGift(): void;
}

export function newPlayer(): Player {
  const stage = new Stage();
  const told = signal<Beat>("roll");
  const isAhead = signal(false);
  const frames = signal(0);
  const isBusy = signal(true);
  const linkIsDamaged = signal(false);
  const kept = storage.entry(storyStore);
  let show: ReturnType<typeof painterFor> | undefined;
  let request: number | undefined;
  let before = 0;
  let isSharp = false;

  const keep = (): void => void (stage.beat !== "gift" && kept.write(stage.place));
  const onFrame = (now: number): void => {
    const isMoving = stage.advance(Math.min(Math.max(0, now - before) / 1000, LONGEST_FRAME), prefersReducedMotion());
    [before, request] = [now, isMoving ? requestAnimationFrame(onFrame) : undefined];
    show?.(stage.scene);
    batch(() => {
      told.value = stage.told;
      isAhead.value = stage.told !== stage.beat;
      isBusy.value = isMoving || !isSharp;
      frames.value++;
    });
  };
  const act: Player["act"] = (action) => {
    const { beat } = stage;
    action(stage);
    if (stage.beat !== beat) linkIsDamaged.value = false;
    isBusy.value = true;
    if (request === undefined) [before, request] = [performance.now(), requestAnimationFrame(onFrame)];
  };
  const open = (): void => {
    const [link, place] = [readFernLink(location.hash), kept.read()];
    if (typeof link === "object") act(() => stage.receive(link));
    else if (place) act(() => stage.resume(place));
    else if (stage.beat === "gift") act(() => stage.goTo("roll"));
    linkIsDamaged.value = link === "damaged";
  };

  return {
    stage,
    told,
    isAhead,
    frames,
    isBusy,
    linkIsDamaged,
    act,
    start(canvas) {
      show = painterFor(canvas, (sharp) => {
        isSharp = sharp;
        if (sharp && request === undefined) isBusy.value = false;
      });
      const measure = (): void =>
        act(() => (stage.size = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 }));
      const observer = new ResizeObserver(measure);
      const listening = new AbortController();
      observer.observe(canvas);
      measure();
      open();
      addEventListener("hashchange", () => (keep(), open()), listening);
      // A phone may end a hidden page without telling it.
      document.addEventListener("visibilitychange", () => document.hidden && keep(), listening);
      addEventListener("pagehide", keep, listening);
      return () => {
        observer.disconnect();
        listening.abort();
      };
    },
    leaveGift() {
      history.replaceState(null, "", location.pathname + location.search);
      act(() => stage.unbend("roll"));
    },
  };
}
