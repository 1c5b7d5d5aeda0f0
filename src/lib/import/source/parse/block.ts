import { is, respelt, type Tree } from "./brackets.ts";
import { parseExpression, type Cursor } from "./expression.ts";
import { withoutNoise } from "./noise.ts";
import { joinParts, type Part } from "./statement.ts";
import {
  assignment,
  DEEPEST,
  group,
  isTest,
  nameOf,
  namesIn,
  operation,
  placeOf,
  tooDeep,
  type Node,
  type NodeOf,
} from "./syntax.ts";
import type { Dialect } from "./tokens.ts";

/*
 * Parses every language but Lisp, and prose, with one forgiving grammar: words that mean nothing to it are kept as names.
 * A body is found by its braces, or else by its indentation.
 */

const ELSE_IF = ["elif", "elsif", "elseif"];
const OTHERWISE = ["else", "default", "otherwise"];
const DEFINES = ["def", "function", "fn", "func", "fun", "sub", "subroutine", "procedure", "proc"];
const OPENS = ["if", "unless", "case", "when", "select", "switch", "for", "while", "do", "try", "begin", ...DEFINES];
const ENDS = ["end", "endif", "fi"];
const ENDS_BRANCH = [...ELSE_IF, ...OTHERWISE, ...ENDS, "case", "when"];

interface Block extends Cursor {
  depth: number;
  keys: boolean;
  /** What the labels of a switch are compared with. */
  subject?: Node;
  /** The class whose body this may be. */
  owner?: string;
  fallsThrough?: boolean;
}

function blockOf(
  trees: readonly Tree[],
  from: Pick<Block, "depth" | "subject" | "owner" | "fallsThrough">,
  options: Partial<Block> = {},
): Block {
  if (from.depth > DEEPEST) throw tooDeep(trees[0]?.line ?? 1);
  const block: Block = {
    trees,
    at: 0,
    spaced: false,
    keys: false,
    depth: from.depth + 1,
    subject: from.subject,
    owner: from.owner,
    fallsThrough: from.fallsThrough,
    itemsOf: (brackets) => parseBrackets(brackets, block),
    ...options,
  };
  return block;
}

function splitAt(trees: readonly Tree[], ...separators: string[]): Tree[][] {
  const runs: Tree[][] = [[]];
  for (const tree of trees) {
    if (is(tree, ...separators)) runs.push([]);
    else runs.at(-1)?.push(tree);
  }
  return runs.filter((run) => run.length > 0);
}

function parseBrackets(brackets: Tree, outer: Block): Node[] {
  const all = brackets.inside ?? [];
  const commas = all.some((tree) => is(tree, ","));
  const signed = (tree: Tree): boolean => tree.kind === "number" || is(tree, "-", "\n", ";") || !!tree.inside;
  const adjacent = all.some(
    (tree, at) => tree.kind === all[at + 1]?.kind && (tree.kind === "number" || (tree.inside && all[at + 1]?.inside)),
  );
  const latex = is(brackets, "⟦");
  const spaced = !commas && !latex && (is(brackets, "[") || (adjacent && all.every(signed)));
  const lineRows =
    spaced ||
    (is(brackets, "[") &&
      all.every((tree, at) => !is(tree, ",") || !is(all[at + 1], "\n")) &&
      !all.some((tree) => tree.inside));
  const flowing = latex || (!lineRows && !is(brackets, "{"));
  const trees = withoutNoise(flowing ? all.filter((tree) => tree.kind !== "newline") : all, lineRows);
  // Casio's [[1,2][3,4]].
  if (spaced && trees.every((tree) => tree.inside))
    return trees.map((tree) => group(parseBrackets(tree, blockOf([], outer)), tree));

  const parse = (run: readonly Tree[]): Node[] =>
    parseItems(blockOf(run, outer, { spaced, keys: !is(brackets, "{") || isObject(trees) }));
  // Python's [value for name in list].
  const at = trees.findIndex((tree) => is(tree, "for"));
  if (
    at > 0 &&
    !is(brackets, "{") &&
    is(
      trees.slice(at).find((tree) => is(tree, "in", "=", ";")),
      "in",
    )
  ) {
    const block = blockOf(trees.slice(at + 1), outer);
    const [head, items] = [parseRounds(block), parseItems(blockOf(trees.slice(0, at), outer))];
    const loop: Node = { kind: "loop", ...head, items, ...placeOf(brackets) };
    return [operation(block.at < block.trees.length ? "unread" : "collect", loop)];
  }
  const rows = latex || spaced || is(brackets, "[") ? splitAt(trees, ";", "\n") : [];
  return rows.length > 1 ? rows.map((row) => group(parse(row), row[0] ?? brackets)) : parse(trees);
}

