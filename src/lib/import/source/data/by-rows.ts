import { greatest, groups } from "d3-array";
import { stretch } from "../../../ifs/transform.ts";
import { looksLikeShares, ReadError, written } from "../../parsed-system.ts";
import type { Table } from "../candidate.ts";
import { constantOf } from "../follow/expressions.ts";
import type { Trace } from "../follow/frame.ts";
import { isBlock } from "../parse/syntax.ts";
import { namesFor } from "../program.ts";
import { chunks } from "../values/library.ts";
import { contentsOf, numbersOf, unwrapped, type List, type Value } from "../values/values.ts";
import { isWeights, type Literal } from "./literals.ts";
import { shapeOf, whyNotARow } from "./shapes.ts";
import { isShareName } from "./share-names.ts";
import { tableOf, type Entry } from "./table-of.ts";

function linesIn({ lines, line }: List): number[] {
  return lines?.filter(Boolean) ?? [line];
}

function isStatements({ node }: Literal): boolean {
  return node.kind === "group" && isBlock(node);
}

/** The `name` field of a table, or of the object that holds it. */
function titleOf({ list, node }: Literal, trace: Trace): string | undefined {
  const owner = trace.parentOf.get(trace.parentOf.get(node) ?? node);
  const objects = [list, owner?.kind === "group" ? constantOf(owner, trace) : list].filter(
    (each) => each.kind === "list",
  );
  return objects.map(({ items, keys }) => items[keys.indexOf("name")]).find((each) => each?.kind === "text")?.text;
}

/** A list that is mostly rows. */
function fromList(literal: Literal, shares: ReadonlySet<Value>, trace: Trace): Table | ReadError | undefined {
  const { list, node, name } = literal;
  const items = list.items.map((item) => unwrapped(item));
  const shapes = items.map((item) => (item.kind === "list" && !shares.has(item) ? shapeOf(item) : undefined));
  const count = shapes.filter(Boolean).length;
  if (count < (list.callee === undefined ? 1 : 2) || count < items.filter(({ kind }) => kind === "list").length / 2)
    return undefined;
  const isObject = list.keys.some(Boolean) || list.callee !== undefined;
  const width = shapes.flatMap((shape) => (shape && "numbers" in shape ? [shape.numbers.length] : []))[0] ?? 7;
  const entries: Entry[] = [];
  for (const [at, item] of items.entries()) {
    const [shape, key] = [shapes[at], list.keys[at]];
    const isHeading = item.kind === "text" || (item.kind === "list" && item.items.every(({ kind }) => kind === "text"));
    if (shape instanceof ReadError) return shape;
    if (shape && item.kind === "list") {
      const names = [key, item.node && namesFor(trace, item.node)[0]].filter((each) => each !== undefined);
      entries.push({ shape, node: item.node ?? node, lines: linesIn(item), names });
    } else if (!isHeading && !(isObject && (item.kind !== "list" || isShareName(key))))
      return whyNotARow(item, width, list.lines?.[at] ?? list.line);
  }
  return tableOf(entries, trace, { title: titleOf(literal, trace), variable: name });
}

/** Rows that stand alone. A program calls many things with six numbers, so they are those that are written alike, and shrink. */
function fromLooseRows(literals: readonly Literal[], used: Set<Value>, trace: Trace): Table | ReadError | undefined {
  const loose = literals.flatMap((literal) => {
    const shape = used.has(literal.list) ? undefined : shapeOf(literal.list);
    if (!shape || (isStatements(literal) && "layout" in shape && /row|block/.test(shape.layout))) return [];
    for (const part of contentsOf(literal.list) ?? []) used.add(part);
    return [{ ...literal, shape }];
  });
  const shrinks = ({ shape }: (typeof loose)[number]): boolean =>
    shape instanceof ReadError ||
    !shape.numbers.every(Number.isInteger) ||
    stretch(written(shape.numbers)).greatest < 1;
  const [callee, family = []] =
    greatest(
      groups(loose, ({ list }) => list.callee),
      ([, alike]) => alike.filter(shrinks).length,
    ) ?? [];
  const entries = family.flatMap(({ shape, node, list }) =>
    shape instanceof ReadError ? [] : [{ shape, node, lines: linesIn(list) }],
  );
  const [first, last] = [entries[0], entries.at(-1)];
  if (!first || !last || !family.some(shrinks)) return undefined;

  // A row that was cut short is written as the others are. A list with an item for each row is not one, unless it is among them.
  const stem = (name = ""): string => name.replace(/\d+/g, "");
  const short = literals.find((literal) => {
    const { list, node, name } = literal;
    if (used.has(list) || list.callee !== callee || stem(name) !== stem(family[0]?.name) || isStatements(literal))
      return false;
    const isAmong = node.at > first.node.at && node.at < last.node.at;
    return (
      list.items.length > 3 &&
      list.items.every(({ kind }) => kind === "sum") &&
      (isAmong || numbersOf(list)?.length !== entries.length)
    );
  });
  const error = family.map(({ shape }) => shape).find((shape) => shape instanceof ReadError);
  return (
    error ?? (short ? whyNotARow(short.list, first.shape.numbers.length, short.list.line) : tableOf(entries, trace))
  );
}

export function fromRows(literals: readonly Literal[], trace: Trace): (Table | ReadError)[] {
  // Six or seven probabilities look like a row.
  const isShares = (literal: Literal): boolean => {
    const numbers = numbersOf(literal.list);
    return (
      !!numbers?.every(Boolean) &&
      looksLikeShares(numbers) &&
      isWeights(literal, trace) &&
      !/\d$/.test(literal.name ?? "")
    );
  };
  const shares = new Set<Value>(literals.filter(isShares).map(({ list }) => list));
  const used = new Set(shares);
  const tables = literals.flatMap((literal) => {
    const { list } = literal;
    const table =
      used.has(list) || isStatements(literal) || shapeOf(list) ? undefined : fromList(literal, shares, trace);
    if (table) for (const part of list.items.flatMap((item) => contentsOf(item) ?? [])) used.add(part);
    return table ?? [];
  });
  return tables.length > 0 ? tables : [fromLooseRows(literals, used, trace) ?? []].flat();
}

/** One long list, in which the lines or the count say where the rows end. */
export function fromFlatList(literals: readonly Literal[], trace: Trace): Table | ReadError | undefined {
  for (const { list, node } of literals) {
    const [numbers, lines] = [numbersOf(list) ?? [], linesIn(list)];
    const perLine = lines.filter((line) => line === lines[0]).length;
    const width = [perLine, 7, 6].find((each) => (each === 6 || each === 7) && numbers.length % each === 0);
    if (!width || numbers.length < 12 || numbers.every(Number.isInteger)) continue;
    const entries = chunks(numbers, width).map((numbers, at): Entry => {
      return { shape: { numbers, layout: "row" }, node, lines: [lines[at * width] ?? list.line], names: [] };
    });
    const message = `The numbers are all in one list, so they were read ${width} at a time.`;
    return tableOf(entries, trace, { notes: width === perLine ? [] : [{ message, line: list.line }] });
  }
  return undefined;
}
