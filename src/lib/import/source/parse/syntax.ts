import { ReadError } from "../../parsed-system.ts";

/* The one tree that every language is parsed into. It keeps only what bears on a system's numbers. */

export interface Place {
  line: number;
  /** Where it begins in the text. */
  at: number;
}

/** Whether a name is being declared, comes after "this.", or comes after Python's "global". */
export type Scope = "local" | "owned" | "outer";

export type Node = Place &
  (
    | { kind: "number"; value: number; whole: boolean; percent?: boolean }
    /** A `starred` one comes after *, & or …, as a pointer does, or the rest of a list. */
    | { kind: "name"; name: string; scope?: Scope; starred?: boolean }
    | { kind: "text"; text: string }
    | { kind: "operation"; operator: string; items: Node[] }
    /** A list, an object or a block: they differ only in what they hold. */
    | { kind: "group"; items: Node[]; braced?: boolean }
    /** `f(a)` or `f[a]`. Which of them is a call, and which an index, depends on the language. */
    | { kind: "call"; base: Node; items: Node[]; square: boolean }
    | { kind: "member"; base: Node; name: string }
    /** A `key` is an object's or an argument's. It names a value and changes no variable. */
    | { kind: "assign"; target: Node; value: Node; manner: "plain" | "key" | "append" }
    /** `chained` is an "else if". With no test it is an "else". One that `falls` goes on into the next, as in C's switch. */
    | { kind: "branch"; test?: Node; chained: boolean; falls?: boolean; items: Node[] }
    /** It runs `over` a list or a range, or while its test holds. `after` ends each round. */
    | { kind: "loop"; target?: Node; over?: Node; test?: Node; testsLast?: boolean; after?: Node[]; items: Node[] }
    | { kind: "function"; name?: string; constructs?: boolean; parameters: Node[]; items: Node[] }
  );

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "in"];
export const DEEPEST = 100;

export function tooDeep(line: number): ReadError {
  return new ReadError(`This is nested more than ${DEEPEST} deep, which is over the limit.`, line);
}

export function placeOf({ line, at }: Place): Place {
  return { line, at };
}

export function operation(operator: string, first: Node, ...others: Node[]): Node {
  return { kind: "operation", operator, items: [first, ...others], ...placeOf(first) };
}

export function group(items: Node[], place: Place): NodeOf<"group"> {
  return { kind: "group", items, ...placeOf(place) };
}

export function assignment(target: Node, value: Node, manner: NodeOf<"assign">["manner"] = "plain"): Node {
  return { kind: "assign", target, value, manner, ...placeOf(target) };
}

/** An "else if", or with no test an "else". */
export function branch(test: Node | undefined, items: Node[], place: Place): NodeOf<"branch"> {
  return { kind: "branch", test, chained: true, items, ...placeOf(place) };
}

export function call(base: Node, items: Node[], square = false): Node {
  return { kind: "call", base, items, square, ...placeOf(base) };
}

/** Whether a group holds statements, as opposed to a list's items. */
export function isBlock({ items, braced }: NodeOf<"group">): boolean {
  if (braced && items.some((item) => nameOf(item) === "return")) return true;
  return items.some((item) =>
    item.kind === "assign"
      ? item.manner !== "key"
      : item.kind === "branch" || item.kind === "loop" || (item.kind === "function" && !!item.name),
  );
}

export function isTest(node: Node): boolean {
  return node.kind === "operation" && [...COMPARISONS, "and", "or", "not"].includes(node.operator);
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "assign") return [node.target, node.value];
  if (node.kind === "member") return [node.base];
  if (node.kind === "call") return [node.base, ...node.items];
  if ((node.kind === "branch" || node.kind === "loop") && node.test) return [node.test, ...node.items];
  return "items" in node ? node.items : [];
}

/** A node and everything in it, in the order written. One that is in two places, as x is in x += 1, comes once. */
export function nodesIn(root: Node): Node[] {
  const nodes = new Set<Node>();
  const visit = (node: Node, depth: number): void => {
    if (depth > 4 * DEEPEST) throw tooDeep(node.line);
    nodes.add(node);
    for (const child of childrenOf(node)) if (!nodes.has(child)) visit(child, depth + 1);
  };
  visit(root, 0);
  return [...nodes];
}

/** The last name in a reference: `cos` for Math.cos, and `table` for table[k]. */
export function nameOf(node: Node): string | undefined {
  if (node.kind === "call") return nameOf(node.base);
  return node.kind === "name" || node.kind === "member" ? node.name : node.kind === "text" ? node.text : undefined;
}

/** What a reference starts from: `table` for table[k].a. */
export function rootOf(node: Node): Node {
  while (node.kind === "call" || node.kind === "member") node = node.base;
  return node;
}

export function namesIn(nodes: readonly Node[]): string[] {
  return nodes.flatMap(nodesIn).flatMap((node) => (node.kind === "name" || node.kind === "member" ? [node.name] : []));
}
