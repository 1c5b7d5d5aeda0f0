import { Points } from "@kit/canvas/points.tsx";
import { Button } from "@kit/controls/button.tsx";
import { usePlayer } from "@kit/frame/timeline.ts";
import { useOnScreen } from "@kit/hooks/use-on-screen.ts";
import { FERN_BOX } from "@kit/plane/fern-box.ts";
import { Plane } from "@kit/plane/plane.tsx";
import { prefersReducedMotion } from "@kit/display/appearance.ts";
import { counted } from "@lib/text/numbers.ts";
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import "./growing-fern.css";
import { useSway } from "./use-sway.ts";

const FULL_GROWN = 2_000_000;
/** A moving fern has no more points than this, to keep up with the finger. */
const WHILE_SWAYING = 250_000;

/** The home page's fern, drawn live from its first point. It leans towards a finger. */
export function GrowingFern(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [n, setN] = useState(0);
  const playing = useSignal(false);
  const timeline = { position: n, end: FULL_GROWN, seek: setN, pace: Math.max(8, 1.6 * n) };
  const player = usePlayer(timeline, playing, useOnScreen(element));
  const { system, isSwaying, follow, letGo } = useSway();
  useEffect(() => (prefersReducedMotion() ? setN(FULL_GROWN) : player.toggle()), []);

  return (
    <div ref={element} class="growing-fern">
      <div
        role="img"
        aria-label="Scattered dots multiply until they make a finely divided fern."
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={letGo}
      >
        <Plane box={FERN_BOX}>
          <Points system={system} points={isSwaying ? Math.min(n, WHILE_SWAYING) : n} ink="accent" />
        </Plane>
      </div>
      <p>
        <span>{counted(n, "point")}</span>
        <Button look="quiet" onPress={() => player.toggle()}>
          {playing.value ? "Pause" : n === FULL_GROWN ? "Grow it again" : "Play"}
        </Button>
      </p>
    </div>
  );
}

/** What stands in its place when scripts are off. */
export function GrownFern(): JSX.Element {
  return (
    <div class="grown-fern">
      <Plane box={FERN_BOX}>
        <Points ink="accent" />
      </Plane>
    </div>
  );
}
