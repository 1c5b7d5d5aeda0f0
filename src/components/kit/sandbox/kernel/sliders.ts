import { clamp } from "@lib/geometry/box.ts";
import type { SliderState } from "@lib/notebook/output.ts";

function fineStep(least: number, most: number): number {
  return 10 ** Math.floor(Math.log10((most - least) / 40));
}

/** slider(label, least, most, first value, step) gives the number that the reader has slid it to, and lists it in `made`. */
export function sliderFor(slid: ReadonlyMap<string, number>, made: SliderState[]): (...given: never[]) => number {
  return (label: string, least = 0, most = 1, first = (least + most) / 2, step = fineStep(least, most)) => {
    if (typeof label !== "string" || ![least, most, first, step].every(Number.isFinite) || !(least < most && step > 0))
      throw new RangeError('Write slider("A label", least, most, first value), with the least below the most.');
    if (made.some((each) => each.label === label)) throw new RangeError(`This cell has two sliders called ${label}.`);
    const value = clamp(slid.get(label) ?? first, least, most);
    made.push({ label, value, range: [least, most, step] });
    return value;
  };
}
