import { Button } from "@kit/controls/button.tsx";
import { OverPicture } from "@kit/frame/layouts.tsx";
import { ARROWS } from "@kit/hooks/use-drag.ts";
import { useView } from "@kit/plane/plane.tsx";
import { noteMove, noteRelease } from "@kit/state/slow-drag.ts";
import { clamp, middleOf } from "@lib/geometry/box.ts";
import { centreOf } from "@lib/geometry/shapes.ts";
import { distance, ORIGIN, type Point } from "@lib/ifs/transform.ts";
import { scaleOf, toPlane } from "@lib/pixels/grid.ts";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "@kit/plane/surface.css";

interface Props {
  /** Magnifies about a point of the plane, and then slides the view. */
  onChange(about: Point, factor: number, by: Point): void;
  onFit(): void;
}

/** How many pixels a finger goes sideways before the browser has surely decided not to scroll. */
const SIDEWAYS = 16;

function mayScroll([fromX, fromY]: Point, [x, y]: Point): boolean {
  return Math.abs(x - fromX) <= Math.max(SIDEWAYS, Math.abs(y - fromY));
}

/** A layer that pans and zooms its plane by drag, wheel, pinch and keys, and the buttons that do the same. */
export function PanZoom({ onChange, onFit }: Props): JSX.Element {
  const view = useView();
  const surface = useRef<HTMLDivElement>(null);
  const fingers = useRef(new Map<number, Point>()).current;
  const middle = middleOf(view.window);
  const [scale] = scaleOf(view);
  const placeOf = (event: MouseEvent): Point => {
    const { left = 0, top = 0 } = surface.current?.getBoundingClientRect() ?? {};
    return [event.clientX - left, event.clientY - top];
  };
  const spread = (): { centre: Point; gap: number } => {
    const [one = ORIGIN, other = one] = fingers.values();
    return { centre: centreOf([one, other]), gap: distance(one, other) };
  };

  /** A touch has turned out to be a pan or a pinch. Until it does, the page may scroll. */
  const claimed = useRef(false);
  useLayoutEffect(() => {
    const keep = (event: TouchEvent): void => {
      if (event.cancelable && (claimed.current || event.touches.length > 1)) event.preventDefault();
    };
    surface.current?.addEventListener("touchmove", keep, { passive: false });
  }, []);
  // On the whole plane, so that the wheel works over the grips and buttons too.
  useLayoutEffect(() => {
    const plane = surface.current?.parentElement;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      // A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps.
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
      onChange(toPlane(view, placeOf(event)), 2 ** clamp(-pixels / 200, -2, 2), ORIGIN);
    };
    plane?.addEventListener("wheel", onWheel, { passive: false });
    return () => plane?.removeEventListener("wheel", onWheel);
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const [right, up] = ARROWS[event.key] ?? ORIGIN;
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key] ?? 1;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "0") onFit();
    else if (right || up || factor !== 1) onChange(middle, factor, [(right * 40) / scale, (up * 40) / scale]);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <div
        ref={surface}
        class="surface"
        role="application"
        tabIndex={0}
        aria-label="The picture. Arrow keys pan, plus and minus zoom, and 0 fits."
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          fingers.set(event.pointerId, placeOf(event));
        }}
        onPointerMove={(event) => {
          const from = fingers.get(event.pointerId);
          if (!from) return;
          if (
            !claimed.current &&
            event.pointerType === "touch" &&
            fingers.size === 1 &&
            mayScroll(from, placeOf(event))
          )
            return;
          claimed.current = true;
          noteMove(event.currentTarget);
          const before = spread();
          fingers.set(event.pointerId, placeOf(event));
          const { centre, gap } = spread();
          const factor = gap && before.gap ? gap / before.gap : 1;
          onChange(toPlane(view, before.centre), factor, [
            (before.centre[0] - centre[0]) / scale / factor,
            (centre[1] - before.centre[1]) / scale / factor,
          ]);
        }}
        onLostPointerCapture={(event) => {
          noteRelease();
          fingers.delete(event.pointerId);
          claimed.current &&= fingers.size > 0;
        }}
      />
      <OverPicture>
        <Button label="Zoom in" onPress={() => onChange(middle, 2, ORIGIN)}>
          +
        </Button>
        <Button label="Zoom out" onPress={() => onChange(middle, 0.5, ORIGIN)}>
          −
        </Button>
        <Button onPress={onFit}>Fit</Button>
      </OverPicture>
    </>
  );
}
