import { cross } from "d3-array";
import { stepFunction } from "../ifs/chaos-game.ts";
import { rolls } from "../ifs/random.ts";
import type { System } from "../ifs/system.ts";
import { apply, compose, distance, isFlat, ORIGIN, type Affine, type Point } from "../ifs/transform.ts";
import { fateOf, type Fate } from "../inference/fate.ts";
import { measure, type Measurement, type Unmeasured } from "../inference/measure.ts";
import { nearestKnown, posed, type Match } from "../inference/nearest-known.ts";
import { counted, grouped, percent, plain } from "../text/numbers.ts";
import type { Diagnosis, Finding } from "./diagnosis.ts";
import type { Read } from "./judge-reading.ts";
import { compare, couldBeChance, numberMargin, shareMargin } from "./point-differences.ts";
import {
  findingsIn,
  hasOwnCorners,
  nameOf,
  OWN_CORNERS,
  sentence,
  tableOf,
  unknownVerdict,
  USUAL_SCALE,
  verdictOn,
} from "./wording.ts";

interface Setting {
  how: "ran" | "points";
  /** It is not known for points that were printed. */
  yDown?: boolean;
  read?: Read;
}

interface Judgement {
  diagnosis: Diagnosis;
  /** Why the points say nothing, if they do not. */
  unusable?: string;
}

/** The least evidence for a clean bill. Less will do if reading the program gives the same numbers. */
const ENOUGH = { alone: { rolls: 1200, margin: 0.01 }, read: { rolls: 500, margin: 0.1 } };

const FATES: Record<Fate, [cause: string, hint: string]> = {
  stuck: ["the point gets stuck in one place", "Is the shift never added, or is the new point never kept?"],
  line: ["the points all lie on one line", "Are x and y given the same value, or is one never changed?"],
  "runs away": ["the point runs away to infinity", "Look for a number that is too large."],
};

const OBSTACLES: Record<Unmeasured["obstacle"], [verdict: string, why: string, advice: string]> = {
  few: ["Too few points to tell", "it drew too few points", "A few thousand are best."],
  "not numbers": [
    "Most of its points have no place",
    "most of its points were drawn at infinity, or at no number",
    "Look for a division by 0, or a name that has no value.",
  ],
  repeats: [
    "The same few points come again and again",
    "it drew too few different points",
    "The point may be rounded or lost before its next hop, the dice may repeat, or the picture may be tiny.",
  ],
  coarse: ["The pixels are too coarse to tell", "its pixels are too coarse", "Draw it larger, or keep more decimals."],
  order: [
    "The points are in no useful order",
    "no small set of transforms takes each point to the next",
    "To check them, draw or print every point as it is made, without sorting or skipping any.",
  ],
};

const WHOLE_IMAGES = "Pixels that are written straight into an image’s data have no order, and do not count as points.";

function fateOfSystem(system: System): Fate | undefined {
  const [hop, rollAt] = [stepFunction(system), rolls(1)];
  const points: Point[] = [];
  try {
    for (let n = 0; n < 20_000; n++) {
      const { x, y } = hop(points.at(-1) ?? ORIGIN, rollAt(n), n);
      points.push([x, y]);
    }
  } catch (error) {
    if (error instanceof RangeError) return "runs away";
    throw error;
  }
  return fateOf(points);
}

function judgeFate(fate: Fate, { how, read }: Setting): Diagnosis {
  const [cause, hint] = FATES[fate];
  const notes = how === "ran" ? [{ text: `It was run, and ${cause}.` }] : [];
  if (read?.system && read.diagnosis.differences.length > 0 && fateOfSystem(read.system) === fate)
    return { ...read.diagnosis, how, notes };
  const differences = [{ text: `${sentence(cause)} ${hint}` }];
  return { verdict: `There is no picture: ${cause}`, how, clean: false, differences, notes };
}

/** Whether the points are what the program, as it was read, would draw. */
function agreement(measurement: Measurement, read?: Read): { numbers: boolean; shares: boolean } {
  const others = read?.system?.transforms ?? [];
  const fits = (["same", "scaled"] as const)
    .flatMap((pose) => posed(measurement, others, pose) ?? [])
    .find(({ rows }) => rows.every(({ partner, wrong }) => partner >= 0 && wrong.length === 0));
  const shareOf = (place: number): number =>
    measurement.system.transforms[fits?.rows.findIndex(({ partner }) => partner === place) ?? -1]?.p ?? 0;
  const shares = others.every(({ p }, place) => couldBeChance(shareOf(place), p, measurement.rolls));
  return { numbers: !!fits, shares: !!fits && !read?.byArea && shares };
}

/** How the picture looks on the screen. */
function flipOf({ pose, change }: Match, yDown?: boolean): string {
  if (pose !== "same" && pose !== "scaled") return "";
  const upsideDown = yDown !== undefined && change.d < 0 !== yDown;
  return [upsideDown && "upside down", change.a < 0 && "mirrored"].filter(Boolean).join(" and ");
}

function flipNotes(flip: string, yDown?: boolean): string[] {
  const why = flip.startsWith("upside down") ? ` Here y grows ${yDown ? "down" : "up"} the screen.` : "";
  return flip ? [`It is drawn ${flip}, which is not a wrong number.${why}`] : [];
}

