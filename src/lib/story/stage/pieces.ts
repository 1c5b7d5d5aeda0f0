import { least } from "d3-array";
import { clamp } from "../../geometry/box.ts";
import { COPIES, LEFT, part, PARTS, RIGHT, STEM } from "../../ifs/fern.ts";
import { inTurn, mix, mixMoves, shifting } from "../../ifs/moves.ts";
import { apply, determinant, distance, IDENTITY, type Affine, type Point } from "../../ifs/transform.ts";
import { itemAt } from "../../support/item-at.ts";
import type { Copy } from "../../zoom/copy.ts";
import { isAmong, type Beat } from "../beats.ts";
import { advanceAll, Spring } from "../spring.ts";
import type { GoTo, Mover } from "./mover.ts";
import { FERN_POINTS } from "./places.ts";

/** The middle of the whole fern. A piece is held by the place that its rule sends this to. */
export const MIDDLE: Point = [0.3, 5];
/** How far each piece moves when they part. */
const PARTED: readonly Point[] = [
  [0, -0.7],
  [0, 0.9],
  [-2.1, -0.7],
  [2.1, -0.5],
];
/** The order in which the rules are shown, and the seconds that each takes. */
const [SHOWN, SHOWING] = [[LEFT, RIGHT, COPIES, STEM], 1.5];
const TOUCH_POINTS = FERN_POINTS.slice(0, 200);

/** One of the fern's four pieces. As its `fit` goes from 0 to 1, its rule is undone and it becomes the whole fern. */
class Piece {
  readonly index: number;
  readonly home: Point;
  readonly parted: Point;
  readonly x: Spring;
  readonly y: Spring;
  readonly fit = new Spring(0, 7, 0.85);
  readonly opacity = new Spring(1, 9);

  constructor(index: number) {
    this.index = index;
    this.home = apply(part(index), MIDDLE);
    this.parted = apply(shifting(itemAt(PARTED, index)), this.home);
    this.x = new Spring(this.home[0], 9, 0.7);
    this.y = new Spring(this.home[1], 9, 0.7);
  }

  get at(): Point {
    return [this.x.value, this.y.value];
  }

  get move(): Affine {
    const turn = { ...mixMoves(part(this.index), IDENTITY, this.fit.value), e: 0, f: 0 };
    return inTurn([shifting([-MIDDLE[0], -MIDDLE[1]]), turn, shifting(this.at)]);
  }

  aim([x, y]: Point, fit = 0, opacity = 1): void {
    [this.x.target, this.y.target, this.fit.target, this.opacity.target] = [x, y, fit, opacity];
  }

  advance(seconds: number): boolean {
    return advanceAll([this.x, this.y, this.fit, this.opacity], seconds);
  }
}

/** Pulling the fern apart, and laying a piece over the whole. */
export class Pieces implements Mover {
  readonly #pieces = PARTS.map((index) => new Piece(index));
  #beat: Beat = "roll";
  #laid = LEFT;
  #held?: { piece: Piece; grip: Point; from: Point; moved: number };
  /** Seconds since the rules began to be shown, and how many have been. */
  #showing?: { seconds: number; shown: number };
  readonly #goTo: GoTo;

  constructor(goTo: GoTo) {
    this.#goTo = goTo;
  }

  get isHeld(): boolean {
    return this.#held !== undefined;
  }

  get opacities(): number[] {
    return this.#pieces.map(({ opacity }) => clamp(opacity.value, 0, 1));
  }

