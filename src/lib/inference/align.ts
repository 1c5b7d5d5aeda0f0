import { cross, range, sum } from "d3-array";
import type { System } from "../ifs/system.ts";
import { apply, compose, determinant, IDENTITY, LETTERS, type Affine, type Point } from "../ifs/transform.ts";
import { round } from "../text/numbers.ts";

/* Sets a system beside another, after a change of coordinates, and sees which numbers differ. */

/** How far out a transform may put a point: so much at the centre of its hops, and more further away. */
export interface Margin {
  centre: Point;
  atCentre: number;
  perX: number;
  perY: number;
}

export interface Measured {
  system: System;
  /** There are none for a system that was read. */
  margins?: readonly Margin[];
}

export interface Row {
  /** In the other system's coordinates. */
  move: Affine;
  /** How far out each number may be, and still count as right. */
  margin: Affine;
  /** The place of the transform that it stands for, or −1. */
  partner: number;
  wrong: (keyof Affine)[];
}

export interface Alignment {
  change: Affine;
  rows: Row[];
  cost: number;
}

/** The cost of a transform that has no partner. Each wrong number costs 1. */
const UNMATCHED = 4;
/** So small a share may be a few other marks that happen to fit a transform. */
export const RARE = 0.005;
const EXACT = 1e-6;
const ZERO: Affine = { a: 0, b: 0, c: 0, d: 0, e: 0, f: 0 };

/** Tables give thirds and roots to three places. */
function slackIn(value: number): number {
  const thousandths = 1000 * value;
  return Math.abs(thousandths - Math.round(thousandths)) < 1e-6 ? EXACT : 0.0011;
}

export function wrongLetters(move: Affine, other: Affine, margin = ZERO): (keyof Affine)[] {
  return LETTERS.filter(
    (letter) => !(Math.abs(move[letter] - other[letter]) <= margin[letter] + slackIn(other[letter])),
  );
}

/** A number with no more decimals than are known. */
export function asKnown(value: number, margin: number): number {
  return (
    range(7)
      .map((places) => round(value, places))
      .find((each) => Math.abs(each - value) <= Math.min(margin / 2, 0.02)) ?? value
  );
}

export function inverse(move: Affine): Affine {
  const size = determinant(move);
  const linear = { a: move.d / size, b: -move.b / size, c: -move.c / size, d: move.a / size, e: 0, f: 0 };
  const [e, f] = apply(linear, [-move.e, -move.f]);
  return { ...linear, e, f };
}

function unsigned({ a, b, c, d }: Affine): Affine {
  return { a: Math.abs(a), b: Math.abs(b), c: Math.abs(c), d: Math.abs(d), e: 0, f: 0 };
}

function moved({ system, margins }: Measured, change: Affine): Pick<Row, "move" | "margin">[] {
  const back = inverse(change);
  return system.transforms.map((own, index) => {
    const move = compose(change, compose(own, back));
    if (!margins?.[index]) return { move, margin: ZERO };
    const { centre, atCentre, perX, perY } = margins[index];
    const shift = atCentre + Math.hypot(perX * (back.e - centre[0]), perY * (back.f - centre[1]));
    const margin = { a: perX, b: perY, c: perX, d: perY, e: shift, f: shift };
    return { move, margin: compose(unsigned(change), compose(margin, unsigned(back))) };
  });
}

/** Pairs the transforms off, the most alike first. */
export function align(measured: Measured, others: readonly Affine[], change: Affine): Alignment {
  const rows = moved(measured, change).map((row): Row => ({ ...row, partner: -1, wrong: [] }));
  const options = cross(rows, [...others.entries()], (row, [place, other]) => ({
    row,
    place,
    other,
    gap: sum(LETTERS, (letter) => Math.min(0.5, Math.abs(row.move[letter] - other[letter]))),
  })).sort((one, other) => one.gap - other.gap);
  const taken = new Set<number>();
  let cost = 0;
  for (const { row, place, other, gap } of options) {
    if (row.partner >= 0 || taken.has(place)) continue;
    taken.add(place);
    row.partner = place;
    row.wrong = wrongLetters(row.move, other, row.margin);
    cost += row.wrong.length + gap / 10;
  }
  const extra = sum(measured.system.transforms, ({ p }, at) => (rows[at]?.partner !== -1 ? 0 : p < RARE ? 0.1 : 1));
  return { change, rows, cost: cost + UNMATCHED * (extra + others.length - taken.size) };
}

/** Solves linear equations whose matrix is symmetric and positive. Each row ends with its right-hand side. */
function solve(rows: number[][]): number[] {
  for (const [at, pivot] of rows.entries())
    for (const row of rows) {
      const times = row === pivot ? 0 : (row[at] ?? 0) / (pivot[at] ?? 1);
      for (const [column, value] of row.entries()) row[column] = value - times * (pivot[column] ?? 0);
    }
  return rows.map((row, at) => (row.at(-1) ?? 0) / (row[at] ?? 1));
}

/** How fast a transform's numbers alter as one number of the change of coordinates does. */
function slopeOf(move: Affine, letter: keyof Affine): Affine {
  const nudge = { ...ZERO, [letter]: 1 };
  const [after, before] = [compose(nudge, move), compose({ ...move, e: 0, f: 0 }, nudge)];
  const slope = { ...ZERO };
  for (const each of LETTERS) slope[each] = after[each] - before[each];
  return slope;
}

/** Adjusts the `free` numbers of the change by least squares, in which a number that is far out counts for little. */
export function refine(
  measured: Measured,
  others: readonly Affine[],
  start: Alignment,
  free: readonly (keyof Affine)[],
): Alignment {
  let { change } = start;
  for (const power of [1, 1, 1, 2, 2, 2]) {
    const equations = free.map((_, at) => range(free.length + 1).map((column): number => (column === at ? 1 : 0)));
    for (const [index, { move, margin }] of moved(measured, change).entries()) {
      const other = others[start.rows[index]?.partner ?? -1];
      if (!other) continue;
      const slopes = free.map((letter) => slopeOf(move, letter));
      for (const letter of LETTERS) {
        const [gap, allowed] = [other[letter] - move[letter], margin[letter] + slackIn(other[letter])];
        const weight = 1 / allowed ** 2 / (1 + (gap / allowed) ** 2) ** power;
        const terms = [...slopes.map((slope) => slope[letter]), gap];
        for (const [at, equation] of equations.entries())
          for (const [column, term] of terms.entries())
            equation[column] = (equation[column] ?? 0) + weight * (terms[at] ?? 0) * term;
      }
    }
    const step = { ...IDENTITY };
    const amounts = solve(equations);
    for (const [at, letter] of free.entries()) step[letter] += amounts[at] ?? 0;
    change = compose(step, change);
  }
  const end = align(measured, others, change);
  return end.cost < start.cost + 0.5 && Number.isFinite(determinant(change)) ? end : start;
}
