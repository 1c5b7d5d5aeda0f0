import { CodeError, type CodeLanguage } from "./interpreter.ts";
import type { Outcome } from "./report.ts";

const PARTNERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };
const LONGEST = 200;

interface Explanation {
  text: string;
  line?: number;
}

/** Python says this well enough itself. */
function unmatchedBracket(code: string): Explanation | undefined {
  const bare = code.replace(/\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1).)*\1/g, (text) => text.replace(/./g, " "));
  const open: { sign: string; line: number; indent: number }[] = [];
  /** The first to be closed by a line that is indented less, and so was meant for another. */
  let odd: (typeof open)[number] | undefined;
  for (const [at, text] of bare.split("\n").entries()) {
    const [line, indent] = [at + 1, text.search(/\S/)];
    for (const { 0: sign, index } of text.matchAll(/[()[\]{}]/g)) {
      if (!PARTNERS[sign]) {
        open.push({ sign, line, indent });
        continue;
      }
      const last = open.pop();
      if (!last || (last.sign === "{" && sign !== "}"))
        return { line, text: `A ${sign} has no ${PARTNERS[sign]} to close.` };
      if (last.sign !== PARTNERS[sign])
        return { line: last.line, text: `A ${last.sign} on this line is never closed.` };
      if (index === indent && indent < last.indent) odd ??= last;
    }
  }
  const left = open.length > 0 ? (odd ?? open.at(-1)) : undefined;
  return left && { line: left.line, text: `A ${left.sign} on this line is never closed.` };
}

const OTHER_LANGUAGE: Record<CodeLanguage, readonly [pattern: RegExp, text: string]> = {
  javascript: [
    /^\s*(?:def \w+\(|elif\b|for \w+ in .*:|if [^(].*:\s*$|import (?:math|random|turtle|numpy|matplotlib)|#)/,
    "This line is Python, and the cell is set to JavaScript.",
  ],
  python: [
    /^\s*(?:function \w+\(|(?:const|let|var) [\w[]|for ?\(.*;|\/\/|\})/,
    "This line is JavaScript, and the cell is set to Python.",
  ],
};

const NO_DRAWING = "Call plot(x, y) in this lesson’s last cell, or run a whole program in the notebook.";

/** A word more for the errors that beginners meet most. */
const ADVICE: readonly (readonly [error: RegExp, advice: string])[] = [
  [
    /^(?:NameError: name ')?([a-fp])'? is not defined/,
    "A transform’s numbers are parts of it: write something like t.$1.",
  ],
  [/^(len|range|math|print|random|int) is not defined/, "$1 is Python’s, and this is JavaScript."],
  [/name '(Math|console)' is not defined/, "$1 is JavaScript’s, and this is Python."],
  [/'(\w+)' before init/, "$1 is used before the const or let that makes it has finished."],
  [/local variable '(\w+)'/, "$1 is used before it has been given a value."],
  [/to const/, "A name that has to change needs let, and not const."],
  [/'return' outside of/, "A } above it has ended the function."],
  [/^(?:document|window|canvas|ctx) is not defined/, `There is no page to draw on here. ${NO_DRAWING}`],
  [/^ModuleNotFoundError/, `Only Python’s own library is here, with nothing to draw with. ${NO_DRAWING}`],
];

/** An error in a beginner's words, with its line. */
export function explainError({ text, line, isSyntax }: CodeError, code: string, language: CodeLanguage): Outcome {
  const lines = code.trimEnd().split("\n");
  const at = line && Math.min(line, lines.length);
  const [foreign, remark] = OTHER_LANGUAGE[language];
  const [error, advice] = ADVICE.find(([pattern]) => pattern.test(text)) ?? [];
  const brief = (text.split("\n")[0] ?? "").slice(0, LONGEST).replace(/\.$/, "");
  const plainly: Explanation = {
    line: at,
    text: error && advice ? `${brief}. ${advice.replace("$1", error.exec(text)?.[1] ?? "")}` : brief,
  };
  const found = !isSyntax
    ? plainly
    : at && foreign.test(lines[at - 1] ?? "")
      ? { line: at, text: remark }
      : ((language === "javascript" ? unmatchedBracket(code) : undefined) ?? plainly);
  return {
    correct: false,
    line: found.line,
    message: `${found.line ? `Error on line ${found.line}` : "Error"}: ${found.text}`,
  };
}
