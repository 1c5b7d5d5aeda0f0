import { extent } from "d3-array";
import { quoted } from "../../parsed-system.ts";
import { eachWith } from "../values/arithmetic.ts";
import { wholeNumbers } from "../values/dice.ts";
import { MATHS } from "../values/library.ts";
import { constant, lost, numberOf, opaque, textOf, unknownOf, unwrapped } from "../values/values.ts";
import type { Die, Roll, Value } from "../values/values.ts";
import { COUNT, type Frame, type Round } from "./frame.ts";
import type { Way } from "./ways.ts";

/* Follows a program's rolls, and the tests and picks that use them. */

const MOST_FACES = 128;
const UNEVEN = /gauss|norm|randn\b|triang|variate|expo|beta|binom|poisson/i;

/** Thrown when a loop that was being followed round by round makes a roll, and so turns out to be a step. */
export const ROLLED = new Error("A roll was made.");

/** What a call to a random function gives. */
export function rolled(die: Die, frame: Frame): Value {
  const { trace, round } = frame;
  if (frame.unrolling) throw ROLLED;
  trace.hasRolled ||= !frame.isConstant;
  // The rounds that count are those that roll, whatever test leads to them.
  if (round && !round.hasRolled) [round.hasRolled, trace.unsure] = [true, undefined];
  const roll: Roll = { ...die, kind: "roll", source: { from: 0, to: 1, round: round?.isSeeded ? undefined : round } };
  return !roll.many && (roll.options || roll.weights) ? settled(roll, frame) : roll;
}

/** The same roll each time that a round asks for it by this owner and name. */
export function sameRoll({ rolls }: Round, owner: unknown, name: string, roll: () => Value): Value {
  const known = rolls.get(owner) ?? new Map<string, Value>();
  const value = known.get(name) ?? roll();
  rolls.set(owner, known.set(name, value));
  return value;
}

/** Makes a choice that depends on a roll, if that is this round's own. */
function chosen(roll: Roll, { trace, round }: Frame, choose: (way: Way) => Value): Value {
  if (round) round.rollsUsed++;
  if (!round || roll.source.round !== round)
    return lost("The roll that is used here is made only once, not for each point.", trace.line);
  round.way.guessed ||= !!roll.guessed;
  return choose(round.way);
}

/** What a whole-number roll or a pick comes to. */
export function settled(roll: Roll, frame: Frame, rounding = (number: number) => number): Value {
  const { line } = frame.trace;
  if (!roll.weights && Math.abs(roll.faces ?? roll.width) > MOST_FACES) return opaque("roll", roll);
  return chosen(roll, frame, (way) => {
    const number = roll.weights
      ? roll.low + way.choose(roll.weights, roll.line ?? line)
      : rounding(way.rollOf(roll, line));
    return roll.options?.items[number] ?? constant(number);
  });
}

/** A roll that is given to floor(), round() or their like. It is left open if its faces are equally likely. */
export function rounded(roll: Roll, name: string, frame: Frame): Value {
  const { low, width, faces } = roll;
  const isEven = Number.isInteger(low) && Number.isInteger(width) && low >= 0 && width > 0;
  if (isEven && faces === width) return roll;
  if (isEven && !faces && name !== "round")
    return { ...roll, low: low + Number(name.startsWith("ceil")), faces: width };
  return settled(roll, frame, MATHS.get(name));
}

/** A roll in place of a name with no value, or of a call to something outside the text. */
export function assumed(value: Value, { round }: Frame, dieFor: (name: string, round: Round) => Die): Value {
  const factor = unknownOf(value);
  if (!round?.learnt.assuming || !factor || factor.why || factor.changes) return value;
  if (factor.opaque && factor.text.includes(textOf(COUNT))) return value;
  const source = { from: 0, to: 1, round };
  return sameRoll(round, undefined, factor.text, () => ({ ...dieFor(factor.text, round), kind: "roll", source }));
}

/** The roll that a name most likely stands for, to judge by what it is compared with. */
function likelyDie(name: string, { learnt, notes }: Round, isEquality: boolean, line: number): Die {
  const [least = 0, greatest = 1] = extent(learnt.limits.get(name) ?? []);
  if (isEquality) return { ...wholeNumbers(least, greatest - least + 2), guessed: true };
  const width = 10 ** Math.max(0, Math.ceil(Math.log10(greatest) || 0));
  const message = `It is not clear how ${quoted(name)} is rolled. It was taken to run from 0 up to ${width}.`;
  if (width > 1 || /rand|rnd|roll/i.test(name.replace(/^\w*$/, ""))) notes.push({ message, line });
  return { low: 0, width };
}