/** Whether braces hold Lua's or C's { a = 1, b = 2 }, as opposed to statements. */
function isObject(trees: readonly Tree[]): boolean {
  const runs = splitAt(
    trees.filter(({ kind }) => kind !== "newline"),
    ",",
  );
  return (
    runs.length > 1 && runs.every((run) => is(run[1], "=") && run.filter((tree) => is(tree, "=", ";")).length === 1)
  );
}

/** The body that follows a test or a function's name: a block in braces, the rest of the line, or the lines under it. */
function parseBody(block: Block, opener: Tree, isBranch: boolean): Node[] {
  const { trees } = block;
  while (is(trees[block.at], ":", "then", "do", "->", "=>")) block.at++;
  const first = trees[block.at];
  if (first && is(first, "{")) return (block.at++, block.itemsOf(first));

  const start = block.at;
  const inline = !is(first, "\n", ";");
  let [indented, nested]: [boolean | undefined, number] = [undefined, 0];
  for (let tree; (tree = trees[block.at]); block.at++) {
    const [before, next] = [trees[block.at - 1], trees[block.at + 1]];
    if (tree.kind === "newline") continue;
    if (is(before, "\n")) {
      indented ??= tree.indent > opener.indent || inline;
      // However it is indented, an "else" or an "end" is this body's unless it holds another.
      const closes = is(tree, ...ENDS) && !is(next, "=", ",");
      if (nested === 0 && (closes || (isBranch && is(tree, ...ELSE_IF, "else")))) break;
      if (indented && tree.indent <= opener.indent && !is(tree, "begin")) break;
      const word = tree.kind === "number" ? next : tree;
      if (!indented && is(word, ...(isBranch ? ["if", ...ENDS_BRANCH] : DEFINES))) break;
      if (closes) nested--;
    } else if (isBranch && tree.line === opener.line) {
      // After C's "if (…) a;" the line may go on with another "if".
      if (is(tree, ...ENDS_BRANCH) || (is(tree, "if") && is(before, ";"))) break;
    }
    if (is(tree, ...OPENS) && !is(before, "end", "else")) nested++;
  }
  return parseItems(blockOf(trees.slice(start, block.at), block));
}

function parseTest(block: Block): Node | undefined {
  const [first, next] = block.trees.slice(block.at, block.at + 2);
  const cursor = { ...block, testing: true, spaced: false };
  const whole =
    first?.inside &&
    is(first, "(") &&
    (next?.kind !== "symbol" || next.inside || is(next, ":")) &&
    !is(next, "and", "or");
  if (whole)
    return (
      block.at++,
      parseExpression({
        ...cursor,
        at: 0,
        trees: withoutNoise(first.inside ?? [], false).filter((tree) => tree.kind !== "newline"),
      })
    );
  const test = parseExpression(cursor);
  block.at = cursor.at;
  return test;
}

function labelled({ subject }: Block, label: Node): Node | undefined {
  if (label.kind === "name" && /^(_|else)$/i.test(label.name)) return undefined;
  if (!isTest(label)) return subject ? operation("in", subject, group([label], label)) : label;
  // BASIC's "Case Is < 5".
  const [left, right] = label.kind === "operation" ? label.items : [];
  return subject && left && right && label.kind === "operation" && /^is$/i.test(nameOf(left) ?? "")
    ? operation(label.operator, subject, right)
    : label;
}

