import { sort } from "d3-array";
import { LETTERS, type Affine } from "../../../ifs/transform.ts";
import { ReadError, type Written } from "../../parsed-system.ts";
import { letterNamed } from "../data/shapes.ts";
import type { Program } from "../program.ts";
import { unknownsIn, type Sum } from "../values/values.ts";
import { affineOf, playedBy } from "./linear.ts";
import type { Step } from "./step.ts";

/** A general formula, such as x' = t[0]·x + t[1]·y + t[2], that is not seen to be given a table's numbers. */
export interface Formula {
  step: Step;
  /** The transform that it makes of a row. `lettered` says that the row's numbers have the names a to f. */
  apply(row: Affine, lettered: boolean): Written | ReadError;
}

/** The order in which a few names are listed together, as in "a, b, e, c, d, f = row". */
function listing(names: readonly string[], { tokens }: Program): string[] {
  const words = tokens.flatMap(({ kind, text }) =>
    kind === "text" ? text.split(/\W+/) : kind === "name" || text === "*" ? [text] : [],
  );
  for (let span = names.length; span <= 3 * names.length; span++)
    for (let start = 0; start < words.length; start++) {
      const run = names.includes(words[start] ?? "") ? words.slice(start, start + span) : ["*"];
      if (!run.includes("*") && names.every((name) => run.includes(name))) return run;
    }
  return names.toSorted();
}

/** A sum with numbers in place of some of its unknowns. */
function substituted(sum: Sum, numbers: ReadonlyMap<string, number>): Sum {
  const terms = sum.terms.map(({ times, factors }) => ({
    times: factors.reduce((product, { text }) => product * (numbers.get(text) ?? 1), times),
    factors: factors.filter(({ text }) => !numbers.has(text)),
  }));
  return { ...sum, terms };
}

export function formulaOf(step: Step, program: Program): Formula | undefined {
  const { x, y } = step.moves[0] ?? {};
  const scalesBoth = ({ terms }: Sum): boolean => terms.filter(({ factors }) => factors.length === 2).length === 2;
  if (!x || !y || !scalesBoth(x) || !scalesBoth(y)) return undefined;
  const factors = [x, y].flatMap(unknownsIn).filter(({ text }) => !step.axes.has(text));
  const texts = [...new Set(factors.map(({ text }) => text))];
  // Lisp's macros are not followed, so what they give may still be a row.
  if (texts.length < 4 || texts.length > 6 || (!program.dialect.lisp && factors.some(({ why }) => why)))
    return undefined;

  const nameOf = (text: string): string => /([^.[\]]+)(\[[^.]*)?$/.exec(text)?.[1] ?? text;
  const listed = listing([...new Set(texts.map(nameOf))], program);
  const stored = sort(texts, (text) => listed.indexOf(nameOf(text)), String);
  const letters = texts.map((text) => LETTERS.find((letter) => letter === letterNamed(nameOf(text))));
  const isLettered = new Set(letters.filter(Boolean)).size === texts.length;
  const isPlain = texts.length === 6 && [...x.terms, ...y.terms].every(({ times }) => times === 1);
  const line = y.node?.line ?? step.node.line;
  const apply = (row: Affine, lettered: boolean): Written | ReadError => {
    const byLetter = lettered || texts.length < 6;
    if (byLetter && !isLettered)
      return isPlain ? row : new ReadError("It is not clear which of the table’s numbers this sum uses.", line);
    const numbers = new Map(
      texts.map((text, at) => [text, row[(byLetter ? letters[at] : LETTERS[stored.indexOf(text)]) ?? "a"]]),
    );
    const fill = (sum: Sum): Sum => substituted(sum, numbers);
    const move = affineOf(fill(x), fill(y), step.axes, line);
    return move instanceof ReadError ? move : { ...move, played: playedBy(step, 0, fill) };
  };
  return { step, apply };
}
