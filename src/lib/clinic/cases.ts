import { itemAt } from "../support/item-at.ts";
import { HEALTHY } from "./examine.ts";

export interface Case {
  name: string;
  symptom: string;
  /** Why the fault has that symptom. */
  cause: string;
  /** A part of one line of the healthy program. */
  healthy: string;
  /** What the patient has in its place. */
  faulty: string;
  /** Other things to try there, which do not cure it. */
  wrongMends: readonly string[];
}

/** Each is of a kind that turns up in real fern programs. The sources page says where. */
// prettier-ignore
export const CASE_SETS = {
  numbers: [
    { name: "Blades", symptom: "The right leaflets have thinned to blades", cause: "f₄ had lost a minus sign, which made it nearly flat",
      healthy: "-0.15, 0.28", faulty: "0.15, 0.28", wrongMends: ["0.15, -0.28", "0.51, 0.28"] },
    { name: "Slipped", symptom: "The left leaflets start too low", cause: "f₃ had lost its shift up the stalk",
      healthy: "0.22, 0, 1.6", faulty: "0.22, 0, 0", wrongMends: ["0.22, 1.6, 0", "0.22, 0, 0.16"] },
    { name: "Smeared", symptom: "It is smeared far to the right", cause: "f₂ had 0.4 for 0.04, ten times the lean",
      healthy: "0.85, 0.04,", faulty: "0.85, 0.4,", wrongMends: ["0.58, 0.4,", "0.85, -0.4,"] },
  ],
  steps: [
    { name: "Hanging", symptom: "It is upside down", cause: "Rows count downwards, so y has to be flipped",
      healthy: "350 - 34*y", faulty: "10 + 34*y", wrongMends: ["10 - 34*y", "350 - y"] },
    { name: "A few dots", symptom: "There are only a handful of dots", cause: "Math.trunc cuts off decimals. Only a pixel may be rounded, never the point",
      healthy: "[newX, newY]", faulty: "[Math.trunc(newX), Math.trunc(newY)]", wrongMends: ["[Math.round(newX), Math.round(newY)]", "[newY, newX]"] },
    { name: "Scrambled", symptom: "Almost nothing is on the screen", cause: "The table was read in another column order",
      healthy: "[a, b, c, d, e, f]", faulty: "[a, b, e, c, d, f]", wrongMends: ["[a, c, b, d, e, f]", "[f, e, d, c, b, a]"] },
    { name: "Stunted", symptom: "There are specks near the foot", cause: "The stem had been given f₂’s 85%",
      healthy: "[1, 86, 93, 100]", faulty: "[85, 86, 93, 100]", wrongMends: ["[25, 50, 75, 100]", "[1, 8, 15, 100]"] },
    { name: "Sparse", symptom: "It plots 60,000 points, but shows under 300", cause: "Its home-made dice repeated after 256 rolls, and so did its points",
      healthy: "randomBelow(100)", faulty: "(n*n*26 + n*157) % 256 / 2.56", wrongMends: ["n % 100", "randomBelow(90)"] },
  ],
  hidden: [
    { name: "Thin", symptom: "It looks healthy, but the leaflets are thin", cause: "The new x had been used to find the new y",
      healthy: "c*x + d*y", faulty: "c*newX + d*y", wrongMends: ["d*x + c*y", "c*newX - d*y"] },
    { name: "Lanky", symptom: "It is a little too tall, and less curled", cause: "f₂ had −0.004 for −0.04",
      healthy: "-0.04, 0.85", faulty: "-0.004, 0.85", wrongMends: ["-0.004, 0.8", "0.004, 0.85"] },
    { name: "No symptoms", symptom: "It looks perfect, and yet it is not", cause: "With ≤, the stem got two rolls in a hundred",
      healthy: "roll < limit", faulty: "roll <= limit", wrongMends: ["roll - 2 < limit", "roll < limit + 3"] },
  ],
} satisfies Record<string, Case[]>;

export function faultyLine({ healthy }: Case): number {
  return HEALTHY.findIndex((line) => line.includes(healthy));
}

/** The fault first, then the possible mends, in an order that gives nothing away. */
export function remediesFor({ name, healthy, faulty, wrongMends }: Case): string[] {
  return [faulty, ...wrongMends.toSpliced(name.length % 3, 0, healthy)];
}

export function treated(patient: Case, remedy: number): string[] {
  const line = faultyLine(patient);
  return HEALTHY.with(
    line,
    itemAt(HEALTHY, line).replace(patient.healthy, remediesFor(patient)[remedy] ?? patient.faulty),
  );
}
