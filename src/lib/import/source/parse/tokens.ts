import { grouped } from "../../../text/numbers.ts";
import { ReadError } from "../../parsed-system.ts";
import { respell } from "./spelling.ts";
import type { Place, Scope } from "./syntax.ts";

export interface Token extends Place {
  kind: "number" | "name" | "text" | "symbol" | "newline";
  text: string;
  /** What `is` compares: a name in lower case, and nothing for quoted text. */
  key: string;
  /** There is white space before it. */
  spaced: boolean;
  scope?: Scope;
  starred?: boolean;
  /** How far its line is indented. */
  indent: number;
}

/** The few things about a text's language that change how it is cut up or counted. */
export interface Dialect {
  lisp: boolean;
  python: boolean;
  calculator: boolean;
  /** BASIC or Fortran. They take X and x for one name, as Lisp does. */
  basic: boolean;
  /** A matrix's * is not its product. */
  timesIsItemwise: boolean;
  /** The index of a list's first item. */
  firstIndex: number;
  /** What a function assigns to is its own, as in Python and R. */
  localByDefault: boolean;
  /** 1/2 is 0. */
  wholeDivision: boolean;
  /** A case with no "break" goes on into the next. */
  fallsThrough: boolean;
  /** A bare randint is NumPy's. */
  numpyRandom: boolean;
}

/** About 8,000 lines of code. Comments do not count. */
const MOST_TOKENS = 80_000;

const DECLARES = /^(let|const|var|val|local|my|auto|double|float|int|long)$/;

type Rule = readonly [kind: Token["kind"] | "skip", pattern: RegExp];

const SPACE: readonly Rule[] = [
  ["newline", /\n/y],
  ["skip", /[^\S\n]+/y],
];

const LISP: readonly Rule[] = [
  ...SPACE,
  ["skip", /;.*|#\|[^]*?(\|#|$)|#\d?[aA']|#(?=\()|['`,@]/y],
  ["text", /"(\\.|[^"\\]){0,2000}"/y],
  ["symbol", /[()[\]{}]/y],
  ["number", /[-+]?(\d+\.?\d*|\.\d+)([edfsl][-+]?\d+|\/\d+)?M?(?![^\s()[\]{},])/iy],
  ["name", /[^\s()[\]{},;]+/y],
];

const COMMENTS = [
  /\/\*[^]*?(\*\/|$)|\(\*\s[^]*?(\*\)|$)|"""[^]*?("""|$)|'''[^]*?('''|$)/,
  /#.*|[Rr][Ee][Mm] .*|(?<![\w)\]+-])-- .*|(\\|\.\.\.| _) *\n/,
  // A % is also a remainder and a percentage, and ' and ! are operators.
  /(?<=(^|[\n;,[])[ \t]{0,80})%.*|(?<=\s)%(?! ?(of\b|\d|\*%))(?= ?[a-zA-Z][^\n(){};=]{0,200}(\([^\n(){};]{0,80}\))?[^\n(){};=]{0,200}(\n|$)).*/,
  /(?<=(^|\n)[ \t]{0,80})('(?![^'\n]{0,80}'\s?[:,=])|!).*|(?<=\s)[!'] [a-zA-Z][^'\n]{0,200}(?=\n|$)/,
];

