import { boxAt, middleOf, nearestInside, squareAt, type Box } from "@lib/geometry/box.ts";
import { placeLabels } from "@lib/geometry/place-labels.ts";
import { distance, type Point } from "@lib/ifs/transform.ts";
import { toScreen } from "@lib/pixels/grid.ts";
import { itemAt } from "@lib/support/item-at.ts";
import { plain, round } from "@lib/text/numbers.ts";
import type { ComponentChildren, JSX } from "preact";

/* Parts for worksheets. They are plain SVG and HTML in black and grey, so that they print at once and photocopy well. */

/** A place to write, holding its answer on the key. */
export function Answer({ shown, children }: { shown: boolean; children: ComponentChildren }): JSX.Element {
  return <td class="answer">{shown && children}</td>;
}

interface PaperProps {
  label: string;
  box: Box;
  /** Millimetres to one unit of the plane. */
  scale: number;
  /** The spacing of the faint lines. Without it, the paper is plain. */
  squares?: number;
  children(place: (point: Point) => Point): ComponentChildren;
}

/** A piece of the plane at a true size. Its children draw in millimetres. */
export function Paper({ label, box, scale, squares, children }: PaperProps): JSX.Element {
  const [width, height] = [(box.xMax - box.xMin) * scale, (box.yMax - box.yMin) * scale];
  const place = (point: Point): Point => toScreen({ width, height, window: box }, point);
  const along = (least: number, most: number): number[] =>
    squares
      ? Array.from({ length: Math.round((most - least) / squares) + 1 }, (_, at) => round(least + at * squares, 3))
      : [];
  const weight = (value: number): string => (value === 0 ? "heavy" : Number.isInteger(value) ? "medium" : "light");
  const edge = squares ? 6 : 3;
  return (
    <svg
      class="paper"
      role="img"
      aria-label={label}
      viewBox={`${-edge} -3 ${width + edge + 3} ${height + edge + 3}`}
      style={{ width: `${width + edge + 3}mm` }}
    >
      {along(box.xMin, box.xMax).map((x) => (
        <g key={`x${x}`} transform={`translate(${place([x, 0])[0]})`}>
          <path class={weight(x)} d={`M0,0V${height}`} />
          {Number.isInteger(x) && <text y={height + 3.5}>{plain(x)}</text>}
        </g>
      ))}
      {along(box.yMin, box.yMax).map((y) => (
        <g key={`y${y}`} transform={`translate(0,${place([0, y])[1]})`}>
          <path class={weight(y)} d={`M0,0H${width}`} />
          {Number.isInteger(y) && <text x={-3.5}>{plain(y)}</text>}
        </g>
      ))}
      {children(place)}
    </svg>
  );
}

/** Many dots as one path. */
export function Stipple({ points, grey }: { points: readonly Point[]; grey?: boolean }): JSX.Element {
  return (
    <path
      class={grey ? "stipple grey" : "stipple"}
      d={points.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`).join("")}
    />
  );
}

const DOT = 0.9;
/** How far a number may stand from its dot, nearest first, and in which directions, in degrees. */
const GAPS = [1.4, 3.5, 6, 9, 12];
const ANGLES = [0, 180, 90, 270, 45, 135, 225, 315].map((degrees) => (degrees * Math.PI) / 180);

function placesFor(text: string, [x, y]: Point): Box[] {
  const [width, height] = [2.1 * text.length + 0.4, 3];
  return GAPS.flatMap((gap) =>
    ANGLES.map((angle) =>
      boxAt([x + (gap + width / 2) * Math.cos(angle), y + (gap + height / 2) * Math.sin(angle)], width, height),
    ),
  );
}

/** Numbered dots. A number that is crowded out keeps a line to its dot. `avoid` is where other words stand. */
export function Plotted({ points, avoid = [] }: { points: readonly Point[]; avoid?: readonly Box[] }): JSX.Element {
  const numbers = placeLabels(
    points.map((point, at) => placesFor(String(at + 1), point)),
    [...avoid, ...points.map((point) => squareAt(point, 2 * DOT))],
  );
  return (
    <>
      {points.map((point, at) => {
        const number = itemAt(numbers, at);
        const [[x, y], edge] = [middleOf(number), nearestInside(number, point)];
        return (
          <g key={at}>
            {distance(point, edge) > 2 * DOT && <path class="medium" d={`M${point.join()}L${edge.join()}`} />}
            <circle cx={point[0]} cy={point[1]} r={DOT} />
            <text x={x} y={y}>
              {at + 1}
            </text>
          </g>
        );
      })}
    </>
  );
}
