import { groups, mode, range } from "d3-array";
import { LETTERS } from "../../../ifs/transform.ts";
import type { ReadError } from "../../parsed-system.ts";
import type { Table } from "../candidate.ts";
import { constantOf } from "../follow/expressions.ts";
import type { Trace } from "../follow/frame.ts";
import { nameOf } from "../parse/syntax.ts";
import { listOf, numberOf, numbersOf, unwrapped } from "../values/values.ts";
import { scalarsIn, type Literal } from "./literals.ts";
import { letterNamed, whyNotARow } from "./shapes.ts";
import { tableOf, type Entry } from "./table-of.ts";

/** Names such as a1, a2…, or one name that is set again and again, as a list. */
function runsIn(trace: Trace): Literal[] {
  const scalars = scalarsIn(trace).filter(({ manner, target }) => manner === "plain" && target.kind === "name");
  return groups(scalars, ({ target }) => nameOf(target)?.replace(/_?\d+$/, "")).flatMap(([name, run]) => {
    const items = run.map((node) => constantOf(node, trace));
    return run[0]
      ? [{ list: { ...listOf(items, run[0]), lines: run.map(({ line }) => line) }, node: run[0], name }]
      : [];
  });
}

/** A list for each letter. */
export function fromColumns(literals: readonly Literal[], trace: Trace): Table | ReadError | undefined {
  const columns = [...literals, ...runsIn(trace)].filter(
    ({ list: { items }, name }) =>
      name && !/\d/.test(name) && items.length > 1 && items.every((item) => unwrapped(item).kind === "sum"),
  );
  const found = LETTERS.flatMap((letter) => columns.find(({ name = "" }) => letterNamed(name) === letter) ?? []);
  const [first] = found;
  if (!first || found.length < 6) return undefined;
  const lists = found.map(({ list }) => list);
  const count = mode(lists, ({ items }) => items.length);
  const odd = lists.find((list) => numbersOf(list)?.length !== count);
  if (odd) return whyNotARow(odd, count, odd.line);
  const shares = columns.find(({ name = "", list }) => letterNamed(name) === "p" && numbersOf(list)?.length === count);
  const entries = range(count).map((at): Entry => {
    const numbers = lists.map(({ items }) => numberOf(items[at]) ?? 0);
    const lines = [...lists, ...(shares ? [shares.list] : [])].map((list) => list.lines?.[at] ?? list.line);
    const share = shares && { weight: numberOf(shares.list.items[at]) ?? 0, key: shares.name };
    return { shape: { numbers, layout: "named", share }, node: first.node, lines, names: [] };
  });
  return tableOf(entries, trace);
}
