import type { Problem } from "../import/parsed-system.ts";
import { presets, type PresetKey } from "../ifs/presets.ts";
import { symbol, type System } from "../ifs/system.ts";
import type { Affine, Point } from "../ifs/transform.ts";
import { inferSystem } from "../inference/infer-system.ts";
import { nearestKnown, withNewX, wrongLetters, type Match } from "../inference/nearest-known.ts";
import { counted, grouped, plain } from "../text/numbers.ts";

/* How a table, or the points of one, differs from the nearest system that we know. */

export interface Finding {
  text: string;
  line?: number;
}

export interface Diagnosis {
  verdict: string;
  /** Whether it comes from running a program, from reading one, or from points that were given. */
  how: "ran" | "read" | "points";
  /** It is the known system, with no differences, and enough was checked to say so. */
  clean: boolean;
  /** In the known system's coordinates and order, if there is one. */
  system?: System;
  known?: PresetKey;
  /** For each transform, the known one that it stands for, or −1. */
  partners?: number[];
  differences: Finding[];
  /** Doubts, and what could not be checked. */
  notes: Finding[];
}

interface Evidence {
  how: Diagnosis["how"];
  system: System;
  /** How far out a number may be, and still count as right. */
  tolerance: number;
  shareTolerance(p: number): number;
  /** The lines that a transform's numbers, or its share, came from. */
  linesOf(index: number, share?: boolean): readonly (readonly [number: number, text: string])[];
  /** Faults in the text that its numbers do not show. */
  faults?: Finding[];
  notes: Finding[];
}

function owner(key: PresetKey): string {
  return key === "barnsley" ? "Barnsley" : `the ${presets[key].name}`;
}

function differencesIn({ key, system, partners, moved }: Match, evidence: Evidence): Finding[] {
  const { tolerance, linesOf } = evidence;
  const known = presets[key].transforms;
  const write = (value: number): string => plain(value, tolerance > 0.005 ? 2 : 4);
  const found = system.transforms.flatMap((move, index): Finding[] => {
    const [place, lines] = [partners[index] ?? -1, linesOf(index)];
    const [other, name] = [known[place], symbol(place)];
    const at = (text: string, line = lines[0]?.[0]): Finding => ({ text: line ? `Line ${line}: ${text}` : text, line });
    if (!other) return [at(`There is a transform that ${owner(key)} does not have.`)];
    const wrong = wrongLetters(move, other, tolerance);
    const actsAs = (mistaken: Affine): boolean =>
      wrong.length > 0 && wrongLetters(move, mistaken, tolerance).length === 0;
    const numbers = actsAs(withNewX(other))
      ? [at(`${name} finds its new y from the new x. It needs the old x.`, lines.at(-1)?.[0])]
      : actsAs({ ...other, b: other.c, c: other.b })
        ? [at(`In ${name}, b and c have changed places.`)]
        : wrong.map((letter) => {
            const holds = (text: string): boolean =>
              !!text.match(/\d*\.?\d+/g)?.some((digits) => Number(digits) === Math.abs(move[letter]));
            const holders = moved ? [] : lines.filter(([, text]) => holds(text));
            const [line] = holders.at("cdf".includes(letter) && lines.length === 2 ? -1 : 0) ?? [];
            const [own, right] = [write(move[letter]), `${owner(key)} has ${plain(other[letter], 4)}`];
            return line
              ? { text: `Line ${line} has ${own} where ${right} (${letter} of ${name}).`, line }
              : at(`In ${name}, ${letter} works out as ${own}, where ${right}.`);
          });
    const share =
      Math.abs(move.p - other.p) > evidence.shareTolerance(other.p) && system.transforms.length === known.length;
    const text = `${name} gets ${plain(100 * move.p, 1)}% of the rolls, where ${owner(key)} gives it ${plain(100 * other.p, 1)}%.`;
    return share ? [...numbers, at(text, linesOf(index, true)[0]?.[0])] : numbers;
  });
  const missing = known.flatMap((_, place) =>
    partners.includes(place)
      ? []
      : [{ text: `There is nothing like ${symbol(place)}. It is missing, or never picked.` }],
  );
  return [...found, ...missing];
}

export function judge(evidence: Evidence): Diagnosis {
  const { how, system, notes, faults = [] } = evidence;
  const match = nearestKnown(system, evidence.tolerance);
  if (!match)
    return {
      verdict: `It has ${counted(system.transforms.length, "transform")}, and is not a system that we know`,
      how,
      clean: false,
      system,
      differences: faults,
      notes,
    };
  const differences = [...differencesIn(match, evidence), ...faults];
  const name = match.key === "barnsley" ? "Barnsley’s fern" : owner(match.key);
  return {
    verdict:
      differences.length === 0
        ? `This is ${name}`
        : `This is nearly ${name}, with ${counted(differences.length, "difference")}`,
    how,
    clean: differences.length === 0,
    system: match.system,
    known: match.key,
    partners: match.partners,
    differences,
    notes: match.moved
      ? [{ text: "It has coordinates of its own, such as pixels, and has been moved to the usual ones." }, ...notes]
      : notes,
  };
}

export function findingOf({ message, line }: Problem): Finding {
  return { text: line ? `Line ${line}: ${message}` : message, line };
}

export function failure(how: Diagnosis["how"], verdict: string, problems: readonly Problem[]): Diagnosis {
  return { verdict, how, clean: false, differences: [], notes: problems.map(findingOf) };
}

export function diagnosePoints(points: readonly Point[]): Diagnosis {
  const {
    systems: [system],
    problems,
  } = inferSystem(points);
  if (!system) return failure("points", "No table could be found in these points", problems);
  return judge({
    how: "points",
    system,
    tolerance: points.every(([x]) => Number.isInteger(x)) ? 0.015 : 0.004,
    shareTolerance: (p) => 4 * Math.sqrt((p * (1 - p)) / points.length) + 0.002,
    linesOf: () => [],
    notes: [
      ...problems.map(findingOf),
      {
        text: `Found from ${grouped(points.length)} points. Not checked: small slips in the shares, and how the points are drawn.`,
      },
    ],
  });
}
