import type { Box } from "../geometry/box.ts";
import type { CellName } from "./cells.ts";
import type { Attempt } from "./verdict.ts";

/* What the checks need of a language. JavaScript and Python each supply it, and so get the same checks. */

export type CodeLanguage = "javascript" | "python";

/** A cell that is run first, so that later code can call its function. */
export interface Earlier {
  name: CellName;
  code: string;
  /** Its changes to the table and the window are kept. Those of other cells are undone. */
  mayChange?: boolean;
}

export interface Setting {
  earlier: readonly Earlier[];
  /** Takes what the code prints, in pieces, with its own line ends. */
  write?(text: string): void;
  /** In place of the usual window. */
  view?: Box;
  /** Makes it a whole program, which is given this function and no table. */
  plot?(x: unknown, y: unknown): void;
}

/** A call of the `step` that the code was given. */
export type StepCall = readonly [x: number, y: number, roll: number, newX: number, newY: number];
export const MOST_STEP_CALLS = 8000;

/** Code that has been run. */
export interface Loaded {
  find(name: CellName): Attempt | undefined;
  /** The table and the window that it was given, as they are now. */
  given(): { transforms: unknown; view: unknown };
  /** How often it has called `step`, and the first of those calls. */
  steps(): { count: number; calls: readonly StepCall[] };
  /** The first float that a call has given, as it is written, in a language where a float cannot index a list. */
  float?(): string | undefined;
}

export interface Interpreter {
  language: CodeLanguage;
  /** It throws a `CodeError`, and so do the functions that it finds. */
  load(code: string, setting: Setting): Loaded;
}

/** The language's own complaint. */
export class CodeError {
  readonly text: string;
  readonly line?: number;
  readonly isSyntax: boolean;

  constructor(text: string, line?: number, isSyntax = false) {
    this.text = text;
    this.line = line;
    this.isSyntax = isSyntax;
  }
}
