import { argumentsOutOfOrder } from "./argument-order.ts";
import type { CodeLanguage } from "./interpreter.ts";
import { linesOutsideLoops, linesToIndent } from "./misplaced-lines.ts";
import { pixelSuspects } from "./pixel-suspects.ts";
import { lineAt, suspectsIn, type Suspect, type Suspicion } from "./suspects.ts";

/** A slip is often made once, or else every time. */
function* matchesOf({ pattern, mend, reason, isGuess }: Suspect, code: string, comment: RegExp): Generator<Suspicion> {
  const filled = (text: string, match: RegExpExecArray): string =>
    text.replace(/\$([&\d])/g, (_, name: string) => match[name === "&" ? 0 : Number(name)] ?? "");
  const mendOf = (match: RegExpExecArray): string => (typeof mend === "string" ? filled(mend, match) : mend(match));
  const matches = [...code.matchAll(pattern)]
    .filter((match) => !comment.test(code.slice(0, match.index)) && mendOf(match) !== match[0])
    .slice(0, 24);
  const groups = matches.length > 1 ? [...matches.slice(0, 4).map((match) => [match]), matches] : [matches];
  for (const group of groups) {
    const [first] = group;
    if (!first) continue;
    yield {
      mended: group.reduceRight(
        (text, match) => text.slice(0, match.index) + mendOf(match) + text.slice(match.index + match[0].length),
        code,
      ),
      reason: filled(reason, first).replace("$mend", () => mendOf(first)),
      line: lineAt(code, first.index + first[0].search(/\S/)),
      isGuess,
    };
  }
}

/** Every slip that the code may have, each with the code as it would be without it. */
export function* suspicionsOf(code: string, language: CodeLanguage, isUnreadable: boolean): Generator<Suspicion> {
  const comment = language === "python" ? /#.*$/ : /\/\/.*$/;
  for (const suspect of [...suspectsIn(language), ...pixelSuspects(code)]) yield* matchesOf(suspect, code, comment);
  yield* argumentsOutOfOrder(code);
  yield* language === "python" ? linesToIndent(code, isUnreadable) : linesOutsideLoops(code);
}
