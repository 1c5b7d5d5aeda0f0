import { blockOf, ELSE_IF, OTHERWISE, parseBody, upTo, type Block } from "./block.ts";
import { is, onOneLine, type Tree } from "./brackets.ts";
import { parseExpression } from "./expression.ts";
import { parseArrowBody } from "./functions.ts";
import { withoutNoise } from "./noise.ts";
import { branch, group, isTest, nameOf, namesIn, operation, type Node } from "./syntax.ts";

export function parseTest(block: Block): Node | undefined {
  const [first, next] = block.trees.slice(block.at, block.at + 2);
  const isBracketed =
    is(first, "(") && (next?.kind !== "symbol" || next.inside || is(next, ":", ";")) && !is(next, "and", "or");
  const inner = isBracketed ? blockOf(onOneLine(withoutNoise(first?.inside ?? [])), block) : block;
  const cursor = { ...inner, testing: true, spaced: false };
  const test = parseExpression(cursor);
  block.at = isBracketed ? block.at + 1 : cursor.at;
  return test && isBracketed && cursor.at < cursor.trees.length ? operation("unread", test) : test;
}

/** The test that a case's label stands for. */
function labelled({ subject }: Block, label: Node): Node | undefined {
  if (label.kind === "name" && /^(_|else)$/i.test(label.name)) return undefined;
  if (!isTest(label)) return subject ? operation("in", subject, group([label], label)) : label;
  // BASIC's "Case Is < 5".
  const [left, right] = label.kind === "operation" ? label.items : [];
  const isOpen = subject && left && right && label.kind === "operation" && /^is$/i.test(nameOf(left) ?? "");
  return isOpen ? operation(label.operator, subject, right) : label;
}

function parseCase(block: Block, word: Tree): Node[] {
  const [{ trees }, labels]: [Block, Node[]] = [block, []];
  do {
    // Rust's and Python's "x if x < 5" says all in its guard.
    if (is(trees[++block.at + 1], "if", "when")) block.at += 2;
    const label = parseExpression(block);
    if (label) labels.push(label);
  } while (is(trees[block.at], ",", "|"));
  if (labels.length === 0 && is(trees[block.at], "else")) block.at++;
  // In Ruby and Pascal, "case" is what opens the switch.
  const isSubject = is(word, "case") && labels.length === 1 && namesIn(labels).some((name) => !/^(_|is)$/i.test(name));
  if (isSubject && !is(trees[block.at], ":", "then", "->", "=>")) {
    block.subject = labels[0];
    return [];
  }
  const [test, ...others] = labels.flatMap((label) => labelled(block, label) ?? []);
  const falls = block.dialect.curly && is(trees[block.at], ":");
  const items = parseBody(block, word, true);
  return [{ ...branch(test && operation("or", test, ...others), items, word), falls }];
}

/** One branch of an "if" or a switch, or the head of a switch, which only says what its labels are compared with. */
export function parseBranch(block: Block, word: Tree): Node[] | undefined {
  const [next, third] = block.trees.slice(block.at + 1, block.at + 3);
  if (is(word, "if", ...ELSE_IF, ...OTHERWISE)) {
    const elseIf = is(word, "else") && is(next, "if");
    block.at += elseIf ? 2 : 1;
    const isTested = elseIf || !is(word, ...OTHERWISE);
    const test = isTested ? parseTest(block) : undefined;
    // MATLAB works out a test after "else", and ignores it.
    if (!isTested && is(third, "<", "<=", ">", ">=", "==")) block.at += upTo(block, 6, "\n").length;
    return isTested && !test ? [] : [{ ...branch(test, parseBody(block, word, true), word), chained: !is(word, "if") }];
  }
  // Errors are taken not to happen.
  if (is(word, "except", "catch") && upTo(block, 9, ":", "{").length > 0) {
    block.at += upTo(block, 9, ":", "{").length;
    parseBody(block, word);
    return [];
  }
  const isSelect = is(word, "select") && is(next, "case");
  if (isSelect || is(word, "switch", "match") || (is(word, "when") && (is(next, "{") || is(third, "{")))) {
    block.at += isSelect ? 2 : 1;
    // Go's "switch r := …; {" starts with a statement.
    if (!is(third, ":=") && !is(next, "{")) block.subject = parseTest(block);
    return [];
  }
  return is(word, "case", "when") ? parseCase(block, word) : undefined;
}

/** The branch that an arrow, or the = of Haskell's guard, makes of the label before it. */
export function parseLabel(block: Block, label: Node, before: Tree | undefined): Node | undefined {
  const arrow = block.trees[block.at];
  if (!is(arrow, "=>", "->") && !(is(arrow, "=") && is(before, "|") && isTest(label))) return undefined;
  const isValues = (label.kind === "group" ? label.items : [label]).every(
    ({ kind }) => kind === "number" || kind === "operation",
  );
  if (!isTest(label) && nameOf(label) !== "_" && !(block.subject && isValues)) return undefined;
  // A calculator's "test ⇒ statement" stands alone.
  const chained = !is(arrow, "=>") || !!block.subject || !isTest(label);
  return { ...branch(labelled(block, label), parseArrowBody(block, ":"), label), chained };
}
