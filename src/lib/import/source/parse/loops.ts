import { blockOf, parseBody, parseItems, upTo, type Block } from "./block.ts";
import { is, type Tree } from "./brackets.ts";
import { parseTest } from "./branches.ts";
import { parseExpression } from "./expression.ts";
import { parametersIn } from "./functions.ts";
import { withoutNoise } from "./noise.ts";
import { branch, call, group, operation, placeOf, type Node, type NodeOf } from "./syntax.ts";

type Head = Partial<NodeOf<"loop">>;

/** The "name in list" or "name = 1 to 9" of a loop. */
function parseRounds(block: Block): Head {
  const names = upTo(block, 24, "in", "of", "=", ":=", ":", "\n");
  if (names.length === 0 || is(block.trees[block.at + names.length], "\n")) return {};
  const [first, ...others] = parametersIn(names, block);
  block.at += names.length + 1;
  let over = parseExpression(block);
  if (over?.kind === "number" && is(block.trees[block.at], ":", ",") && !is(block.trees[block.at + 1], "\n")) {
    block.at++;
    over = operation("..", over, parseExpression(block) ?? over);
  }
  // Go's "for k, row := range table".
  if (over?.kind === "name" && over.name === "range")
    over = call({ ...over, name: "enumerate" }, [parseExpression(block) ?? over]);
  return { target: first && others.length > 0 ? group([first, ...others], first) : first, over };
}

/** What follows "for": three clauses, or a name and what it runs over. It also gives whatever starts the loop off. */
function parseHead(block: Block): [Node[], Head] {
  const [first, second] = block.trees.slice(block.at, block.at + 2);
  const bracketed = first?.inside && is(first, "(") && !is(second, "in") ? withoutNoise(first.inside) : undefined;
  const bare = upTo(block, 40, "{", "\n");
  const clauses = bracketed ?? (is(block.trees[block.at + bare.length], "{") ? bare : []);
  const [one, two] = clauses.flatMap((tree, at) => (is(tree, ";") ? [at] : []));
  if (bracketed || two !== undefined) block.at += bracketed ? 1 : bare.length;
  if (one === undefined || two === undefined) return [[], parseRounds(bracketed ? blockOf(bracketed, block) : block)];
  const clause = (from: number, to?: number): Node[] => parseItems(blockOf(clauses.slice(from, to), block));
  return [clause(0, one), { test: clause(one, two)[0], after: clause(two) }];
}

/** How far it is to the NEXT that ends a BASIC loop, whose body need not be indented. */
function reachOfNext({ trees, at }: Block): number | undefined {
  for (let [end, open] = [at, 1]; end < Math.min(trees.length, at + 4000); end++) {
    const startsStatement = is(trees[end - 1], "\n", ":") || trees[end - 1]?.kind === "number";
    if (is(trees[end], "for")) open++;
    if (is(trees[end], "next") && startsStatement && !is(trees[end + 1], "=", "(", ".", "[", ",") && --open === 0)
      return end + 1 - at;
  }
  return undefined;
}

/** A loop, after whatever starts it off. Undefined if this word does not begin one, as in prose. */
export function parseLoop(block: Block, word: Tree): Node[] | undefined {
  if (!is(word, "for", "foreach", "do", "loop", "repeat") && (block.dialect.basic ? word.key : word.text) !== "while")
    return undefined;
  const [before, ahead] = [
    block.trees[block.at - 1],
    block.trees.slice(block.at + 1, block.at + 20).filter((tree) => !is(tree, ",")),
  ];
  const opens = !before || is(before, "\n", ";", ":") || before.kind === "number" || !!before.inside;
  const isFor = is(word, "for", "foreach")
    ? is(ahead[0], "(", "{") || ahead.slice(1, 9).some((tree) => is(tree, "in", "=", ":=", "→"))
    : is(word, "do") && is(ahead[1], "=") && !is(ahead[0], "\n");
  const isBare = is(word, "do", "loop", "repeat") && is(ahead[0], "{", "\n", "while", "until") && !is(before, "=");
  if (!(opens && (isFor || isBare || is(word, "while"))) && !(isBare && is(word, "do"))) return undefined;

  block.at++;
  const [start, head]: [Node[], Head] = isFor ? parseHead(block) : [[], isBare ? {} : { test: parseTest(block) }];
  const isBraced = is(block.trees[block.at], "{") || is(block.trees[block.at + 1], "{");
  const reach = isFor && !isBraced && reachOfNext(block);
  const items = reach
    ? parseItems(blockOf(block.trees.slice(block.at, (block.at += reach)), block))
    : parseBody(block, word);
  const testsLast = isBare && isBraced && is(block.trees[block.at], "while");
  if (testsLast) [block.at, head.test] = [block.at + 2, parseTest({ ...block, at: block.at + 1 })];
  return [...start, { kind: "loop", testsLast, ...head, items, ...placeOf(word) }];
}

/** Python's [value for name in list if test]. */
export function parseComprehension(trees: readonly Tree[], outer: Block): Node | undefined {
  const [at, first] = [trees.findIndex((tree) => is(tree, "for")), trees[0]];
  const word = trees.slice(at).find((tree) => is(tree, "in", "=", ";"));
  if (at <= 0 || !first || !is(word, "in")) return undefined;
  const block = blockOf(trees.slice(at + 1), outer);
  const [head, values] = [parseRounds(block), parseItems(blockOf(trees.slice(0, at), outer))];
  const test = is(block.trees[block.at], "if") && ++block.at && parseExpression(block);
  const loop: Node = { kind: "loop", ...head, items: test ? [branch(test, values, test)] : values, ...placeOf(first) };
  return operation(block.at < block.trees.length ? "unread" : "collect", loop);
}
