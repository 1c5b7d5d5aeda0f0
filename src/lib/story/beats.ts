/** The story's seven cards. Each has a few beats, and a beat is one set of words with one thing to do. */
export const CARDS = [
  ["roll"],
  ["keep", "fern"],
  ["pull", "lay", "fits", "rules"],
  ["doodle", "copy", "again", "more", "became", "dot", "ride", "closer", "dots"],
  ["dive", "deep"],
  ["bend", "bent"],
  ["send"],
] as const;

export const BEATS = CARDS.flat();

/** A link to someone's fern opens on "gift", which stands outside the order. */
export type Beat = (typeof BEATS)[number] | "gift";

/** From 1. */
export function cardOf(beat: Beat): number {
  return CARDS.findIndex((card: readonly Beat[]) => card.includes(beat)) + 1 || CARDS.length;
}

export function isAmong(beat: Beat, ...beats: readonly Beat[]): boolean {
  return beats.includes(beat);
}

/** The first half of card 4. In its second half, the dot comes back. */
export function isDoodling(beat: Beat): boolean {
  return isAmong(beat, "doodle", "copy", "again", "more", "became");
}

export function isRiding(beat: Beat): boolean {
  return cardOf(beat) === 4 && !isDoodling(beat);
}
