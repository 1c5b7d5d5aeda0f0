import type { RefObject } from "preact";
import { useSlowDrag } from "./use-slow-drag.ts";
import { useThrottled } from "./use-throttled.ts";

/** Nobody can read numbers that change more often than this. */
export const READING_GAP_MS = 140;
/** The least time between a slow drag's pictures. The rest of the time goes to whatever is under the hand. */
export const PICTURE_GAP_MS = 40;

/** A picture, or marks that belong with one. In a slow drag they skip some of the handle's moves. */
export function usePictureRate<Content>(content: Content): Content {
  return useThrottled(content, useSlowDrag() !== undefined, PICTURE_GAP_MS);
}

/**
 * Words and numbers that change only a few times a second during a slow drag, which leaves the time to the picture.
 * They do not wait if the handle is in their own `region`.
 */
export function useUnhurried<Content>(content: Content, region?: RefObject<Element>): Content {
  const handle = useSlowDrag();
  return useThrottled(content, handle !== undefined && !region?.current?.contains(handle), READING_GAP_MS);
}
