import { cross, least, sort } from "d3-array";
import { PRESET_KEYS, presets, type PresetKey } from "../ifs/presets.ts";
import { compose, determinant, fixedPoint, IDENTITY, LETTERS, type Affine, type Point } from "../ifs/transform.ts";
import { align, RARE, refine, wrongLetters, type Alignment, type Measured } from "./align.ts";
import { fitAffine, type Hop } from "./fit-affine.ts";
import { STEP_SLIPS, type StepSlip } from "./step-slips.ts";

/** How a picture lies beside another. One that is "scaled" differs only in each axis's scale and shift. */
export type Pose = "same" | "scaled" | "sideways" | "slanted";

export interface Posed extends Alignment {
  pose: Pose;
}

/** A system set beside a known one. */
export interface Match extends Posed {
  key: PresetKey;
  /** The rows are compared with what the known system does with this slip. */
  slip?: StepSlip;
}

/** Beside the cost of a wrong number, which is 1. */
const COSTS = { same: 0, scaled: 0.4, scaledText: 1.1, sideways: 1.3, slanted: 1.7, slip: 1.2, flip: 0.02 };
const SWAP: Affine = { a: 0, b: 1, c: 1, d: 0, e: 0, f: 0 };
const MOST_REFINED = 4;

/** Two transforms that could be the same but for their coordinates, and the fixed points of the two. */
interface Anchor {
  own: Affine;
  other: Affine;
  hop: Hop;
}

function anchorsBetween(own: readonly Affine[], others: readonly Affine[]): Anchor[] {
  return cross(own.slice(0, 4), others).flatMap(([one, other]): Anchor[] => {
    const [from, to] = [fixedPoint(one), fixedPoint(other)];
    // No change of coordinates alters these two.
    const alike = Math.abs(one.a + one.d - other.a - other.d) + Math.abs(determinant(one) - determinant(other)) < 0.06;
    return from && to && alike ? [{ own: one, other, hop: [...from, ...to] }] : [];
  });
}

function couplesOf(anchors: readonly Anchor[]): [Anchor, Anchor][] {
  return anchors.flatMap((one, at) =>
    anchors
      .slice(at + 1)
      .flatMap((next): [Anchor, Anchor][] => (next.own === one.own || next.other === one.other ? [] : [[one, next]])),
  );
}

/** Changes of each axis's scale and shift that take some of one system's fixed points to the other's. */
function scalingsBetween(own: readonly Affine[], others: readonly Affine[]): Affine[] {
  const anchors = anchorsBetween(own, others);
  // Where only one transform is right, the fixed points of the rest still give a start.
  const couples = anchors[0] && anchors.length === 1 ? roughCouples(anchors[0], own, others) : couplesOf(anchors);
  return couples.flatMap((couple) => {
    const [[x, y, u, v], [x2, y2, u2, v2]] = [couple[0].hop, couple[1].hop];
    const [across, up] = [(u2 - u) / (x2 - x), (v2 - v) / (y2 - y)];
    // Two fixed points may be level. Then b or c gives the one scale from the other.
    const ratios = couple.flatMap(({ own, other }) => (Math.abs(other.b) > 0.01 ? [other.b / own.b] : []));
    const scales = ratios.flatMap((ratio): Point[] => [
      [across, across / ratio],
      [up * ratio, up],
    ]);
    return [[across, up] as const, ...scales].map(([a, d]) => ({ a, b: 0, c: 0, d, e: u - a * x, f: v - d * y }));
  });
}

function roughCouples(anchor: Anchor, own: readonly Affine[], others: readonly Affine[]): [Anchor, Anchor][] {
  return cross(own.slice(0, 2), others.slice(0, 4)).flatMap(([one, other]): [Anchor, Anchor][] => {
    const [from, to] = [fixedPoint(one), fixedPoint(other)];
    return from && to && one !== anchor.own && other !== anchor.other
      ? [[anchor, { own: one, other, hop: [...from, ...to] }]]
      : [];
  });
}

