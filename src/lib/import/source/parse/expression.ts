import { is, type Tree } from "./brackets.ts";
import {
  assignment,
  COMPARISONS,
  DEEPEST,
  either,
  group,
  isTest,
  nameOf,
  operation,
  placeOf,
  tooDeep,
  type Node,
} from "./syntax.ts";
import { numberOf } from "./tokens.ts";

/** A run of trees, and how far it has been read. */
export interface Cursor {
  trees: readonly Tree[];
  at: number;
  /** Spaces separate the items, as in MATLAB's [0.85 -0.04]. */
  spaced: boolean;
  /** In a test, BASIC's = compares. */
  testing?: boolean;
  /** Parses what is inside a pair of brackets. */
  itemsOf(brackets: Tree): Node[];
}

// prettier-ignore
const SPELLINGS = new Map(Object.entries({
  "&&": "and", "&": "and", "||": "or", "===": "==", "!==": "!=", "<>": "!=", "~=": "!=", "**": "^", "%%": "%", mod: "%",
  "%*%": "@", "..=": "..", to: "..", "...": "..<", until: "..<", andalso: "and",
}));
const LEVELS = [["or"], ["and"], COMPARISONS, ["..", "..<", ":"], ["+", "-"], ["*", "/", "%", "@", "//"], ["^"]];
const [PRODUCT, POWER] = [5, 6];
export const UPDATES = ["+=", "-=", "*=", "/=", "%=", "^=", "|=", "**=", "//=", ">>="];
export const ASSIGNS = ["=", ":=", "<-", "<<-", ...UPDATES];
// prettier-ignore
export const KEYWORDS = [
  "if", "elif", "elsif", "elseif", "else", "then", "case", "when", "default", "otherwise", "switch", "match", "def", "function",
  "select", "fn", "func", "fun", "sub", "subroutine", "procedure", "proc", "lambda", "return", "yield", "and", "or", "in", "of", "do", "begin",
];
const APPENDS = /^(append|push|add|push_back|emplace_back)$/i;
/** What can follow a number, after a space, and be multiplied by it. Any other word is prose. */
const COORDINATE = /^([xyuv](_?([nikt]|old|prev|\d))?|frac|cos|sin|pi)$/i;

/** Whether the trees from here are the start of another equation. */
function startsEquation({ trees, at }: Cursor): boolean {
  return is(trees[at + (trees[at + 1]?.inside ? 2 : 1)], ...ASSIGNS);
}

function multipliesNext(cursor: Cursor, left: Node): boolean {
  const [last, next] = [cursor.trees[cursor.at - 1], cursor.trees[cursor.at]];
  if (!next || !last || (next.spaced && cursor.spaced) || startsEquation(cursor)) return false;
  const bracketed = !!last.inside && left.kind !== "call" && !cursor.testing;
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
    (!next.spaced || (maths && !cursor.testing && (next.inside?.length !== 1 || is(next.inside[0], "⟦"))))
  );
}

function operatorAt({ trees, at, spaced, testing }: Cursor): string | undefined {
  const [last, tree, next] = [trees[at - 1], trees[at], trees[at + 1]];
  if (!tree || tree.inside || (tree.kind !== "symbol" && tree.kind !== "name")) return undefined;
  if (spaced && is(tree, "+", "-") && tree.spaced && !next?.spaced) return undefined;
  if (testing && is(tree, "=")) return "==";
  if (is(tree, ":"))
    return last?.kind === "number" &&
      /^\d+$/.test(next?.text ?? "") &&
      !tree.spaced &&
      !next?.spaced &&
      !is(trees[at + 2], "→")
      ? ":"
      : undefined;
  if (is(tree, ".")) return next?.inside || (last?.inside && tree.spaced && next?.kind === "name") ? "@" : undefined;
  const text = tree.text.toLowerCase();
  return SPELLINGS.get(text) ?? text;
}

function parseAtom(cursor: Cursor, depth: number): Node | undefined {
  const tree = cursor.trees[cursor.at];
  if (!tree || is(tree, ...KEYWORDS)) return undefined;
  const place = placeOf(tree);
  cursor.at++;
  if (tree.inside) {
    const items = cursor.itemsOf(tree);
    const [only] = items.length === 1 && is(tree, "(") ? items : [];
    if (only) return only.kind === "assign" && only.manner === "key" ? { ...only, manner: "plain" } : only;
    return { ...group(items, tree), braced: is(tree, "{") };
  }
  if (tree.kind === "text") return { kind: "text", text: tree.text, ...place };
  if (tree.kind === "number") {
    const percent = is(cursor.trees[cursor.at], "%", "percent") && cursor.trees[cursor.at + 1]?.kind !== "number";
    if (percent) cursor.at++;
    return {
      kind: "number",
      value: numberOf(tree) / (percent ? 100 : 1),
      whole: /^\d+$/.test(tree.text),
      percent,
      ...place,
    };
  }
  const [top, bottom] = cursor.trees.slice(cursor.at, cursor.at + 2);
  if (is(tree, "frac") && top?.inside && bottom?.inside) {
    cursor.at += 2;
    return operation("/", group(cursor.itemsOf(top), top), group(cursor.itemsOf(bottom), bottom));
  }
  if (is(tree, "-", "+", "!", "not", "√", "⌊") || (is(tree, "cos", "sin") && top?.spaced && !top.inside)) {
    const operand = parseExpression(cursor, is(tree, "not") ? 2 : POWER, depth + 1);
    const name = { "√": "sqrt", "⌊": "int", cos: "cos", sin: "sin" }[tree.text];
    if (operand && name)
      return { kind: "call", base: { kind: "name", name, ...place }, items: [operand], square: false, ...place };
    if (operand) return is(tree, "+") ? operand : operation(is(tree, "-") ? "negate" : "not", operand);
  } else if (tree.kind === "name")
    return { kind: "name", name: tree.text, scope: tree.scope, starred: tree.starred, ...place };
  cursor.at--;
  return undefined;
}

