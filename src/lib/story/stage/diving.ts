import { clamp, middleOf, sizeOf, type Box } from "../../geometry/box.ts";
import { COPIES, fern, FERN_TIP, LEFT, part, RIGHT } from "../../ifs/fern.ts";
import { inTurn, mix, repeated } from "../../ifs/moves.ts";
import { withProbabilities } from "../../ifs/probabilities.ts";
import { apply, distance, type Affine, type Point } from "../../ifs/transform.ts";
import { nearestPoint } from "../../zoom/view.ts";
import { cardOf, type Beat } from "../beats.ts";
import { Spring } from "../spring.ts";
import type { GoTo, Mover } from "./mover.ts";

/** Depths are powers of ten. Past the deepest, a double cannot tell one pixel from the next. */
export const [DEEP, DEEPEST] = [2, 12];
/** Powers of ten a second. */
const SPEED = 0.55;
/** Most of the fern's own points are near tips, with empty space round them. With these dice, more are deep among leaflets. */
const LEAFY = withProbabilities(fern, [0.01, 0.65, 0.17, 0.17]);

const leaflet = (side: number, climb: number): Affine => inTurn([part(side), repeated(part(COPIES), climb)]);
/** Where the dive goes if the reader does not choose: a leaflet of a leaflet of a leaflet, and so on. */
export const FIRST_TARGET: Point = apply(repeated(inTurn([leaflet(RIGHT, 2), leaflet(LEFT, 3)]), 10), FERN_TIP);

/** Magnifying the fern about one of its own points, which drifts to the middle of the view. */
export class Diving implements Mover {
  readonly depth = new Spring(0, 4);
  #target = FIRST_TARGET;
  /** Where the target is shown once the dive is deep, as a point of the unmagnified view. */
  #anchor = FIRST_TARGET;
  #finger?: Point;
  #beat: Beat = "roll";
  readonly #goTo: GoTo;
  readonly #view: () => Box;

  /** `view` gives the unmagnified view. The pointer's places are in that too. */
  constructor(goTo: GoTo, view: () => Box) {
    this.#goTo = goTo;
    this.#view = view;
  }

  get isHeld(): boolean {
    return this.#finger !== undefined;
  }

  /** The point of the fern that is shown at this place of the unmagnified view. */
  #under([x, y]: Point): Point {
    const shrink = 10 ** -this.depth.value;
    const along = (place: number, axis: 0 | 1): number =>
      this.#target[axis] + shrink * (place - mix(this.#anchor[axis], this.#target[axis], shrink));
    return [along(x, 0), along(y, 1)];
  }

  get window(): Box {
    const view = this.#view();
    if (this.depth.value === 0) return view;
    const [[xMin, yMin], [xMax, yMax]] = [this.#under([view.xMin, view.yMin]), this.#under([view.xMax, view.yMax])];
    return { xMin, xMax, yMin, yMax };
  }

  enter(beat: Beat): void {
    this.#beat = beat;
    if (beat !== "deep") [this.depth.target, this.#finger] = [0, undefined];
    else if (this.depth.target < DEEP) this.depth.target = DEEP + 1;
  }

  /** Makes for the fern's nearest point, without moving the picture. */
  aimAt(place: Point): void {
    const target = nearestPoint(LEAFY, this.window, this.#under(place));
    if (!target) return;
    const along = (axis: 0 | 1): number =>
      target[axis] +
      this.#anchor[axis] -
      this.#target[axis] +
      (target[axis] - this.#target[axis]) * 10 ** this.depth.value;
    [this.#anchor, this.#target] = [[along(0), along(1)], target];
  }

  /** For a pinch or a wheel. */
  deepen(by: number): void {
    this.depth.target = clamp(this.depth.target + by, 0, DEEPEST);
    if (this.#beat === "dive" && this.depth.target >= DEEP) this.#goTo("deep");
  }

  press(at: Point): void {
    this.#finger = at;
    this.aimAt(at);
    this.deepen(0.3);
  }

  drag(at: Point): void {
    if (!this.#finger || distance(at, this.#finger) < sizeOf(this.#view()) / 12) return;
    this.#finger = at;
    this.aimAt(at);
  }

  release(): void {
    this.#finger = undefined;
  }

  advance(seconds: number): boolean {
    if (this.#finger && seconds < Infinity) this.deepen(SPEED * seconds);
    const before = this.depth.value;
    const isMoving = this.depth.advance(seconds);
    const [x, y] = middleOf(this.#view());
    const drift = 1 - 10 ** -Math.max(0, 1.2 * (this.depth.value - before));
    if (cardOf(this.#beat) === 5) this.#anchor = [mix(this.#anchor[0], x, drift), mix(this.#anchor[1], y, drift)];
    return isMoving || (this.isHeld && seconds < Infinity && this.depth.target < DEEPEST);
  }
}
