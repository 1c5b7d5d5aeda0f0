import { ReadError, type Note } from "../../parsed-system.ts";
import type { Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";
import type { Step } from "../sums/step.ts";
import { lost, unknown, type List, type Value } from "../values/values.ts";
import type { Cell, Memory } from "./memory.ts";
import type { Way } from "./ways.ts";

/** A program that is being followed, and what has been found so far. */
export interface Trace extends Program {
  memory: Memory;
  globals: List;
  steps: Step[];
  /** The loops that have been taken as steps, and the functions that have been called. */
  seen: Set<Node>;
  /** The functions that a step calls. */
  parts: Set<Node>;
  /** What each node comes to from the text's constants alone. A list that the program changes is here as it was left. */
  constants: Map<Node, Value>;
  /** The constants that are being worked out. */
  defining: Set<string>;
  /** For each line whose numbers or function a step uses, the line that uses it. */
  used: Map<number, number>;
  /** The line that has been reached. */
  line: number;
  /** A break, continue, return or goto that is on its way. */
  jump?: { word: string; value?: Value };
  /** The line of a test that could not be worked out, while what it guards is followed. */
  unsure?: number;
  hasRolled?: boolean;
  depth: number;
  effort: number;
}

/** What the rounds of a step have shown so far. Each pass over its ways starts from this. */
export interface Learnt {
  node: Node;
  /** The cells that it changes, by the name of the unknown that each holds when a round starts. */
  cells: Map<string, Cell>;
  /** Lists that grow, or are written at a place that is not known. */
  grown: Set<Value>;
  /** Each branch of a ladder that tests a roll, and whether any way takes it. */
  rungs: Map<Node, boolean>;
  unreached: Node[];
  /** What some names are to come to, in place of their values. */
  overrides: ReadonlyMap<Node, Value>;
  /** It makes no choice that can be followed, so a name with no value may stand for its roll. */
  assuming: boolean;
  /** What each name with no value is compared with. */
  limits: Map<string, Set<number>>;
}

/** One round of a step, for one way that its rolls can fall. */
export interface Round {
  learnt: Learnt;
  way: Way;
  /** A branch that no roll reaches is taken on a way with no share, so that its transform is still listed. */
  forced?: Node;
  /** What has been written to the items of lists that grow, such as xs[n + 1]. */
  items: List;
  /** What has been added to any list. */
  appended: Value[];
  /** Rolls that must be the same when they are next met: those that are assumed, and the items of a list of rolls. */
  rolls: Map<unknown, Map<string, Value>>;
  hasRolled: boolean;
  hasRecursed?: boolean;
  /** It sets the seed, and so rolls the same as every other round. */
  isSeeded?: boolean;
  rollsUsed: number;
  /** What each name or item has come to. */
  reads: Map<Node, Value>;
  notes: Note[];
}

/** Where in a program a node is being followed. */
export interface Frame {
  trace: Trace;
  round?: Round;
  /** The innermost first. */
  scopes: readonly List[];
  /** The object whose method this is. */
  self: List;
  /** The functions that this is inside, and the names that the last has called global. */
  calling: readonly Node[];
  outer: Set<string>;
  /** The jumps that end the step's loop, and so have no bearing on its rounds. */
  exits?: readonly string[];
  /** It is inside a loop that is being followed round by round. */
  unrolling?: boolean;
  /** The operands that a ladder's tests share, as a switch's do. */
  operands?: Map<Node, Value>;
  /** No statement is followed, and only constants have values. */
  isConstant?: boolean;
}

/** How many rounds of a step there have been. The # keeps its name apart from any in a program. */
export const COUNT = unknown("#n", { changes: true });

/** What a loop takes from a list that is not known. */
export const ITEM = "#item";

const MOST_EFFORT = 1_000_000;

export function spend(trace: Trace, effort: number): void {
  // Each use of a name is a search among the variables.
  trace.effort += effort * (1 + trace.globals.keys.length / 500);
  if (trace.effort > MOST_EFFORT) throw new ReadError("This program does too much to be followed.", trace.line);
}

export function topFrame(trace: Trace): Frame {
  return { trace, scopes: [trace.globals], self: trace.globals, calling: [], outer: new Set() };
}

export function undecided(line: number): Value {
  return lost("This test could not be worked out, and the point depends on it.", line);
}
