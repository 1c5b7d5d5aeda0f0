import { isAmong, type Beat } from "@lib/story/beats.ts";
import { FIRST_TARGET } from "@lib/story/stage/diving.ts";
import { toScreen } from "@lib/pixels/grid.ts";
import type { JSX, TargetedPointerEvent } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Icon } from "./icon.tsx";
import type { Player } from "./player.ts";
import type { Sending } from "./use-sending.ts";
import type { Words } from "./words.ts";

/** Someone who taps, and does not hold, should not tap past the words that their taps have earned. */
const READING_MS = 600;
const UNDO_TO: Partial<Record<Beat, Beat>> = { copy: "doodle", became: "doodle", deep: "dive", bent: "bend" };

/** Back, the beat's own button, and Skip or Undo. The middle one is always the same element, so it keeps the focus. */
export function Buttons({ player, words, sending }: { player: Player; words: Words; sending: Sending }): JSX.Element {
  const { act, stage } = player;
  const told = player.told.value;
  const isHold = isAmong(told, "roll", "keep", "dive");
  const isAhead = player.isAhead.value && !isHold;
  const shownAt = useMemo(() => performance.now(), [told]);
  const wasHold = useRef(false);

  const onPointerDown = (event: TargetedPointerEvent<HTMLButtonElement>): void => {
    wasHold.current = isHold || (wasHold.current && performance.now() - shownAt < READING_MS);
    if (!isHold || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    act(() =>
      stage.press(
        told === "dive" && stage.diving.depth.value > 0.5
          ? [stage.size.width / 2, stage.size.height / 2]
          : toScreen(stage.view, FIRST_TARGET),
      ),
    );
  };
  const onClick = ({ detail }: MouseEvent): void => {
    // Keys and screen readers click with no count, and the story makes the gesture for them.
    if (detail > 0 && (wasHold.current || isAhead)) return;
    if (told === "gift") player.leaveGift();
    else if (told === "send") sending.send();
    else act(() => stage.forward());
  };
  const undoTo = UNDO_TO[told];
  const undo = (): void => act(() => undoTo && (undoTo === "bend" ? stage.unbend(undoTo) : stage.goTo(undoTo)));
  return (
    <div class="story-buttons">
      <button
        type="button"
        class="story-round"
        aria-label={words.labels.back}
        hidden={isAmong(told, "roll", "gift")}
        onClick={() => act(() => stage.back())}
      >
        <Icon name="back" />
      </button>
      <button
        type="button"
        class="story-main"
        data-beat={told}
        data-once
        data-look={isAmong(told, "pull", "lay", "doodle", "bend") ? "quiet" : undefined}
        aria-disabled={isAhead}
        onPointerDown={onPointerDown}
        onPointerUp={() => wasHold.current && act(() => stage.release())}
        onPointerCancel={() => wasHold.current && act(() => stage.release())}
        onContextMenu={(event) => event.preventDefault()}
        onClick={onClick}
      >
        {told === "send" && !sending.hasSheet ? words.sending.copyLink : words.beats[told].button}
      </button>
      {undoTo ? (
        <button type="button" class="story-round" aria-label={words.labels.undo} onClick={undo}>
          <Icon name="undo" />
        </button>
      ) : (
        <button
          type="button"
          class="story-round"
          aria-label={words.labels.skip}
          hidden={!isHold}
          onClick={() => act(() => stage.forward())}
        >
          <Icon name="on" />
        </button>
      )}
    </div>
  );
}
