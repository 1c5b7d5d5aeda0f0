import { areaShares, withProbabilities } from "../ifs/probabilities.ts";
import type { System } from "../ifs/system.ts";
import { presets } from "../ifs/presets.ts";
import { contracts, LETTERS, type Affine } from "../ifs/transform.ts";
import type { Found } from "./finish.ts";
import type { Problem } from "./parsed-system.ts";

/** The three orders in use. All three get lettered a…f, so only a picture can tell them apart. */
export const COLUMN_ORDERS = ["a b c d e f", "a b e c d f", "a c b d e f"] as const;
export type ColumnOrder = (typeof COLUMN_ORDERS)[number];

/** Six numbers that were read as a b c d e f, as they would be if they were really in this order. */
export function inOrder(move: Affine, order: ColumnOrder): Affine {
  const letters = order.split(" ");
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = LETTERS.map(
    (letter) => move[LETTERS[letters.indexOf(letter)] ?? letter],
  );
  return { a, b, c, d, e, f };
}

/** The name of the published system that has these transforms, in any order. Tables give thirds and roots to three places. */
export function presetLike(moves: readonly Affine[]): string | undefined {
  const has = (wanted: Affine): boolean =>
    moves.some((move) => LETTERS.every((letter) => Math.abs(move[letter] - wanted[letter]) < 0.0011));
  return Object.values(presets).find(({ transforms }) => transforms.length === moves.length && transforms.every(has))
    ?.name;
}

/** A warning that nothing names a table's columns, if its numbers make more sense in another order. */
export function doubtsOnOrder({ system: { transforms }, bare }: Found): Problem[] {
  if (!bare || presetLike(transforms)) return [];
  const others = COLUMN_ORDERS.slice(1).map((order) => {
    const moves = transforms.map((move) => inOrder(move, order));
    return { order, preset: presetLike(moves), shrinks: moves.every(contracts) && !transforms.every(contracts) };
  });
  const better = others.find(({ preset }) => preset) ?? others.find(({ shrinks }) => shrinks);
  if (!better) return [];
  const outcome = better.preset ? `they give ${better.preset}` : "every transform shrinks";
  const message = `Nothing names the columns, so they were read as ${COLUMN_ORDERS[0]}. In the order ${better.order} ${outcome}.`;
  return [{ severity: "warning", message }];
}

/** A system that was read as a b c d e f, as it would be if its columns were really in this order. */
export function reordered({ system, byArea }: Pick<Found, "system" | "byArea">, order: ColumnOrder): System {
  const transforms = system.transforms.map((move) => ({ ...move, ...inOrder(move, order) }));
  return byArea ? withProbabilities({ ...system, transforms }, areaShares(transforms)) : { ...system, transforms };
}
