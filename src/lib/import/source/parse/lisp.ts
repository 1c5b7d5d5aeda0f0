import { is, onOneLine, type Tree } from "./brackets.ts";
import { assignment, branch, call, group, operation, placeOf, type Node } from "./syntax.ts";
import { numberOf } from "./tokens.ts";

const SETS = ["setq", "setf", "set!", "def", "defvar", "defparameter", "defconstant", "define", "psetq", "psetf"];
const PLACES = new Map(Object.entries({ car: 0, first: 0, cadr: 1, second: 1, cdr: 1 }));

function partsOf(tree: Tree | undefined): Tree[] {
  return onOneLine(tree?.inside ?? []);
}

function inTwos<Result>(trees: readonly Tree[], make: (first: Tree, second: Tree) => Result): Result[] {
  return trees.flatMap((first, at) => {
    const second = trees[at + 1];
    return at % 2 === 0 && second ? [make(first, second)] : [];
  });
}

function clauses(trees: readonly Tree[], subject?: Node): Node[] {
  const clause = (test: Tree | undefined, body: readonly Tree[], place: Tree): Node => {
    const label =
      !test || is(test, "t", "else", ":else", ":default", "otherwise", "true", "#t") ? undefined : parse(test);
    return branch(label && subject ? operation("in", subject, group([label], label)) : label, body.map(parse), place);
  };
  // Common Lisp and Scheme bracket each clause. Clojure does not.
  const isBracketed = (tree: Tree): boolean =>
    !!tree.inside && !!(subject ?? partsOf(tree)[0]?.inside ?? is(partsOf(tree)[0], "t", "else", "#t"));
  if (trees.every(isBracketed)) return trees.map((tree) => clause(partsOf(tree)[0], partsOf(tree).slice(1), tree));
  const last = trees.length % 2 === 1 ? trees.slice(-1) : [];
  return [
    ...inTwos(trees, (test, body) => clause(test, [body], test)),
    ...last.map((body) => clause(undefined, [body], body)),
  ];
}

/** Names and values in turn, as assignments: one after another, or all at once. */
function settings(pairs: readonly Tree[], atOnce: boolean, scope?: "local"): Node[] {
  const [names, values] = [
    inTwos(pairs, (name) => parse({ ...name, scope })),
    inTwos(pairs, (_, value) => parse(value)),
  ];
  if (atOnce && names[0] && names[1]) return [assignment(group(names, names[0]), group(values, names[0]))];
  return names.map((name, at) => assignment(name, values[at] ?? name));
}

/** A form that defines, sets, repeats or chooses. */
function parseStatement(form: Tree, head: Tree, first: Tree, rest: readonly Tree[]): Node | undefined {
  const [all, [second], place] = [[first, ...rest], rest, placeOf(form)];
  const define = (name: string | undefined, names: readonly Tree[], body: readonly Tree[]): Node => {
    // Clojure's {:keys [x y]} is the pattern [x y].
    const parameters = names.map((tree) => parse(is(tree, "{") ? (partsOf(tree)[1] ?? tree) : tree));
    return { kind: "function", name, parameters, items: body.map(parse), ...place };
  };
  const list = rest.findIndex((tree) => tree.inside);
  if (is(head, "defun", "defn", "defn-")) return define(first.text, partsOf(rest[list]), rest.slice(list + 1));
  if (is(head, "define") && first.inside) return define(partsOf(first)[0]?.text, partsOf(first).slice(1), rest);
  if (is(head, "lambda", "fn", "λ")) return define(undefined, partsOf(first), rest);
  // Scheme's named let defines a function, and calls it at once.
  if (is(head, "let") && !first.inside)
    return define(
      first.text,
      partsOf(second).flatMap((pair) => partsOf(pair).slice(0, 1)),
      rest.slice(1),
    );
  if (is(head, ...SETS)) return group(settings(all, is(head, "psetq", "psetf")), form);
  if ((is(head, "let", "let*") && first.inside) || (is(head, "loop") && is(first, "["))) {
    const pairs = is(first, "[")
      ? partsOf(first)
      : partsOf(first).flatMap((pair) => (partsOf(pair).length === 2 ? partsOf(pair) : []));
    return group([...settings(pairs, is(head, "let") && is(first, "("), "local"), ...rest.map(parse)], form);
  }
  if (/^(multiple-value-(setq|bind)|destructuring-bind)$/.test(head.text) && second)
    return group(
      [assignment(group(partsOf(first).map(parse), first), parse(second)), ...rest.slice(1).map(parse)],
      form,
    );
  if (is(head, "incf", "decf") && second) {
    const target = parse(first);
    return assignment(target, operation(is(head, "incf") ? "+" : "-", target, parse(second)));
  }
  if (is(head, "dotimes") || (is(head, "loop") && is(first, "repeat", "for", "with", "while", "do")))
    return { kind: "loop", items: rest.map(parse), ...place };
  if (is(head, "cond")) return group(clauses(all), form);
  if (is(head, "case", "ecase")) return group(clauses(rest, parse(first)), form);
  if (is(head, "when")) return { ...branch(parse(first), rest.map(parse), form), chained: false };
  if (!is(head, "if")) return undefined;
  return group(
    rest.slice(0, 2).map((body, at) => branch(at === 0 ? parse(first) : undefined, [parse(body)], body)),
    form,
  );
}

