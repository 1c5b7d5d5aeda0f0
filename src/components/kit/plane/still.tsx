import type { ComponentChildren, CSSProperties, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./still.css";

/*
 * A plane as the build draws it, for the time before any script has run. The build cannot know how large a plane will
 * be, so it draws one of a set size, and still.css scales that to fit.
 */

/** The longer side of a still, and the em inside it, in pixels. */
export const STILL = { side: 480, smallSide: 240, em: 15 };

interface Props {
  /** The plane itself. */
  plane: RefObject<HTMLElement>;
  /** Only the build gives these. */
  style?: CSSProperties;
  children?: ComponentChildren;
}

/** It stays until the live pictures have been painted over it. */
export function Still({ plane, style, children }: Props): JSX.Element | null {
  const element = useRef<HTMLDivElement>(null);
  const [gone, setGone] = useState(false);
  useLayoutEffect(() => {
    const live = plane.current;
    if (!live || !element.current?.firstChild) return setGone(true);
    const frame = live.closest(".frame") ?? live;
    const observer = new MutationObserver(() => {
      // A moving picture is always busy, so its first painting will do. One that came before a calculation will not.
      const calculation = frame.querySelector('[role="status"][aria-busy]');
      const waiting =
        !live.dataset["live"] ||
        calculation?.matches('[aria-busy="true"]') ||
        live.querySelector(calculation ? '[aria-busy="true"]' : "[data-blank]");
      if (waiting) return;
      observer.disconnect();
      setGone(true);
    });
    observer.observe(frame, { subtree: true, attributeFilter: ["aria-busy", "data-blank", "data-live"] });
    return () => observer.disconnect();
  }, []);

  if (import.meta.env.SSR)
    return (
      <div class="still" style={style} inert aria-hidden="true" data-pagefind-ignore>
        <div>{children}</div>
      </div>
    );
  // Hydration leaves the build's markup where it is, and an unchanged "" never replaces it.
  return gone ? null : <div ref={element} dangerouslySetInnerHTML={{ __html: "" }} />;
}
