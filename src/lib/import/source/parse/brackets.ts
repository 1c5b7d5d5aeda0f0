import { MATRIX_BRACKETS } from "./spelling.ts";
import { DEEPEST, tooDeep, type Node } from "./syntax.ts";
import type { Token } from "./tokens.ts";

/** A token. An opening bracket has all that is inside it. */
export interface Tree extends Token {
  inside?: Tree[];
  /** What that has been parsed as. The parser may come back to it, and must not start again at every depth. */
  items?: Node[];
}

const PAIRS = ["()", "[]", "{}", MATRIX_BRACKETS];

/** Nests tokens by their brackets. A bracket with no partner, as in "1)" or a snippet cut short, is left out. */
export function nest(tokens: readonly Token[]): Tree[] {
  const top: Tree[] = [];
  const open: (Tree & { inside: Tree[] })[] = [];
  const add = (tree: Tree): unknown => (open.at(-1)?.inside ?? top).push(tree);
  const closeDownTo = (depth: number): void => {
    while (open.length > depth) open.pop()?.inside.forEach(add);
  };

  for (const token of tokens) {
    const pair = token.kind === "symbol" ? PAIRS.find((each) => each.includes(token.text)) : undefined;
    if (!pair) add(token);
    else if (pair[0] === token.text) {
      if (open.push({ ...token, inside: [] }) > DEEPEST) throw tooDeep(token.line);
    } else {
      const depth = open.findLastIndex(({ text }) => text === pair[0]);
      if (depth < 0) continue;
      closeDownTo(depth + 1);
      open.splice(depth).forEach(add);
    }
  }
  closeDownTo(0);
  return top;
}

/** Whether a tree is one of these symbols or words, in any letter case. */
export function is(tree: Tree | undefined, ...texts: readonly string[]): boolean {
  return !!tree && texts.includes(tree.key);
}

/** A symbol that stands where a tree does. */
export function respelt(tree: Tree, symbol: string): Tree {
  return { ...tree, kind: "symbol", text: symbol, key: symbol, inside: undefined };
}

export function onOneLine(trees: readonly Tree[]): Tree[] {
  return trees.filter(({ kind }) => kind !== "newline");
}

export function splitAt(trees: readonly Tree[], ...separators: string[]): Tree[][] {
  const runs: Tree[][] = [[]];
  for (const tree of trees) {
    if (is(tree, ...separators)) runs.push([]);
    else runs.at(-1)?.push(tree);
  }
  return runs.filter((run) => run.length > 0);
}
