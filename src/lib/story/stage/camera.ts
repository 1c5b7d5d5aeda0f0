import { boxAround, corners, padded, type Box } from "../../geometry/box.ts";
import { roughBounds } from "../../geometry/rough-bounds.ts";
import { cardOf, isAmong, type Beat } from "../beats.ts";
import { bentFern, type Bend } from "../bent-fern.ts";
import { advanceAll, Spring } from "../spring.ts";

const WHOLE: Box = { xMin: -2.6, xMax: 3.1, yMin: -0.7, yMax: 10.7 };
const PARTED: Box = { xMin: -4.7, xMax: 5.1, yMin: -1.4, yMax: 11.8 };
const ROOM_TO_PULL: Box = { xMin: -5, xMax: 5, yMin: -0.6, yMax: 11 };
const ROOM_ONCE_PULLED: Box = { xMin: -3.5, xMax: 3.5, yMin: -0.6, yMax: 9 };

/** A box round a bent fern, with a margin. */
export function boxOf(bend: Bend): Box {
  return padded(roughBounds(bentFern(bend)), 0.08);
}

function boxFor(beat: Beat, bend: Bend): Box {
  if (isAmong(beat, "pull", "lay", "fits")) return PARTED;
  const room = beat === "bend" ? ROOM_TO_PULL : ROOM_ONCE_PULLED;
  if (cardOf(beat) === 6) return boxAround([...corners(room), ...corners(boxOf(bend))]);
  return cardOf(beat) === 7 ? boxOf(bend) : WHOLE;
}

/** The part of the plane that has to be in view. */
export class Camera {
  readonly #edges = [WHOLE.xMin, WHOLE.xMax, WHOLE.yMin, WHOLE.yMax].map((edge) => new Spring(edge, 5));

  get box(): Box {
    const [xMin = 0, xMax = 1, yMin = 0, yMax = 1] = this.#edges.map(({ value }) => value);
    return { xMin, xMax, yMin, yMax };
  }

  enter(beat: Beat, bend: Bend): void {
    const { xMin, xMax, yMin, yMax } = boxFor(beat, bend);
    const targets = [xMin, xMax, yMin, yMax];
    this.#edges.forEach((edge, at) => (edge.target = targets[at] ?? 0));
  }

  advance(seconds: number): boolean {
    return advanceAll(this.#edges, seconds);
  }
}