function rulesFor({ python, calculator, basic }: Dialect): Rule[] {
  return [
    ["name", /Ran#/y],
    // BASIC marks a whole number's name with a %.
    ...(basic ? [["skip", /(?<=[a-z])%/iy] as const] : []),
    ["skip", new RegExp(COMMENTS.map(({ source }) => source).join("|") + (python ? "" : "|//.*"), "y")],
    ...SPACE,
    ["skip", calculator ? /Mat |List /y : /(self|this)(\.|->)|[$@](?=[a-zA-Z_])(?<![\w)\]].)/y],
    ["text", /"(\\.|[^"\\\n]){0,2000}"|(?<![\w)\]⟧'])'(\\.|[^'\\\n]){0,400}'/y],
    // Not the first point of 1..85 or of 2.*x, and with any language's mark for a kind of number.
    ["number", /(\d[\d_]*(\.(?!\.|[a-z]{2})\d*)?|\.\d+)([edED][-+]?\d+)?(_?f(32|64)|_dp|[fFdDLmM#!](?![\w=]))?/y],
    ["name", /[\p{L}_][\p{L}\d_]*('(?![a-z]))*([#!](?![=\w])|(?=!))?/uy],
    [
      "symbol",
      /%\*%|\.\.[=<.]?|[=!]==?|(\*\*|\/\/|>>|[<>:+*/~%^|-])=|--(?![\w.( ])|<<?-(?![\d.])|<>|[-=]>|\*\*|&&|\|\||\+\+|::|%%|\/\/|\/@|[^]/y,
    ],
  ];
}

function dialectOf(text: string): Dialect {
  const lisp = /^[ \t]{0,80}\((def[\w-]*|let\*?|set[qf]|ns|lambda|cond)\s|#2A\(/m.test(text);
  const calculator = /Ran#|(→|->)Mat |ViewWindow/.test(text);
  const python =
    /^[ \t]{0,80}(def \w+\(|elif\b|import (random|numpy|math|turtle|matplotlib)|from [\w.]+ import|for .{1,40} in range\()/m.test(
      text,
    );
  return {
    wholeDivision: /\b(int|double|float)[ []{1,9}[\w\]].{0,200}[=;]/.test(text) && !lisp && !python,
    fallsThrough: /\bswitch ?\(/.test(text) && !/\bfunc /.test(text),
    numpyRandom: /from (numpy\.random|pylab) import|from numpy import.{0,80}(random|\*)/.test(text),
    lisp,
    calculator,
    python,
    localByDefault: python || /<- ?function/.test(text),
    timesIsItemwise: python ? !/\bmat(rix)?\(/.test(text) : /<- ?function|%\*%/.test(text),
    basic: !lisp && /\b(THEN|RND|Rnd|DIM|Dim|DATA|End If|end do)\b/.test(text),
    firstIndex: calculator || (/<-|_\] ?:=|\b(end|byrow|nrow|runif)\b/.test(text) && !/\[0[\],]/.test(text)) ? 1 : 0,
  };
}

/** Cuts equations, or a program in any language, into tokens. Comments are left out. */
export function tokenise(source: string): { tokens: Token[]; dialect: Dialect } {
  const dialect = dialectOf(source);
  const text = dialect.calculator ? respell(source).replaceAll("->", "→") : respell(source);
  const rules = dialect.lisp ? LISP : rulesFor(dialect);
  const tokens: Token[] = [];
  let [at, line, lineStart, indent, spaced] = [0, 1, 0, -1, false];

  let declared: Scope | undefined;

  while (at < text.length) {
    const [kind, pattern] = rules.find(([, rule]) => ((rule.lastIndex = at), rule.test(text))) ?? ["skip"];
    const found = text.slice(at, pattern?.lastIndex ?? at + 1);
    if (kind !== "skip") {
      if (indent < 0) indent = text.slice(lineStart, at).replaceAll("\t", "    ").length;
      const word = kind === "text" ? found.slice(1, -1) : dialect.basic || dialect.lisp ? found.toLowerCase() : found;
      const owned = kind === "name" && /(self|this)(\.|->)$/.test(text.slice(Math.max(0, at - 6), at));
      const key = kind === "text" ? "" : kind === "name" ? word.toLowerCase() : word;
      if (kind === "newline" || key === ";" || (key === "{" && tokens.at(-1)?.key === ")")) declared = undefined;
      else if (kind === "name")
        declared = DECLARES.test(word) ? "local" : /^(global|nonlocal)$/.test(word) ? "outer" : declared;
      const starred = /^(\*|&|\.\.\.)$/.test(tokens.at(-1)?.key ?? "");
      const scope = owned ? "owned" : declared;
      if (tokens.push({ kind, text: word, key, line, at, spaced, scope, starred, indent }) > MOST_TOKENS)
        throw new ReadError(`This is over the limit of ${grouped(MOST_TOKENS)} words, numbers and signs in a program.`);
    }
    spaced = kind === "newline" || (kind === "skip" && (spaced || /\s/.test(found)));
    at += found.length;
    for (const letter of found) if (letter === "\n") line++;
    if (kind === "newline") [lineStart, indent] = [at, -1];
  }
  return { tokens, dialect };
}

export function numberOf({ text }: Token): number {
  const [top = "", bottom = "1"] = text.replace(/_?f(32|64)$|_/g, "").split("/");
  return parseFloat(top.replace(/[dfsl](?=[-+]?\d)/i, "e")) / Number(bottom);
}
