import { bindingsIn } from "./evaluate/bindings.ts";
import { Evaluator } from "./evaluate/evaluate.ts";
import { numberOf } from "./evaluate/values.ts";
import { parseInfix } from "./parse/block.ts";
import { nest } from "./parse/brackets.ts";
import { parseLisp } from "./parse/lisp.ts";
import { childrenOf, group, nodesIn, type Node } from "./parse/syntax.ts";
import { tokenise, type Dialect, type Token } from "./parse/tokens.ts";

/** A text, parsed. It may be a program, or only a page with equations on it. */
export interface Program {
  tokens: readonly Token[];
  dialect: Dialect;
  /** Every node, in the order written. The first holds the rest. */
  nodes: readonly Node[];
  parentOf: ReadonlyMap<Node, Node>;
  evaluator: Evaluator;
}

export function parseProgram(text: string): Program {
  const { tokens, dialect } = tokenise(text);
  const nodes = nodesIn(group((dialect.lisp ? parseLisp : parseInfix)(nest(tokens), dialect), { line: 1, at: 0 }));
  const parentOf = new Map<Node, Node>();
  for (const node of nodes) for (const child of childrenOf(node)) parentOf.set(child, node);
  return { tokens, dialect, nodes, parentOf, evaluator: new Evaluator(bindingsIn(nodes), dialect) };
}

/** What a node is inside, from the nearest outwards. */
export function ancestorsOf({ parentOf }: Program, node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = parentOf.get(node); parent; parent = parentOf.get(parent)) ancestors.push(parent);
  return ancestors;
}

/** The number that an expression comes to, given some lines that define constants. */
export function constantIn(expression: string, definitions: readonly string[]): number | undefined {
  const { nodes, parentOf, evaluator } = parseProgram([...definitions, `;cell = ${expression}`].join("\n"));
  const last = nodes.findLast((node) => parentOf.get(node) === nodes[0]);
  return last?.kind === "assign" ? numberOf(evaluator.valueOf(last)) : undefined;
}
