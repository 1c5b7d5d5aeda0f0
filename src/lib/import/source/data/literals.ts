import { constantOf } from "../follow/expressions.ts";
import type { Trace } from "../follow/frame.ts";
import { isTest, nameOf, type Node, type NodeOf } from "../parse/syntax.ts";
import { namesFor } from "../program.ts";
import { PICKS } from "../values/dice.ts";
import { numberOf, type List } from "../values/values.ts";
import { isShareName } from "./share-names.ts";

/** A list in the text, with where it is first written. */
export interface Literal {
  list: List;
  node: Node;
  name?: string;
}

/** Whether a node turns the list that it is given into another. */
function remakes(node: Node | undefined): boolean {
  if (node?.kind === "call") return /^(t|transpose|cbind|matrix|reshape)$/.test(nameOf(node) ?? "");
  return node?.kind === "member" || (node?.kind === "operation" && !isTest(node));
}

/** Every list in a program, outer ones first, and those that it fills an item at a time. */
export function literalsIn(trace: Trace): Literal[] {
  const found = new Map<List, Literal>();
  for (const node of trace.nodes) {
    const parent = trace.parentOf.get(node);
    if (!["group", "call", "operation", "member", "name"].includes(node.kind) || remakes(parent)) continue;
    if (parent?.kind === "group" && remakes(trace.parentOf.get(parent))) continue;
    const list = constantOf(node, trace);
    const isReference = node.kind === "name" || (parent?.kind === "assign" && parent.target === node);
    if (list.kind === "list" && !found.has(list) && !(isReference && (list.node !== node || node.kind === "group")))
      found.set(list, { list, node, name: namesFor(trace, node)[0] });
  }
  return [...found.values()];
}

/** Every assignment of one number to a name. */
export function scalarsIn(trace: Trace): NodeOf<"assign">[] {
  return trace.nodes
    .filter((node) => node.kind === "assign")
    .filter((node) => numberOf(constantOf(node, trace)) !== undefined);
}

/** Whether a list is named as probabilities are, or is given to a random function as more than its options. */
export function isWeights({ node, name }: Literal, { parentOf }: Trace): boolean {
  const parent = parentOf.get(node);
  const callee = parent?.kind === "call" ? (nameOf(parent) ?? "") : "";
  const isOptions = parent?.kind === "call" && parent.items[0] === node && /^(choices?|sample)$/i.test(callee);
  return isShareName(name) || (PICKS.test(callee) && !isOptions);
}
