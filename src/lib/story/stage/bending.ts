import { clamp } from "../../geometry/box.ts";
import type { Point } from "../../ifs/transform.ts";
import { cardOf, type Beat } from "../beats.ts";
import { bendTo, limited, tipOf, UNBENT, type Bend } from "../bent-fern.ts";
import { advanceAll, Spring } from "../spring.ts";
import type { GoTo, Mover } from "./mover.ts";

/** Where the tip is pulled to, for a reader who leaves that to the story. */
const SUGGESTED_TIP: Point = [-4.5, 7];
/** Lower than this, the fern would curl into the ground. */
const LOWEST_TIP = 2.6;

/** A bend that follows its target with some weight, and sways as it comes to rest. */
export class SwayingBend {
  readonly #a = new Spring(UNBENT[0], 13, 0.75);
  readonly #b = new Spring(UNBENT[1], 13, 0.36);

  get value(): Bend {
    return this.#a.value === this.#a.target && this.#b.value === this.#b.target
      ? [this.#a.value, this.#b.value]
      : limited([this.#a.value, this.#b.value]);
  }

  aim([a, b]: Bend): void {
    [this.#a.target, this.#b.target] = [a, b];
  }

  advance(seconds: number): boolean {
    return advanceAll([this.#a, this.#b], seconds);
  }
}

/** Pulling the tip. A drag that starts anywhere moves it, so it cannot be missed. */
export class Bending implements Mover {
  /** The reader's own fern. It is kept while earlier cards show Barnsley's. */
  own: Bend = UNBENT;
  readonly shown = new SwayingBend();
  #grip?: Point;
  #hasMoved = false;
  readonly #goTo: GoTo;

  constructor(goTo: GoTo) {
    this.#goTo = goTo;
  }

  get isHeld(): boolean {
    return this.#grip !== undefined;
  }

  enter(beat: Beat): void {
    if (beat === "bent" && String(this.own) === String(UNBENT)) this.own = bendTo(SUGGESTED_TIP);
    this.shown.aim(cardOf(beat) >= 6 ? this.own : UNBENT);
    this.#grip = undefined;
  }

  #pullTo([x, y]: Point): void {
    this.own = bendTo([clamp(x, -5, 5), Math.max(y, LOWEST_TIP)]);
    this.shown.aim(this.own);
  }

  /** For the arrow keys. */
  nudge([right, up]: Point): void {
    const [x, y] = tipOf(this.own);
    this.#pullTo([x + 0.5 * right, y + 0.5 * up]);
    this.#goTo("bent");
  }

  press([x, y]: Point): void {
    const tip = tipOf(this.own);
    [this.#grip, this.#hasMoved] = [[x - tip[0], y - tip[1]], false];
  }

  drag([x, y]: Point): void {
    if (!this.#grip) return;
    const before = String(this.own);
    this.#pullTo([x - this.#grip[0], y - this.#grip[1]]);
    this.#hasMoved ||= String(this.own) !== before;
  }

  release(): void {
    const hasPulled = this.isHeld && this.#hasMoved;
    this.#grip = undefined;
    if (hasPulled) this.#goTo("bent");
  }

  advance(seconds: number): boolean {
    return this.shown.advance(seconds);
  }
}
