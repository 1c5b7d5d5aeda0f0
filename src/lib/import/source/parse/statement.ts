import type { Block } from "./block.ts";
import { is, type Tree } from "./brackets.ts";
import type { Dialect } from "./dialect.ts";
import { ASSIGNS, UPDATES } from "./expression.ts";
import { assignment, group, nameOf, namesIn, operation, placeOf, type Node } from "./syntax.ts";

/** One statement, as its expressions and the symbols between them. */
export type Part = { node: Node; symbol?: undefined } | { node?: undefined; symbol: Tree };

function isReference(node: Node | undefined): boolean {
  return node?.kind === "name" || node?.kind === "call" || node?.kind === "member";
}

/** The expressions that commas join to this one, going one way. */
function runFrom(parts: readonly Part[], start: number, way: 1 | -1): Node[] {
  const run: Node[] = [];
  for (let at = start, node; (node = parts[at]?.node); at += 2 * way) {
    // In "a = 1, b = 2", neither takes the other's part.
    if (run.length > 0 && is(parts[at + way]?.symbol, ...ASSIGNS)) break;
    run.push(node);
    if (!is(parts[at + way]?.symbol, ",")) break;
  }
  return way > 0 ? run : run.reverse();
}

function tuple([first, ...others]: readonly Node[]): Node | undefined {
  return first && others.length > 0 ? group([first, ...others], first) : first;
}

/** The function that "f(x, y) = (…, …)" or Wolfram's "f[p_] := …" defines. */
function definition(target: Node, value: Node): Node | undefined {
  if (target.kind !== "call" || target.base.kind !== "name") return undefined;
  const [{ name }, names] = [target.base, namesIn(target.items)];
  const isPair = !target.square && names.length > 1 && value.kind === "group" && !namesIn([value]).includes(name);
  const defines =
    target.items.every(({ kind }) => kind === "name" || kind === "group") &&
    (isPair || names.some((each) => each.endsWith("_")));
  return defines ? { kind: "function", name, parameters: target.items, items: [value], ...placeOf(target) } : undefined;
}

/** A value, marked as unread if its sum goes on in a way that was not understood. */
function whole(value: Node, parts: readonly Part[], last: number, { ended }: Dialect): Node {
  const { node, symbol } = parts[last + 1] ?? {};
  if (is(symbol, ">", "<", "*", "/", "+", "^", "\\", "?", "%", ...UPDATES)) return operation("unread", value);
  // Ruby's "x = 0 if test".
  if (ended && node?.kind === "branch" && !node.chained && node.line === value.line) return operation("unread", value);
  const term = node?.kind === "operation" && ["*", "+", "-"].includes(node.operator) ? node.items[0] : node;
  const unsigned = term?.kind === "number" && !term.percent && !term.whole && term.line === value.line;
  return unsigned && value.kind === "operation" ? operation("unsigned", value) : value;
}

/** Joins a statement's parts into assignments. */
export function joinParts(parts: readonly Part[], { keys, dialect }: Block): Node[] {
  const used = new Set<Node>();
  const made = new Map<number, Node>();
  parts.forEach(({ symbol }, at) => {
    const [before, after] = [parts[at - 1]?.node, parts[at + 1]?.node];
    if (!symbol || !before || !after) return;
    const add = (node: Node, ...from: Node[]): void => {
      made.set(at, node);
      for (const each of from) used.add(each);
    };
    const another = is(parts[at + 2]?.symbol, ...ASSIGNS);

    if (is(symbol, ":", "=>", "->") && !another && !used.has(before)) {
      const isNumbered = before.kind === "number" && dialect.python;
      const key: Node = isNumbered ? { ...before, kind: "text", text: String(before.value) } : before;
      if (["name", "text", "member"].includes(key.kind)) add(assignment(key, after, "key"), before, after);
    } else if (is(symbol, "→") && isReference(after)) add(assignment(after, before), before, after);
    else if (is(symbol, "→") && isReference(before)) add(assignment(before, after), before, after);
    else if (is(symbol, ...UPDATES))
      add(
        assignment(before, whole(operation(symbol.text.slice(0, -1), before, after), parts, at + 1, dialect)),
        before,
        after,
      );
    else if (is(symbol, ...ASSIGNS)) {
      const isSingle = keys || dialect.curly;
      let targets = isSingle ? [before] : runFrom(parts, at - 1, -1);
      let values = isSingle ? [after] : runFrom(parts, at + 1, 1);
      if (!targets.every(isReference) || (values.length === 1 && after.kind === "number")) targets = [before];
      // After a single target, a comma is likelier to go on with a sentence than with a tuple.
      const prose = values
        .slice(1)
        .some((value) => value.kind === "name" || (value.kind === "number" && value.percent));
      if (targets.length === 1 && prose && nameOf(before) !== "return") values = [after];
      // In x = y = 0, both get the last value.
      let last = at + 1;
      while (last < at + 20 && is(parts[last + 1]?.symbol, "=") && parts[last + 2]?.node) last += 2;
      let value = last > at + 1 ? parts[last]?.node : tuple(values);
      // The branches of "k = if …" are its value.
      if (after.kind === "branch") {
        const rest = parts.slice(at + 1, at + 200).flatMap(({ node }) => node ?? []);
        values = rest.slice(
          0,
          rest.findIndex((node, place) => place > 0 && !(node.kind === "branch" && node.chained)) >>> 0,
        );
        value = group(values, after);
      } else if (value && !keys) value = whole(value, parts, at + 2 * values.length - 1, dialect);
      // R's <<- writes to a variable outside the function.
      const target =
        is(symbol, "<<-") && before.kind === "name" ? { ...before, scope: "outer" as const } : tuple(targets);
      if (target && value)
        add(definition(target, value) ?? assignment(target, value, keys ? "key" : "plain"), ...targets, ...values);
    }
  });
  return parts.flatMap(({ node }, at) => made.get(at) ?? (node && !used.has(node) ? [node] : []));
}
