import {
  add,
  constant,
  listOf,
  lost,
  numberOf,
  numbersOf,
  partOf,
  textOf,
  unknown,
  unknownsIn,
  type Unknown,
  type Value,
} from "../evaluate/values.ts";
import { isBlock, namesIn, type Node, type NodeOf } from "../parse/syntax.ts";
import { everyWay, type Way } from "./choices.ts";
import { listsIn, nameIn, read, type Cell } from "./memory.ts";

import { Statements } from "./statements.ts";
import { overwritesIn, stepOf, type Round, type Step } from "./step.ts";
import { emptyList, LENGTH, ROUNDS_SO_FAR } from "./variables.ts";

const MOST_PASSES = 6;
const STARTS = /^(setup|preload|init\w*|start)$/i;
const POINT = /^(_?[a-z]?[xy]\d?|[puvz]|pt|pos|point)$/i;

/**
 * Finds a program's steps: its long loops, its functions, and the text as a whole. For each, whatever it changes starts as
 * an unknown, and one round is followed for every way that the rolls can fall.
 */
export class Follower extends Statements {
  private readonly steps: Step[] = [];
  private readonly seen = new Set<Node>();
  private rounds = 0;
  private isAtTop = true;

  follow(): Step[] {
    const [root] = this.program.nodes;
    const items = root?.kind === "group" ? root.items : [];
    this.finish(items);
    this.isAtTop = false;
    const functions = this.program.nodes.filter((node) => node.kind === "function");
    for (const node of functions)
      if (STARTS.test(node.name ?? "") || (node.constructs && !this.called.has(node)))
        this.alone(node, (body) => body());
    for (const node of functions) this.alone(node, (body) => this.step(node, body));
    this.memory.undoTo(0);

    // With no loop, the text as a whole is one round, and the place where the point starts is no part of it.
    const isStart = (node: Node): boolean =>
      node.kind === "assign" &&
      namesIn([node]).every((name) => POINT.test(name)) &&
      !!numbersOf(
        listOf(
          [node.value]
            .flatMap((value) => (value.kind === "group" && !isBlock(value) ? value.items : [value]))
            .map((value) => this.program.evaluator.valueOf(value)),
          node,
        ),
      );
    if (root && this.seen.size === 0) this.step(root, () => this.finish(items.filter((node) => !isStart(node))));
    return this.steps.map((step) => ({ ...step, isPart: this.entered.has(step.node) }));
  }

  /** Gives a function's body to be followed with nothing known of its parameters. */
  private alone(node: NodeOf<"function">, follow: (body: () => Value) => void): void {
    const scope = emptyList();
    this.scopes = [scope, this.globals];
    for (const parameter of node.parameters) {
      const names = namesIn([parameter.kind === "assign" ? parameter.target : parameter]).map((name) =>
        name.replace(/_$/, ""),
      );
      if (parameter.kind !== "assign" || POINT.test(names.join()))
        for (const key of names) this.put({ list: scope, key }, unknown(key), node.line);
    }
    follow(() => {
      this.scopes = [emptyList(), scope, this.globals];
      for (const each of node.parameters)
        if (each.kind === "assign" && !scope.keys.includes(namesIn([each])[0]))
          this.assign(each, this.valueOf(each.value), this.scopes[0]);
      return this.finish(node.items);
    });
    this.scopes = [this.globals];
  }

  protected longLoop(node: NodeOf<"loop">, over?: Value): void {
    if (this.isAtTop && !this.way) this.seen.delete(node);
    const body = (): Value => {
      const count = unknown(ROUNDS_SO_FAR);
      const item =
        over?.kind === "roll" && !over.source ? add(count, constant(over.low)) : over && this.itemOf(over, count, 0);
      if (node.target) this.assign(node.target, item ?? count, this.scopes[0]);
      this.run(node.items);
      this.jump = undefined;
      this.run(node.after ?? []);
      return constant(0);
    };
    for (const cell of this.step(node, body))
      this.put(cell, lost("What this loop leaves behind could not be worked out.", node.line), node.line);
  }

