import { blockOf, parseItems, type Block } from "./block.ts";
import { is, onOneLine, splitAt, type Tree } from "./brackets.ts";
import { parseComprehension } from "./loops.ts";
import { withoutNoise } from "./noise.ts";
import { group, type Node } from "./syntax.ts";

/** Whether braces hold Lua's or C's { a = 1, b = 2 }, as opposed to statements. */
function isObject(trees: readonly Tree[]): boolean {
  const runs = splitAt(onOneLine(trees), ",");
  return (
    runs.length > 1 && runs.every((run) => is(run[1], "=") && run.filter((tree) => is(tree, "=", ";")).length === 1)
  );
}

function itemsIn(brackets: Tree, outer: Block): Node[] {
  const [all, square, latex] = [brackets.inside ?? [], is(brackets, "["), is(brackets, "⟦")];
  const isCell = (tree: Tree): boolean => tree.kind === "number" || is(tree, "-", "\n", ";") || !!tree.inside;
  const adjacent = all.some((tree, at) =>
    tree.inside ? all[at + 1]?.inside : tree.kind === "number" && all[at + 1]?.kind === "number",
  );
  const spaced = !latex && !all.some((tree) => is(tree, ",")) && (square || (adjacent && all.every(isCell)));
  // In MATLAB a line end starts a new row. Elsewhere a list that goes on has a comma before it.
  const lineRows =
    spaced || (square && all.every((tree, at) => !tree.inside && !(is(tree, ",") && is(all[at + 1], "\n"))));
  const trees = withoutNoise(lineRows || is(brackets, "{") ? all : onOneLine(all), lineRows);
  // Casio's [[1,2][3,4]].
  if (spaced && trees.every((tree) => tree.inside))
    return trees.map((tree) => group(parseBrackets(tree, blockOf([], outer)), tree));
  const comprehension = !is(brackets, "{") && parseComprehension(onOneLine(trees), outer);
  if (comprehension) return [comprehension];

  const keys = !is(brackets, "{") || isObject(trees);
  const parse = (run: readonly Tree[]): Node[] => parseItems({ ...blockOf(run, outer), spaced, keys });
  const rows = latex || spaced || square ? splitAt(trees, ";", "\n") : [];
  return rows.length > 1 ? rows.map((row) => group(parse(row), row[0] ?? brackets)) : parse(trees);
}

/** What is inside a pair of brackets: a list's items, a matrix's rows, a call's arguments, or statements. */
export function parseBrackets(brackets: Tree, outer: Block): Node[] {
  return (brackets.items ??= itemsIn(brackets, outer));
}
