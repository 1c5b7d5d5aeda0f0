import type { CodeLanguage } from "./interpreter.ts";

/*
 * Slips that can be seen in the text. A pattern only raises a suspicion: a slip is named if the code, with that one
 * thing mended, then passes its check or loses its error.
 */

export interface Suspect {
  /** With the g flag. */
  pattern: RegExp;
  /** Text as String.replace takes it. */
  mend: string | ((match: RegExpExecArray) => string);
  /** It may quote the pattern's groups too, and `$mend`. */
  reason: string;
  isGuess?: boolean;
}

export interface Suspicion {
  mended: string;
  reason: string;
  line: number;
  /** The line may well be right, so that to lose an error by changing it proves nothing. */
  isGuess?: boolean;
}

export function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}

const sign = (pattern: RegExp, mend: string, name: string): Suspect => ({
  pattern,
  mend,
  reason: `$& is ${name}. Type ${mend} in its place.`,
});

const BACKWARDS = "$& is the wrong way round, so it comes out negative.";
const TEST_BACKWARDS = "$& is the wrong way round. A transform is picked when the roll is below its sum. Write $mend.";

const IN_BOTH: readonly Suspect[] = [
  sign(/[–—−]/g, "-", "a printer’s dash, and not the keyboard’s minus"),
  sign(/[“”]/g, '"', "a curly quotation mark"),
  sign(/[‘’]/g, "'", "a curly quotation mark"),
  sign(/[×·]/g, "*", "not how a program multiplies"),
  sign(/÷/g, "/", "not how a program divides"),
  {
    pattern: /(?<![\w.])(\d*\.?\d+) ?([xy]|t\.[a-f])\b/g,
    mend: "$1 * $2",
    reason: "$& needs its times sign: write $1 * $2.",
  },
  {
    pattern: /(?<=\+= ?|(?:sum|total) ?\+ ?)(\w+\[\w+\]|t\b)(?![.[\w])/g,
    mend: "$1.p",
    reason: "$1 is a whole transform. Its probability is $1.p.",
  },
  {
    pattern: /(?<!def |function )\bapply\(\s*(\w+|choose\([^()]*\))\s*,/g,
    mend: "apply(transforms[$1],",
    reason: "$1 is only a place in the list. apply needs the transform itself, transforms[$1].",
    isGuess: true,
  },
  {
    pattern: /(?<!def |function )\bchoose\(\s*(\w+)\s*\)/g,
    mend: "choose(transforms, $1)",
    reason: "choose needs the table as well: choose(transforms, $1).",
  },
  {
    pattern: /^([ \t]+)(apply\(.*)$/gm,
    mend: "$1return $2",
    reason: "apply works out the new point, but nothing hands it back. Put return in front of it.",
  },
  {
    pattern: /^([ \t]+)(apply\(.*\n)\s*return .*$/gm,
    mend: "$1return $2",
    reason: "apply gives back a new point, and leaves x and y as they were. Return what it gives.",
  },
  {
    pattern: /\b([Mm]ath\.floor)\(([^()]+)\)( ?\* ?\w+)/g,
    mend: "$1(($2)$3)",
    reason: "The bracket closes too soon, so it rounds before it multiplies. Write $1(($2)$3).",
  },
  {
    pattern: /(?:\b(?:Math|random)\.|(?<![\w.]|import |from ))random\b(?!\.| *\()/g,
    mend: "$&()",
    reason: "$& is the function itself. It only gives a number when it is called. Write $mend.",
  },
  {
    pattern: /(?<![\w."'])[xy](?:Min|Max|_min|_max)\b/g,
    mend: "view.$&",
    reason: "$& is a part of view. Write $mend.",
  },
  {
    pattern: /\b(y) ?- ?((?:view\.)?y_?[mM]ax|10\.5)\b/g,
    mend: "$2 - $1",
    reason: `${BACKWARDS} A row is how far y is below the top. Write $mend.`,
  },
  {
    pattern: /\b((?:view\.)?[xy]_?[mM]in) ?- ?(x|(?:view\.)?[xy]_?[mM]ax)\b/g,
    mend: "$2 - $1",
    reason: `${BACKWARDS} Write $mend.`,
  },
  {
    pattern: /\b(roll|r) ?>=? ?([\w.]+)/g,
    mend: "$1 < $2",
    reason: TEST_BACKWARDS,
    isGuess: true,
  },
  {
    pattern: /([\w.]+) ?<=? ?(roll|r)\b(?! ?<)/g,
    mend: "$2 < $1",
    reason: TEST_BACKWARDS,
    isGuess: true,
  },
  {
    pattern: /(?<=^([ \t]*)(?:\S.*)?)(\bif\b.*?\b(\w+)\b[^]{0,200}?)\b(\3 ?(?:[-+]=|= ?\3 ?[-+])[^;}\n]*;?)/gm,
    mend: "$4\n$1$2",
    reason: "This tests $3 before this transform’s p has gone into it. Change $3 first, and then test.",
    isGuess: true,
  },
];

const EVERY_TEST = "Each if is tried in turn, even after one has been true.";

const PAIR = "JavaScript needs square brackets round a pair. Write [$1, $2].";

const JAVASCRIPT: readonly Suspect[] = [
  {
    pattern: /(?<=^[ \t]*|\b(?:const|let|var) )\(?(\w+), ?(\w+)\)?(?= ?= ?\w+\()/gm,
    // Without a semicolon, a line that starts with [ would join the line before.
    mend: ({ 1: one, 2: other, input, index }) => `${/\w $/.test(input.slice(0, index)) ? "" : ";"}[${one}, ${other}]`,
    reason: PAIR,
  },
  { pattern: /(?<=\breturn )\(?(\w+), ?(\w+)\)?(?=;|\s*$)/gm, mend: "[$1, $2]", reason: PAIR },
  {
    pattern: /\b(if|for)( ?\((?:[^()]|\([^()]*\))*\))\s*;/g,
    mend: "$1$2",
    reason: "The semicolon straight after $1 (…) ends it, so it governs nothing. Take it out.",
  },
  {
    pattern: /(-?[\w.]+) ?([<>]=?) ?(\w+) ?([<>]=?) ?(-?[\w.]+)/g,
    mend: "$1 $2 $3 && $3 $4 $5",
    reason: "JavaScript cannot chain comparisons. Write $1 $2 $3 && $3 $4 $5.",
  },
  {
    pattern: /(?<=if ?\()(\w+) ?= ?(\w+)(?=\))/g,
    mend: "$1 === $2",
    reason: "One = changes $1. To compare, write $1 === $2.",
  },
  {
    pattern: /(?<=[\w)\]][ \t]*(?:\/\/.*)?\n\s*)\[/g,
    mend: ";[",
    reason: "This line starts with [, so it is read as part of the line before. End that one with a semicolon.",
  },
  {
    pattern: /(?<=\bif\b[^]*[;}]\s*)if\b/g,
    mend: "else if",
    reason: `${EVERY_TEST} Join them with else if.`,
    isGuess: true,
  },
  {
    pattern: /(return [^;\n]+;?)(\s*)\}(?=\s*\})/g,
    mend: "}$2$1",
    reason: "This return is inside the loop, so the loop stops on its first turn. Move it below the }.",
    isGuess: true,
  },
];

const PYTHON: readonly Suspect[] = [
  {
    // Python blames the line after, which is right.
    pattern: /(?<=^( *)\S.*:\n(?: *#.*\n)*)\1 {5,}(\S.*\n)(?=\1 {4}\S)/gm,
    mend: "$1    $2",
    reason: "This line is indented too far. Line it up with the next one.",
  },
  {
    pattern: /(?<=if )(\w+) ?= ?(\w+)(?=:)/g,
    mend: "$1 == $2",
    reason: "One = gives a name a value. To compare, write $1 == $2.",
  },
  {
    pattern: /^(\s*(?:def|if|elif|else|for|while)\b[^:#\n]*)$/gm,
    mend: "$1:",
    reason: "This line needs a colon at its end.",
  },
  { pattern: /(?<=\bif\b[^]*\n\s*)if\b/g, mend: "elif", reason: `${EVERY_TEST} Join them with elif.`, isGuess: true },
  {
    pattern: /^ {5,}(return .*\s*)$(?![^])/gm,
    mend: "    $1",
    reason: "This return is inside the loop, so the loop stops on its first turn. Indent it less.",
    isGuess: true,
  },
];

export function suspectsIn(language: CodeLanguage): Suspect[] {
  return [...IN_BOTH, ...(language === "python" ? PYTHON : JAVASCRIPT)];
}
