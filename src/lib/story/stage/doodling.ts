import { sum } from "d3-array";
import { distance, type Point } from "../../ifs/transform.ts";
import { round } from "../../text/numbers.ts";
import { isDoodling, type Beat } from "../beats.ts";
import type { Stroke } from "../picture/doodle-hits.ts";
import { eased, towards } from "../spring.ts";
import type { GoTo, Mover } from "./mover.ts";

/** After this many rounds, even the largest copy of a doodle is a speck. */
export const ALL_ROUNDS = 40;
/** Numbers in all the strokes together. */
const LONGEST_DOODLE = 3000;
const ROUNDS: Partial<Record<Beat, number>> = { doodle: 0, copy: 0, again: 1, more: 2 };
const SHORTEST_STEP = 0.08;

function arc([x, y]: Point, radius: number, from: number, to: number): Stroke {
  return Array.from({ length: 41 }, (_, step) => (from + ((to - from) * step) / 40) * 2 * Math.PI).flatMap((angle) => [
    round(x + radius * Math.cos(angle), 2),
    round(y + radius * Math.sin(angle), 2),
  ]);
}

/** For a reader who would rather not draw: a face on a stick. */
const FACE: readonly Stroke[] = [
  arc([0, 7.4], 2, 0, 1),
  arc([-0.7, 7.9], 0.1, 0, 1),
  arc([0.7, 7.9], 0.1, 0, 1),
  arc([0, 7.3], 1.15, 0.58, 0.92),
  [0, 5.4, 0, 0],
];

/** Drawing a doodle, and copying it by the four rules. */
export class Doodling implements Mover {
  strokes: readonly Stroke[] = [];
  #rounds = 0;
  #wanted = 0;
  #beat: Beat = "roll";
  #pen?: { at: Point; isDrawing: boolean };
  readonly #goTo: GoTo;

  constructor(goTo: GoTo) {
    this.#goTo = goTo;
  }

  /** The first few rounds start and stop gently. */
  get rounds(): number {
    const [whole, share] = [Math.floor(this.#rounds), this.#rounds % 1];
    return whole < 3 ? whole + eased(share) : this.#rounds;
  }

  get isDrawing(): boolean {
    return this.#pen?.isDrawing ?? false;
  }

  enter(beat: Beat): void {
    if (beat === "doodle") [this.strokes, this.#rounds] = [[], 0];
    else if (isDoodling(beat) && this.strokes.length === 0) this.strokes = FACE;
    if (beat === "became" && !isDoodling(this.#beat)) this.#rounds = ALL_ROUNDS;
    this.#wanted = ROUNDS[beat] ?? (beat === "became" ? ALL_ROUNDS : this.#rounds);
    this.#beat = beat;
    this.#pen = undefined;
  }

  #add(at: Point, isNew: boolean): void {
    if (sum(this.strokes, ({ length }) => length) >= LONGEST_DOODLE) return;
    const place = at.map((value) => round(value, 2));
    this.strokes = isNew ? [...this.strokes, place] : this.strokes.with(-1, [...(this.strokes.at(-1) ?? []), ...place]);
  }

  press(at: Point): void {
    this.#pen = { at, isDrawing: this.#beat === "doodle" || this.#beat === "copy" };
    if (this.#pen.isDrawing) this.#add(at, true);
  }

  drag(at: Point): void {
    const pen = this.#pen;
    if (!pen || distance(at, pen.at) < (pen.isDrawing ? SHORTEST_STEP : 1)) return;
    // Once copying has begun, a real stroke starts a new doodle, but a stray touch does not.
    if (!pen.isDrawing) {
      this.#goTo("doodle");
      this.#add(pen.at, true);
    }
    this.#pen = { at, isDrawing: true };
    this.#add(at, false);
  }

  release(): void {
    if (this.isDrawing) this.#goTo("copy");
    this.#pen = undefined;
  }

  advance(seconds: number): boolean {
    const rounds = this.#rounds;
    const pace = this.#wanted < rounds ? 2 + 3 * rounds : 0.65 + 0.6 * Math.max(0, rounds - 2);
    this.#rounds = towards(rounds, this.#wanted, pace * seconds);
    return this.#rounds !== this.#wanted;
  }
}