function holds(operator: string, left: number, right: number): Value {
  if (operator === "!=") return constant(left !== right);
  return constant(operator.includes(left === right ? "=" : left < right ? "<" : ">"));
}

/** Whether a value is in a list or a range, or matches a case's label. */
function isAmong(value: Value, all: Value, frame: Frame): Value {
  const test = (operator: string, other: Value) => () => compare(operator, value, other, frame);
  if (all.kind === "range")
    return joined("and", [test(">=", constant(all.low)), test("<", constant(all.low + all.width))]);
  const labels = all.kind === "list" ? all.items.map((label) => unwrapped(label)) : [all];
  return joined(
    "or",
    labels.map((label) => test(label.kind === "range" ? "in" : "==", label)),
  );
}

/** 1 or 0, if a comparison can be worked out. */
export function compare(operator: string, one: Value, other: Value, frame: Frame): Value {
  const [left, right] = [unwrapped(one), unwrapped(other)];
  if (operator === "in") return isAmong(left, right, frame);
  if ([left, right].some((side) => side.kind === "list" && side.callee && side.callee !== "c")) return opaque("test");
  if (left.kind === "list" || right.kind === "list") {
    const tests = eachWith(left, right, (a, b) => compare(operator, a, b, frame));
    return tests.kind === "list" ? { ...tests, callee: "test" } : tests;
  }
  if (left.kind === "text" && right.kind === "text") return holds(operator, left.text.localeCompare(right.text), 0);
  const [fixed, open] = numberOf(right) === undefined ? [left, right] : [right, left];
  const [limit, number, name] = [numberOf(fixed), numberOf(open), unknownOf(open)];
  if (limit === undefined) return opaque("test", left, right);
  const against = (number: number): Value => {
    const [near, nearLimit] = [Number(number.toPrecision(14)), Number(limit.toPrecision(14))];
    return open === left ? holds(operator, near, nearLimit) : holds(operator, nearLimit, near);
  };
  if (number !== undefined) return against(number);

  const [{ trace, round }, isEquality] = [frame, operator === "==" || operator === "!="];
  if (name) round?.learnt.limits.set(name.text, (round.learnt.limits.get(name.text) ?? new Set<number>()).add(limit));
  const mayBeRoll = !name?.opaque || (/rand|rnd|rng|roll|\((gen|eng|mt)/i.test(name.text) && !UNEVEN.test(name.text));
  const roll = mayBeRoll ? assumed(open, frame, (name, round) => likelyDie(name, round, isEquality, trace.line)) : open;
  if (roll.kind !== "roll" || roll.many) return opaque("test", roll);
  if (roll.doubtful && !roll.faces && /^(<=|>)$/.test(operator) && open === left) {
    const message = "The roll was taken to be any real number. In some languages the shares would differ a little.";
    round?.notes.push({ message, line: trace.line });
  }
  const line = (fixed.kind === "sum" && fixed.from?.at(-1)?.line) || trace.line;
  const die = roll.doubtful && isEquality ? { ...roll, faces: roll.width } : roll;
  return chosen(roll, frame, (way) => against(way.rollAmong(die, [limit], line)));
}

/** Whether a value passes as a test. Undefined if that is not known, as for a list of tests. */
export function truthOf(value: Value): boolean | undefined {
  const number = (value.kind === "list" && value.callee !== "test") || value.kind === "function" ? 1 : numberOf(value);
  return number === undefined ? undefined : number !== 0;
}

/** Tests are made only until one of them settles the answer. */
export function joined(word: "and" | "or", tests: readonly (() => Value)[]): Value {
  let [result, unsure]: [Value, Value?] = [constant(word === "and")];
  for (const test of tests) {
    const truth = truthOf((result = test()));
    if (truth === undefined) unsure = opaque("test", result, unsure ?? result);
    else if (truth === (word === "or")) return unsure && truth ? unsure : result;
  }
  return unsure ?? result;
}
