import { nameOf, namesIn, type Node, type NodeOf } from "../parse/syntax.ts";

/** One name being given one value. */
export interface Binding {
  target: Node;
  value: Node;
  /** Which item of the value it gets, in "a, b = pair". */
  place?: number;
}

/** An assignment taken apart, so that "x, y = 1, 2" is two. */
export function bindingsOf({ target, value }: NodeOf<"assign">): Binding[] {
  if (target.kind !== "group") return [{ target, value }];
  return target.items.map((item, place) => {
    const own = value.kind === "group" && value.items.length === target.items.length ? value.items[place] : undefined;
    return own ? { target: item, value: own } : { target: item, value, place };
  });
}

/** The whole-number indices of a target such as A(1) or m[0][2]. Undefined if it has any other kind. */
export function indicesOf(target: Node): number[] | undefined {
  if (target.kind === "name") return [];
  if (target.kind !== "call") return undefined;
  const before = indicesOf(target.base);
  const own = target.items.flatMap((item) => (item.kind === "number" && item.whole ? [item.value] : []));
  return before && own.length === target.items.length ? [...before, ...own] : undefined;
}

/** All that is done to each name, anywhere in a text. Null stands for a change that has no one value. */
export function bindingsIn(nodes: readonly Node[]): Map<string, (Binding | null)[]> {
  const found = new Map<string, (Binding | null)[]>();
  const note = (name: string | undefined, binding: Binding | null): void => {
    if (name !== undefined && !found.get(name)?.push(binding)) found.set(name, [binding]);
  };
  const rootOf = (node: Node): Node => (node.kind === "call" || node.kind === "member" ? rootOf(node.base) : node);

  for (const node of nodes) {
    if (node.kind !== "assign" || node.manner === "key") continue;
    for (const binding of bindingsOf(node)) {
      const name = nameOf(rootOf(binding.target));
      // "self.a = a" changes nothing.
      if (binding.value.kind === "name" && binding.value.name === name) continue;
      note(name, node.manner === "append" || !indicesOf(binding.target) ? null : binding);
    }
  }
  for (const node of nodes) {
    if (node.kind === "loop" && node.target) for (const name of namesIn([node.target])) note(name, null);
    if (node.kind !== "function") continue;
    // A table that is passed to a function under its own name is still that table.
    for (const name of namesIn(node.parameters))
      if (found.get(name)?.[0]?.value.kind === "number" || !found.has(name)) note(name, null);
  }
  return found;
}