/** A form whose arguments are all values. */
function parseCall(form: Tree, head: Tree, first: Node, others: Node[]): Node {
  const [[second], index] = [others, PLACES.get(head.text)];
  if (is(head, "list", "values", "vector", "cons", "progn", "begin", "do")) return group([first, ...others], form);
  if (is(head, "funcall")) return call(first, others);
  if (is(head, "-", "not") && !second) return operation(is(head, "-") ? "negate" : "not", first);
  if (is(head, "+", "-", "*", "/", "and", "or", "mod", "rem"))
    return others.reduce((left, right) => operation(is(head, "mod", "rem") ? "%" : head.text, left, right), first);
  if (is(head, "<", "<=", ">", ">=", "=", "==") && second) {
    const comparisons = others.map((right, at) =>
      operation(is(head, "=") ? "==" : head.text, others[at - 1] ?? first, right),
    );
    return comparisons.reduce((left, right) => operation("and", left, right));
  }
  if (index !== undefined) return call(first, [{ kind: "number", value: index, whole: true, ...placeOf(form) }], true);
  if (is(head, "aref", "elt", "vector-ref", "list-ref", "get")) return call(first, others, true);
  // Common Lisp's nth has the index first, and Clojure's has it last.
  if (is(head, "nth") && second)
    return first.kind === "number" ? call(second, [first], true) : call(first, [second], true);
  if (head.text.startsWith(":")) return { kind: "member", base: first, name: head.text.slice(1), ...placeOf(form) };
  return call(parse(head), [first, ...others]);
}

function parse(tree: Tree): Node {
  const place = placeOf(tree);
  if (tree.kind === "number")
    return { kind: "number", value: numberOf(tree), whole: /^-?\d+$/.test(tree.text), ...place };
  if (tree.kind === "text") return { kind: "text", text: tree.text, ...place };
  // Math/floor is floor, and :limit is limit.
  if (!tree.inside) return { kind: "name", name: tree.text.replace(/^:|^\w+\/(?=.)/, ""), scope: tree.scope, ...place };
  const parts = partsOf(tree).filter((part) => !is(part, "."));
  const [head, first, ...rest] = parts;
  const isPlist =
    parts.length % 2 === 0 && parts.length > 2 && parts.every((part, at) => at % 2 === 1 || part.text.startsWith(":"));
  const field = (key: Tree, value: Tree): Node => assignment(parse(key), parse(value), "key");
  if (is(tree, "{") || isPlist) return group(inTwos(parts, field), tree);
  if (head?.kind !== "name" || !is(tree, "(")) return group(parts.map(parse), tree);
  if (!first) return call(parse(head), []);
  return parseStatement(tree, head, first, rest) ?? parseCall(tree, head, parse(first), rest.map(parse));
}

export function parseLisp(trees: readonly Tree[]): Node[] {
  return onOneLine(trees).map(parse);
}
