import type { Problem } from "../import/parsed-system.ts";
import { presets, type PresetKey } from "../ifs/presets.ts";
import { symbol, type System } from "../ifs/system.ts";
import { LETTERS } from "../ifs/transform.ts";
import { asKnown, type Row } from "../inference/align.ts";
import type { Match } from "../inference/nearest-known.ts";
import { counted, plain } from "../text/numbers.ts";
import type { Diagnosis, Finding } from "./diagnosis.ts";

/* What is said in the same words of a program that was read and of one that was run. */

export interface Difference extends Finding {
  /** It as the end of a verdict, if it is a fault of the whole program. */
  cause?: string;
}

export const OWN_CORNERS = "with corners of its own";
export const USUAL_SCALE = "It has a scale or an origin of its own, so its table is shown in the usual coordinates.";

export function owner(key: PresetKey): string {
  return key === "barnsley" ? "Barnsley" : `the ${presets[key].name}`;
}

export function nameOf(key: PresetKey): string {
  return key === "barnsley" ? "Barnsley’s fern" : owner(key);
}

export function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

export function onLine(text: string, line?: number): Finding {
  return line ? { text: `Line ${line}: ${text}`, line } : { text };
}

export function findingOf({ message, line }: Problem): Finding {
  return onLine(message, line);
}

export function wholeFault(cause: string, line?: number): Difference {
  return { ...onLine(line ? `${cause}.` : sentence(cause), line), cause };
}

export function wrongNumber(key: PresetKey, row: Row, letter: Row["wrong"][number], right: number): string {
  const own = plain(asKnown(row.move[letter], row.margin[letter]), 5);
  return `In ${symbol(row.partner)}, ${letter} works out as ${own}, where ${owner(key)} has ${plain(right, 4)}.`;
}

export function wrongShare(key: PresetKey, place: number, p: number): string {
  const right = presets[key].transforms[place]?.p ?? 0;
  return `${symbol(place)} gets ${plain(100 * p, 1)}% of the rolls, where ${owner(key)} gives it ${plain(100 * right, 1)}%.`;
}

export function missing(place: number): Finding {
  return { text: `There is nothing like ${symbol(place)}. It is missing, or never picked.` };
}

export function hasOwnCorners({ key, pose }: Match): boolean {
  return key === "sierpinski" && (pose === "slanted" || pose === "sideways");
}

export function poseDifferences(match: Match): Difference[] {
  if (hasOwnCorners(match)) return [];
  if (match.pose === "sideways") return [wholeFault("it lies on its side, as x and y have changed places")];
  return match.pose === "slanted" ? [wholeFault("the whole picture is slanted or turned")] : [];
}

export function verdictOn(key: PresetKey, differences: readonly Difference[]): string {
  const cause = differences.length === 1 && differences[0]?.cause;
  return cause
    ? `Not ${nameOf(key)}: ${cause}`
    : `This is nearly ${nameOf(key)}, with ${counted(differences.length, "difference")}`;
}

export function unknownVerdict({ transforms }: System): string {
  return `It has ${counted(transforms.length, "transform")}, and is not a system that we know`;
}

export function findingsIn(differences: readonly Difference[]): Finding[] {
  return differences.map(({ text, line }) => (line ? { text, line } : { text }));
}

/** The table to show beside the known one. */
export function tableOf({ key, rows }: Match, system: System): Pick<Diagnosis, "system" | "known" | "partners"> {
  const transforms = rows.map(({ move, margin, partner, wrong }, index) => {
    const shown = { ...move, p: system.transforms[index]?.p ?? 0 };
    const known = presets[key].transforms[partner];
    for (const letter of LETTERS) {
      const isRight = known && !wrong.includes(letter) && Math.abs(move[letter] - known[letter]) <= margin[letter];
      shown[letter] = isRight ? known[letter] : asKnown(move[letter], margin[letter]);
    }
    return shown;
  });
  return { system: { ...system, transforms }, known: key, partners: rows.map(({ partner }) => partner) };
}
