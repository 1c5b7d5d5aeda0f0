import type { RefObject } from "preact";
import { useSlowDrag } from "./use-slow-drag.ts";
import { useThrottled } from "./use-throttled.ts";

/** Nobody can read numbers that change more often than this. */
export const READING_GAP_MS = 140;

/**
 * Words and numbers that change only a few times a second during a slow drag, which leaves the time to the picture.
 * They do not wait if the handle is in their own `region`.
 */
export function useUnhurried<Content>(content: Content, region?: RefObject<Element>): Content {
  const handle = useSlowDrag();
  return useThrottled(content, handle !== undefined && !region?.current?.contains(handle), READING_GAP_MS);
}