function parseCase(block: Block, word: Tree): Node[] {
  const labels: Node[] = [];
  if (is(block.trees[block.at], "else")) block.at++;
  else
    do {
      // Rust's and Python's "x if x < 5" says all in its guard.
      if (is(block.trees[block.at + 1], "if", "when")) block.at += 2;
      const label = parseExpression(block);
      if (label) labels.push(label);
    } while (is(block.trees[block.at], ",", "|") && ++block.at);
  const [first, ...others] = labels;
  const opensSwitch =
    is(word, "case") && !!first && others.length === 0 && namesIn([first]).some((name) => !/^(_|is)$/i.test(name));
  if (opensSwitch && !is(block.trees[block.at], ":", "then", "->", "=>")) return ((block.subject = first), []);
  const tests = labels.flatMap((label) => labelled(block, label) ?? []);
  const test = tests[0] && operation("or", tests[0], ...tests.slice(1));
  const falls = block.fallsThrough && is(block.trees[block.at], ":");
  const items = parseBody(block, word, true);
  // A "break" may come after a case's braces.
  const stop = block.trees.slice(block.at, block.at + 2).findIndex((tree) => is(tree, "break"));
  block.at += stop + 1;
  return [{ kind: "branch", test, chained: true, falls: falls && stop < 0, items, ...placeOf(word) }];
}

/** The "name in list" or "name = 1 to 9" of a loop. */
function parseRounds(block: Block): { target?: Node; over?: Node } {
  const rest = block.trees.slice(block.at, block.at + 24);
  const word = rest.findIndex((tree) => is(tree, "in", "of", "=", ":=", ":", "\n"));
  if (word < 0 || is(rest[word], "\n")) return {};
  const names = parametersIn(rest.slice(0, word), block);
  block.at += word + 1;
  let over = parseExpression(block);
  const isRange =
    over && is(block.trees[block.at], ":", ",") && !is(block.trees[block.at + 1], "\n") && over.kind === "number";
  const last = isRange ? (block.at++, parseExpression(block)) : undefined;
  if (over && last) over = operation("..", over, last);
  return { target: names.length > 1 && names[0] ? group(names, names[0]) : names[0], over };
}

/** A loop, after whatever starts it off. */
function parseLoop(block: Block, word: Tree): Node[] {
  const { trees } = block;
  const first = trees[++block.at];
  const line = trees.slice(block.at, block.at + 40);
  const bare = line.slice(
    0,
    Math.max(
      0,
      line.findIndex((tree) => is(tree, "{", "\n")),
    ),
  );
  const head = first?.inside && is(first, "(") && !is(line[1], "in") ? withoutNoise(first.inside, false) : undefined;
  const clauses = head ?? (is(line[bare.length], "{") ? bare : []);
  const [one, two] = clauses.flatMap((tree, at) => (is(tree, ";") ? [at] : []));
  const clause = (from: number, to?: number): Node[] => parseItems(blockOf(clauses.slice(from, to), block));
  let [start, rounds]: [Node[], Partial<NodeOf<"loop">>] = [[], {}];
  if (is(word, "while")) rounds = { test: parseTest(block) };
  else if (is(word, "for", "foreach") || is(line[1], "=")) {
    if (one !== undefined && two !== undefined)
      [start, rounds] = [clause(0, one), { test: clause(one, two)[0], after: clause(two) }];
    else rounds = parseRounds(head ? blockOf(head, block) : block);
    if (head || two !== undefined) block.at += head ? 1 : bare.length;
  }
  // A body that is not indented ends at BASIC's NEXT.
  let [end, open] = [block.at, 1];
  for (; word.text !== "while" && end < Math.min(trees.length, block.at + 4000) && open > 0; end++)
    open += is(trees[end], "for")
      ? 1
      : is(trees[end], "next") &&
          !is(trees[end + 1], "=", "(", ".", "[", ",") &&
          (is(trees[end - 1], "\n", ":") || trees[end - 1]?.kind === "number")
        ? -1
        : 0;
  const items =
    open === 0 && !is(trees[block.at], "{") && !is(trees[block.at + 1], "{")
      ? parseItems(blockOf(trees.slice(block.at, (block.at = end)), block))
      : parseBody(block, word, false);
  return [...start, { kind: "loop", ...rounds, items, ...placeOf(word) }];
}

