import { useUndoKeys } from "@kit/hooks/use-undo-keys.ts";
import { contentOf } from "@lib/import/transfer.ts";
import { useEffect } from "preact/hooks";
import { useEditor } from "./editor.ts";

function isIn({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.matches(selector);
}

function isTyping(event: Event): boolean {
  return isIn(event, "textarea, input:not([type=radio], [type=checkbox])");
}

/** Undo and redo by keyboard, and whatever is pasted or dropped anywhere on the page. */
export function usePageEvents(onIncoming: (incoming: string | File) => void): void {
  const { undo, redo, endGesture } = useEditor();
  useUndoKeys(undo, redo);
  useEffect(() => {
    const stop = new AbortController();
    const on = <Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void =>
      addEventListener(type, listener, { signal: stop.signal });
    const receive = (event: Event, data: DataTransfer | null): void => {
      const text = data?.getData("text/plain") ?? "";
      // A number's field takes one number. A table is meant for the playground, wherever the focus is.
      const isTable = isIn(event, "input.number") && (text.match(/[\d.]+/g)?.length ?? 0) >= 6;
      const incoming = contentOf(text, [...(data?.files ?? [])]);
      if (!incoming || (incoming === text && isTyping(event) && !isTable)) return;
      event.preventDefault();
      onIncoming(incoming);
    };

    on("paste", (event) => receive(event, event.clipboardData));
    on("drop", (event) => receive(event, event.dataTransfer));
    on("dragover", (event) => event.preventDefault());
    for (const type of ["pointerdown", "focusout"] as const) on(type, endGesture);
    return () => stop.abort();
  }, []);
}
