import type { Note, Written } from "../parsed-system.ts";
import { nameOf, type Node } from "./parse/syntax.ts";
import { ancestorsOf, type Program } from "./program.ts";

/** A transform that has been found in a text, before its probability has. */
export interface Candidate {
  row: Written;
  /** A row's numbers, in the order stored. */
  cells?: readonly number[];
  /** Where it is written. */
  node: Node;
  /** What the rest of the text may call it. */
  names: readonly string[];
  notes: readonly Note[];
}

/** The names of the nearest function or variable that holds a node. */
export function namesFor(program: Program, node: Node): string[] {
  const names: string[] = [];
  for (const holder of ancestorsOf(program, node)) {
    if (holder.kind === "function" && holder.name) return [...names, holder.name];
    const name = holder.kind === "assign" ? nameOf(holder.target) : undefined;
    if (name && name !== "return") names.push(name);
  }
  return names;
}
