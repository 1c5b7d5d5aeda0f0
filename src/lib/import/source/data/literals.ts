import { namesFor } from "../candidate.ts";
import { type List } from "../evaluate/values.ts";
import { isTest, nameOf, type Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";

/** A list in the text, with where it is first written. */
export interface Literal {
  list: List;
  node: Node;
  name?: string;
}

/** Every list in a program, outer ones first, and those that it fills an item at a time. */
export function literalsIn(program: Program): Literal[] {
  const { nodes, evaluator, parentOf } = program;
  const found = new Map<List, Literal>();
  for (const node of nodes) {
    const filled = node.kind === "assign" && node.target.kind === "call" ? nameOf(node.target) : undefined;
    const literal =
      node.kind === "group" || node.kind === "call" || node.kind === "operation" || node.kind === "member";
    const parent = parentOf.get(node);
    // What a function or a sum turns into another list is not the table itself.
    const made = [parent, parent?.kind === "group" ? parentOf.get(parent) : undefined].some(
      (holder) =>
        (holder?.kind === "operation" && !isTest(holder)) ||
        holder?.kind === "member" ||
        (holder?.kind === "call" && /^(t|transpose|cbind|matrix|reshape)$/.test(nameOf(holder) ?? "")),
    );
    const list = filled ? evaluator.constantNamed(filled) : literal && !made ? evaluator.valueOf(node) : undefined;
    if (parent?.kind === "assign" && parent.target === node) continue;
    const name = filled ?? namesFor(program, node)[0];
    if (list?.kind === "list" && !found.has(list)) found.set(list, { list, node, name });
  }
  return [...found.values()];
}