/** Whether one transform is two others in a row, as it is when many points are left out. */
function skipsHops({ system: { transforms }, margins }: Measurement): boolean {
  const pairs = cross(transforms.slice(0, 4), transforms.slice(0, 4), compose);
  return transforms.some((move, at) => {
    const { perX = 0, perY = 0, atCentre = 0, centre = ORIGIN } = margins?.[at] ?? {};
    const isNear = (pair: Affine): boolean =>
      distance(apply(pair, centre), apply(move, centre)) < 3 * atCentre &&
      Math.hypot(pair.a - move.a, pair.b - move.b, pair.c - move.c, pair.d - move.d) < 3 * (perX + perY);
    return at > 0 && !isFlat(move) && pairs.some(isNear);
  });
}

function judgeMeasured(measurement: Measurement, { how, yDown, read }: Setting): Diagnosis | undefined {
  const { system, cropped, repeated } = measurement;
  const asNotes = (...texts: (string | false)[]): Finding[] => texts.flatMap((text) => (text ? [{ text }] : []));
  const source = `${how === "ran" ? "It was run, and judged" : "It was judged"} from ${grouped(measurement.points)} points.`;
  const match = nearestKnown(measurement, yDown);
  // Some of a known system's points, such as one colour's, can pass for another system.
  if (!match && (skipsHops(measurement) || read?.diagnosis.known || measurement.strays > 0.01 * measurement.rolls))
    return undefined;
  if (!match)
    return {
      verdict: unknownVerdict(system),
      how,
      clean: false,
      system,
      differences: [],
      notes: asNotes(
        source,
        system.transforms.length > 8 && "If only some of the points are drawn, this table is of several hops at once.",
      ),
    };

  const seen = compare(measurement, match);
  const agrees = agreement(measurement, read);
  // The reading has exact numbers and lines, so its account is used of what the points show as well.
  const account = (kind: "numbers" | "shares"): Read["numbers"] => {
    const told = agrees[kind] && read?.diagnosis.known === match.key ? read[kind] : [];
    return seen[kind].length > 0 && told.length > 0 ? told : seen[kind];
  };
  const numbers = account("numbers");
  const differences = [...numbers, ...account("shares")];
  const unseen = (["numbers", "shares"] as const)
    .flatMap((kind) => (agrees[kind] && seen[kind].length === 0 ? (read?.[kind] ?? []) : []))
    .map(
      ({ text }) =>
        `Read in the program, but too small for these points to show: ${text.replace(/^Line \d+:? (has )?/, (_, has) => (has ? "It has " : ""))}`,
    );
  const readAsOther = agrees.numbers && read?.diagnosis.known !== match.key;

  const [margin, shiftMargin] = [numberMargin(match, ["a", "b", "c", "d"]), numberMargin(match, ["e", "f"])];
  const enough = agrees.shares ? ENOUGH.read : ENOUGH.alone;
  const thin = measurement.rolls < enough.rolls || margin > (agrees.numbers ? ENOUGH.read : ENOUGH.alone).margin;
  const sure = !thin && seen.doubts.length === 0 && !readAsOther;
  const flip = flipOf(match, yDown);
  const corners = hasOwnCorners(match);
  const name = [nameOf(match.key), corners && OWN_CORNERS, flip].filter(Boolean).join(", ");
  const [number, shift] = [margin, shiftMargin].map((each) => plain(Math.max(0.001, each), 3));
  const within = `Too small to show: a slip under ${number} in a to d, ${shift} in e or f, or ${percent(shareMargin(measurement), 1)} in a share.`;
  return {
    ...tableOf(match, system),
    // Differences that are told in the program's own numbers go with its own table.
    ...(numbers === read?.numbers && { system: read.diagnosis.system, partners: read.diagnosis.partners }),
    verdict:
      differences.length > 0
        ? verdictOn(match.key, differences)
        : unseen.length > 0
          ? `It looks like ${nameOf(match.key)}, but its table is not quite the same`
          : sure
            ? `This is ${name}`
            : `It looks like ${nameOf(match.key)}, but these points cannot settle it`,
    how,
    clean: differences.length === 0 && unseen.length === 0 && sure && !corners,
    differences: findingsIn(differences),
    notes: asNotes(
      differences.length > 0 ? source : `${source} ${within}`,
      ...flipNotes(flip, yDown),
      ...unseen,
      ...seen.doubts,
      thin && differences.length === 0 && "More points, or a larger picture, would settle it.",
      repeated && "The same points come again and again. Either they are redrawn, or the random numbers repeat.",
      cropped && "Some points seem to be off the edge, and were not drawn.",
      match.pose !== "same" && USUAL_SCALE,
    ),
  };
}

export function judgePoints(points: readonly Point[], setting: Setting): Judgement {
  const fate = fateOf(points);
  if (fate) return { diagnosis: judgeFate(fate, setting) };
  const measurement = measure(points);
  const diagnosis = "obstacle" in measurement ? undefined : judgeMeasured(measurement, setting);
  if (diagnosis) return { diagnosis };

  const nothing = { how: setting.how, clean: false, differences: [] };
  if (points.length === 0)
    return {
      diagnosis: { ...nothing, verdict: "It drew no separate points", notes: [{ text: WHOLE_IMAGES }] },
      unusable: "it drew no separate points",
    };
  const [verdict, unusable, advice] = OBSTACLES["obstacle" in measurement ? measurement.obstacle : "order"];
  const notes = [
    { text: `${setting.how === "ran" ? "The run gave" : "There are"} ${counted(points.length, "point")}. ${advice}` },
  ];
  return { diagnosis: { ...nothing, verdict, notes }, unusable };
}
