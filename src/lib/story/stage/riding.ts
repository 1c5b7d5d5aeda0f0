import { least } from "d3-array";
import { clamp } from "../../geometry/box.ts";
import { chaosGame, take, type GameOptions } from "../../ifs/chaos-game.ts";
import { fern, part } from "../../ifs/fern.ts";
import { mixMoves } from "../../ifs/moves.ts";
import { apply, distance, IDENTITY, type Point } from "../../ifs/transform.ts";
import { itemAt } from "../../support/item-at.ts";
import type { Copy } from "../../zoom/copy.ts";
import type { Beat } from "../beats.ts";
import { eased, towards } from "../spring.ts";
import type { Dot, GoTo, Mover } from "./mover.ts";
import { FERN_POINTS, placesIn } from "./places.ts";

/** Its first three rolls pick three different pieces. */
const SEED = 857;
/** Well clear of the fern, so that the gap can be seen to shrink. */
const FIRST_START: Point = [-4, 5.8];
const HOPS: Partial<Record<Beat, number>> = { dot: 0, ride: 1, closer: 2, dots: 3000 };
/** For this many hops the whole fern is shown shrinking, and for this many the dot can be followed. */
const [RIDDEN, FOLLOWED] = [3, 200];
/** The share of a slow hop's time in which the fern lights up, before it moves. */
const WAIT = 0.3;

const RULES = take(chaosGame(fern, { seed: SEED }), FOLLOWED).map(({ index }) => index);

/** The places of the dot, and of the fern's point that began nearest to it and makes the same hops. */
function pathsFrom(start: Point): { dot: Point[]; onFern: Point[] } {
  const pathOf = (first: Point): Point[] => [first, ...placesIn({ seed: SEED, start: first }, FOLLOWED)];
  return { dot: pathOf(start), onFern: pathOf(least(FERN_POINTS, (point) => distance(point, start)) ?? start) };
}

/** One hop as the whole fern shrinking into a piece, with the dot riding on it. */
export class Riding implements Mover {
  hops = 0;
  game: Required<GameOptions> = { seed: SEED, start: FIRST_START };
  #paths = pathsFrom(FIRST_START);
  #wanted = 0;
  #pressedAt = FIRST_START;
  readonly #goTo: GoTo;

  constructor(goTo: GoTo) {
    this.#goTo = goTo;
  }

  press(at: Point): void {
    this.#pressedAt = at;
    this.drag(at);
  }

  /** The reader puts the dot somewhere else. Once it has hopped, a real drag begins its game again, but a stray touch does not. */
  drag(start: Point): void {
    if (this.#wanted > 0 && distance(start, this.#pressedAt) < 1) return;
    if (this.#wanted > 0) this.#goTo("dot");
    this.game = { seed: SEED, start };
    this.#paths = pathsFrom(start);
  }

  enter(beat: Beat): void {
    this.#wanted = HOPS[beat] ?? this.hops;
    // Going back shows a hop again, and not in reverse.
    if (this.#wanted < this.hops || this.#wanted <= RIDDEN) this.hops = Math.max(0, this.#wanted - 1);
  }

  advance(seconds: number): boolean {
    const pace = this.hops < RIDDEN ? 0.55 : 1.5 + 1.1 * (this.hops - RIDDEN);
    this.hops = towards(this.hops, this.#wanted, pace * seconds);
    return this.hops !== this.#wanted;
  }

  /** The hop that is being made, or was last: its rule, and that rule as far as it has gone. */
  get #hop(): { made: number; time: number; copy: Copy } | undefined {
    const made = Math.ceil(this.hops);
    const [rule, time] = [RULES[made - 1], this.hops - made + 1];
    if (rule === undefined) return undefined;
    const share = made > RIDDEN ? time : clamp((time - WAIT) / (1 - WAIT), 0, 1);
    const move = mixMoves(IDENTITY, part(rule), eased(share));
    return { made, time, copy: { ...move, p: 1, owner: rule } };
  }

  /** The fern that the dot is riding on. */
  get shrinking(): { copy: Copy; opacity: number } | undefined {
    const hop = this.#hop;
    return hop && hop.made <= RIDDEN ? { copy: hop.copy, opacity: Math.min(1, (2 * hop.time) / WAIT) } : undefined;
  }

  get dot(): Dot | undefined {
    if (this.hops > FOLLOWED) return undefined;
    const { made = 0, copy } = this.#hop ?? {};
    const now = (path: readonly Point[]): Point => apply(copy ?? IDENTITY, itemAt(path, Math.max(0, made - 1)));
    return { at: now(this.#paths.dot), onFern: now(this.#paths.onFern), hop: made, rule: copy?.owner };
  }
}
