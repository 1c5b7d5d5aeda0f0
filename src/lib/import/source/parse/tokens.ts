import { grouped } from "../../../text/numbers.ts";
import { ReadError } from "../../parsed-system.ts";
import { dialectOf, type Dialect } from "./dialect.ts";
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

/** About 8,000 lines of code. Comments do not count. */
const MOST_TOKENS = 80_000;

const DECLARES = /^(let|const|var|val|local|my|auto|double|float|int|long|global|nonlocal)$/;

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
  /(?<=(^|[\n;,[])[ \t]{0,80})%.*|(?<=(^|\n)[ \t]{0,80})('(?![^'\n]{0,80}'\s?[:,=])|!).*/,
];

/** After code, a % may also be a remainder or a percentage, and ' and ! may be operators. */
const LATE_COMMENTS =
  /(?<=\s)%(?! ?(of\b|\d|\*%))(?= ?[a-zA-Z][^\n(){};=]{0,200}(\([^\n(){};]{0,80}\))?[^\n(){};=]{0,200}(\n|$)).*|(?<=\s)[!'] [a-zA-Z][^'\n]{0,200}(?=\n|$)/y;

function rulesFor({ python, curly, calculator, basic }: Dialect): Rule[] {
  return [
    ["name", /Ran#/y],
    // BASIC marks a whole number's name with a %.
    ...(basic ? [["skip", /(?<=[a-z])%/iy] as const] : []),
    ["skip", new RegExp(COMMENTS.map(({ source }) => source).join("|") + (python ? "" : "|//.*"), "y")],
    ...(python || curly ? [] : [["skip", LATE_COMMENTS] as const]),
    ...SPACE,
    ["skip", calculator ? /Mat |List /y : /(self|this)(\.|->)|[$@](?=[a-zA-Z_])(?<![\w)\]].)/y],
    ["text", /"(\\.|[^"\\\n]){0,2000}"|(?<![\w)\]⟧'])'(\\.|[^'\\\n]){0,400}'/y],
    // Not the first point of 1..85 or of 2.*x, and with any language's mark for a kind of number.
    ["number", /(\d[\d_]*(\.(?!\.|[a-z]{2})\d*)?|\.\d+)([edED][-+]?\d+)?(_?f(32|64)|_dp|[fFdDLmM#!](?![\w=]))?/y],
    ["name", /[\p{L}_][\p{L}\d_]*('(?![a-z]))*([#!](?![=\w])|(?=!))?/uy],
    [
      "symbol",
      /%\*%|\.\.[=<.]?|[=!]==?|(\*\*|\/\/|>>|[<>:+*/~%^|-])=|--(?![\w.( ])|<<?-(?![\d.])|<>|[-=]>|\*\*|&&|\|\||\?\?|\+\+|::|%%|\/\/|\/@|[^]/y,
    ],
  ];
}

/** Marks the names that a declaration introduces, but not those in the values that it gives them. */
function markScopes(tokens: readonly Token[]): void {
  let [depth, declaration]: [number, { scope: Scope; depth: number; inValue?: boolean }?] = [0];
  for (const token of tokens) {
    const { key } = token;
    depth += Number(/^[[({]$/.test(key)) - Number(/^[\])}]$/.test(key));
    const isLevel = depth === declaration?.depth;
    if (declaration && (depth < declaration.depth || key === ";" || key === "\n")) declaration = undefined;
    if (declaration && isLevel && /^(=|,|in|of)$/.test(key)) declaration.inValue = key !== ",";
    if (DECLARES.test(token.text) && key)
      declaration = { scope: /^(global|nonlocal)$/.test(key) ? "outer" : "local", depth };
    else if (!declaration?.inValue) token.scope ??= declaration?.scope;
  }
}

/** Cuts equations, or a program in any language, into tokens. Comments are left out. */
export function tokenise(source: string): { tokens: Token[]; dialect: Dialect } {
  const dialect = dialectOf(source);
  const text = dialect.calculator ? respell(source).replaceAll("->", "→") : respell(source);
  const rules = dialect.lisp ? LISP : rulesFor(dialect);
  const tokens: Token[] = [];
  let [at, line, lineStart, indent, spaced] = [0, 1, 0, -1, false];

  while (at < text.length) {
    const [kind, pattern] = rules.find(([, rule]) => ((rule.lastIndex = at), rule.test(text))) ?? ["skip"];
    const found = text.slice(at, pattern?.lastIndex ?? at + 1);
    if (kind !== "skip") {
      if (indent < 0) indent = text.slice(lineStart, at).replaceAll("\t", "    ").length;
      const word = kind === "text" ? found.slice(1, -1) : dialect.basic || dialect.lisp ? found.toLowerCase() : found;
      const key = kind === "text" ? "" : word.toLowerCase();
      const scope = /(self|this)(\.|->)$/.test(text.slice(Math.max(0, at - 6), at)) ? "owned" : undefined;
      const starred = /^(\*|&|\.\.\.)$/.test(tokens.at(-1)?.key ?? "");
      if (tokens.push({ kind, text: word, key, line, at, spaced, scope, starred, indent }) > MOST_TOKENS)
        throw new ReadError(`This is over the limit of ${grouped(MOST_TOKENS)} words, numbers and signs in a program.`);
    }
    spaced = kind === "newline" || (kind === "skip" && (spaced || /\s/.test(found)));
    at += found.length;
    for (const letter of found) if (letter === "\n") line++;
    if (kind === "newline") [lineStart, indent] = [at, -1];
  }
  markScopes(tokens);
  return { tokens, dialect };
}

export function numberOf({ text }: Token): number {
  const [top = "", bottom = "1"] = text.replace(/_?f(32|64)$|_/g, "").split("/");
  return parseFloat(top.replace(/[dfsl](?=[-+]?\d)/i, "e")) / Number(bottom);
}
