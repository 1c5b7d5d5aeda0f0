import { useThrottled } from "@kit/hooks/use-throttled.ts";
import { cardOf } from "@lib/story/beats.ts";
import { DEEPEST } from "@lib/story/stage/diving.ts";
import { FULL } from "@lib/story/stage/rolling.ts";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Player } from "./player.ts";
import type { Words } from "./words.ts";

/** How many hops have been made, or how deep the dive is. */
export function Counter({
  player: { stage, frames, isBusy },
  labels,
  language,
}: {
  player: Player;
  labels: Words["labels"];
  language: string;
}): JSX.Element {
  void frames.value;
  const [card, hops, zoom] = [cardOf(stage.beat), Math.ceil(stage.rolling.hops), 10 ** stage.diving.depth.value];
  const zoomLabel = stage.diving.depth.value > DEEPEST - 0.1 ? labels.deepest : labels.zoom;
  const label = card <= 2 && hops > 0 && hops < FULL ? labels.hops : card === 5 && zoom >= 1.5 ? zoomLabel : "";
  const now = label ? (card === 5 ? Math.round(Number(zoom.toPrecision(2))) : hops) : 0;
  const count = useThrottled(now, isBusy.value && now > 50, 90);
  const format = useMemo(() => (label ? new Intl.NumberFormat(language) : undefined), [label]);
  return <p class="story-counter">{count > 0 && format && label.replace("{count}", format.format(count))}</p>;
}
