import { extent } from "d3-array";
import { quoted, type Note } from "../../parsed-system.ts";
import { wholeRoll } from "../evaluate/rolls.ts";
import {
  constant,
  eachWith,
  lost,
  numberOf,
  opaque,
  unknownOf,
  unwrapped,
  type Roll,
  type Value,
} from "../evaluate/values.ts";
import type { Way } from "./choices.ts";
import { ROUNDS_SO_FAR, Variables } from "./variables.ts";

// prettier-ignore
const TESTS: Record<string, (one: number, other: number) => boolean> = {
  "<": (one, other) => one < other, "<=": (one, other) => one <= other, ">": (one, other) => one > other,
  ">=": (one, other) => one >= other, "==": (one, other) => one === other, "!=": (one, other) => one !== other,
};

/** Thrown when a loop that was being followed round by round makes a roll, and so turns out to be a step. */
export const ROLLED = new Error("A roll was made.");

/** Follows a program's rolls, and the tests and picks that use them. */
export class Rolls extends Variables {
  /** The way through the step that is being followed. Outside a step there is none. */
  protected way?: Way;
  protected round = 0;
  protected line = 1;
  protected rollsMade = 0;
  protected rollsUsed = 0;
  protected unrolling = false;
  /** The step makes no choice that can be followed, so a name with no value may stand for its roll. */
  protected assuming = false;
  protected assumed = new Map<string, Roll>();
  protected notes: Note[] = [];
  /** What each name with no value is compared with. */
  private readonly limits = new Map<string, Set<number>>();

  protected override rolled(roll: Roll): Value {
    if (this.unrolling) throw ROLLED;
    // The rounds that count are those that roll.
    if (this.way && this.rollsMade++ === 0) this.unsure = undefined;
    const made = { ...roll, source: { from: 0, to: 1, round: this.way ? this.round : -1 } };
    return !roll.many && (roll.options || roll.weights) ? this.settled(made) : made;
  }

  private wayFor(roll: Roll): Way | undefined {
    this.rollsUsed++;
    return roll.source?.round === this.round ? this.way : undefined;
  }

  private once(): Value {
    return lost("The roll that is used here is made only once, not for each point.", this.line);
  }

  /** What a whole-number roll or a pick comes to. */
  protected settled(roll: Roll, round = (number: number) => number): Value {
    const way = this.wayFor(roll);
    if (!way) return this.once();
    if (!roll.weights && Math.abs(roll.faces ?? roll.width) > 128) return opaque("roll", roll);
    const number = roll.weights
      ? roll.low + way.choose(roll.weights, roll.line ?? this.line)
      : round(way.rollOf(roll, this.line));
    return roll.options?.items[number] ?? constant(number);
  }

  /** A roll in place of a name with no value, or of a call to something outside the text. */
  protected assume(value: Value, make: (text: string) => Roll): Value {
    const factor = unknownOf(value);
    if (
      !this.assuming ||
      !this.way ||
      !factor ||
      factor.why ||
      this.isChanging(factor) ||
      factor.text === ROUNDS_SO_FAR
    )
      return value;
    const roll = this.assumed.get(factor.text) ?? {
      ...make(factor.text),
      source: { from: 0, to: 1, round: this.round },
    };
    this.assumed.set(factor.text, roll);
    this.way.guessed ||= !!roll.faces;
    return roll;
  }

  protected override itemOf(base: Value, given: Value, firstIndex: number): Value {
    // Each item of a list of rolls is a new roll, but the first is always the same one.
    if (base.kind === "roll" && base.source)
      return numberOf(given) === undefined
        ? this.rolled({ ...base, many: false })
        : base.many
          ? this.settled(base)
          : base;
    if (base.kind !== "list") return super.itemOf(base, given, firstIndex);
    if (given.kind === "list" && base.items.includes(given)) return given;
    const isPick = numberOf(given) === undefined && base.items.length > 1;
    const index = isPick
      ? this.assume(given, () => wholeRoll(base.firstIndex ?? firstIndex, base.items.length))
      : given;
    if (index.kind !== "roll" || !index.source) return super.itemOf(base, index, firstIndex);
    return super.itemOf(base, index.faces ? this.settled(index) : opaque("index", index), firstIndex);
  }

  /** 1 or 0, if a comparison can be worked out. */
  protected compare(operator: string, one: Value, other: Value): Value {
    const [left, right] = [unwrapped(one), unwrapped(other)];
    if (operator === "in") {
      const last = (range: Roll): Value => constant(range.low + range.width - (range.faces ? 1 : 0));
      const tests =
        right.kind === "list"
          ? right.items.map((item) => () => this.compare("in", left, item))
          : right.kind === "roll"
            ? [() => this.compare(">=", left, constant(right.low)), () => this.compare("<=", left, last(right))]
            : [() => this.compare("==", left, right)];
      return this.joined(right.kind === "roll" ? 0 : 1, tests);
    }
    if (left.kind === "list" || right.kind === "list")
      return eachWith(left, right, (a, b) => this.compare(operator, a, b));
    const isEquality = operator === "==" || operator === "!=";
    if (left.kind === "text" && right.kind === "text")
      return constant(Number((left.text === right.text) === (operator === "==")));
    const [numbered, open] = numberOf(right) === undefined ? [left, right] : [right, left];
    const limit = numberOf(numbered);
    if (limit === undefined) return opaque("test", left, right);

    const name = unknownOf(open);
    if (name) this.limits.set(name.text, (this.limits.get(name.text) ?? new Set<number>()).add(limit));
    const value =
      name?.opaque && !/rand|rnd|rng|roll/i.test(name.text)
        ? open
        : this.assume(open, (text) => this.likelyRoll(text, isEquality));
    let number = numberOf(value);
    if (value.kind === "roll") {
      const way = this.wayFor(value);
      if (!way) return this.once();
      if (value.many) return opaque("test", value);
      if (value.doubtful && !value.faces && /^(<=|>)$/.test(operator) && open === left)
        this.notes.push({
          message: "The roll was taken to be any real number. In some languages the shares would differ a little.",
          line: this.line,
        });
      const line = (numbered.kind === "sum" && numbered.from?.at(-1)?.line) || this.line;
      number = way.rollAmong(value.doubtful && isEquality ? { ...value, faces: value.width } : value, [limit], line);
    }
    if (number === undefined) return opaque("test", open);
    const near = Number(limit.toPrecision(14));
    return constant(Number(open === left ? TESTS[operator]?.(number, near) : TESTS[operator]?.(near, number)));
  }

  /** "or" if the first test that comes to 1 settles it, and "and" if the first 0 does. */
  protected joined(settles: 0 | 1, tests: readonly (() => Value)[]): Value {
    let result: Value = constant(1 - settles);
    for (const test of tests) {
      const value = test();
      const number = value.kind === "list" || value.kind === "function" ? 1 : numberOf(value);
      if (number === undefined) result = opaque("test", value, result);
      else if (Number(number !== 0) === settles)
        return numberOf(result) === undefined || !settles ? constant(settles) : value;
    }
    return result;
  }

  private likelyRoll(text: string, isEquality: boolean): Roll {
    const [least = 0, greatest = 1] = extent(this.limits.get(text) ?? []);
    if (isEquality) return wholeRoll(least, greatest - least + 2);
    const width = 10 ** Math.max(0, Math.ceil(Math.log10(greatest) || 0));
    if (width > 1 || text.includes("("))
      this.notes.push({
        message: `It is not clear how ${quoted(text)} is rolled. It was taken to run from 0 up to ${width}.`,
        line: this.line,
      });
    return { kind: "roll", low: 0, width };
  }
}
