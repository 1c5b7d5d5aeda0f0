import { useComputed, type ReadonlySignal } from "@preact/signals";
import { createContext, type RefObject } from "preact";
import { useContext } from "preact/hooks";
import { slowDrag } from "../state/slow-drag.ts";

type SlowDrag = ReadonlySignal<Element | undefined>;

/** A frame narrows this to its own drags. Redrawing the page's other figures would make a slow drag slower. */
export const SlowDragContext = createContext<SlowDrag>(slowDrag);

export function useSlowDragWithin(region: RefObject<Element>): SlowDrag {
  return useComputed(() => {
    const handle = slowDrag.value;
    return handle && region.current?.contains(handle) ? handle : undefined;
  });
}

/** The handle of this figure that is in a slow drag, if any. */
export function useSlowDrag(): Element | undefined {
  return useContext(SlowDragContext).value;
}