  /** The faintest first. Undefined while the fern is whole. */
  get copies(): Copy[] | undefined {
    if (this.#pieces.every(({ at, home, fit }) => distance(at, home) === 0 && fit.value === 0)) return undefined;
    return this.#pieces
      .filter(({ opacity }) => opacity.value > 0.03)
      .toSorted(
        (one, other) => Math.round(4 * (one.opacity.value - other.opacity.value)) || one.fit.value - other.fit.value,
      )
      .map(({ move, index, fit }) => ({
        ...move,
        p: Math.max(part(index).p, Math.abs(determinant(move)) * Math.min(1, 4 * fit.value)),
        owner: index,
      }));
  }

  /** Whether a piece is at rest in its own place. */
  isHome(index: number): boolean {
    const { at, home, opacity, fit } = itemAt(this.#pieces, index);
    return distance(at, home) < 0.3 && fit.value < 0.1 && opacity.target === 1;
  }

  /** Where a piece lies once they have parted. */
  partedPlace(index: number): Point {
    return itemAt(this.#pieces, index).parted;
  }

  enter(beat: Beat): void {
    const wasLaid = this.#beat === "fits" && this.#laid === LEFT;
    [this.#beat, this.#held] = [beat, undefined];
    this.#showing = beat === "rules" ? { seconds: wasLaid ? SHOWING : 0.6 * SHOWING, shown: 0 } : undefined;
    for (const piece of this.#pieces)
      if (beat === "rules") piece.opacity.target = 0;
      else piece.aim(isAmong(beat, "lay", "fits") ? piece.parted : piece.home);
    if (beat === "lay") this.#laid = LEFT;
    if (beat === "fits") this.#lay(itemAt(this.#pieces, this.#laid), MIDDLE, 1);
  }

  #lay(piece: Piece, at: Point, fit: number): void {
    for (const other of this.#pieces) other.aim(other.parted, 0, 0);
    piece.aim(at, fit);
  }

  press(at: Point): void {
    if (this.#beat === "rules") return this.#goTo("rules");
    const gapTo = ({ move }: Piece): number =>
      Math.min(...TOUCH_POINTS.map((point) => distance(apply(move, point), at)));
    const piece = least(
      this.#pieces.filter(({ opacity }) => opacity.target > 0),
      gapTo,
    );
    if (!piece) return;
    this.#held = { piece, grip: [at[0] - piece.at[0], at[1] - piece.at[1]], from: at, moved: 0 };
    this.drag(at);
  }

  drag(at: Point): void {
    if (!this.#held) return;
    const { piece, grip, from } = this.#held;
    const moved = (this.#held.moved = Math.max(this.#held.moved, distance(at, from)));
    const to: Point = [at[0] - grip[0], at[1] - grip[1]];
    if (this.#beat === "pull") {
      const share = clamp(0.15 + moved / 1.5, 0, 1);
      for (const each of this.#pieces)
        each.aim([mix(each.home[0], each.parted[0], share), mix(each.home[1], each.parted[1], share)]);
      return piece.aim(to);
    }
    const nearness = 1 - (distance(to, MIDDLE) - 0.5) / (distance(piece.parted, MIDDLE) - 0.5);
    this.#lay(piece, to, clamp(nearness, 0, 1) ** 1.5);
  }

  release(): void {
    if (!this.#held) return;
    const { piece, moved } = this.#held;
    if (this.#beat === "pull") return this.#goTo("lay");
    // A tap does what a drag would have.
    const fits = moved < 0.2 || piece.fit.target > 0.15;
    if (fits) this.#laid = piece.index;
    this.#goTo(fits ? "fits" : this.#beat);
  }

  /** Each piece in turn appears as the whole fern, and shrinks into its place. */
  #showRules(seconds: number): boolean {
    const showing = this.#showing;
    if (!showing) return false;
    showing.seconds += seconds;
    for (const [place, index] of SHOWN.entries()) {
      const [piece, since] = [itemAt(this.#pieces, index), showing.seconds - (place + 0.6) * SHOWING];
      if (since >= 0 && showing.shown === place) {
        showing.shown++;
        const { value } = piece.opacity;
        const isWhole = piece.fit.value > 0.9;
        piece.aim(MIDDLE, 1);
        piece.advance(Infinity);
        piece.opacity.value = isWhole ? value : 0;
      }
      if (since >= 0.4 * SHOWING) piece.aim(piece.home);
    }
    return showing.seconds < SHOWN.length * SHOWING;
  }

  advance(seconds: number): boolean {
    const isShowing = this.#showRules(seconds);
    return advanceAll(this.#pieces, seconds) || isShowing;
  }
}
