import { useRef } from "preact/hooks";
import { slowDrag } from "../state/slow-drag.ts";
import { PICTURE_GAP_MS } from "./use-unhurried.ts";

interface Paced<Value> {
  /** The latest value, if it has not been passed on yet. */
  waiting?: Value;
  give(value: Value): void;
  flush(): void;
}

/** Passes values on at once, or in a slow drag only the latest of them at intervals. */
export function usePaced<Value>(onValue: (value: Value) => void): Paced<Value> {
  const latest = useRef(onValue);
  latest.current = onValue;
  const timer = useRef<number>();
  const paced: Paced<Value> = useRef({
    give(value: Value): void {
      paced.waiting = value;
      if (slowDrag.peek()) timer.current ??= window.setTimeout(paced.flush, PICTURE_GAP_MS);
      else paced.flush();
    },
    flush(): void {
      const { waiting } = paced;
      clearTimeout(timer.current);
      timer.current = paced.waiting = undefined;
      if (waiting !== undefined) latest.current(waiting);
    },
  }).current;
  return paced;
}
