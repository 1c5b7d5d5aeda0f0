import type { Block } from "./block.ts";
import { is } from "./brackets.ts";
import { parseBrackets } from "./lists.ts";
import { assignment, branch, call, COMPARISONS, DEEPEST, group, isTest, nameOf, operation } from "./syntax.ts";
import { placeOf, tooDeep, type Node } from "./syntax.ts";
import { numberOf } from "./tokens.ts";

// prettier-ignore
const SPELLINGS = new Map(Object.entries({
  "&&": "and", "&": "and", "||": "or", "??": "or", "===": "==", "!==": "!=", "<>": "!=", "~=": "!=", "**": "^", "%%": "%", mod: "%",
  "%*%": "@", "..=": "..", to: "..", "...": "..<", until: "..<", andalso: "and",
}));
const LEVELS = [["or"], ["and"], COMPARISONS, ["..", "..<", ":"], ["+", "-"], ["*", "/", "%", "@", "//"], ["^"]];
const [PRODUCT, POWER] = [5, 6];
export const UPDATES = ["+=", "-=", "*=", "/=", "%=", "^=", "|=", "**=", "//=", ">>="];
export const ASSIGNS = ["=", ":=", "<-", "<<-", ...UPDATES];
// prettier-ignore
const KEYWORDS = [
  "if", "elif", "elsif", "elseif", "else", "then", "case", "when", "default", "otherwise", "switch", "match", "def", "function",
  "select", "fn", "func", "fun", "sub", "subroutine", "procedure", "proc", "lambda", "return", "yield", "and", "or", "in", "of", "do", "begin",
];
const APPENDS = /^(append|push|add|push_back|emplace_back)$/i;
/** What can follow a number, after a space, and be multiplied by it. Any other word is prose. */
const COORDINATE = /^([xyuv](_?([nikt]|old|prev|\d))?|frac|cos|sin|pi)$/i;

/** Whether the trees from here are the start of another equation. */
function startsEquation({ trees, at }: Block): boolean {
  return is(trees[at + (trees[at + 1]?.inside ? 2 : 1)], ...ASSIGNS);
}

function multipliesNext(block: Block, left: Node): boolean {
  const [last, next] = [block.trees[block.at - 1], block.trees[block.at]];
  if (!next || !last || (next.spaced && block.spaced) || startsEquation(block)) return false;
  const bracketed = !!last.inside && left.kind !== "call" && !block.testing;
  const short = last.kind === "name" && last.text.length < 3 && !is(last, ...KEYWORDS);
  if (next.kind === "name")
    return next.spaced
      ? (last.kind === "number" || bracketed || short) &&
          (COORDINATE.test(next.text) || (is(last, "⟦") && next.text.length < 4 && !is(next, ...KEYWORDS, "for")))
      : last.kind !== "symbol" || bracketed;
  if (is(next, "⟦", "√")) return last.kind === "number" || bracketed || short;
  // Rows may have only a space between them, as in Lisp.
  if ((next.inside?.filter(({ kind }) => kind === "number").length ?? 0) > 4) return false;
  // "1.6 (the stem)" is a remark, and "0.5 (x + 1)" a product.
  const maths =
    next.inside?.every((tree) => (tree.kind !== "name" || tree.text.length < 4) && !is(tree, "%", "=")) ?? false;
  return (
    is(next, "(", "[") &&
    (last.kind === "number" || bracketed) &&
    (!next.spaced || (maths && !block.testing && (next.inside?.length !== 1 || is(next.inside[0], "⟦"))))
  );
}

function operatorAt({ trees, at, spaced, testing, dialect }: Block): string | undefined {
  const [last, tree, next] = [trees[at - 1], trees[at], trees[at + 1]];
  if (!tree || tree.inside || (tree.kind !== "symbol" && tree.kind !== "name")) return undefined;
  if (spaced && is(tree, "+", "-") && tree.spaced && !next?.spaced) return undefined;
  if (testing && is(tree, "=") && !dialect.curly) return "==";
  const isRange = last?.kind === "number" && /^\d+$/.test(next?.text ?? "") && !tree.spaced && !next?.spaced;
  if (is(tree, ":")) return isRange && !is(trees[at + 2], "→") ? ":" : undefined;
  if (is(tree, ".")) return next?.inside || (last?.inside && tree.spaced && next?.kind === "name") ? "@" : undefined;
  const text = tree.text.toLowerCase();
  return SPELLINGS.get(text) ?? text;
}

function parseAtom(block: Block, depth: number): Node | undefined {
  const tree = block.trees[block.at];
  if (!tree || is(tree, ...KEYWORDS)) return undefined;
  const place = placeOf(tree);
  block.at++;
  if (tree.inside) {
    const items = parseBrackets(tree, block);
    const isCollected = items[0]?.kind === "operation" && items[0].operator === "collect";
    const [only] = items.length === 1 && (is(tree, "(") || isCollected) ? items : [];
    if (only) return only.kind === "assign" && only.manner === "key" ? { ...only, manner: "plain" } : only;
    return { ...group(items, tree), braced: is(tree, "{") };
  }
  if (tree.kind === "text") return { kind: "text", text: tree.text, ...place };
  if (tree.kind === "number") {
    const percent =
      !block.dialect.python &&
      !block.dialect.curly &&
      is(block.trees[block.at], "%", "percent") &&
      block.trees[block.at + 1]?.kind !== "number";
    if (percent) block.at++;
    const value = numberOf(tree) / (percent ? 100 : 1);
    return { kind: "number", value, whole: /^\d+$/.test(tree.text), percent, ...place };
  }
  const [top, bottom] = block.trees.slice(block.at, block.at + 2);
  if (is(tree, "frac") && top?.inside && bottom?.inside) {
    block.at += 2;
    return operation("/", group(parseBrackets(top, block), top), group(parseBrackets(bottom, block), bottom));
  }
  if (is(tree, "-", "+", "!", "not", "√", "⌊") || (is(tree, "cos", "sin") && top?.spaced && !top.inside)) {
    const operand = parseExpression(block, is(tree, "not") ? 2 : POWER, depth + 1);
    const name = { "√": "sqrt", "⌊": "int", cos: "cos", sin: "sin" }[tree.text];
    if (operand && name) return call({ kind: "name", name, ...place }, [operand]);
    if (operand) return is(tree, "+") ? operand : operation(is(tree, "-") ? "negate" : "not", operand);
  } else if (tree.kind === "name")
    return { kind: "name", name: tree.text, scope: tree.scope, starred: tree.starred, ...place };
  block.at--;
  return undefined;
}

