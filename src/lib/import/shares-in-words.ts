import { range, sum } from "d3-array";
import { numberIn } from "./cell.ts";
import { looksLikeShares, type ParsedSystem } from "./parsed-system.ts";

/* Finds probabilities in the words or the comments beside a system's numbers, in whatever form those are written. */

const NUMBER = String.raw`(?:\d{1,3}/\d{1,4}|\d{0,3}[.,]\d{1,17}|\d{1,3})(?!\d|[.,/]\d)`;
const PERCENTAGE = String.raw`(?<![\w.,])(${NUMBER}) ?\\?(?:%|per ?cent)`;
const PROBABILITY = String.raw`(?:prob\w{0,12}|chance|weight|likel\w{0,6}|wahrsch\w{0,16}|\bp)[ :=]{1,3}(?:(?:of|is|are) )?`;
const STATED = new RegExp(
  String.raw`${PERCENTAGE}|${PROBABILITY}(${NUMBER}(?:(?:,|,? and) ${NUMBER}){0,63})(?! ?\\?%| ?per ?cent)`,
  "gi",
);
const FACES =
  /\b(?:roll|throw|die|dice)[a-z :]{1,16}(\d{1,3}(?:(?:,? or |, ?| and | to | ?[-–] ?)\d{1,3}){0,19})\b(?!\.\d)/gi;

interface Mention {
  weight: number;
  line: number;
}

/** "85% of the time", "with probability 0.07", "the probabilities are 0.3 and 0.7". */
function statedIn(lines: readonly string[]): Mention[] {
  return lines.flatMap((text, at) => {
    const plain = text
      .replace(/\\[dt]?frac\{(\d{1,3})\}\{(\d{1,4})\}/g, "$1/$2")
      .replace(/[¼-¾⅐-⅞]/g, (sign) => sign.normalize("NFKC").replace("⁄", "/"));
    return [...plain.replace(/[$*]/g, "").matchAll(STATED)].flatMap(([, percentage, list = ""]) =>
      (percentage ? [`${percentage}%`] : list.split(/,? and |, /)).map((cell) => ({
        weight: numberIn(cell) ?? 0,
        line: at + 1,
      })),
    );
  });
}

/** "Roll 1 or 2", "throw 3 to 6". They count only if together they are the faces of a die, each once. */
function facesIn(lines: readonly string[]): Mention[] {
  const mentions = lines.flatMap((text, at) =>
    [...text.matchAll(FACES)].map(([, list = ""]) => {
      const numbers = (list.match(/\d+/g) ?? []).map(Number);
      const [low = 0, high = 0] = numbers;
      return { faces: numbers.length === 2 && /to|[-–]/.test(list) ? range(low, high + 1) : numbers, line: at + 1 };
    }),
  );
  const all = mentions
    .slice(0, 99)
    .flatMap(({ faces }) => faces)
    .sort((one, other) => one - other);
  const isDie = all.every((face, at) => face === at + 1);
  return isDie ? mentions.map(({ faces, line }) => ({ weight: faces.length / all.length, line })) : [];
}

/** Gives the systems that have no probabilities those that the text mentions, if it has one for each transform. */
export function withSharesInWords(systems: readonly ParsedSystem[], text: string): Map<ParsedSystem, ParsedSystem> {
  const bare = systems.filter(({ rows }) => rows.length > 1 && rows.every(({ p }) => p === undefined));
  const [count, lines] = [sum(bare, ({ rows }) => rows.length), bare.length > 0 ? text.split("\n") : []];
  // More mentions than transforms are fine if the first few make a whole.
  const fits = (all: Mention[]): boolean =>
    all.length === count ||
    (all.length > count && bare.length === 1 && looksLikeShares(all.slice(0, count).map(({ weight }) => weight)));
  const mentions = [statedIn(lines), facesIn(lines)].find(fits);
  if (!mentions) return new Map();
  return new Map(
    bare.map((system) => {
      const own = mentions.splice(0, system.rows.length);
      const rows = system.rows.map((row, at) => ({ ...row, p: own[at]?.weight, shareLine: own[at]?.line }));
      const comment = own.find(({ line }) => /\/[/*]|\S.{0,200}#/.test(lines[line - 1]?.slice(0, 400) ?? ""));
      const notes = comment ? [{ message: "The probabilities were taken from comments.", line: comment.line }] : [];
      return [system, { ...system, rows, notes: [...(system.notes ?? []), ...notes] }];
    }),
  );
}
