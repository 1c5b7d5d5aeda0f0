import { prefersReducedMotion } from "@kit/display/appearance.ts";
import { useAnimationFrames } from "@kit/hooks/use-animation-frames.ts";
import type { System } from "@lib/ifs/system.ts";
import { bentFern, UNBENT } from "@lib/story/bent-fern.ts";
import { SwayingBend } from "@lib/story/stage/bending.ts";
import type { TargetedPointerEvent } from "preact";
import { useMemo, useState } from "preact/hooks";

/** How far the fern bends for a pointer that is half its height to one side, in the thousandths of a bend. */
const REACH = 130;

interface Sway {
  system: System;
  isSwaying: boolean;
  follow(event: TargetedPointerEvent<HTMLElement>): void;
  letGo(): void;
}

/** A fern that leans towards a finger, and springs back. */
export function useSway(): Sway {
  const bend = useMemo(() => new SwayingBend(), []);
  const [shown, setShown] = useState(UNBENT);
  const [isSwaying, setSwaying] = useState(false);
  useAnimationFrames(isSwaying, (seconds) => {
    setSwaying(bend.advance(prefersReducedMotion() ? Infinity : seconds));
    setShown(bend.value);
  });
  return {
    system: useMemo(() => bentFern(shown), [shown]),
    isSwaying,
    follow({ currentTarget, clientX }) {
      const { left, width, height } = currentTarget.getBoundingClientRect();
      const across = (2 * (clientX - left - width / 2)) / height;
      const b = Math.round(REACH * Math.tanh(1.5 * across));
      bend.aim([Math.round(Math.sqrt(Math.hypot(...UNBENT) ** 2 - b * b)), b]);
      setSwaying(true);
    },
    letGo() {
      bend.aim(UNBENT);
      setSwaying(true);
    },
  };
}
