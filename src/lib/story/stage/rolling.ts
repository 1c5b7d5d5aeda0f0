import { fern } from "../../ifs/fern.ts";
import { chaosGame, take } from "../../ifs/chaos-game.ts";
import { mix } from "../../ifs/moves.ts";
import type { Beat } from "../beats.ts";
import { SEED } from "../picture/scene.ts";
import { towards } from "../spring.ts";
import type { Dot, GoTo, Mover } from "./mover.ts";

/** The hops at which a shape begins to show, and at which the fern is full. */
export const [OUTLINE, FULL] = [300, 500_000];
const HOPS_FOLLOWED = take(chaosGame(fern, { seed: SEED }), OUTLINE + 1);
/** The share of its time that a hop spends in the air. */
const FLIGHT = 0.8;

/** The dot, and how many hops it has made. */
export class Rolling implements Mover {
  hops = 0;
  #wanted = 0;
  #held = false;
  /** The reader's own fern dissolves into dots, so that the dot can be seen to draw it. */
  #isDissolving = false;
  #beat: Beat = "roll";
  readonly #goTo: GoTo;

  constructor(goTo: GoTo) {
    this.#goTo = goTo;
  }

  get isHeld(): boolean {
    return this.#held;
  }

  enter(beat: Beat): void {
    this.#beat = beat;
    if (beat !== "keep") this.#held = false;
    this.#isDissolving = beat === "send";
    if (beat === "gift") this.hops = 0;
    const hops = Math.ceil(this.hops);
    if (beat === "roll") this.#wanted = hops < OUTLINE ? hops : 0;
    else if (beat === "keep") this.#wanted = hops >= OUTLINE && hops < FULL / 10 ? hops : OUTLINE;
    else this.#wanted = FULL;
  }

  press(): void {
    if (this.#beat !== "roll" && this.#beat !== "keep") return;
    this.#held = true;
    // Taps add up, and each is worth more once one dot is too little to notice.
    this.#wanted = Math.min(FULL, Math.ceil(1.15 * Math.max(this.#wanted, this.hops) + 0.01));
  }

  release(): void {
    this.#held = false;
  }

  /** In hops a second. */
  #pace(): number {
    const { hops } = this;
    if (this.#wanted < hops) return 30 + 9 * hops;
    if (this.#beat === "roll") return 2.8 + 0.9 * hops;
    return this.#held ? 1.5 * hops : 6 + 2.4 * hops;
  }

  advance(seconds: number): boolean {
    if (this.hops < OUTLINE / 4 || seconds === Infinity) this.#isDissolving = false;
    if (this.#isDissolving) {
      this.hops *= Math.exp(-9 * seconds);
      return true;
    }
    const target = this.#held ? FULL : this.#wanted;
    this.hops = towards(this.hops, target, this.#pace() * seconds);
    if (this.#held) this.#wanted = Math.max(this.#wanted, Math.ceil(this.hops));
    if (this.#wanted > OUTLINE && this.hops > OUTLINE && this.#beat === "roll") this.#goTo("keep");
    if (this.#wanted >= FULL / 10 && this.hops >= FULL / 10 && this.#beat === "keep") this.#goTo("fern");
    return this.#held || this.hops !== this.#wanted;
  }

  /** With `cut`, it is never in the air. */
  dot(cut: boolean): Dot | undefined {
    if (this.hops > OUTLINE) return undefined;
    const made = Math.ceil(this.hops);
    const { x = 0, y = 0 } = HOPS_FOLLOWED[made - 2] ?? {};
    const to = HOPS_FOLLOWED[made - 1];
    if (!to) return { at: [0, 0], hop: 0 };
    const time = cut ? 1 : Math.min(1, (this.hops - made + 1) / FLIGHT);
    const share = 1 - (1 - time) ** 2;
    const lift = 0.5 * Math.hypot(to.x - x, to.y - y) * share * (1 - share);
    return { at: [mix(x, to.x, share) - 0.6 * lift, mix(y, to.y, share) + lift], hop: made, rule: to.index };
  }
}
