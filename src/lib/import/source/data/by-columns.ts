import { group as groupBy, greatest, range } from "d3-array";
import { LETTERS } from "../../../ifs/transform.ts";
import { ReadError } from "../../parsed-system.ts";
import { listOf, numberOf, numbersOf, unwrapped } from "../evaluate/values.ts";

import type { Program } from "../program.ts";
import type { Literal } from "./literals.ts";
import { letterNamed, whyNotARow } from "./shapes.ts";
import { tableOf, type Entry, type Table } from "./table-of.ts";

/** A list for each letter, or a name such as a1, a2… for each number. */
export function columnsIn(literals: readonly Literal[], { nodes, evaluator }: Program): Literal[] {
  const lists = literals.filter(
    ({ list, name }) => name && list.items.length > 1 && list.items.every((item) => unwrapped(item).kind === "sum"),
  );
  const scalars = nodes.flatMap((node) =>
    node.kind === "assign" &&
    node.manner !== "key" &&
    node.target.kind === "name" &&
    numberOf(evaluator.valueOf(node)) !== undefined
      ? [{ node, name: node.target.name.replace(/_?\d+$/, "") }]
      : [],
  );
  const runs = [...groupBy(scalars, ({ name }) => name)].flatMap(([name, run]) => {
    const list = run[0] && {
      ...listOf(
        run.map(({ node }) => evaluator.valueOf(node)),
        run[0].node,
      ),
      lines: run.map(({ node }) => node.line),
    };
    return list && run[0] && run.length > 1 ? [{ list, node: run[0].node, name }] : [];
  });
  return [...lists, ...runs];
}

export function fromColumns(columns: readonly Literal[], program: Program): Table | ReadError | undefined {
  const found = LETTERS.flatMap((letter) => columns.find(({ name = "" }) => letterNamed(name) === letter) ?? []);
  const [first] = found;
  if (!first || found.length < 6) return undefined;
  const lists = found.map(({ list }) => list);
  const count =
    greatest(
      groupBy(lists, ({ items }) => items.length),
      ([, alike]) => alike.length,
    )?.[0] ?? 0;
  const odd = lists.find((list) => numbersOf(list)?.length !== count);
  if (odd) return whyNotARow(odd, count, odd.line);
  const shares = columns.find(({ name = "", list }) => letterNamed(name) === "p" && numbersOf(list)?.length === count);
  const entries = range(count).map((at): Entry => {
    const numbers = lists.map(({ items }) => numberOf(items[at]) ?? 0);
    const lines = [...lists, ...(shares ? [shares.list] : [])].map((list) => list.lines?.[at] ?? list.line);
    const share = shares && { weight: numberOf(shares.list.items[at]) ?? 0, key: shares.name };
    return { shape: { numbers, layout: "named", share }, node: first.node, lines: [...new Set(lines)], names: [] };
  });
  return tableOf(entries, program);
}