/** Calls, indices and members after an atom. Returns the same node if there are no more. */
function parseSuffix(cursor: Cursor, base: Node): Node {
  const [tree, next] = cursor.trees.slice(cursor.at, cursor.at + 2);
  const place = placeOf(base);
  const reference = base.kind === "name" || base.kind === "member" || base.kind === "call";
  if (!tree || (tree.spaced && (cursor.spaced || !reference))) return base;
  if (is(tree, "'", "°") || (is(tree, "^") && is(next, "t"))) {
    cursor.at += is(tree, "^") ? 2 : 1;
    return operation(is(tree, "°") ? "degrees" : "transpose", base);
  }
  const dot = is(tree, ".", "::") ? !next?.spaced : is(tree, "->") && !tree.spaced;
  if (dot && next?.kind === "name" && base.kind !== "number") {
    cursor.at += 2;
    return { kind: "member", base, name: next.text, ...place };
  }
  // An empty "::" is what is left of Rust's gen::<f64>().
  if (is(tree, "::") && next?.inside) return (cursor.at++, parseSuffix(cursor, base));
  const indexes = base.kind === "group" && is(tree, "[") && tree.inside?.length === 1;
  const remark =
    tree.spaced &&
    (is(tree, "{") ||
      COORDINATE.test(nameOf(base) ?? "") ||
      base.kind === "call" ||
      (tree.inside?.[0]?.kind === "name" && tree.inside[1]?.kind === "name"));
  const literal = is(tree, "{") && (tree.spaced || base.kind === "call");
  if (!is(tree, "(", "[", "{") || !(reference || indexes) || remark || literal) return base;
  cursor.at++;
  const items = cursor.itemsOf(tree);
  const [only] = items;
  if (base.kind === "member" && APPENDS.test(base.name) && items.length === 1 && only)
    return assignment(base.base, only, "append");
  // Wolfram's Which[test, value, test, value…] and With[{…}, value].
  if (nameOf(base) === "Which")
    return group(
      items.flatMap((test, at): Node[] =>
        at % 2
          ? []
          : [
              {
                kind: "branch",
                test: isTest(test) ? test : undefined,
                chained: true,
                items: items.slice(at + 1, at + 2),
                ...placeOf(test),
              },
            ],
      ),
      base,
    );
  if (/^(With|Module|Block)$/.test(nameOf(base) ?? "") && only?.kind === "group")
    return group([...only.items, ...items.slice(1)], base);
  // R's and Wolfram's list[[k]].
  const doubled = is(tree, "[") && items.length === 1 && only?.kind === "group" && only.items.length === 1;
  return { kind: "call", base, items: doubled ? only.items : items, square: !is(tree, "("), ...place };
}

/** "test ? one : other" and "one if test else other", given their first part. */
function parseChoice(cursor: Cursor, left: Node, depth: number): Node {
  const isPython = is(cursor.trees[cursor.at], "if");
  if (!isPython && !is(cursor.trees[cursor.at], "?")) return left;
  const ahead = cursor.trees.slice(cursor.at + 1, cursor.at + 60);
  const end = ahead.findIndex((tree) => is(tree, "\n", ";", ":", "else", "then", "="));
  if (!is(ahead[end], isPython ? "else" : ":")) return left;
  const middle = parseExpression({ ...cursor, at: 0, trees: ahead.slice(0, end) }, 0, depth + 1);
  cursor.at += end + 2;
  const otherwise = parseExpression(cursor, 0, depth + 1);
  if (!middle || !otherwise) return operation("unread", left);
  return isPython ? either(middle, left, otherwise) : either(left, middle, otherwise);
}

/** The longest expression from here, of operators at this level or tighter. Undefined if none starts here. */
export function parseExpression(cursor: Cursor, level = 0, depth = 0): Node | undefined {
  if (depth > DEEPEST) throw tooDeep(cursor.trees[cursor.at]?.line ?? 1);
  let left = parseAtom(cursor, depth);
  if (!left) return undefined;
  for (let longer; (longer = parseSuffix(cursor, left)) !== left;) left = longer;

  for (let compared: Node | undefined; ;) {
    const start = cursor.at;
    const written = operatorAt(cursor) ?? "";
    const found = LEVELS.findIndex((operators) => operators.includes(written));
    const implied: boolean = found < 0 && multipliesNext(cursor, left);
    const tightness: number = implied ? PRODUCT : found;
    if (tightness < level) return level === 0 ? parseChoice(cursor, left, depth) : left;
    if (!implied) cursor.at++;
    const right: Node | undefined = parseExpression(cursor, Math.min(tightness + 1, POWER), depth + 1);
    if (!right || (!cursor.testing && written === "and" && is(cursor.trees[cursor.at], "="))) {
      cursor.at = start;
      return left;
    }
    const comparison = COMPARISONS.includes(written);
    // 0.01 < r < 0.86 is two comparisons.
    left =
      comparison && compared
        ? operation("and", left, operation(written, compared, right))
        : operation(implied ? "*" : written, left, right);
    compared = comparison ? right : undefined;
  }
}
