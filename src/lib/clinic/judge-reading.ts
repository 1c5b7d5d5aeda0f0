import { least } from "d3-array";
import type { Found } from "../import/finish.ts";
import { readText } from "../import/read-text.ts";
import { presets } from "../ifs/presets.ts";
import { symbol, type System } from "../ifs/system.ts";
import type { Affine } from "../ifs/transform.ts";
import { wrongLetters } from "../inference/align.ts";
import { nearestKnown, type Match } from "../inference/nearest-known.ts";
import { B_FOR_C, NEW_X, STEP_SLIPS } from "../inference/step-slips.ts";
import { plain } from "../text/numbers.ts";
import { holds, lineAt, lineOfNumber, linesOfShares, sumLines, type Line } from "./blame.ts";
import type { Diagnosis, Finding } from "./diagnosis.ts";
import {
  findingOf,
  findingsIn,
  hasOwnCorners,
  missing,
  nameOf,
  onLine,
  OWN_CORNERS,
  owner,
  poseDifferences,
  tableOf,
  unknownVerdict,
  USUAL_SCALE,
  verdictOn,
  wholeFault,
  wrongNumber,
  wrongShare,
  type Difference,
} from "./wording.ts";

/** What reading a program shows. Its diagnosis does not yet say why it was read. */
export interface Read {
  diagnosis: Diagnosis;
  /** What it does, in its own coordinates. */
  system?: System;
  /** It gives no probabilities. */
  byArea?: boolean;
  numbers: Difference[];
  shares: Difference[];
}

/** Only so much of a step's line is searched, since a minified program is all one line. */
const LONGEST_STEP = 300;

/** The fault in the sums that every transform goes through, if they do not do what the table says. */
function stepFault({ system, table, step }: Found, texts: readonly string[]): Difference | undefined {
  if (!table || !step) return undefined;
  const gapsTo = (moves: readonly Affine[]): string =>
    system.transforms.flatMap((move, at) => wrongLetters(move, moves[at] ?? move)).join("");
  const gaps = gapsTo(table);
  if (!gaps) return undefined;
  const written = [...new Set([step.x, step.y])].map((line) => texts[line - 1]?.slice(0, LONGEST_STEP)).join("\n");
  const slips = STEP_SLIPS.filter((slip) => !gapsTo(table.map(slip.of)));
  const slip = slips.find((each) => each.written?.test(written)) ?? slips[0];
  const axis = /[abe]/.test(gaps) ? "x" : "y";
  const usual = axis === "x" ? "a·x + b·y + e" : "c·x + d·y + f";
  return wholeFault(slip?.text ?? `the new ${axis} is not ${usual}`, step[axis]);
}

function numberDifferences(match: Match, { transforms }: System, linesOf: (index: number) => Line[]): Difference[] {
  const { key, slip, pose, rows } = match;
  const known = presets[key].transforms;
  // Where each transform has sums of its own, each has to be mended.
  const byRows = slip === NEW_X && rows.every(({ wrong }) => wrong.length === 0);
  const found = rows.flatMap((row, index): Finding[] => {
    const [right, own, lines] = [known[row.partner], transforms[index] ?? row.move, linesOf(index)];
    if (!right) return [onLine(`There is a transform that ${owner(key)} does not have.`, lines[0]?.line)];
    const [name, wrong] = [symbol(row.partner), byRows ? wrongLetters(row.move, right) : row.wrong];
    const actsAs = (move: Affine): boolean => wrong.length > 0 && wrongLetters(row.move, move).length === 0;
    if (actsAs(NEW_X.of(right)) && (byRows || wrong.length > 1))
      return [onLine(`${name} finds its new y from the new x. It needs the old x.`, sumLines(lines, right).y?.line)];
    if (actsAs(B_FOR_C.of(right)))
      return [onLine(`In ${name}, b and c have changed places.`, lineOfNumber(lines, own, "b")?.line)];
    return wrong.map((letter) => {
      const value = (slip?.of(right) ?? right)[letter];
      // In other coordinates, another choice of origin and scale could put the fault in another number.
      const line = pose === "same" || "ad".includes(letter) ? lineOfNumber(lines, own, letter) : undefined;
      if (!line || !own[letter] || !holds(line, own[letter]))
        return onLine(wrongNumber(key, row, letter, value), line?.line);
      const text = `has ${plain(own[letter], 5)} where ${owner(key)} has ${plain(value, 4)} (${letter} of ${name}).`;
      return { text: `Line ${line.line} ${text}`, line: line.line };
    });
  });
  if (byRows && !found.every(({ line }) => line)) return [wholeFault(NEW_X.text)];
  return [...poseDifferences(match), ...(slip && !byRows ? [wholeFault(slip.text)] : []), ...found];
}

