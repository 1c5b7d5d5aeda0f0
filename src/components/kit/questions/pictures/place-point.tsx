import type { Point } from "@lib/ifs/transform.ts";
import type { PointPicture } from "@lib/marking/picture.ts";
import { pair, plain } from "@lib/text/numbers.ts";
import type { JSX } from "preact";
import { Ghost } from "../../canvas/points.tsx";
import { Axes } from "../../plane/axes.tsx";
import { Handle } from "../../plane/handle.tsx";
import { Labels, type Labelled } from "../../plane/labels.tsx";
import { Dot, Line } from "../../plane/marks.tsx";
import { Plane } from "../../plane/plane.tsx";
import type { PictureProps } from "./props.ts";

/** The marks' widths, in em. */
const [DOT, RING] = [1, 1.9];

export function PlacePoint({
  picture,
  placed: [x = 0, y = 0],
  onPlace,
  answer,
}: PictureProps<PointPicture>): JSX.Element {
  const { box, system, shape, points = [], step } = picture;
  const right: Point | undefined = answer && [answer[0] ?? 0, answer[1] ?? 0];

  // The answer's label and the ring's stand on their far sides, clear of the line between them.
  const answerIsLower = right !== undefined && right[1] < y - 0.1;
  const moved = String([x, y]) !== String(picture.start);
  const labels: Labelled[] = points.map(({ at, label }) => ({ at, text: label, ink: "muted", size: DOT }));
  if (right) labels.push({ at: right, text: "answer", ink: "accent", size: DOT, below: answerIsLower });
  if (moved) labels.push({ at: [x, y], text: pair([x, y], plain), ink: "blue", size: RING, below: !answerIsLower });

  return (
    <Plane box={box} axes>
      <Axes />
      {system && <Ghost system={system} />}
      {shape && <Line points={shape} closed weight="thin" ink="muted" />}
      {points.map(({ at, label }) => (
        <Dot key={label} at={at} ink="muted" />
      ))}
      {right && (
        <>
          <Line points={[[x, y], right]} weight="dashed" ink="muted" />
          <Dot at={right} ink="accent" />
        </>
      )}
      <Labels labels={labels} />
      <Handle jumps hollow label="Your answer" at={[x, y]} within={box} step={step} ink="blue" onMove={onPlace} />
    </Plane>
  );
}
