import type { Node } from "../parse/syntax.ts";
import { add, transposed } from "../values/arithmetic.ts";
import { wholeNumbers } from "../values/dice.ts";
import { LONGEST_LIST } from "../values/library.ts";
import {
  constant,
  listOf,
  lost,
  numberOf,
  opaque,
  partOf,
  text,
  textOf,
  unknown,
  unknownOf,
  unknownsIn,
} from "../values/values.ts";
import type { List, Roll, Unknown, Value } from "../values/values.ts";
import { assumed, rolled, sameRoll, settled } from "./choices.ts";
import { valueOf } from "./expressions.ts";
import { COUNT, undecided, type Frame } from "./frame.ts";
import { read } from "./memory.ts";
import { assign, put } from "./variables.ts";

/* Reads and writes the items of lists and objects. */

export const LENGTH = text("length");

/** Where an item is kept in a list. A point's x and y may be its first two items. */
function keyIn(list: List, index: Value, firstIndex: number): string | number | undefined {
  if (index.kind === "text") {
    const axis = ["x", "y"].indexOf(index.text.toLowerCase());
    return axis >= 0 && !list.keys.some(Boolean) && list.items[axis] && !list.items[3] ? axis : index.text;
  }
  const place = numberOf(index);
  if (place === undefined || !Number.isInteger(place)) return undefined;
  if (list.keys.includes(String(place))) return String(place);
  return place < 0 ? list.items.length + place : place - (list.firstIndex ?? firstIndex);
}

function listItem(list: List, given: Value, frame: Frame, firstIndex: number): Value {
  const [{ items }, low] = [list, list.firstIndex ?? firstIndex];
  if (given.kind === "range")
    return listOf(items.slice(Math.max(0, given.low - low), given.low + given.width - low), list);
  // Ruby's and R's picks may be used as indices again.
  if (given.kind === "list" && items.includes(given)) return given;
  const pick =
    items.length > 1 ? assumed(given, frame, () => ({ ...wholeNumbers(low, items.length), guessed: true })) : given;
  const index = pick.kind === "roll" && pick.faces ? settled(pick, frame) : pick;
  const key = keyIn(list, index, firstIndex);
  const item = key === undefined ? undefined : read({ list, key });
  const isCarried = unknownsIn(index).some(({ changes, text }) => changes || text.includes(textOf(COUNT)));
  if (isCarried) return lost("Which item this is depends on earlier rounds, and not only on a roll.", frame.trace.line);
  if (item || typeof key !== "string") return item ?? opaque("item", index);
  if (key === "T") return transposed(list);
  return /^(length|size|count)$/i.test(key) ? constant(items.length) : unknown(`.${key}`);
}

/** Each item of a list of rolls is a new roll. One at a fixed place is the roll that was made. */
function rollItem(roll: Roll, index: Value, frame: Frame): Value {
  const one = { ...roll, many: false };
  if (roll.numbered) return listOf([index, rollItem({ ...roll, numbered: false }, index, frame)]);
  if (numberOf(index) !== undefined) return roll.many ? settled(one, frame) : one;
  return frame.round
    ? sameRoll(frame.round, roll.source, textOf(index), () => rolled(one, frame))
    : opaque("item", roll);
}

/** The unknown that stands for an item of another. The last of a list that grows moves on with each round. */
function partAt(owner: Unknown, index: Value, frame: Frame, firstIndex: number): Value {
  if (index.kind !== "sum") return partOf(owner, index);
  const fromEnd = (numberOf(index) ?? 0) < 0 && owner.changes;
  return partOf(owner, add(index, fromEnd ? itemOf(unknown(owner.text, owner), LENGTH, frame) : constant(-firstIndex)));
}