/** Each parameter, as a name, a pattern of names, or an assignment of its default. */
function parametersIn(trees: readonly Tree[], block: Block): Node[] {
  return splitAt(
    trees.filter(({ kind }) => kind !== "newline"),
    ",",
  ).flatMap((run): Node[] => {
    const declared = run.slice(0, run.findIndex((tree) => is(tree, "=", ":")) >>> 0);
    const pattern = declared.find(
      (tree, at) => tree.inside?.length && (at === 0 || is(declared[at - 1], "const", "let", "var")),
    );
    if (pattern?.inside) return [{ ...group(parametersIn(pattern.inside, block), pattern), braced: is(pattern, "{") }];
    const word = withoutNoise(declared, false).findLast((tree) => tree.kind === "name");
    if (!word || is(word, "self")) return [];
    const name: Node = { kind: "name", name: word.text, starred: word.starred, ...placeOf(word) };
    const preset = parseExpression(blockOf(run.slice(run.findIndex((tree) => is(tree, "=")) + 1 || run.length), block));
    return [preset ? assignment(name, preset, "key") : name];
  });
}

/** What starts with a keyword, or undefined if nothing does. */
function parseKeyword(block: Block): Node[] | undefined {
  const { trees } = block;
  const [word, next] = trees.slice(block.at, block.at + 2);
  if (word?.kind !== "name" || (is(next, "=") && !is(word, "otherwise"))) return undefined;
  const place = placeOf(word);
  if (is(word, "end") && next?.kind === "name") return ((block.at += 2), []);
  if (is(word, "class", "struct") && next?.kind === "name") return ((block.owner = next.text), (block.at += 2), []);
  const before = trees[block.at - 1];
  const opens = !before || is(before, "\n", ";", ":") || before.kind === "number" || !!before.inside;
  const counts =
    is(next, "(", "{") || trees.slice(block.at + 2, block.at + 9).some((tree) => is(tree, "in", "=", ":=", "→"));
  const repeats = is(word, "for", "foreach")
    ? counts
    : word.text === "while" ||
      (is(word, "do", "loop", "repeat") && (is(next, "{", "\n") || (opens && is(trees[block.at + 2], "="))));
  if (repeats && (opens || (is(word, "do") && !is(before, "=")))) return parseLoop(block, word);
  if (is(word, "if", ...ELSE_IF, ...OTHERWISE)) {
    const elseIf = is(word, "else") && is(next, "if");
    block.at += elseIf ? 2 : 1;
    const tested = elseIf || !is(word, ...OTHERWISE);
    const test = tested ? parseTest(block) : undefined;
    if (tested && !test) return [];
    // MATLAB works out a test after "else", and ignores it.
    const line = trees.slice(block.at, block.at + 6);
    if (!tested && is(line[1], "<", "<=", ">", ">=", "=="))
      block.at += Math.max(
        0,
        line.findIndex((tree) => is(tree, "\n")),
      );
    return [{ kind: "branch", test, chained: !is(word, "if"), items: parseBody(block, word, true), ...place }];
  }
  if (is(word, "select") && is(next, "case")) return ((block.at += 2), (block.subject = parseTest(block)), []);
  if (is(word, "switch", "match") || (is(word, "when") && (is(next, "{") || is(trees[block.at + 2], "{")))) {
    block.at++;
    // Go's "switch r := …; {" starts with a statement.
    if (!is(trees[block.at + 1], ":=") && !is(next, "{")) block.subject = parseTest(block);
    return [];
  }
  if (is(word, "case", "when")) return (block.at++, parseCase(block, word));
  if (is(word, "lambda")) {
    const ahead = trees.slice(block.at + 1, block.at + 30);
    const colon = Math.max(
      0,
      ahead.findIndex((tree) => is(tree, ":")),
    );
    block.at += colon + 2;
    const body = parseExpression(block);
    return [
      { kind: "function", parameters: parametersIn(ahead.slice(0, colon), block), items: body ? [body] : [], ...place },
    ];
  }
  // A name and brackets make a function after a word such as "def", or before a block.
  const ahead = trees.slice(block.at, block.at + 16);
  const open = ahead.findIndex((tree) => is(tree, "(", "\n", ";"));
  // The type of a function's result may come before its brace.
  const stops = is(word, "function", "fn", "func", "fun") ? [] : [",", "=>", ":", "="];
  const brace = ahead.findIndex((tree) => is(tree, "{", "\n", ";", ...stops));
  const braced =
    open === 1 && is(ahead[brace], "{") && brace <= 5 && !is(word, "for", "while", "foreach", "return", "catch");
  if (!is(ahead[open], "(") || !(braced || (is(word, ...DEFINES) && (open <= 2 || is(ahead[open - 2], "=")))))
    return undefined;
  block.at += is(ahead[brace], "{") ? brace : open + 1;
  const written = is(ahead[open - 1], ...DEFINES) ? undefined : ahead[open - 1]?.text;
  const name = /^(__init__|constructor|initialize)$/.test(written ?? "") ? block.owner : written;
  const parameters = parametersIn(ahead[open]?.inside ?? [], block);
  // MATLAB names a function's result before its name.
  const results = is(ahead[open - 2], "=") ? parametersIn(ahead.slice(1, open - 2), block) : [];
  const items = [...parseBody(block, word, false), ...results];
  return [{ kind: "function", name, constructs: !!name && name === block.owner, parameters, items, ...place }];
}

