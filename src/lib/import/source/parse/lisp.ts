import { is, type Tree } from "./brackets.ts";
import { assignment, group, operation, placeOf, type Node } from "./syntax.ts";
import { numberOf } from "./tokens.ts";

const ARITHMETIC = ["+", "-", "*", "/", "and", "or", "not"];
const SETS = ["setq", "setf", "set!", "def", "defvar", "defparameter", "defconstant", "define"];
const PLACES: Record<string, number> = { car: 0, first: 0, cadr: 1, second: 1, cdr: 1 };

function partsOf(tree: Tree | undefined): Tree[] {
  return tree?.inside?.filter(({ kind }) => kind !== "newline") ?? [];
}

function inTwos<Result>(trees: readonly Tree[], make: (first: Tree, second: Tree) => Result): Result[] {
  return trees.flatMap((first, at) => {
    const second = trees[at + 1];
    return at % 2 === 0 && second ? [make(first, second)] : [];
  });
}

function branch(test: Tree | undefined, body: readonly Tree[], place: Tree, subject?: Node): Node {
  const label =
    !test || is(test, "t", "else", ":else", ":default", "otherwise", "true", "#t") ? undefined : parse(test);
  const tested = label && subject ? operation("in", subject, group([label], label)) : label;
  return { kind: "branch", test: tested, chained: true, items: body.map(parse), ...placeOf(place) };
}

function clauses(trees: readonly Tree[], subject?: Node): Node[] {
  // Common Lisp and Scheme bracket each clause. Clojure does not.
  const bracketed = trees.every(
    (tree) => tree.inside && (subject || partsOf(tree)[0]?.inside || is(partsOf(tree)[0], "t", "else", "#t")),
  );
  if (bracketed) return trees.map((tree) => branch(partsOf(tree)[0], partsOf(tree).slice(1), tree, subject));
  const last = trees.length % 2 === 1 ? trees.slice(-1) : [];
  return [
    ...inTwos(trees, (test, body) => branch(test, [body], test, subject)),
    ...last.map((body) => branch(undefined, [body], body)),
  ];
}

/** Names and values in turn, as assignments: one after another, or all at once. */
function settings(pairs: readonly Tree[], atOnce: boolean, local: boolean): Node[] {
  const both = inTwos(
    pairs,
    (name, value) => [parse(local ? { ...name, scope: "local" } : name), parse(value)] as const,
  );
  const [first] = both;
  if (!atOnce || !first || both.length < 2) return both.map(([name, value]) => assignment(name, value));
  return [
    assignment(
      group(
        both.map(([name]) => name),
        first[0],
      ),
      group(
        both.map(([, value]) => value),
        first[1],
      ),
    ),
  ];
}