export function itemOf(base: Value, index: Value, frame: Frame, firstIndex = 0): Value {
  if (base.kind === "list") return listItem(base, index, frame, firstIndex);
  if (base.kind === "roll") return rollItem(base, index, frame);
  if (base.kind === "range" && base.faces) return add(index, constant(base.low - firstIndex));
  const owner = unknownOf(base);
  // A list of one number is that number.
  if (index.kind === "range" || (!owner && numberOf(index) === firstIndex)) return base;
  if (!owner || textOf(index) === "T") return opaque("item", base, index);
  const part = partAt(owner, index, frame, firstIndex);
  if (!owner.changes || !frame.round) return part;
  const isLength = textOf(index) === "length";
  return (
    read({ list: frame.round.items, key: textOf(part) }) ?? (isLength ? add(COUNT, constant(owner.length ?? 1)) : part)
  );
}

/** Forgets a list's items, because something that is not followed changes them. */
export function spoil(list: Value, frame: Frame, line: number): void {
  if (list.kind !== "list") return;
  for (const key of list.items.keys())
    put({ list, key }, lost("What this line changes could not be followed.", line), frame, line);
}

/** Gives a value to `base[index][index]…`, making any list that is not there yet. */
export function assignItem(base: Node, all: readonly Value[], value: Value, frame: Frame, firstIndex = 0): void {
  const [{ round }, { line }] = [frame, base];
  // In A(:, :, 2) = …, the colons only say that it is a whole matrix.
  const indices = all.filter((each) => each.kind !== "range" || each.width < 9999);
  if (indices.length === 0) return assign(base, value, frame);
  const held = valueOf(base, frame);
  if (round && unknownOf(held)?.changes) {
    const deeper = (part: Value, index: Value): Value =>
      partAt(unknownOf(part) ?? { text: "" }, index, frame, firstIndex);
    return put({ list: round.items, key: textOf(indices.reduce(deeper, held)) }, value, frame, line);
  }
  if (held.kind === "list" && held.isWhole && !Number.isInteger(numberOf(value)))
    value = lost("This array holds whole numbers, so what is put in it is rounded. Start it with 0.0.", line);
  let list = held.kind === "list" ? held : listOf([], base);
  const isColumn = all[0] !== indices[0] && list.firstIndex === undefined && list.items.length > 0;
  if (list !== held) assign(base, list, frame);
  for (const [at, index] of indices.entries()) {
    const place = numberOf(index);
    if (list.items.length === 0 && place !== undefined)
      list.firstIndex = place === 0 || place === 1 ? place : firstIndex;
    const key = keyIn(list, index, firstIndex);
    if (key === undefined || (typeof key === "number" && (isColumn || key < 0 || key > LONGEST_LIST))) {
      round?.learnt.grown.add(held);
      spoil(held, frame, line);
      return assign(base, lost("It is not known which item this line changes.", line), frame);
    }
    if (at === 0) list.node ??= base;
    while (typeof key === "number" && list.items.length < key)
      put({ list, key: list.items.length }, constant(0), frame, line);
    if (typeof key === "number" && !round) (list.lines ??= [])[key] = line;
    const inner = read({ list, key });
    const next = at === indices.length - 1 ? value : inner?.kind === "list" ? inner : listOf([], base);
    if (next !== inner) put({ list, key }, next, frame, line);
    if (next.kind === "list") list = next;
  }
}

export function append(target: Node, value: Value, frame: Frame): void {
  const [{ trace, round }, { line }, held] = [frame, target, valueOf(target, frame)];
  const [owner, item] = [unknownOf(held), trace.unsure ? undecided(trace.unsure) : value];
  round?.appended.push(item);
  if (round && owner?.changes) {
    const end = add(COUNT, constant(owner.length ?? 1));
    const last = { list: round.items, key: textOf(partOf(owner, end)) };
    put(last, read(last) ? lost("This list grows by more than one item in a round.", line) : item, frame, line);
    return put({ list: round.items, key: textOf(partOf(owner, LENGTH)) }, add(end, constant(1)), frame, line);
  }
  round?.learnt.grown.add(held);
  if (held.kind === "list") put({ list: held, key: held.items.length }, item, frame, line);
  else assign(target, owner?.why ? held : listOf([value], target), frame);
}
