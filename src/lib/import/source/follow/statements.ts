import { numbersIn } from "../evaluate/rolls.ts";
import { constant, listOf, numberOf, opaque, type Value } from "../evaluate/values.ts";
import { isBlock, nameOf, namesIn, type Node, type NodeOf } from "../parse/syntax.ts";
import { Expressions } from "./expressions.ts";
import { ROLLED } from "./rolls.ts";

/** A loop with more rounds than this is not followed round by round. */
const MOST_ROUNDS = 130;

/** Follows a program's statements, in order. */
export abstract class Statements extends Expressions {
  protected jump?: { word: string; value?: Value };
  /** The jumps that end the step's loop, and so have no bearing on its rounds. */
  protected exits: readonly string[] = [];
  /** The branches of every ladder that tests a roll, and those that have been taken. */
  protected rungs = new Map<Node, boolean>();
  /** A branch to take, though no roll does. */
  protected forced?: Node;

  /** Follows one round of a loop that is too long to be followed round by round. */
  protected abstract longLoop(node: NodeOf<"loop">, over?: Value): void;

  protected override work(node: Node): Value {
    if (
      node.kind === "group" &&
      (isBlock(node) || (node.braced && node.items.some((item) => nameOf(item) === "return")))
    )
      return this.run(node.items);
    if (node.kind === "loop") return this.loop(node);
    if (node.kind === "operation" && node.operator === "collect" && node.items[0]) return this.valueOf(node.items[0]);
    if (node.kind === "branch") return this.run([node]);
    if (node.kind !== "assign" || node.manner === "key") return super.work(node);

    const value = this.valueOf(node.value);
    let root = node.target;
    while (root.kind === "call") root = root.base;
    // The index in C's "double a[4] = {…}" is a size.
    const isWhole =
      root.kind === "name" &&
      (root.scope === "local" || (node.value.kind === "group" && node.value.braced && !this.holderOf(root)));
    if (nameOf(node.target) === "return") this.jump = { word: "return", value: this.unsure ? this.undecided() : value };
    else if (node.manner === "append") this.append(node.target, value);
    else this.assign(isWhole ? root : node.target, node.value.kind === "name" ? this.shared(value) : value);
    return value;
  }

  protected finish(items: readonly Node[]): Value {
    const [saved, unsure] = [[this.exits, this.operands] as const, this.unsure];
    [this.exits, this.operands] = [[], undefined];
    const last = this.run(items);
    const result = this.jump?.value ?? (this.unsure === unsure ? last : this.undecided());
    [[this.exits, this.operands], this.unsure, this.jump] = [saved, this.unsure && unsure, undefined];
    return result;
  }

  /** Gives the value of the last statement. */
  protected run(items: readonly Node[]): Value {
    let value: Value = opaque("nothing");
    let ladder = { state: "open", operands: new Map<Node, Value>(), line: 0, rolls: this.rollsUsed };
    for (let at = 0, node; (node = items[at]) && !this.jump; at++) {
      const [before, next] = [items[at - 1], items[at + 1]];
      if (
        node.kind === "branch"
          ? !node.chained || (before?.kind === "branch" && !before.test && !before.falls)
          : node.kind === "assign"
      )
        ladder = { state: "open", operands: new Map(), line: 0, rolls: this.rollsUsed };
      if (node.kind === "branch") value = this.branch(node, ladder, items) ?? value;
      else if (node.kind === "function" && node.name)
        this.assign(
          { kind: "name", name: node.name, scope: "local", line: node.line, at: node.at },
          this.valueOf(node),
        );
      else if (node.kind === "name" && /^(break|continue|return|goto)$/i.test(node.name))
        this.jump = {
          word: node.name.toLowerCase(),
          value: next?.kind === "number" ? constant(next.value) : undefined,
        };
      else if (node.kind === "name" && /^del(ete)?$/.test(node.name) && next && "base" in next)
        this.spoil(this.valueOf(next.base), node.line);
      else if (node.kind === "name" && node.scope && node.scope !== "owned") this.declareName(node);
      else if (node.kind !== "name" || !/^end/i.test(node.name)) value = this.valueOf(node);

      const label = this.jump?.word === "goto" ? numberOf(this.jump.value) : undefined;
      const place = label
        ? items.findIndex(
            (item, index) =>
              index > at && item.kind === "number" && item.value === label && item.line > (items[index - 1]?.line ?? 0),
          )
        : -1;
      if (place > 0) [at, this.jump] = [place, undefined];
    }
    return value;
  }

