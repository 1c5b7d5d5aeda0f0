import { clamp } from "../../geometry/box.ts";
import { PARTS } from "../../ifs/fern.ts";
import type { Point } from "../../ifs/transform.ts";
import { fit, toPlane, type Grid } from "../../pixels/grid.ts";
import type { StoryPlace } from "../../storage/stores/story.ts";
import { BEATS, cardOf, isAmong, isDoodling, isRiding, type Beat } from "../beats.ts";
import { bentFern, isWithinLimits, nearestAllowed, UNBENT, type Bend } from "../bent-fern.ts";
import type { Layer, Scene } from "../picture/scene.ts";
import { advanceAll, Spring } from "../spring.ts";
import { Bending } from "./bending.ts";
import { Camera } from "./camera.ts";
import { Diving } from "./diving.ts";
import { ALL_ROUNDS, Doodling } from "./doodling.ts";
import type { Mover } from "./mover.ts";
import { Pieces } from "./pieces.ts";
import { Riding } from "./riding.ts";
import { FULL, Rolling } from "./rolling.ts";

/** A layer that is fainter than this is left out. */
const UNSEEN = 0.02;

/** The whole story as it plays: its beat, and everything that moves. The page feeds it time and touches, and paints its scene. */
export class Stage {
  beat: Beat = "roll";
  size = { width: 1, height: 1 };
  readonly rolling = new Rolling((beat) => this.goTo(beat));
  readonly pieces = new Pieces((beat) => this.goTo(beat));
  readonly doodling = new Doodling((beat) => this.goTo(beat));
  readonly riding = new Riding((beat) => this.goTo(beat));
  readonly diving = new Diving(
    (beat) => this.goTo(beat),
    () => this.view.window,
  );
  readonly bending = new Bending((beat) => this.goTo(beat));
  readonly #camera = new Camera();
  readonly #movers: readonly Mover[] = [
    this.rolling,
    this.pieces,
    this.doodling,
    this.riding,
    this.diving,
    this.bending,
  ];
  readonly #tint = new Spring(1, 7);
  readonly #opacity = {
    ghost: new Spring(0, 7),
    fern: new Spring(1, 7),
    doodle: new Spring(0, 7),
    ride: new Spring(0, 7),
  };
  #touched?: Mover;

  /** The beat whose words are shown. Words that give a picture away wait for it. */
  get told(): Beat {
    if (this.beat === "fern" && this.rolling.hops < FULL / 10) return "keep";
    if (this.beat === "dots" && this.riding.hops < 30) return "closer";
    return this.beat === "became" && this.doodling.rounds < ALL_ROUNDS / 2 ? "more" : this.beat;
  }

  /** The picture's size, and what it would show if it were not magnified. */
  get view(): Grid {
    return fit(this.#camera.box, this.size.width, this.size.height);
  }

  get place(): StoryPlace {
    const strokes = this.doodling.strokes.map((stroke) => [...stroke]);
    const beat = this.beat === "gift" ? "roll" : this.beat;
    return { beat, hops: Math.ceil(this.rolling.hops), strokes, bend: [...this.bending.own] };
  }

  /** Opens at a place, with nothing on its way. */
  resume({ beat, hops, strokes, bend }: StoryPlace): void {
    this.rolling.hops = Math.min(hops, FULL);
    this.doodling.strokes = strokes;
    this.bending.own = isWithinLimits(bend) ? bend : nearestAllowed(bend);
    this.goTo(beat);
    this.advance(Infinity);
  }

  /** Opens on someone's fern, which grows from its first dot. */
  receive(bend: Bend): void {
    this.resume({ beat: "send", hops: 0, strokes: [], bend: [...bend] });
    this.goTo("gift");
  }

  /** Undoes the reader's bend, and goes to a beat that comes before it. */
  unbend(beat: Beat): void {
    this.bending.own = UNBENT;
    this.goTo(beat);
  }

  goTo(beat: Beat): void {
    this.beat = beat;
    for (const mover of this.#movers) mover.enter(beat);
    this.#camera.enter(beat, this.bending.own);
  }

  forward(): void {
    if (this.told !== this.beat) this.advance(Infinity);
    else this.goTo(BEATS[BEATS.findIndex((beat) => beat === this.beat) + 1] ?? this.beat);
  }

  back(): void {
    this.goTo(BEATS[BEATS.findIndex((beat) => beat === this.beat) - 1] ?? this.beat);
  }

  /** A pointer's places are in pixels of the picture. */
  press(at: Point): void {
    const byCard = [this.rolling, this.rolling, this.pieces, this.doodling, this.diving, this.bending];
    this.#touched = isRiding(this.beat) ? this.riding : byCard[cardOf(this.beat) - 1];
    this.#touched?.press?.(toPlane(this.view, at));
  }

  drag([left, top]: Point): void {
    this.#touched?.drag?.(toPlane(this.view, [clamp(left, 0, this.size.width), clamp(top, 0, this.size.height)]));
  }

  release(): void {
    this.#touched?.release?.();
    this.#touched = undefined;
  }

  #light(): void {
    const { beat } = this;
    const isLaying = beat === "lay" && this.pieces.isHeld;
    const isParting = beat === "pull" && this.pieces.isHeld;
    const isColoured = beat === "roll" || cardOf(beat) === 4 || isAmong(beat, "lay", "fits", "rules");
    this.#tint.target = Number(isParting || isColoured);
    this.#opacity.ghost.target = Number(isLaying || isRiding(beat) || isAmong(beat, "fits", "rules"));
    this.#opacity.fern.target = Number(cardOf(beat) !== 4);
    this.#opacity.doodle.target = Number(isDoodling(beat));
    this.#opacity.ride.target = Number(isRiding(beat));
  }

  /** Gives whether anything is still moving. With `cut`, for reduced motion, only a hold takes time. */
  advance(seconds: number, cut = false): boolean {
    const time = cut ? Infinity : seconds;
    const isRolling = this.rolling.advance(this.rolling.isHeld ? Math.min(seconds, 1) : time);
    const isMoving = advanceAll(
      [this.pieces, this.doodling, this.riding, this.diving, this.bending, this.#camera],
      time,
    );
    this.#light();
    return advanceAll([this.#tint, ...Object.values(this.#opacity)], time) || isMoving || isRolling;
  }

  get scene(): Scene {
    const { ghost, fern, doodle, ride } = this.#opacity;
    const [tint, hops] = [clamp(this.#tint.value, 0, 1), Math.floor(this.rolling.hops + 0.2)];
    const all = ({ value }: Spring, share = 1): number[] => PARTS.map(() => share * clamp(value, 0, 1));
    const { copy, opacity = 0 } = this.riding.shrinking ?? {};
    const opacities = this.pieces.opacities.map((opacity) => opacity * clamp(fern.value, 0, 1));
    const { strokes, rounds } = this.doodling;
    const layers: Layer[] = [
      { kind: "ghost", tint, opacities: all(ghost) },
      hops < FULL
        ? { kind: "hops", hops, tint, opacities }
        : { kind: "fern", pieces: this.pieces.copies, magnified: this.diving.depth.value > 0, tint, opacities },
      { kind: "doodle", strokes, rounds, tint: tint * Math.min(1, 2 * rounds), opacities: all(doodle) },
      { kind: "fern", pieces: copy && [copy], tint: 1, opacities: all(ride, 0.8 * opacity) },
      { kind: "hops", hops: Math.floor(this.riding.hops), game: this.riding.game, tint: 1, opacities: all(ride) },
    ];
    return {
      ...this.size,
      window: this.diving.window,
      system: bentFern(this.bending.shown.value),
      layers: layers.filter(
        (layer) => Math.max(...layer.opacities) > UNSEEN && !(layer.kind === "doodle" && strokes.length === 0),
      ),
    };
  }
}
