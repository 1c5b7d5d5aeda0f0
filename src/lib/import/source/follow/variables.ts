import { Evaluator } from "../evaluate/evaluate.ts";
import { copyOf } from "../evaluate/functions.ts";
import {
  add,
  constant,
  listOf,
  lost,
  numberOf,
  opaque,
  partOf,
  textOf,
  unknown,
  unknownOf,
  type List,
  type Unknown,
  type Value,
} from "../evaluate/values.ts";
import { nameOf, type Node, type NodeOf } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import { Memory, read, type Cell } from "./memory.ts";

export const LENGTH: Value = { kind: "text", text: "length" };
export const ROUNDS_SO_FAR = "the loop’s count";
const TRUTHS = new Map(Object.entries({ true: 1, false: 0, none: 0, null: 0, nil: 0 }));
const LONGEST_LIST = 1000;

export function emptyList(): List {
  return listOf([], { line: 1, at: 0 });
}

/** Reads and writes a program's variables, in the order that it does. */
export class Variables extends Evaluator {
  protected readonly program: Program;
  protected readonly memory = new Memory();
  protected readonly globals = emptyList();
  /** The innermost first. */
  protected scopes: readonly List[] = [this.globals];
  /** The object whose method this is. */
  protected self = this.globals;
  /** The cells that a step changes, by the name of the unknown that each holds when a round starts. */
  protected changing = new Map<string, Cell>();
  /** What has been written to the items of those unknowns, such as xs[n + 1]. */
  protected readonly parts = emptyList();
  /** Lists that have grown, or have been written at a place that is not known. */
  protected grown = new Set<Value>();
  /** The line of a test that could not be worked out, while what it guards is followed. */
  protected unsure?: number;
  /** For each line of a list, a line that changes the list. */
  readonly changed = new Map<number, number>();
  private readonly outer = new WeakMap<List, string[]>();

  constructor(program: Program) {
    super(program.evaluator.bindings, program.dialect);
    this.program = program;
  }

  protected isChanging(factor: Unknown | undefined): boolean {
    return !!factor && (this.changing.has(factor.text) || this.isChanging(factor.base));
  }

  protected holderOf({ name, scope }: NodeOf<"name">): List | undefined {
    return (scope === "owned" ? [this.self, this.globals] : this.scopes).find(({ keys }) => keys.includes(name));
  }

  protected override nameValue(node: NodeOf<"name">): Value {
    const [list, { name }] = [this.holderOf(node), node];
    const value = list && read({ list, key: name });
    if (value) return value;
    if (name === "this" || name === "self") return this.self;
    if (name === "__name__") return { kind: "text", text: "__main__" };
    if (name.endsWith("'") && this.holderOf({ ...node, name: name.slice(0, -1) }) && !this.bindings.has(name))
      return this.itemOf(this.nameValue({ ...node, name: name.slice(0, -1) }), { kind: "text", text: "T" }, 0);
    const truth = TRUTHS.get(name.toLowerCase());
    // A constant may be defined further down, or in a function that is never seen to be called.
    return truth === undefined ? super.nameValue(node) : constant(truth);
  }

  override constantNamed(name: string): Value | undefined {
    return this.program.evaluator.constantNamed(name);
  }

  protected override itemOf(base: Value, index: Value, firstIndex: number): Value {
    const owner = unknownOf(base);
    if (!owner || !this.isChanging(owner)) return super.itemOf(base, index, firstIndex);
    const fromEnd = (numberOf(index) ?? 0) < 0;
    const part = super.itemOf(base, fromEnd ? add(this.itemOf(base, LENGTH, 0), index) : index, firstIndex);
    return (
      read({ list: this.parts, key: textOf(part) }) ??
      (textOf(index) === "length" ? add(unknown(ROUNDS_SO_FAR), constant(1)) : part)
    );
  }

  private fromStart(list: Value, index: Value): Value {
    return (numberOf(index) ?? 0) < 0 ? add(this.itemOf(list, LENGTH, 0), index) : index;
  }

  protected put(cell: Cell, value: Value, line: number): void {
    const isGuarded = this.unsure !== undefined && read(cell) !== undefined;
    this.memory.write(cell, isGuarded ? this.undecided() : value, line);
    if (textOf(read(cell) ?? value) !== textOf(this.memory.writes.at(-1)?.was ?? emptyList()))
      for (const from of cell.list.lines?.slice(0, 99) ?? []) this.changed.set(from, line);
  }

  protected undecided(line = this.unsure ?? 1): Value {
    return lost("This test could not be worked out, and the point depends on it.", line);
  }

  /** Forgets a list's items, because something that is not followed changes them. */
  protected spoil(list: Value, line: number): void {
    if (list.kind === "list")
      for (const key of list.items.keys())
        this.put({ list, key }, lost("What this line changes could not be followed.", line), line);
  }

