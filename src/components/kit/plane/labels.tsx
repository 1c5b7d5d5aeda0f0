import { squareAt } from "@lib/geometry/box.ts";
import { placeLabels } from "@lib/geometry/place-labels.ts";
import type { Point } from "@lib/ifs/transform.ts";
import type { JSX } from "preact";
import type { Ink } from "../ink.ts";
import { Label, labelBox } from "./marks.tsx";
import { useView } from "./plane.tsx";

export interface Labelled {
  at: Point;
  text: string;
  ink: Ink;
  /** The width of the mark that is there, in em. */
  size: number;
  /** Under its mark, if there is room. */
  below?: boolean;
}

function offsetsOf({ size, below }: Labelled): Point[] {
  const [across, up] = [size / 2 + 0.3, (size / 2 + 0.9) * (below ? -1 : 1)];
  const sides = (height: number): Point[] => [
    [across, height],
    [-across, height],
  ];
  return [[0, up], [0, -up], ...sides(0), ...sides(up), ...sides(-up)];
}

/** Labels for marks that may come close. Each keeps clear of all the marks, and of the labels before it. */
export function Labels({ labels }: { labels: readonly Labelled[] }): JSX.Element {
  const view = useView();
  const choices = labels.map((label) =>
    offsetsOf(label).map((offset) => ({ offset, ...labelBox(view, label.text, label.at, offset) })),
  );
  const places = placeLabels(
    choices,
    labels.map(({ at, size }) => squareAt(view.place(at), size * view.em)),
  );
  return (
    <>
      {labels.map(({ at, text, ink }, index) => (
        <Label key={index} at={at} offset={places[index]?.offset} ink={ink}>
          {text}
        </Label>
      ))}
    </>
  );
}
