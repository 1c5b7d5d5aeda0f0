import { blockOf, DEFINES, parseBody, parseItems, upTo, type Block } from "./block.ts";
import { is, onOneLine, splitAt, type Tree } from "./brackets.ts";
import { parseExpression } from "./expression.ts";
import { parseBrackets } from "./lists.ts";
import { withoutNoise } from "./noise.ts";
import { assignment, group, placeOf, type Node } from "./syntax.ts";

/** Each parameter, as a name, a pattern of names, or an assignment of its default. */
export function parametersIn(trees: readonly Tree[], block: Block): Node[] {
  return splitAt(onOneLine(trees), ",").flatMap((run): Node[] => {
    const [[declared = []], [, preset = []]] = [splitAt(run, "=", ":"), splitAt(run, "=")];
    const [pattern] = declared;
    const word = pattern?.inside?.length ? pattern : withoutNoise(declared).findLast((tree) => tree.kind === "name");
    if (!word || is(word, "self")) return [];
    const target: Node = word.inside
      ? { ...group(parametersIn(word.inside, block), word), braced: is(word, "{") }
      : { kind: "name", name: word.text, starred: word.starred, ...placeOf(word) };
    const value = parseExpression(blockOf(preset, block));
    return [value ? assignment(target, value, "key") : target];
  });
}

/** A lambda, or a name and brackets that come after a word such as "def" or before a block. */
export function parseFunction(block: Block, word: Tree): Node[] | undefined {
  if (is(word, "lambda")) {
    const head = upTo(block, 30, ":");
    block.at += head.length + 1;
    const body = parseExpression(block);
    return [
      { kind: "function", parameters: parametersIn(head.slice(1), block), items: body ? [body] : [], ...placeOf(word) },
    ];
  }
  const ahead = block.trees.slice(block.at, block.at + 16);
  const open = ahead.findIndex((tree) => is(tree, "(", "\n", ";"));
  // The type of a function's result may come before its brace.
  const stops = is(word, ...DEFINES) && !is(word, "def") ? [] : [",", "=>", ":", "="];
  const brace = ahead.findIndex((tree) => is(tree, "{", "\n", ";", ...stops));
  const isBraced = open === 1 && is(ahead[brace], "{") && brace <= 5 && !is(word, "for", "while", "foreach", "return");
  // MATLAB names a function's result before its name.
  const hasResult = is(ahead[open - 2], "=");
  if (!is(ahead[open], "(") || !(isBraced || (is(word, ...DEFINES) && (open <= 2 || hasResult)))) return undefined;

  block.at += is(ahead[brace], "{") ? brace : open + 1;
  const written = is(ahead[open - 1], ...DEFINES) ? undefined : ahead[open - 1]?.text;
  const name = /^(__init__|constructor|initialize)$/.test(written ?? "") ? block.owner : written;
  const parameters = parametersIn(ahead[open]?.inside ?? [], block);
  const items = [...parseBody(block, word), ...(hasResult ? parametersIn(ahead.slice(1, open - 2), block) : [])];
  return [{ kind: "function", name, constructs: !!name && name === block.owner, parameters, items, ...placeOf(word) }];
}

/** What comes after an arrow. */
export function parseArrowBody(block: Block, ...ends: string[]): Node[] {
  const start = ++block.at;
  while (block.trees[block.at] && !is(block.trees[block.at], "\n", ";", ",", ...ends)) block.at++;
  const body = block.trees.slice(start, block.at);
  return body[0] && is(body[0], "{") ? parseBrackets(body[0], block) : parseItems(blockOf(body, block));
}

/** The function that an arrow makes of the names before it. */
export function parseArrow(block: Block, left: Node): Node | undefined {
  const [last, arrow, next] = block.trees.slice(block.at - 1, block.at + 2);
  const names = left.kind === "group" ? left.items : [left];
  const isPair = names.some(({ kind }) => kind === "text" || kind === "number") || next?.kind === "number";
  if (!is(arrow, "=>", "->") || isPair) return undefined;
  const parameters = last?.inside && is(last, "(") ? parametersIn(last.inside, block) : names;
  return { kind: "function", parameters, items: parseArrowBody(block), ...placeOf(left) };
}
