import { isList } from "./verdict.ts";

const DEEPEST = 3;
const MOST_ITEMS = 100;

function listed<Item>(items: ArrayLike<Item>, write: (item: Item) => string): string {
  const first = Array.from({ length: Math.min(items.length, MOST_ITEMS) }, (_, at) => write(items[at] as Item));
  return [...first, ...(items.length > MOST_ITEMS ? [`… ${items.length - MOST_ITEMS} more`] : [])].join(", ");
}

/** A value as console.log writes it. Nothing is rounded, and whatever is left out is marked. */
export function logged(value: unknown, depth = 0): string {
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "with no name"}]`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof Date || value instanceof RegExp) return String(value);
  if (depth > DEEPEST) return "…";
  const inner = (item: unknown): string => logged(item, depth + 1);
  if (isList(value)) return `[${listed(value, inner)}]`;
  if (value instanceof Set) return `Set { ${listed([...value], inner)} }`;
  if (value instanceof Map) return `Map { ${listed([...value], (pair) => pair.map(inner).join(" => "))} }`;
  const parts = listed(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
  return parts ? `{ ${parts} }` : "{}";
}
