import { chaosGame, take, type GameOptions } from "../../ifs/chaos-game.ts";
import { fern } from "../../ifs/fern.ts";
import type { Point } from "../../ifs/transform.ts";

/** Where the first hops of a game on Barnsley's fern land. */
export function placesIn(game: GameOptions, hops: number): Point[] {
  return take(chaosGame(fern, game), hops).map(({ x, y }) => [x, y]);
}

/** Points all over the fern, for finding the part of it that is nearest to a finger. */
export const FERN_POINTS: readonly Point[] = placesIn({ seed: 1 }, 1500);
