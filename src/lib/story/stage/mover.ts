import type { Point } from "../../ifs/transform.ts";
import type { Beat } from "../beats.ts";

/** One of the things that move on the stage. Each is told of every beat, and of the pointer during its own cards. */
export interface Mover {
  /** Sets off towards how it should look at this beat. So going on to a beat makes its gesture for the reader. */
  enter(beat: Beat): void;
  /** Gives whether it is still moving. Infinite time takes it to the end. */
  advance(seconds: number): boolean;
  press?(at: Point): void;
  drag?(at: Point): void;
  release?(): void;
}

/** How a mover tells the stage that the reader has done what was asked. */
export type GoTo = (beat: Beat) => void;

/** The dot, while it is slow enough to follow: where it is, which hop it is on, and the rule that was rolled for that. */
export interface Dot {
  at: Point;
  /** The other end of its gap from the fern. */
  onFern?: Point;
  hop: number;
  rule?: number;
}