function shareDifferences({ key, rows }: Match, found: Found, texts: readonly string[]): Difference[] {
  const known = presets[key].transforms;
  const absent = [...known.keys()].filter((place) => !rows.some(({ partner }) => partner === place));
  if (found.byArea || rows.length !== known.length) return absent.map(missing);
  const own = found.system.transforms.map(({ p }) => p);
  const right = rows.map(({ partner }) => known[partner]?.p ?? 0);
  const sources = found.sources.map(({ shareLine, lines = [] }) => shareLine ?? (lines.length === 1 ? lines[0] : 0));
  const lines = linesOfShares(
    sources.map((line) => (line ? lineAt(texts, line) : undefined)),
    own,
    right,
  );
  // Thirds are written as 0.33, 0.33 and 0.34.
  const slack = right.every((p) => Math.abs(100 * p - Math.round(100 * p)) < 1e-6) ? 0.004 : 0.0075;
  return rows.flatMap(({ partner }, at) => {
    const share = own[at] ?? 0;
    return Math.abs(share - (right[at] ?? 0)) > slack ? [onLine(wrongShare(key, partner, share), lines[at])] : [];
  });
}

function judgeFound(found: Found, texts: readonly string[], notes: Finding[]): Read {
  const { system, table, byArea } = found;
  const fault = stepFault(found, texts);
  const asTabled = {
    ...system,
    transforms: system.transforms.map((move, at) => ({ ...move, ...table?.[at], p: move.p })),
  };
  const [done, tabled] = [nearestKnown({ system }), fault && nearestKnown({ system: asTabled })];
  // An unusual step is no fault if the table is unusual to match.
  const match = least(
    [tabled, done].filter((each) => each !== undefined),
    ({ cost }) => cost,
  );
  const common = { how: "read", clean: false, system, notes } as const;
  if (!match) {
    const diagnosis = { ...common, verdict: unknownVerdict(system), differences: [] };
    return { diagnosis, system, byArea, numbers: [], shares: [] };
  }
  const stepIsWrong = fault && match === tabled;
  const linesOf = (index: number): Line[] =>
    fault && !stepIsWrong ? [] : [...new Set(found.sources[index]?.lines)].map((line) => lineAt(texts, line));
  const numbers = [
    ...numberDifferences(match, stepIsWrong ? asTabled : system, linesOf),
    ...(stepIsWrong ? [fault] : []),
  ];
  const shares = shareDifferences(match, found, texts);
  const differences = [...numbers, ...shares];
  const corners = hasOwnCorners(match) ? `, ${OWN_CORNERS}` : "";
  const diagnosis: Diagnosis = {
    ...common,
    ...tableOf(match, system),
    // The picture is of what it does, and not of what its table says.
    ...(stepIsWrong && { system }),
    verdict:
      differences.length > 0
        ? verdictOn(match.key, differences)
        : `Read, not run: its numbers are those of ${nameOf(match.key)}${corners}`,
    clean: differences.length === 0 && !corners && !byArea,
    differences: findingsIn(differences),
    notes: match.pose === "same" ? notes : [...notes, { text: USUAL_SCALE }],
  };
  return { diagnosis, system, byArea, numbers, shares };
}

export function judgeReading(source: string): Read {
  const { found, errors, text } = readText(source);
  const notes = [...errors, ...(found[0]?.warnings ?? [])].map(findingOf);
  if (found.length > 1) notes.push({ text: `Only the first of ${found.length} systems was examined.` });
  if (found[0]) return judgeFound({ ...found[0], system: found[0].played ?? found[0].system }, text.split("\n"), notes);
  const diagnosis: Diagnosis = { verdict: "No table could be read", how: "read", clean: false, differences: [], notes };
  return { diagnosis, numbers: [], shares: [] };
}
