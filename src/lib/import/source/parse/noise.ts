import { is, respelt, type Tree } from "./brackets.ts";

/* Takes out what has no bearing on the numbers: types, casts, and line ends in the middle of a sum. */

const TYPE =
  /^(double|float(32|64)?|single|real|f32|f64|int(eger|32|64)?|long|short|[iu](32|64|size)|unsigned|number)$/i;
const WHOLE_TYPE = /^(int|long|short)/i;
const DECLARES = ["let", "const", "var", "val", "mut", "static", "local", "dim", "my", "final", "private", "public"];
const JOINS = ["+", "-", "*", "/", "=", ",", "<-", ":=", "=>", "?", "&&", "||", "@", "%*%"];
const LONGEST_TYPE = 12;

/** How many trees, from this one, are the type in `name: type =` or `name As Type`. */
function annotationAt(trees: readonly Tree[], at: number): number {
  if (is(trees[at], "as") && TYPE.test(trees[at + 1]?.text ?? "")) return 2;
  if (!is(trees[at], ":") || trees[at - 1]?.kind !== "name") return 0;
  const typed = TYPE.test(trees[at + 1]?.text ?? "") && !is(trees[at + 2], "(");
  if (!is(trees[at - 2], ...DECLARES) && !typed) return 0;
  const rest = trees.slice(at, at + LONGEST_TYPE);
  const end = rest.findIndex((tree) => is(tree, "=", ";", "\n") || (typed && is(tree, ",")));
  return end < 0 ? (typed ? 2 : 0) : end;
}

function continues(trees: readonly Tree[], at: number, before: Tree | undefined, inList: boolean): boolean {
  const next = trees[at + 1];
  if (is(before, ...JOINS)) return !is(trees[at - 2], "import") && !(inList && is(before, ","));
  // A comment or an empty line may come before a block's brace.
  if (
    is(
      trees.slice(at, at + 9).find((tree) => tree.kind !== "newline"),
      "{",
    ) &&
    !is(before, ":")
  )
    return !inList;
  if (is(before, ":")) {
    // An object's value may start on the line under its key.
    if (is(trees[at - 2], "x", "y") && is(trees[at - 3] ?? trees[at], "\n", ",")) return true;
    const line = trees.slice(Math.max(0, at - 100), at);
    return line.slice(line.findLastIndex((tree) => is(tree, "\n")) + 1).some((tree) => is(tree, "?"));
  }
  if (is(next, "=", "?", ":", "&&", "||", ".") || (is(next, "⟦") && is(before, "⟦"))) return !inList;
  if (!is(next, "+", "-") || inList) return false;
  // A line that starts with a sign goes on with a sum, unless it is an item in a list of equations.
  const line = trees.slice(at + 1, at + 30);
  const end = line.findIndex((tree) => is(tree, "\n", ";") || (is(tree, ",") && is(next, "+")));
  const rest = end < 0 ? line : line.slice(0, end);
  return !rest.some((tree) => is(tree, "=", ":")) && (rest[1]?.kind !== "name" || rest[1].text.length < 4);
}

/** `inList` is for the inside of square brackets, where a line end starts a new row. */
export function withoutNoise(trees: readonly Tree[], inList = false): Tree[] {
  const kept: Tree[] = [];
  for (let at = 0; at < trees.length; at++) {
    const tree = trees[at];
    if (!tree) continue;
    const [before, annotation] = [kept.at(-1), annotationAt(trees, at)];
    const cast = is(tree, "(") && tree.inside?.length === 1 && TYPE.test(tree.inside[0]?.text ?? "");
    const member =
      is(before, ".") ||
      is(trees[at + 1], ".", "=", "<", "<=", ">=") ||
      (is(trees[at + 1], ",", ">") && !is(before, "<"));
    const bullet =
      is(tree, "-", "*", "+") &&
      (!before || is(before, "\n")) &&
      trees[at + 1]?.spaced &&
      trees[at + 1]?.kind === "name";
    const declaresPattern = is(tree, ...DECLARES) && !is(before, ".") && trees[at + 1]?.inside && trees[at + 1]?.spaced;
    if ((bullet && !inList) || declaresPattern) continue;
    if (annotation > 0) at += annotation - 1;
    else if (cast && WHOLE_TYPE.test(tree.inside?.[0]?.text ?? "")) kept.push(respelt(tree, "⌊"));
    else if (cast || (is(tree, "[") && tree.inside?.every((each) => is(each, ",")) && !is(before, "="))) continue;
    else if (is(tree, "<") && TYPE.test(trees[at + 1]?.text ?? "") && is(trees[at + 2], ">")) at += 2;
    else if (tree.kind === "name" && TYPE.test(tree.text) && !member) {
      if (WHOLE_TYPE.test(tree.text) && is(trees[at + 1], "(")) kept.push(tree);
      // Sizes, as in new double[4]{…}.
      else while (is(trees[at + 1], "[")) at++;
    } else if (is(tree, "new") && trees[at + 1]?.kind === "name" && !/^[xy]$/i.test(trees[at + 1]?.text ?? ""))
      continue;
    else if (tree.kind !== "newline" || !continues(trees, at, before, inList)) kept.push(tree);
  }
  return kept;
}