  /** A name that stands alone, as in "let x" or "global x". */
  protected declareName({ name, scope, line }: NodeOf<"name">): void {
    const [list = this.globals] = this.scopes;
    if (scope === "outer") this.outer.set(list, [...(this.outer.get(list) ?? []), name]);
    else if (scope === "local" && list !== this.globals && !list.keys.includes(name))
      this.put({ list, key: name }, opaque(name), line);
  }

  private cellFor(node: NodeOf<"name">): Cell {
    const [[inner = this.globals], { name, scope }] = [this.scopes, node];
    const isLocal = scope === "local" || (this.dialect.localByDefault && !this.outer.get(inner)?.includes(name));
    return { list: scope === "owned" ? this.self : isLocal ? inner : (this.holderOf(node) ?? this.self), key: name };
  }

  /** Gives a value to a name, an item or a pattern. Parameters go `into` a scope of their own. */
  protected assign(target: Node, value: Value, into?: List): void {
    const { line } = target;
    if (target.kind === "name")
      this.put(into ? { list: into, key: target.name.replace(/_$/, "") } : this.cellFor(target), value, line);
    else if (target.kind === "assign") this.assign(target.target, value, into);
    else if (target.kind === "member") this.assignItem(target.base, [{ kind: "text", text: target.name }], value, 0);
    else if (target.kind === "call")
      this.assignItem(
        target.base,
        target.items.map((item) => this.valueOf(item)),
        value,
        target.square ? this.dialect.firstIndex : 1,
      );
    else if (target.kind === "group") {
      const keyOf = (item: Node): Value => ({
        kind: "text",
        text: nameOf(item.kind === "assign" ? item.target : item) ?? "",
      });
      const byKey = target.braced && (value.kind !== "list" || value.keys.some(Boolean));
      const values = target.items.map((item, at) => this.itemOf(value, byKey ? keyOf(item) : constant(at), 0));
      target.items.forEach((item, at) =>
        this.assign(
          item.kind === "assign" && item.value.kind === "name" ? item.value : item,
          values[at] ?? value,
          into,
        ),
      );
    }
  }

  private assignItem(base: Node, all: readonly Value[], value: Value, firstIndex: number): void {
    const { line } = base;
    // In A(:, :, 2) = …, the colons only say that it is a whole matrix.
    const [index, ...others] = all.filter((each) => each.kind !== "roll" || each.source || each.width < 9999);
    const held = this.valueOf(base);
    if (!index) return this.assign(base, value);
    const owner = unknownOf(held);
    if (owner && this.isChanging(owner)) {
      const part = others.reduce(
        (list: Value, next) => partOf(unknownOf(list) ?? owner, next),
        partOf(owner, this.fromStart(held, index)),
      );
      return this.put({ list: this.parts, key: textOf(part) }, value, line);
    }
    const isColumn = all[0] !== index && held.kind === "list" && held.firstIndex === undefined && held.items.length > 0;
    let list = held.kind === "list" ? held : { ...emptyList(), firstIndex };
    if (list !== held) this.assign(base, list);
    for (const [at, each] of [index, ...others].entries()) {
      const axis =
        each.kind === "text" && !list.keys.includes(each.text) && list.items.length === 2 && !list.keys[0]
          ? ["x", "y"].indexOf(each.text)
          : -1;
      const place = numberOf(each) ?? NaN;
      const key =
        each.kind === "text"
          ? axis < 0
            ? each.text
            : axis
          : place < 0
            ? list.items.length + place
            : place - (list.firstIndex ?? firstIndex);
      if (typeof key === "number" && (isColumn || !Number.isInteger(key) || key < 0 || key > LONGEST_LIST)) {
        this.grown.add(held);
        this.spoil(held, line);
        return this.assign(base, lost("It is not known which item this line changes.", line));
      }
      while (typeof key === "number" && list.items.length < key)
        this.put({ list, key: list.items.length }, constant(0), line);
      const inner = read({ list, key });
      const next = at === others.length ? value : inner?.kind === "list" ? inner : { ...emptyList(), firstIndex };
      if (next !== inner) this.put({ list, key }, next, line);
      if (next.kind === "list") list = next;
    }
  }

  protected append(target: Node, value: Value): void {
    const [held, { line }] = [this.valueOf(target), target];
    const owner = unknownOf(held);
    if (owner && this.isChanging(owner)) {
      const length = this.itemOf(held, LENGTH, 0);
      this.put({ list: this.parts, key: textOf(partOf(owner, length)) }, value, line);
      return this.put({ list: this.parts, key: textOf(partOf(owner, LENGTH)) }, add(length, constant(1)), line);
    }
    this.grown.add(held);
    if (held.kind === "list")
      this.put({ list: held, key: held.items.length }, this.unsure ? this.undecided() : value, line);
    else this.assign(target, owner?.why ? held : listOf([value], target));
  }

  /** Only Python and JavaScript share a list between two names. */
  protected shared(value: Value): Value {
    return this.dialect.firstIndex === 1 || this.dialect.wholeDivision ? copyOf(value) : value;
  }
}