  private branch(
    node: NodeOf<"branch">,
    ladder: { state: string; operands: Map<Node, Value>; line: number; rolls: number },
    items: readonly Node[],
  ): Value | undefined {
    const { test, line } = node;
    let holds: number | undefined = Number(ladder.state !== "done");
    if (this.forced && items.includes(this.forced)) holds = Number(node === this.forced);
    else if (holds && test && ladder.state !== "falling") {
      this.operands = ladder.operands;
      const value = this.joined(1, [() => this.valueOf(test)]);
      [holds, this.operands] = [value.kind === "list" || value.kind === "function" ? 1 : numberOf(value), undefined];
      if (holds === undefined) ladder.line ||= line;
    }
    const isRung = this.rollsUsed > ladder.rolls || node === this.forced;
    if (isRung) this.rungs.set(node, holds !== 0 || !!this.rungs.get(node));
    if (holds === 0) return undefined;
    if (isRung && this.way && (!test || node === this.forced) && (this.way.line ?? line) >= (items[0]?.line ?? 0))
      this.way.line = line;

    const { unsure } = this;
    this.unsure ??= ladder.line || undefined;
    const [only] = node.items;
    // BASIC's "THEN 100".
    if (this.dialect.caseless && !this.dialect.lisp && only?.kind === "number")
      this.jump = { word: "goto", value: constant(only.value) };
    const value = this.run(node.items);
    ladder.state = holds === undefined ? "open" : node.falls && !this.jump ? "falling" : "done";
    if (node.falls && this.jump?.word === "break") this.jump = undefined;
    if (!ladder.line) return value;
    // After a jump that may or may not be made, nothing is sure.
    if (!this.jump || this.exits.includes(this.jump.word)) this.unsure = this.unsure && unsure;
    this.jump = undefined;
    return this.undecided(ladder.line);
  }

  /** Gives the value of each round, as Python's [… for …] does. */
  private loop(node: NodeOf<"loop">): Value {
    const { target, test, after = [], items } = node;
    const over = node.over && this.valueOf(node.over);
    const list = over?.kind === "list" ? [...over.items] : over && numbersIn(over, MOST_ROUNDS);
    const saved = {
      scopes: this.scopes,
      self: this.self,
      depth: this.depth,
      unsure: this.unsure,
      exits: this.exits,
      unrolling: this.unrolling,
      calling: this.calling,
    };
    const [mark, results] = [this.memory.writes.length, listOf([], node)];
    let isDone = false;
    try {
      [this.unrolling, this.exits] = [true, []];
      for (let round = 0; (list || test) && round <= MOST_ROUNDS && !isDone; round++) {
        const goes = list ? Number(round < list.length) : test && numberOf(this.valueOf(test));
        if (goes === undefined) break;
        if (goes && target) this.assign(target, list?.[round] ?? results, this.scopes[0]);
        if (goes) results.items.push(this.run(items));
        if (this.jump?.word === "continue") this.jump = undefined;
        if (!(isDone = !goes || !!this.jump)) this.run(after);
      }
    } catch (error) {
      if (error !== ROLLED) throw error;
    }
    // A return that may or may not have been made leaves the rest of the function unsure.
    Object.assign(this, saved, isDone && namesIn(items).includes("return") && { unsure: this.unsure });
    if (this.jump?.word === "break" || !isDone) this.jump = undefined;
    if (isDone) return results;
    this.memory.undoTo(mark);
    this.longLoop(node, over);
    return opaque("loop");
  }
}
