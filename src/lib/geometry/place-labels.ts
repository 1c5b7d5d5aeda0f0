import { overlaps, type Box } from "./box.ts";

/**
 * Chooses a place for each label in turn: the first of its own that covers no mark and no earlier label. A label with
 * no such place takes its first.
 */
export function placeLabels<Place extends Box>(choices: readonly (readonly Place[])[], marks: readonly Box[]): Place[] {
  const placed: Place[] = [];
  for (const places of choices) {
    const taken = [...marks, ...placed];
    const place = places.find((each) => !taken.some((other) => overlaps(each, other))) ?? places[0];
    if (!place) throw new Error("A label needs at least one place.");
    placed.push(place);
  }
  return placed;
}