function parseForm(form: Tree, head: Tree, rest: readonly Tree[]): Node {
  const [first, second] = rest;
  const place = placeOf(form);
  const all = (from = 0): Node[] => rest.slice(from).map(parse);
  const define = (name: string | undefined, parameters: readonly Tree[], from: number): Node => ({
    kind: "function",
    name,
    // Clojure's {:keys [x y]} is the pattern [x y].
    parameters: parameters.map((tree) => parse(is(tree, "{") ? (partsOf(tree)[1] ?? tree) : tree)),
    items: all(from),
    ...place,
  });
  if (!first) return { kind: "call", base: parse(head), items: [], square: false, ...place };

  if (is(head, "defun", "defn", "defn-"))
    return define(first.text, partsOf(rest.find((tree) => tree.inside)), rest.findIndex((tree) => tree.inside) + 1);
  if (is(head, "define") && first.inside) return define(partsOf(first)[0]?.text, partsOf(first).slice(1), 1);
  if (is(head, "lambda", "fn", "λ")) return define(undefined, partsOf(first), 1);
  if (is(head, ...SETS, "psetq", "psetf")) return group(settings(rest, is(head, "psetq", "psetf"), false), form);
  if (is(head, "let", "let*", "loop") && first.inside) {
    const pairs = is(first, "[")
      ? partsOf(first)
      : partsOf(first)
          .map(partsOf)
          .filter(({ length }) => length === 2)
          .flat();
    return group([...settings(pairs, is(head, "let") && is(first, "("), true), ...all(1)], form);
  }
  if (/^(multiple-value-(setq|bind)|destructuring-bind)$/.test(head.text) && second)
    return group([assignment(group(partsOf(first).map(parse), first), parse(second)), ...all(2)], form);
  if (is(head, "dotimes", "loop")) return { kind: "loop", items: all(is(head, "loop") ? 0 : 1), ...place };
  if (is(head, "funcall")) return { kind: "call", base: parse(first), items: all(1), square: false, ...place };
  if (is(head, "incf", "decf") && second)
    return assignment(parse(first), operation(is(head, "incf") ? "+" : "-", parse(first), parse(second)));
  if (is(head, "cond")) return group(clauses(rest), form);
  if (is(head, "case", "ecase")) return group(clauses(rest.slice(1), parse(first)), form);
  if (is(head, "when")) return { ...branch(first, rest.slice(1), form), chained: false } as Node;
  if (is(head, "if") && second)
    return group(
      [branch(first, [second], form), ...rest.slice(2, 3).map((body) => branch(undefined, [body], body))],
      form,
    );
  if (is(head, "list", "values", "vector", "cons", "progn", "begin", "do")) return group(all(), form);
  if (is(head, "-") && !second) return operation("negate", parse(first));

  const [start = parse(head), ...others] = all();
  if (is(head, ...ARITHMETIC, "mod", "rem"))
    return is(head, "not")
      ? operation("not", start)
      : others.reduce((left, right) => operation(/mod|rem/.test(head.text) ? "%" : head.text, left, right), start);
  if (is(head, "<", "<=", ">", ">=", "=", "==") && others.length > 0) {
    const comparisons = others.map((right, at) =>
      operation(is(head, "=") ? "==" : head.text, others[at - 1] ?? start, right),
    );
    return comparisons.reduce((left, right) => operation("and", left, right));
  }
  const index = Object.hasOwn(PLACES, head.text) ? PLACES[head.text] : undefined;
  if (index !== undefined)
    return {
      kind: "call",
      base: start,
      items: [{ kind: "number", value: index, whole: true, ...place }],
      square: true,
      ...place,
    };
  if (is(head, "aref", "elt", "vector-ref", "list-ref", "get"))
    return { kind: "call", base: start, items: others, square: true, ...place };
  if (is(head, "nth") && others[0]) {
    const [base, item] = start.kind === "number" ? [others[0], start] : [start, others[0]];
    return { kind: "call", base, items: [item], square: true, ...place };
  }
  if (head.text.startsWith(":")) return { kind: "member", base: start, name: head.text.slice(1), ...place };
  return { kind: "call", base: parse(head), items: [start, ...others], square: false, ...place };
}

function parse(tree: Tree): Node {
  const place = placeOf(tree);
  if (tree.kind === "number")
    return { kind: "number", value: numberOf(tree), whole: /^-?\d+$/.test(tree.text), ...place };
  if (tree.kind === "text") return { kind: "text", text: tree.text, ...place };
  // Math/floor is floor, and :limit is limit.
  if (!tree.inside) return { kind: "name", name: tree.text.replace(/^:|^\w+\/(?=.)/, ""), scope: tree.scope, ...place };
  const parts = partsOf(tree).filter((part) => !is(part, "."));
  const [head, ...rest] = parts;
  const keyed =
    is(tree, "{") ||
    (rest.length % 2 === 1 && rest.length > 2 && parts.every((part, at) => at % 2 === 1 || part.text.startsWith(":")));
  if (keyed)
    return group(
      inTwos(parts, (key, value) => assignment(parse(key), parse(value), "key")),
      tree,
    );
  return head?.kind === "name" && is(tree, "(") ? parseForm(tree, head, rest) : group(parts.map(parse), tree);
}

export function parseLisp(trees: readonly Tree[]): Node[] {
  return trees.filter(({ kind }) => kind !== "newline").map(parse);
}
