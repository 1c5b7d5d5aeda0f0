import { sort } from "d3-array";
import { LETTERS, type Affine } from "../../../ifs/transform.ts";
import { ReadError } from "../../parsed-system.ts";
import { letterNamed } from "../data/shapes.ts";
import { constant, substituted, unknownsIn, type Sum } from "../evaluate/values.ts";
import type { Step } from "../follow/step.ts";
import type { Program } from "../program.ts";
import { affineOf } from "./linear.ts";

/** A general formula, such as x' = t[0]·x + t[1]·y + t[2], that is not seen to be given a table's numbers. */
export interface Formula {
  step: Step;
  /** The transform that it makes of a row. `lettered` says that the row's numbers have the names a to f. */
  apply(row: Affine, lettered: boolean): Affine | ReadError;
}

/** The order in which a few names are listed together, as in "a, b, e, c, d, f = row". */
function listing(names: readonly string[], { tokens }: Program): string[] {
  const words = tokens.filter(({ kind, text }) => kind === "name" || text === "*").map(({ text }) => text);
  for (let span = names.length; span <= 3 * names.length; span++)
    for (let start = 0; start < words.length; start++) {
      const run = names.includes(words[start] ?? "") ? words.slice(start, start + span) : ["*"];
      if (!run.includes("*") && names.every((name) => run.includes(name))) return run;
    }
  return names.toSorted();
}

export function formulaOf(step: Step, program: Program): Formula | undefined {
  const [move] = step.moves;
  const factors = move ? [move.x, move.y].flatMap(unknownsIn).filter(({ text }) => !step.axes.has(text)) : [];
  const texts = [...new Set(factors.map(({ text }) => text))];
  const scales = ({ terms }: Sum): boolean => terms.filter(({ factors }) => factors.length === 2).length === 2;
  // Lisp's macros are not followed, so what they give may still be a row.
  if (
    !move ||
    texts.length < 4 ||
    texts.length > 6 ||
    !scales(move.x) ||
    !scales(move.y) ||
    (!program.dialect.lisp && factors.some(({ why }) => why))
  )
    return undefined;

  const nameOf = (text: string): string => /([^.[\]]+)(\[[^.]*)?$/.exec(text)?.[1] ?? text;
  const listed = listing([...new Set(texts.map(nameOf))], program);
  const stored = sort(texts, (text) => listed.indexOf(nameOf(text)), String);
  const letters = texts.map((text) => LETTERS.find((letter) => letter === letterNamed(nameOf(text))));
  const line = move.y.node?.line ?? step.node.line;
  return {
    step,
    apply(row, lettered) {
      const byLetter = new Set(letters.filter(Boolean)).size === texts.length && (lettered || texts.length < 6);
      if (!byLetter && texts.length < 6)
        return new ReadError("It is not clear which of the table’s numbers this sum uses.", line);
      if (!byLetter && lettered)
        return [move.x, move.y].every(({ terms }) => terms.every(({ times }) => times === 1))
          ? row
          : new ReadError("It is not clear which of the table’s numbers this sum uses.", line);
      const [x, y] = [move.x, move.y].map((sum) =>
        substituted(sum, ({ text }) => {
          const letter = byLetter ? letters[texts.indexOf(text)] : LETTERS[stored.indexOf(text)];
          return letter && constant(row[letter]);
        }),
      );
      return affineOf(x as Sum, y as Sum, step.axes, line);
    },
  };
}