/** What an arrow makes of the expression before it: a function, or a branch. */
function parseArrow(block: Block, left: Node, before: Tree | undefined): Node | undefined {
  const [arrow, next] = block.trees.slice(block.at, block.at + 2);
  const guard = is(arrow, "=") && is(before, "|") && isTest(left);
  const last = block.trees[block.at - 1];
  if (!is(arrow, "=>", "->") && !guard) return undefined;
  const names = left.kind === "group" ? left.items : [left];
  const wildcard = nameOf(left) === "_";
  const isLabel =
    isTest(left) ||
    wildcard ||
    (!!block.subject && names.every((name) => name.kind === "number" || name.kind === "operation"));
  if (!isLabel && (names.some(({ kind }) => kind === "text" || kind === "number") || next?.kind === "number"))
    return undefined;

  const start = ++block.at;
  const ends = ["\n", ";", ",", ...(isLabel ? [":"] : [])];
  while (block.trees[block.at] && !is(block.trees[block.at], ...ends)) block.at++;
  const body = block.trees.slice(start, block.at);
  const items = body[0] && is(body[0], "{") ? block.itemsOf(body[0]) : parseItems(blockOf(body, block));
  const list = last?.inside && is(last, "(") ? parametersIn(last.inside, block) : names;
  if (!isLabel) return { kind: "function", parameters: list, items, ...placeOf(left) };
  // A calculator's "test ⇒ statement" stands alone.
  const chained = !is(arrow, "=>") || !!block.subject || !isTest(left);
  return { kind: "branch", test: labelled(block, left), chained, items, ...placeOf(left) };
}

function parseItems(block: Block): Node[] {
  const items: Node[] = [];
  let parts: Part[] = [];
  const endStatement = (): void => {
    for (const node of joinParts(parts, block.keys)) items.push(node);
    parts = [];
  };

  for (let tree; (tree = block.trees[block.at]);) {
    const before = block.trees[block.at - 1];
    const special = parseKeyword(block);
    const node = special ? undefined : parseExpression(block);
    const made = node && (parseArrow(block, node, before) ?? node);
    if (special || made) {
      for (const each of special ?? (made ? [made] : [])) parts.push({ node: each });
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
    } else parts.push({ symbol: tree });
  }
  endStatement();
  return items;
}

/** BASIC's DATA lines become lists. */
function withDataLists(trees: readonly Tree[]): Tree[] {
  return splitAt(trees, "\n").flatMap((line): Tree[] => {
    const at = line.findIndex(
      (tree, place) => is(tree, "data") && (line[place + 1]?.kind === "number" || is(line[place + 1], "-")),
    );
    const word = line[at];
    const kept = word
      ? [...line.slice(0, at + 1), { ...respelt(word, "("), spaced: false, inside: line.slice(at + 1) }]
      : line;
    const last = line.at(-1);
    return last ? [...kept, { ...respelt(last, "\n"), kind: "newline" }] : kept;
  });
}

export function parseInfix(trees: readonly Tree[], { fallsThrough }: Dialect): Node[] {
  return parseItems(blockOf(withoutNoise(withDataLists(trees), false), { depth: 0, fallsThrough }));
}
