import { COPIES, fern, LEFT } from "../ifs/fern.ts";
import { dealer } from "../ifs/random.ts";
import type { System } from "../ifs/system.ts";
import { LETTERS, type Transform } from "../ifs/transform.ts";
import { withNewX } from "../inference/step-slips.ts";
import { LANGUAGE_KEYS, LANGUAGES, programFor, type LanguageKey } from "./languages.ts";
import { planFor, PROGRAM_PARTS, type ProgramPart } from "./plan.ts";

/* The generated programs, altered for a reader to puzzle over. */

/** Names that would give a part away. */
const DISGUISES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:transforms|table)\b/gi, "omega"],
  [/\bchoose\b/g, "kappa"],
  [/\b(?:step|hop)\b/g, "alpha"],
  [/\b(?:to[-_]pixel|plot|dot)\b/g, "sigma"],
  [/\bpixels\b/g, "beta"],
];

/** The five parts of the fern's program, disguised, and in an order that differs from language to language. */
export function shuffledParts(language: LanguageKey): (readonly [ProgramPart, string])[] {
  const source = programFor(fern, language);
  const parts = PROGRAM_PARTS.map((part) => {
    const text = source.flatMap(([name, lines]) => (name === part ? lines.trimEnd() : [])).join("\n…\n");
    return [part, DISGUISES.reduce((now, [name, disguise]) => now.replace(name, disguise), text)] as const;
  });
  return dealer(LANGUAGE_KEYS.indexOf(language) + 5).shuffled(parts);
}

export interface Bug {
  language: LanguageKey;
  symptom: string;
  cause: string;
  right: string;
  wrong: string;
  /** What the bug does to each transform. */
  effect(move: Transform, index: number): Transform;
}

export const BUGS: readonly Bug[] = [
  {
    language: "lisp",
    symptom: "The left leaflets are thin blades",
    cause: "f₃ has lost the minus sign of −0.26",
    right: "0.2 -0.26",
    wrong: "0.2 0.26",
    effect: (move, index) => (index === LEFT ? { ...move, b: -move.b } : move),
  },
  {
    language: "wolfram",
    symptom: "The top is missing, and the left frond is crowded",
    cause: "The second limit should be 0.86",
    right: "roll < 0.86",
    wrong: "roll < 0.56",
    effect: (move, index) => ({ ...move, p: move.p + (index === COPIES ? -0.3 : index === LEFT ? 0.3 : 0) }),
  },
  {
    language: "casio",
    symptom: "The leaflets are thin on both sides",
    cause: "The new y uses W, the new x, where it needs U, the old one",
    right: "[K,3]×U",
    wrong: "[K,3]×W",
    effect: (move) => ({ ...withNewX(move), p: move.p }),
  },
];

/** The table, choice and step of a program with a bug in it. */
export function planted({ language, right, wrong, effect }: Bug): { lines: string[]; line: number; system: System } {
  const lines = programFor(fern, language)
    .filter(([part]) => ["table", "choice", "step"].includes(part))
    .flatMap(([, text]) => text.trimEnd().split("\n"));
  return {
    lines: lines.map((text) => text.replace(right, wrong)),
    line: lines.findIndex((text) => text.includes(right)),
    system: { name: "A sick fern", transforms: fern.transforms.map(effect) },
  };
}

/** A place in a listing that holds one of the numbers a to f. */
export interface Slot {
  row: number;
  column: number;
}

/** The fern's table and step in a language, as code with a slot for each number of the table. */
export function listingWithSlots(language: LanguageKey): (string | Slot)[] {
  const plan = planFor(fern, LANGUAGES[language]);
  const rows = plan.rows.map((numbers, row) => ({
    ...numbers,
    ...Object.fromEntries(LETTERS.map((letter, column) => [letter, `⟦${row}${column}⟧`])),
  }));
  return LANGUAGES[language]
    .write({ ...plan, rows })
    .flatMap(([part, text]) => (part === "table" || part === "step" ? text.trimEnd() : []))
    .join("\n\n")
    .split(/⟦(\d\d)⟧/)
    .map((piece, at) => (at % 2 ? { row: Number(piece[0]), column: Number(piece[1]) } : piece));
}