  /** Records what one round of something does, and gives the cells that it changes. */
  private step(node: Node, body: () => Value): Cell[] {
    const {
      way,
      round,
      scopes,
      unsure,
      unrolling,
      changing,
      grown,
      inLoop,
      exits,
      assuming,
      assumed,
      notes,
      reads,
      rungs,
      rollsMade,
      forced,
      overrides,
    } = this;
    const saved = {
      way,
      round,
      scopes,
      unsure,
      unrolling,
      changing,
      grown,
      inLoop,
      exits,
      assuming,
      assumed,
      notes,
      reads,
      rungs,
      rollsMade,
      forced,
      overrides,
    };
    const lists = listsIn([...scopes, this.self]);
    this.effort += lists.size;
    const isLoop = node.kind === "loop";
    Object.assign(this, {
      changing: new Map(),
      grown: new Set(),
      rungs: new Map(),
      inLoop: isLoop,
      unrolling: false,
      assuming: false,
      forced: undefined,
    });
    /** The unknowns that the results depend on, and those that turn out to be counters or constants. */
    const [wanted, settled] = [new Map<string, Unknown>(), new Map<string, Value>()];
    const [first, found] = [new Map<string, Value | undefined>(), new Map<string, Cell>()];

    const follow = (way: Way): Round => {
      const mark = this.memory.writes.length;
      for (const [name, cell] of this.changing)
        this.memory.write(cell, this.startOf(name, read(cell), settled, first), node.line);
      const start = this.memory.writes.length;
      Object.assign(this, {
        way,
        round: ++this.rounds,
        scopes,
        unsure: undefined,
        rollsMade: 0,
        assumed: new Map(),
        notes: [],
        reads: new Map(),
      });
      this.exits = isLoop ? ["break", "return"] : [];
      const { rollsUsed } = this;
const result = body();
      const [written, cells] = [new Map<string, { value: Value; line: number }>(), new Map<string, Cell>()];
      for (const write of this.memory.writes.slice(start)) {
        const [list, value] = [lists.get(write.list), read(write)];
        const name =
          write.list === this.parts ? String(write.key) : list === undefined ? undefined : nameIn(list, write.key);
        if (name === undefined || !value || value.kind === "function") continue;
        written.set(name, { value, line: write.line });
        if (list !== undefined && !this.grown.has(write.list)) cells.set(name, write);
        for (const factor of unknownsIn(value)) if (this.isChanging(factor)) wanted.set(factor.text, factor);
      }
      const next = new Map([...wanted].map(([name, factor]) => [name, this.nextOf(factor)]));
      this.memory.undoTo(mark);
      for (const [list, name] of this.grown.size > 0 ? lists : [])
        list.items.forEach(
          (item, at) =>
            this.grown.has(item) && cells.set(nameIn(name, list.keys[at] ?? at), { list, key: list.keys[at] ?? at }),
        );
      for (const [name, cell] of cells) found.set(name, cell);
      return { way, next, written, result, reads: this.reads, notes: this.notes, usesRoll: this.rollsUsed > rollsUsed };
    };

    let rounds: Round[] = [];
    const isNew = !this.seen.has(node);
    for (let pass = 0, known = -1; pass < (isNew ? 2 * MOST_PASSES : 1); pass++) {
      const size = found.size + wanted.size + settled.size;
      if (size === known && (rounds.length > 1 || this.assuming)) break;
      [this.assuming, this.changing, known] = [this.assuming || size === known, new Map(found), size];
      if (isLoop) this.seen.add(node);
      rounds = everyWay(follow);
      for (const [name, value] of first)
        for (const rate of numberOf(value) === undefined ? [] : [0, 1])
          if (
            rounds.every(
              ({ next }) => textOf(next.get(name) ?? emptyList()) === textOf(add(unknown(name), constant(rate))),
            )
          )
            settled.set(name, add(rate ? unknown(ROUNDS_SO_FAR) : constant(0), constant(numberOf(value) ?? 0)));
    }
    if (isNew) {
      this.overrides = overwritesIn(stepOf(node, rounds, this.program));
      const { overrides } = this;
      if (overrides.size > 0) rounds = everyWay(follow);
      for (const [rung, isTaken] of [...this.rungs].slice(0, 200)) {
        this.forced = rung;
        const unreached = isTaken ? undefined : everyWay(follow).find(({ way }) => way.line === rung.line);
        if (unreached) rounds.push({ ...unreached, isUnreached: true });
      }
      this.steps.push(stepOf(node, rounds, this.program, overrides));
    }
    Object.assign(this, saved);
    return [...found.values()];
  }

  /** What a changing cell holds when a round starts. A point keeps its shape, and a list that grows knows its length. */
  private startOf(
    name: string,
    value: Value | undefined,
    settled: Map<string, Value>,
    first: Map<string, Value | undefined>,
  ): Value {
    const start = (factor: Value, was?: Value): Value => (
      first.set(textOf(factor), was),
      settled.get(textOf(factor)) ?? factor
    );
    const owner = { text: name };
    if (value && this.grown.has(value)) {
      const length = add(unknown(ROUNDS_SO_FAR), constant(value.kind === "list" ? value.items.length : 1));
      this.memory.write({ list: this.parts, key: textOf(partOf(owner, LENGTH)) }, length, 0);
    } else if (
      value?.kind === "list" &&
      value.items.length > 1 &&
      value.items.length < 4 &&
      value.items.every(({ kind }) => kind === "sum")
    )
      return {
        ...value,
        keys: [...value.keys],
        items: value.items.map((item, at) =>
          start(partOf(owner, value.keys[at] ? { kind: "text", text: value.keys[at] } : constant(at)), item),
        ),
      };
    return start(unknown(name), value);
  }

  /** What will stand in an unknown's place in the next round. */
  private nextOf({ text, base, index }: Unknown): Value {
    const cell = this.changing.get(text);
    if (cell || !base || !index) return (cell && read(cell)) ?? unknown(text);
    const holder = this.nextOf(base);
    const moves = unknownsIn(index).some((factor) => factor.text === ROUNDS_SO_FAR);
    const place = numberOf(index);
    // A point's x and y are its first two items, wherever the language starts to count.
    if (holder.kind === "list" && place !== undefined)
      return (
        holder.items[holder.keys.indexOf("xy".charAt(place))] ??
        holder.items[place - (base.base ? this.dialect.firstIndex : 0)] ??
        unknown(text)
      );
    return this.itemOf(holder, moves ? add(index, constant(1)) : index, 0);
  }
}
