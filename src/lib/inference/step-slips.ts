import type { Affine } from "../ifs/transform.ts";

/** A mistake in the sums that every transform goes through. */
export interface StepSlip {
  text: string;
  /** What a transform does with this mistake. */
  of(move: Affine): Affine;
  /** Where several slips give the same numbers, as they do if every e is 0, the sums that show this one. */
  written?: RegExp;
}

/** What a transform does if its new x is used to find its new y. */
export function withNewX({ a, b, c, d, e, f }: Affine): Affine {
  return { a, b, c: c * a, d: c * b + d, e, f: c * e + f };
}

export const NEW_X: StepSlip = { text: "the new y is found from the new x, not the old one", of: withNewX };
export const B_FOR_C: StepSlip = {
  text: "b and c have changed places",
  of: (move) => ({ ...move, b: move.c, c: move.b }),
};

export const STEP_SLIPS: readonly StepSlip[] = [
  NEW_X,
  B_FOR_C,
  { text: "the shift is never added", of: (move) => ({ ...move, e: 0, f: 0 }) },
  {
    text: "e and f have changed places",
    of: (move) => ({ ...move, e: move.f, f: move.e }),
  },
  {
    text: "the new y adds e, not f",
    of: (move) => ({ ...move, f: move.e }),
    written: /\be\b.*\be\b|\[4\].*\[4\]/is,
  },
  { text: "the new x adds f, not e", of: (move) => ({ ...move, e: move.f }) },
  { text: "the new y never adds f", of: (move) => ({ ...move, f: 0 }), written: /\be\b|\[4\]/i },
  { text: "the new x never adds e", of: (move) => ({ ...move, e: 0 }) },
  {
    text: "the new x is found from the new y, not the old one",
    of: ({ a, b, c, d, e, f }) => ({ a: a + b * c, b: b * d, c, d, e: b * f + e, f }),
  },
  { text: "y is given the new x", of: (move) => ({ ...move, c: move.a, d: move.b, f: move.e }) },
  ...(["a", "b", "c", "d", "e", "f"] as const).map((letter, at) => ({
    text: `the new ${"xxyyxy".charAt(at)} takes away ${letter}${["·x", "·y", "·x", "·y"][at] ?? ""}, and should add it`,
    of: (move: Affine) => ({ ...move, [letter]: -move[letter] }),
  })),
];
