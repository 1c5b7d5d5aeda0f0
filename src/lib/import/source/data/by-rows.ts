import { group as groupBy, greatest } from "d3-array";
import { stretch } from "../../../ifs/transform.ts";
import { looksLikeShares, ReadError, written } from "../../parsed-system.ts";
import { chunks } from "../evaluate/functions.ts";
import { PICKS } from "../evaluate/rolls.ts";
import { numbersOf, unwrapped, type Value } from "../evaluate/values.ts";
import { nameOf } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import { isShareName } from "../shares/share-names.ts";
import type { Literal } from "./literals.ts";
import { shapeFinder, whyNotARow } from "./shapes.ts";
import { tableOf, type Entry, type Table } from "./table-of.ts";

/** Lists of rows, and rows that stand alone. */
export function fromRows(literals: readonly Literal[], program: Program): (Table | ReadError)[] {
  const shapeOf = shapeFinder();
  const homes = new Map(literals.map((literal) => [literal.list, literal]));
  // Six or seven probabilities look like a row.
  const isShares = ({ list, node, name = "" }: Literal): boolean => {
    const numbers = numbersOf(list);
    return (
      !!numbers?.every(Boolean) &&
      looksLikeShares(numbers) &&
      ((isShareName(name) && !/\d$/.test(name)) || PICKS.test(nameOf(program.parentOf.get(node) ?? node) ?? ""))
    );
  };
  const shares = new Set<Value>(literals.filter(isShares).map(({ list }) => list));
  const used = new Set(shares);
  const use = (value: Value): void => {
    if (used.has(value)) return;
    used.add(value);
    if (value.kind === "list") value.items.forEach(use);
  };
  const tables: (Table | ReadError)[] = [];
  const isBlock = ({ node }: Literal): boolean =>
    node === program.nodes[0] ||
    ("items" in node &&
      node.items.some(
        (item) =>
          item.kind === "branch" || item.kind === "function" || (item.kind === "assign" && item.manner !== "key"),
      )) ||
    node.kind === "branch" ||
    node.kind === "function";

  for (const literal of literals) {
    const { list, node } = literal;
    if (used.has(list) || isBlock(literal) || shapeOf(list)) continue;
    const items = list.items.map(unwrapped);
    const shapes = items.map((item) => (item.kind === "list" && !shares.has(item) ? shapeOf(item) : undefined));
    const count = shapes.filter(Boolean).length;
    const named = list.keys.some(Boolean) || list.callee !== undefined;
    if (
      count === 0 ||
      (count === 1 && named && list.callee !== undefined) ||
      count < items.filter(({ kind }) => kind === "list").length / 2
    )
      continue;
    const width =
      shapes.flatMap((shape) => (shape && !(shape instanceof ReadError) ? [shape.numbers.length] : []))[0] ?? 7;
    const results = items.flatMap((item, at): (Entry | ReadError)[] => {
      const [shape, line] = [shapes[at], list.lines?.[at] ?? list.line];
      const heading = item.kind === "text" || (item.kind === "list" && item.items.every(({ kind }) => kind === "text"));
      if (shape instanceof ReadError) return [shape];
      if (!shape || item.kind !== "list")
        return heading || (named && (item.kind !== "list" || isShareName(list.keys[at])))
          ? []
          : [whyNotARow(item, width, line)];
      const home = homes.get(item);
      return [
        {
          shape,
          node: home?.node ?? node,
          lines: [...new Set(item.lines ?? [item.line])],
          names: [list.keys[at], home?.name].filter((name) => name !== undefined),
        },
      ];
    });
    use(list);
    const owner = program.parentOf.get(program.parentOf.get(node) ?? node);
    const ownerValue = owner?.kind === "group" ? program.evaluator.valueOf(owner) : undefined;
    const title = [list, ownerValue]
      .map((each) => (each?.kind === "list" ? each.items[each.keys.indexOf("name")] : undefined))
      .find((each) => each?.kind === "text");
    tables.push(
      results.find((result) => result instanceof ReadError) ??
        tableOf(results as Entry[], program, {
          title: title?.kind === "text" ? title.text : undefined,
          variable: literal.name,
        }),
    );
  }
  if (tables.length > 0) return tables;

  const loose = literals.flatMap((literal) => {
    const shape = used.has(literal.list) || literal.node === program.nodes[0] ? undefined : shapeOf(literal.list);
    if (
      shape &&
      !(
        isBlock(literal) &&
        !(shape instanceof ReadError) &&
        shape.layout !== "named" &&
        shape.layout !== "matrix and vector"
      )
    )
      use(literal.list);
    else return [];
    return [{ ...literal, shape }];
  });
  // A program calls many things with six numbers. The rows are those that are written alike, and shrink.
  const shrinks = ({ shape }: (typeof loose)[number]): boolean =>
    shape instanceof ReadError ||
    shape.numbers.some((number) => !Number.isInteger(number)) ||
    stretch(written(shape.numbers)).greatest < 1;
  const family =
    greatest(groupBy(loose, ({ list }) => list.callee).values(), (alike) => alike.filter(shrinks).length) ?? [];
  if (!family.some(shrinks) || family.every(({ shape }) => shape instanceof ReadError)) return [];
  const error = family.find(({ shape }) => shape instanceof ReadError)?.shape;
  if (error instanceof ReadError) return [error];
  const entries = family.flatMap(({ shape, node, list }) =>
    shape instanceof ReadError
      ? []
      : [
          {
            shape,
            node: (node.kind === "branch" && node.items[0]) || node,
            lines: [...new Set(list.lines ?? [list.line])],
          },
        ],
  );
  // A row that was cut short stands between two that were not.
  const [first, last] = [entries[0]?.node.at ?? 0, entries.at(-1)?.node.at ?? 0];
  const stem = (name = ""): string => name.replace(/\d+/g, "");
  const short = literals.find(
    ({ list, node, name }) =>
      !used.has(list) &&
      list.callee === family[0]?.list.callee &&
      stem(name) === stem(family[0]?.name) &&
      list.items.length > 3 &&
      list.items.every(({ kind }) => kind === "sum") &&
      (numbersOf(list)?.length !== entries.length || (node.at > first && node.at < last)) &&
      !isBlock({ list, node }),
  );
  return [
    short ? whyNotARow(short.list, entries[0]?.shape.numbers.length ?? 7, short.list.line) : tableOf(entries, program),
  ];
}

/** One long list, in which the lines or the count say where the rows end. */
export function fromFlatList(literals: readonly Literal[], program: Program): Table | ReadError | undefined {
  for (const { list, node } of literals) {
    const numbers = list.items.length >= 12 && node !== program.nodes[0] ? numbersOf(list) : undefined;
    if (!numbers?.some((number) => !Number.isInteger(number))) continue;
    const perLine = list.lines?.filter((line) => line === list.lines?.[0]).length ?? 0;
    const width = [perLine, 7, 6].find((each) => (each === 6 || each === 7) && numbers.length % each === 0);
    if (!width) continue;
    const entries = chunks(numbers, width).map((row, at): Entry => ({
      shape: { numbers: row, layout: "row" },
      node,
      lines: [list.lines?.[at * width] ?? list.line],
      names: [],
    }));
    const table = tableOf(entries, program);
    const [first] = table instanceof ReadError ? [] : table.candidates;
    if (first && width !== perLine)
      first.notes = [
        ...first.notes,
        { message: `The numbers are all in one list, so they were read ${width} at a time.`, line: list.line },
      ];
    return table;
  }
  return undefined;
}
