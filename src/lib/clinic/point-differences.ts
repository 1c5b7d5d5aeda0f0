import { max } from "d3-array";
import { presets } from "../ifs/presets.ts";
import { symbol } from "../ifs/system.ts";
import { compose, IDENTITY, type Affine } from "../ifs/transform.ts";
import { RARE, wrongLetters, type Row } from "../inference/align.ts";
import { FEW_MARKS } from "../inference/game-hops.ts";
import type { Measurement } from "../inference/measure.ts";
import type { Match } from "../inference/nearest-known.ts";
import { B_FOR_C, NEW_X } from "../inference/step-slips.ts";
import { counted, percent } from "../text/numbers.ts";
import { missing, owner, poseDifferences, wholeFault, wrongNumber, wrongShare, type Difference } from "./wording.ts";

/* How measured points differ from a known system, and what they leave in doubt. */

export interface Comparison {
  numbers: Difference[];
  shares: Difference[];
  doubts: string[];
}

/** In standard errors. */
const SURE = 5;
/** A transform with fewer hops than this may be other marks that happen to fit. */
const FEWEST_TO_BLAME = 12;

/** Whether chance could turn a probability into this share of so many rolls, by the likelihood ratio. */
export function couldBeChance(share: number, p: number, rolls: number): boolean {
  const term = (seen: number, expected: number): number => (seen > 0 ? seen * Math.log(seen / expected) : 0);
  return 2 * rolls * (term(share, p) + term(1 - share, 1 - p)) <= SURE ** 2;
}

/** How far out a share could be, and not be noticed. */
export function shareMargin({ system, rolls }: Measurement): number {
  return max(system.transforms, ({ p }) => SURE * Math.sqrt((p * (1 - p)) / rolls)) ?? 0;
}

/** How far out these numbers could be, and still give what was measured. */
export function numberMargin({ key, rows }: Match, letters: readonly (keyof Affine)[]): number {
  const gaps = rows.flatMap(({ move, margin, partner }) => {
    const right = presets[key].transforms[partner];
    // Ruling a slip out takes fewer standard errors than accusing a program of one.
    return right ? letters.map((letter) => Math.abs(move[letter] - right[letter]) + 0.7 * margin[letter]) : [];
  });
  return max(gaps) ?? 0;
}

export function compare(measurement: Measurement, match: Match): Comparison {
  const { system, rolls, strays, cropped } = measurement;
  const { key, slip, rows } = match;
  const known = presets[key].transforms;
  const numbers = [...poseDifferences(match), ...(slip ? [wholeFault(slip.text)] : [])];
  const [shares, doubts]: [Difference[], string[]] = [[], []];
  const actsAs = (row: Row, move: Affine): boolean => wrongLetters(row.move, move, row.margin).length === 0;
  const isTwoHops = (row: Row): boolean =>
    known.some((second) => known.some((first) => actsAs(row, compose(second, first))));
  let skips = false;

  for (const [index, row] of rows.entries()) {
    const [right, p] = [known[row.partner], system.transforms[index]?.p ?? 0];
    if (right && row.wrong.length === 0) continue;
    const goesBack = !right && actsAs(row, { ...row.move, a: 0, b: 0, c: 0, d: 0 });
    if (isTwoHops(row) && (!right || row.wrong.length > 1)) skips = true;
    else if (goesBack) doubts.push(`The point goes back to one place in ${percent(p, 1)} of the hops.`);
    else if (right ? row.wrong.length > 2 && p * rolls < FEWEST_TO_BLAME : p < RARE || p * rolls < FEWEST_TO_BLAME)
      doubts.push(`A few hops are like none that ${owner(key)} has.`);
    else if (!right)
      numbers.push({
        text: actsAs(row, IDENTITY)
          ? `The point stays where it is in ${percent(p, 1)} of the hops. Some rolls may pick no transform.`
          : `There is a transform that ${owner(key)} does not have.`,
      });
    else if (row.wrong.length > 1 && actsAs(row, NEW_X.of(right)))
      numbers.push({ text: `${symbol(row.partner)} finds its new y from the new x. It needs the old x.` });
    else if (actsAs(row, B_FOR_C.of(right)))
      numbers.push({ text: `In ${symbol(row.partner)}, b and c have changed places.` });
    else
      for (const letter of row.wrong)
        numbers.push({ text: wrongNumber(key, row, letter, (slip?.of(right) ?? right)[letter]) });
  }
  if (skips) doubts.push("Some points were not drawn, perhaps because they are off the screen.");

  const absent = [...known.entries()].filter(([place]) => !rows.some(({ partner }) => partner === place));
  for (const [place, { p }] of absent) {
    // Its hops may be among those that fitted nothing.
    if (cropped || skips || couldBeChance(Math.min(p, strays / rolls), p, rolls))
      doubts.push(`${symbol(place)} was seen too seldom to be checked.`);
    else shares.push(missing(place));
  }
  if (shares.length === 0 && !skips && rows.length <= known.length && !(cropped && absent.length > 0))
    for (const [index, { partner }] of rows.entries()) {
      const [own, p] = [system.transforms[index]?.p ?? 0, known[partner]?.p ?? 0];
      // The hops that fitted nothing could be anyone's, and thirds are written as 0.33, 0.33 and 0.34.
      const slack = strays / rolls + (Number.isInteger(Math.round(1e6 * p) / 1e4) ? 0 : 0.007);
      if (!couldBeChance(Math.max(own - slack, Math.min(own + slack, p)), p, rolls))
        shares.push({ text: wrongShare(key, partner, own) });
    }
  if (strays > FEW_MARKS + 0.002 * rolls)
    doubts.push(`${counted(strays, "hop")} fitted no transform. The program may draw other things too.`);
  return { numbers, shares, doubts: [...new Set(doubts)] };
}
