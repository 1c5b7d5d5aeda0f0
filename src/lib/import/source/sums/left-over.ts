import { extent, group as groupBy } from "d3-array";
import { LETTERS } from "../../../ifs/transform.ts";
import type { Note } from "../../parsed-system.ts";
import type { Candidate } from "../candidate.ts";
import { numberOf } from "../parse/tokens.ts";
import type { Program } from "../program.ts";

/** A line among some equations that looks like the rest of a sum or a matrix, and has a decimal that none of them has. */
export function leftOver(candidates: readonly Candidate[], { tokens }: Program): Note[] {
  const taken = new Set(candidates.flatMap(({ row }) => row.lines ?? []));
  const [first = 0, last = 0] = extent(taken);
  const used = new Set(candidates.flatMap(({ row }) => LETTERS.map((letter) => Math.abs(row[letter]))));
  const among = tokens.filter(({ line }) => line > first && line <= last + 1 && !taken.has(line));
  const stray = [...groupBy(among, ({ line }) => line)].find(
    ([, line]) =>
      /^[-+⟦]$/.test(line[0]?.key ?? "") &&
      line
        .slice(0, 3)
        .some((token) => token.kind === "number" && !Number.isInteger(numberOf(token)) && !used.has(numberOf(token))),
  );
  return stray ? [{ message: "This line’s numbers were not used.", line: stray[0] }] : [];
}
