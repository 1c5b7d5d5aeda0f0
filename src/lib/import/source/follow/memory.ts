import type { List, Value } from "../values/values.ts";

/** Where a value is kept: a variable, an object's field, or a list's item. */
export interface Cell {
  list: List;
  key: string | number;
}

interface Write extends Cell {
  line: number;
  was?: Value;
  length: number;
}

function indexOf({ list, key }: Cell): number {
  return typeof key === "number" ? key : list.keys.lastIndexOf(key);
}

export function read(cell: Cell): Value | undefined {
  return cell.list.items[indexOf(cell)];
}

/** Every write goes through this, so that it can be taken back when another way through a program is tried. */
export class Memory {
  readonly writes: Write[] = [];

  write(cell: Cell, value: Value, line: number): void {
    const { list, key } = cell;
    this.writes.push({ list, key, line, was: read(cell), length: list.items.length });
    const at = indexOf(cell) < 0 ? list.items.length : indexOf(cell);
    list.items[at] = value;
    if (typeof key === "string") list.keys[at] = key;
  }

  /** Takes back all but the first `count` writes. */
  undoTo(count: number): void {
    for (const write of this.writes.splice(count).reverse()) {
      if (write.was) write.list.items[indexOf(write)] = write.was;
      else write.list.items.length = write.list.keys.length = write.length;
    }
  }
}

/** Every list that can be reached from some scopes, with the start of its cells' names. */
export function listsIn(scopes: readonly List[]): Map<List, string> {
  // Spaces keep one scope's x apart from another's.
  const lists = new Map(scopes.toReversed().map((scope, at) => [scope, " ".repeat(at)]));
  for (const [list, name] of lists)
    list.items.forEach((item, at) => {
      for (const inner of item.kind === "list" ? [item] : item.kind === "function" ? item.scopes : [])
        if (!lists.has(inner)) lists.set(inner, nameIn(name, list.keys[at] ?? at));
    });
  return lists;
}

export function nameIn(list: string, key: Cell["key"]): string {
  return typeof key === "number" ? `${list}[${key}]` : list.trim() ? `${list}.${key}` : key + list;
}
