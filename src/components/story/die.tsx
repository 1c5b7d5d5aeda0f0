import { COPIES } from "@lib/ifs/fern.ts";
import type { JSX } from "preact";

const PIPS = [
  [[12, 12]],
  [
    [7.5, 16.5],
    [16.5, 7.5],
  ],
  [
    [7, 17],
    [12, 12],
    [17, 7],
  ],
  [
    [7.5, 7.5],
    [16.5, 7.5],
    [7.5, 16.5],
    [16.5, 16.5],
  ],
];

/** The face of the die that picks a rule, in that rule's colour. It starts on its likeliest face. */
export function Die({ rule = COPIES }: { rule?: number }): JSX.Element {
  return (
    <svg class="story-die" data-rule={rule} viewBox="0 0 24 24" aria-hidden="true">
      <rect x="1" y="1" width="22" height="22" rx="5" />
      {PIPS[rule]?.map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r="2.1" />
      ))}
    </svg>
  );
}
