import { prefersReducedMotion } from "@kit/display/appearance.ts";
import { ARROWS } from "@kit/drag/use-drag.ts";
import { LEFT } from "@lib/ifs/fern.ts";
import type { Point } from "@lib/ifs/transform.ts";
import { toScreen } from "@lib/pixels/grid.ts";
import { cardOf, isAmong, isRiding, type Beat } from "@lib/story/beats.ts";
import { tipOf } from "@lib/story/bent-fern.ts";
import { FIRST_TARGET } from "@lib/story/stage/diving.ts";
import { MIDDLE } from "@lib/story/stage/pieces.ts";
import type { Stage } from "@lib/story/stage/stage.ts";
import type { JSX } from "preact";
import { Die } from "./die.tsx";
import type { Player } from "./player.ts";

const ROLLS_SHOWN = 16;
/** Beside each piece, for the face of the die that picks it. */
const LABEL_PLACES: readonly Point[] = [
  [-0.75, 0.45],
  [-1.9, 7.4],
  [-2.9, 2.9],
  [3.1, 2],
];

/** Where the ghost finger goes down, and where it goes to. */
function gestureFor(beat: Beat, { pieces, bending }: Stage): [Point, Point] | undefined {
  if (beat === "pull") return [[-1.2, 2.8], pieces.partedPlace(LEFT)];
  if (beat === "lay") return [pieces.partedPlace(LEFT), MIDDLE];
  if (beat === "doodle")
    return [
      [-1.4, 7],
      [1.8, 3],
    ];
  if (beat === "dive") return [FIRST_TARGET, FIRST_TARGET];
  return beat === "bend" ? [tipOf(bending.own), [-2.5, 8]] : undefined;
}

/** What is drawn over the picture: the hopping dot, its die, its gap from the fern, the tip's handle and the ghost finger. */
export function Overlay({ player, tipLabel }: { player: Player; tipLabel: string }): JSX.Element | null {
  const { stage, frames, act } = player;
  if (frames.value === 0) return null;
  const { beat, view, rolling, pieces, doodling, diving, bending } = stage;
  const translation = (point: Point): string =>
    toScreen(view, point)
      .map((pixels) => `${Math.round(pixels)}px`)
      .join(" ");
  const dot = isRiding(beat)
    ? stage.riding.dot
    : isAmong(beat, "roll", "keep")
      ? rolling.dot(prefersReducedMotion())
      : undefined;
  // Quick rolls would make it flash.
  const hasDie = dot && dot.hop <= ROLLS_SHOWN;
  const isTouched = pieces.isHeld || doodling.isDrawing || bending.isHeld || diving.depth.value > 0;
  const gesture = !isTouched && gestureFor(beat, stage);
  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    act(() => bending.nudge(arrow));
  };
  return (
    <>
      {dot?.onFern && (
        <svg class="story-gap" aria-hidden="true">
          <polyline points={[dot.at, dot.onFern].map((point) => toScreen(view, point)).join(" ")} />
        </svg>
      )}
      {dot && (
        <span class="story-dot" data-rule={hasDie ? dot.rule : undefined} style={{ translate: translation(dot.at) }} />
      )}
      {hasDie && (
        <span key={dot.hop} class={beat === "roll" && dot.hop === 0 ? "story-roll first" : "story-roll"}>
          <Die rule={dot.rule} />
        </span>
      )}
      {beat === "rules" &&
        LABEL_PLACES.map(
          (place, rule) =>
            pieces.isHome(rule) && (
              <span key={rule} class="story-label" style={{ translate: translation(place) }}>
                <Die rule={rule} />
              </span>
            ),
        )}
      {cardOf(beat) === 6 && diving.depth.value < 0.1 && (
        <button
          type="button"
          class="story-tip"
          aria-label={tipLabel}
          style={{ translate: translation(tipOf(bending.shown.value)) }}
          onKeyDown={nudge}
        />
      )}
      {gesture && (
        <span
          key={beat}
          class="story-finger"
          data-beat={beat}
          style={{ "--from": translation(gesture[0]), "--to": translation(gesture[1]) }}
        />
      )}
    </>
  );
}