/** Calls, indices and members after an atom. Returns the same node if there are no more. */
function parseSuffix(block: Block, base: Node): Node {
  const [tree, next] = block.trees.slice(block.at, block.at + 2);
  const place = placeOf(base);
  const reference = base.kind === "name" || base.kind === "member" || base.kind === "call";
  if (!tree || (tree.spaced && (block.spaced || !reference))) return base;
  if (is(tree, "'", "°") || (is(tree, "^") && is(next, "t"))) {
    block.at += is(tree, "^") ? 2 : 1;
    return operation(is(tree, "°") ? "degrees" : "transpose", base);
  }
  const dot = is(tree, ".", "::") ? !next?.spaced : is(tree, "->") && !tree.spaced;
  if (dot && next?.kind === "name" && base.kind !== "number") {
    block.at += 2;
    return { kind: "member", base, name: next.text, ...place };
  }
  // An empty "::" is what is left of Rust's gen::<f64>().
  if (is(tree, "::") && next?.inside) return (block.at++, parseSuffix(block, base));
  const indexes = base.kind === "group" && is(tree, "[") && tree.inside?.length === 1;
  const remark =
    tree.spaced &&
    (is(tree, "{") ||
      COORDINATE.test(nameOf(base) ?? "") ||
      base.kind === "call" ||
      (tree.inside?.[0]?.kind === "name" && tree.inside[1]?.kind === "name"));
  const literal = is(tree, "{") && (tree.spaced || base.kind === "call");
  if (!is(tree, "(", "[", "{") || !(reference || indexes) || remark || literal) return base;
  block.at++;
  const items = parseBrackets(tree, block);
  const [only] = items;
  if (base.kind === "member" && APPENDS.test(base.name) && items.length === 1 && only)
    return assignment(base.base, only, "append");
  // Wolfram's Which[test, value, test, value…] and With[{…}, value].
  const arm = (test: Node, at: number): Node[] =>
    at % 2 ? [] : [branch(isTest(test) ? test : undefined, items.slice(at + 1, at + 2), test)];
  if (nameOf(base) === "Which") return group(items.flatMap(arm), base);
  if (/^(With|Module|Block)$/.test(nameOf(base) ?? "") && only?.kind === "group")
    return group([...only.items, ...items.slice(1)], base);
  // R's and Wolfram's list[[k]].
  const doubled = is(tree, "[") && items.length === 1 && only?.kind === "group" && only.items.length === 1;
  return call(base, doubled ? only.items : items, !is(tree, "("));
}

/** "test ? one : other" and "one if test else other", given their first part. */
function parseChoice(block: Block, left: Node, depth: number): Node {
  const isPython = is(block.trees[block.at], "if");
  if (!isPython && !is(block.trees[block.at], "?")) return left;
  const ahead = block.trees.slice(block.at + 1, block.at + 60);
  const end = ahead.findIndex((tree) => is(tree, "\n", ";", ":", "else", "then", "="));
  if (!is(ahead[end], isPython ? "else" : ":")) return left;
  const middle = parseExpression({ ...block, at: 0, trees: ahead.slice(0, end) }, 0, depth + 1);
  block.at += end + 2;
  const otherwise = parseExpression(block, 0, depth + 1);
  if (!middle || !otherwise) return operation("unread", left);
  const [test, value] = isPython ? [middle, left] : [left, middle];
  return group([branch(test, [value], value), branch(undefined, [otherwise], otherwise)], test);
}

/** The longest expression from here, of operators at this level or tighter. Undefined if none starts here. */
export function parseExpression(block: Block, level = 0, depth = 0): Node | undefined {
  if (depth > DEEPEST) throw tooDeep(block.trees[block.at]?.line ?? 1);
  let left = parseAtom(block, depth);
  if (!left) return undefined;
  for (let longer; (longer = parseSuffix(block, left)) !== left;) left = longer;

  for (let compared: Node | undefined; ;) {
    const start = block.at;
    const written = operatorAt(block) ?? "";
    const found = LEVELS.findIndex((operators) => operators.includes(written));
    const implied: boolean = found < 0 && multipliesNext(block, left);
    const tightness: number = implied ? PRODUCT : found;
    if (tightness < level) return level === 0 ? parseChoice(block, left, depth) : left;
    if (!implied) block.at++;
    const right: Node | undefined = parseExpression(block, Math.min(tightness + 1, POWER), depth + 1);
    if (!right || (!block.testing && written === "and" && is(block.trees[block.at], "="))) {
      block.at = start;
      return left;
    }
    const comparison = COMPARISONS.includes(written);
    // 0.01 < r < 0.86 is two comparisons.
    left =
      comparison && compared
        ? operation("and", left, operation(written, compared, right))
        : operation(implied ? "*" : written, left, right);
    compared = comparison && !block.dialect.curly ? right : undefined;
  }
}
