import { rollup } from "d3-array";
import { parseInfix } from "./parse/block.ts";
import { nest } from "./parse/brackets.ts";
import type { Dialect } from "./parse/dialect.ts";
import { parseLisp } from "./parse/lisp.ts";
import { childrenOf, group, nameOf, namesIn, nodesIn, type Node, type NodeOf } from "./parse/syntax.ts";
import { tokenise, type Token } from "./parse/tokens.ts";

/** A text, parsed. It may be a program, or only a page with equations on it. */
export interface Program {
  tokens: readonly Token[];
  dialect: Dialect;
  root: NodeOf<"group">;
  /** Every node under the root, in the order written. */
  nodes: readonly Node[];
  parentOf: ReadonlyMap<Node, Node>;
  /** Every variable, with its value if the text gives it only one. */
  variables: ReadonlyMap<string, Node | undefined>;
  functions: ReadonlyMap<string | undefined, NodeOf<"function">>;
}

/** The names that a node gives values to, each with its value if that is written out. */
function settingsIn(node: Node): { name: string; value?: Node }[] {
  const set = (target: Node, value?: Node): { name: string; value?: Node }[] => {
    if (target.kind === "name") return [{ name: target.name, value }];
    // The index in C's "double a[4] = {…}" is a size.
    if (target.kind === "call") return set(target.base, value?.kind === "group" && value.braced ? value : undefined);
    const values = value?.kind === "group" ? value.items : [];
    return target.kind === "group" ? target.items.flatMap((item, at) => set(item, values[at])) : [];
  };
  if (node.kind === "function") return namesIn(node.parameters).map((name) => ({ name }));
  if (node.kind === "loop" && node.target) return set(node.target);
  return node.kind === "assign" && node.manner === "plain" ? set(node.target, node.value) : [];
}

export function parseProgram(text: string): Program {
  const { tokens, dialect } = tokenise(text);
  const root = group((dialect.lisp ? parseLisp : parseInfix)(nest(tokens), dialect), { line: 1, at: 0 });
  const nodes = nodesIn(root).slice(1);
  const parentOf = new Map(nodes.flatMap((node) => childrenOf(node).map((child) => [child, node])));
  const only = (all: { value?: Node }[]): Node | undefined => (all.length === 1 ? all[0]?.value : undefined);
  const variables = rollup(nodes.flatMap(settingsIn), only, ({ name }) => name);
  const functions = new Map(nodes.filter((node) => node.kind === "function").map((node) => [node.name, node]));
  return { tokens, dialect, root, nodes, parentOf, variables, functions };
}

/** What a node is inside, from the nearest outwards. */
export function ancestorsOf({ parentOf }: Program, node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = parentOf.get(node); parent; parent = parentOf.get(parent)) ancestors.push(parent);
  return ancestors;
}

/** The names of the variables that hold a node, and of the nearest function that does. */
export function namesFor(program: Program, node: Node): string[] {
  const names: string[] = [];
  for (const holder of [node, ...ancestorsOf(program, node)]) {
    if (holder.kind === "function" && holder.name) return [...names, holder.name];
    const name = holder.kind === "assign" && holder !== node ? nameOf(holder.target) : undefined;
    if (name && name !== "return") names.push(name);
  }
  return names;
}
