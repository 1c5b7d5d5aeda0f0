import { parseBranch, parseLabel } from "./branches.ts";
import { is, respelt, splitAt, type Tree } from "./brackets.ts";
import { parseExpression } from "./expression.ts";
import { parseArrow, parseFunction } from "./functions.ts";
import { parseLoop } from "./loops.ts";
import { withoutNoise } from "./noise.ts";
import { joinParts, type Part } from "./statement.ts";
import { assignment, DEEPEST, operation, placeOf, tooDeep, type Node } from "./syntax.ts";
import type { Dialect } from "./dialect.ts";

/*
 * Parses every language but Lisp, and prose, with one forgiving grammar: words that mean nothing to it are kept as names.
 * A body is found by its braces, or else by its indentation.
 */

export const ELSE_IF = ["elif", "elsif", "elseif"];
export const OTHERWISE = ["else", "default", "otherwise"];
export const DEFINES = ["def", "function", "fn", "func", "fun", "sub", "subroutine", "procedure", "proc"];
const OPENS = ["if", "unless", "case", "when", "select", "switch", "for", "while", "do", "try", "begin", ...DEFINES];
const ENDS = ["end", "endif", "fi"];
const ENDS_BRANCH = [...ELSE_IF, ...OTHERWISE, ...ENDS, "case", "when"];

/** A run of trees, and how far it has been read. */
export interface Block {
  trees: readonly Tree[];
  at: number;
  dialect: Dialect;
  depth: number;
  /** Spaces separate the items, as in MATLAB's [0.85 -0.04]. */
  spaced?: boolean;
  /** Assignments only name their values, as among a call's arguments. */
  keys?: boolean;
  /** It is a test, in which BASIC's = compares. */
  testing?: boolean;
  /** What the labels of a switch are compared with. */
  subject?: Node;
  /** The class whose body this may be. */
  owner?: string;
}

export function blockOf(trees: readonly Tree[], { dialect, depth, subject, owner }: Block): Block {
  if (depth > DEEPEST) throw tooDeep(trees[0]?.line ?? 1);
  return { trees, at: 0, dialect, depth: depth + 1, subject, owner };
}

/** The trees from here, up to the first of some symbols or words. There are none if that is not within reach. */
export function upTo({ trees, at }: Block, reach: number, ...stops: string[]): Tree[] {
  const ahead = trees.slice(at, at + reach);
  const end = ahead.findIndex((tree) => is(tree, ...stops));
  return ahead.slice(0, Math.max(0, end));
}

/** The body that follows a test or a function's name: a block in braces, the rest of the line, or the lines under it. */
export function parseBody(block: Block, opener: Tree, isBranch = false): Node[] {
  const { trees } = block;
  while (is(trees[block.at], ":", "then", "do", "->", "=>")) block.at++;
  const [start, first] = [block.at, trees[block.at]];
  const isCase = block.dialect.curly && is(opener, "case", "default") && is(trees[start - 1], ":");
  if (first?.inside && is(first, "{") && !isCase)
    return parseItems(blockOf(withoutNoise(trees[block.at++]?.inside ?? []), block));

  // In C and its kin, a body without braces is one statement, and a case runs up to the next, however they are indented.
  const isOne = block.dialect.curly && is(opener, "if", "else", "for", "while");
  let [indented, nested]: [boolean | undefined, number] = [undefined, 0];
  for (let tree; (tree = trees[block.at]); block.at++) {
    const [before, next] = [trees[block.at - 1], trees[block.at + 1]];
    if (isOne && nested === 0 && indented !== undefined && is(tree, ";", "\n")) break;
    if (isCase && is(tree, "case", "default")) break;
    if (tree.kind === "newline" || isCase) continue;
    if (is(before, "\n")) {
      indented ??= tree.indent > opener.indent || isOne;
      // However it is indented, an "else" or an "end" is this body's unless it holds another.
      const closes = is(tree, ...ENDS) && !is(next, "=", ",");
      if (nested === 0 && (closes || (isBranch && is(tree, ...ELSE_IF, "else")))) break;
      const goesOn =
        is(tree, "begin") || (isOne && nested === 0) || (block.dialect.ended && is(opener, "for") && !closes);
      if (indented && tree.indent <= opener.indent && !goesOn) break;
      if (!indented && is(tree.kind === "number" ? next : tree, ...(isBranch ? ["if", ...ENDS_BRANCH] : DEFINES)))
        break;
      if (closes) nested--;
    } else if (
      isBranch &&
      tree.line === opener.line &&
      (is(tree, ...ENDS_BRANCH) || (is(tree, "if") && is(before, ";")))
    )
      break;
    if (!is(first, "\n", ";")) indented ??= true;
    if (is(tree, ...OPENS) && !is(before, "end", "else")) nested++;
  }
  return parseItems(blockOf(trees.slice(start, block.at), block));
}