function changesBetween(own: readonly Affine[], others: readonly Affine[], pose: Pose): Affine[] {
  if (pose === "same") return [IDENTITY];
  if (pose === "scaled") return scalingsBetween(own, others);
  if (pose === "sideways") {
    const swapped = own.map((move) => compose(SWAP, compose(move, SWAP)));
    return scalingsBetween(swapped, others).map((change) => compose(change, SWAP));
  }
  const anchors = others.length > 4 ? [] : anchorsBetween(own, others);
  return cross(couplesOf(anchors), anchors).flatMap(([couple, third]) =>
    couple.every(({ own, other }) => own !== third.own && other !== third.other)
      ? [fitAffine([...couple, third].map(({ hop }) => hop)).move]
      : [],
  );
}

/** The best that a system can be set beside another in one pose. Of equals, it is the one that is not flipped. */
export function posed(measured: Measured, others: readonly Affine[], pose: Pose, yDown = false): Posed | undefined {
  const flips = ({ a, d }: Affine): number => +(a < 0) + 1.5 * +(d < 0 !== yDown);
  // Exact numbers come from a text, which is seldom at a scale of its own. That must explain more than one of them.
  const poseCost = pose === "scaled" && !measured.margins ? COSTS.scaledText : COSTS[pose];
  const costOf = ({ cost, change }: Alignment): number => cost + poseCost + COSTS.flip * flips(change);
  const starts = changesBetween(measured.system.transforms, others, pose)
    .filter((change) => Number.isFinite(determinant(change)) && determinant(change) !== 0)
    .map((change) => align(measured, others, change));
  const free = pose === "slanted" ? LETTERS : (["a", "d", "e", "f"] as const);
  const ends =
    pose === "same"
      ? starts
      : sort(starts, costOf)
          .slice(0, MOST_REFINED)
          .map((start) => refine(measured, others, start, free));
  const best = least(ends, costOf);
  return best && { ...best, pose, cost: costOf(best) };
}

function matchesWith(measured: Measured, key: PresetKey, yDown: boolean, slip?: StepSlip): Match[] {
  const known = presets[key].transforms;
  const others = known.map((move) => slip?.of(move) ?? move);
  // A slip that alters one transform only is as likely to be in that one's numbers.
  if (slip && others.filter((move, at) => wrongLetters(move, known[at] ?? move).length > 0).length < 2) return [];
  const poses: Pose[] = slip ? ["same", "scaled"] : ["same", "scaled", "sideways", "slanted"];
  return poses.flatMap((pose) => {
    const found = posed(measured, others, pose, yDown);
    if (!found) return [];
    // Any three corners make a Sierpinski triangle.
    const discount = key === "sierpinski" && (pose === "slanted" || pose === "sideways") ? COSTS[pose] - 0.7 : 0;
    return [{ ...found, key, slip, cost: found.cost - discount + (slip ? COSTS.slip : 0) }];
  });
}

/** The known system that this one differs from least, unless it is far from them all. */
export function nearestKnown(measured: Measured, yDown = false): Match | undefined {
  const { transforms } = measured.system;
  const common = transforms.filter(({ p }) => p >= RARE).length;
  const keys = PRESET_KEYS.filter((key) => {
    const { length } = presets[key].transforms;
    return length >= common - 1 && length <= transforms.length + 2;
  });
  // Up to two wrong numbers in each six.
  const nearest = (matches: Match[]): Match | undefined =>
    least(
      matches.filter(({ key, cost }) => cost <= 2.2 * presets[key].transforms.length),
      ({ cost }) => cost,
    );
  const plain = nearest(keys.flatMap((key) => matchesWith(measured, key, yDown)));
  if (plain && plain.cost < COSTS.slip + COSTS[plain.pose]) return plain;
  // Of slips that give the same numbers, the first is the likeliest.
  const ranked = cross(keys, STEP_SLIPS).flatMap(([key, slip]) =>
    matchesWith(measured, key, yDown, slip).map((match) => ({
      ...match,
      cost: match.cost + STEP_SLIPS.indexOf(slip) / 1000,
    })),
  );
  return nearest(plain ? [plain, ...ranked] : ranked);
}