/** What starts with a keyword, or undefined if nothing does. */
function parseKeyword(block: Block): Node[] | undefined {
  const [word, next] = block.trees.slice(block.at, block.at + 2);
  if (word?.kind !== "name" || (is(next, "=") && !is(word, "otherwise"))) return undefined;
  if (is(word, "end", "class", "struct") && next?.kind === "name") {
    if (!is(word, "end")) block.owner = next.text;
    block.at += 2;
    return [];
  }
  return parseLoop(block, word) ?? parseBranch(block, word) ?? parseFunction(block, word);
}

export function parseItems(block: Block): Node[] {
  const items: Node[] = [];
  let parts: Part[] = [];
  const endStatement = (): void => {
    for (const node of joinParts(parts, block)) items.push(node);
    parts = [];
  };

  for (let tree; (tree = block.trees[block.at]);) {
    const before = block.trees[block.at - 1];
    const special = parseKeyword(block);
    const node = special ? undefined : parseExpression(block);
    const made = special ?? (node && [parseLabel(block, node, before) ?? parseArrow(block, node) ?? node]);
    if (made) {
      for (const node of made) parts.push({ node });
      continue;
    }
    block.at++;
    const counted = is(tree, "++", "--") ? (parts.at(-1)?.node ?? parseExpression(block)) : undefined;
    // Ruby's "k = case roll" goes on over its line end.
    if (is(tree, "\n", ";")) {
      if (!is(parts.at(-1)?.symbol, "=") || !is(block.trees[block.at], "when")) endStatement();
    } else if (counted) {
      const one: Node = { kind: "number", value: 1, whole: true, ...placeOf(tree) };
      parts.push({ node: assignment(counted, operation(tree.text.charAt(0), counted, one)) });
    } else if (is(tree, "return") && !is(before, "yield")) {
      // So that "return a, b" is one tuple.
      endStatement();
      parts.push({ node: { kind: "name", name: "return", ...placeOf(tree) } }, { symbol: respelt(tree, "=") });
    } else if (!is(tree, "do")) parts.push({ symbol: tree });
  }
  endStatement();
  return items;
}

/** BASIC's DATA lines become lists. */
function withDataLists(trees: readonly Tree[]): Tree[] {
  return splitAt(trees, "\n").flatMap((line): Tree[] => {
    const at = line.findIndex(
      (tree, at) => is(tree, "data") && (line[at + 1]?.kind === "number" || is(line[at + 1], "-")),
    );
    const [word, last] = [line[at], line.at(-1)];
    const kept = word
      ? [...line.slice(0, at + 1), { ...respelt(word, "("), spaced: false, inside: line.slice(at + 1) }]
      : line;
    return last ? [...kept, { ...respelt(last, "\n"), kind: "newline" }] : kept;
  });
}

export function parseInfix(trees: readonly Tree[], dialect: Dialect): Node[] {
  return parseItems({ trees: withoutNoise(withDataLists(trees)), at: 0, depth: 0, dialect });
}
