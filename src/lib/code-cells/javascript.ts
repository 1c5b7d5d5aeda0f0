import { parse, type Program } from "acorn";
import { fern } from "../ifs/fern.ts";
import { rolls } from "../ifs/random.ts";
import type { Point, Transform } from "../ifs/transform.ts";
import { CELL_NAMES, VIEW } from "./cells.ts";
import {
  CodeError,
  MOST_STEP_CALLS,
  type Interpreter,
  type Loaded,
  type Setting,
  type StepCall,
} from "./interpreter.ts";
import { logged } from "./logged.ts";
import { namesIn } from "./names.ts";
import { show } from "./verdict.ts";

type Scope = Record<string, unknown>;

/** Any thrown value, with its line if it came from the code that `evaluate` ran under this file name. */
export function codeErrorOf(error: unknown, file: string): CodeError {
  if (error instanceof CodeError) return error;
  if (!(error instanceof Error)) return new CodeError(show(error));
  const { loc } = error as { loc?: { line: number } };
  const line = loc?.line ?? Number(new RegExp(`${file}:(\\d+)`).exec(error.stack ?? "")?.[1]);
  return new CodeError(error.message.replace(/ \(\d+:\d+\)$/, ""), line || undefined, loc !== undefined);
}

/** The browser's own syntax errors do not say which line. */
function parsed(code: string): Program {
  return parse(code, { ecmaVersion: "latest", ranges: true });
}

/** Runs some code with these names in reach. Gives the values that it leaves in the `wanted` names. */
export function evaluate(code: string, scope: Scope, wanted: readonly string[], file: string): Scope {
  // A name that is assigned without `let` would otherwise be shared by every cell.
  const names = new Set([...Object.keys(scope), ...namesIn(parsed(code)).assigned]);
  const results = wanted.map((name) => `${name}: typeof ${name} === "undefined" ? undefined : ${name}`);
  // The code starts on the first line, so that the line numbers in errors are its own.
  const source = `(function (${[...names].join()}) { return function () { ${code}\n;return { ${results.join()} }; } })\n//# sourceURL=${file}`;
  return ((0, eval)(source) as (...values: unknown[]) => () => Scope)(...Object.values(scope))();
}

export function consoleFor(print: (text: string) => void): object {
  const log = (...values: unknown[]): void => print(values.map((value) => logged(value)).join(" "));
  return { log, info: log, warn: log, error: log, debug: log, table: log };
}

/** A copy of Math whose random numbers are the same on every run. */
export function seededMath(): Math {
  const rollAt = rolls(1);
  let n = 0;
  return Object.assign(Object.create(Math) as Math, { random: () => rollAt(++n) });
}

const FILE = "your-cell.js";

function guarded<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw codeErrorOf(error, FILE);
  }
}

function load(code: string, { earlier, write, plot, view = VIEW }: Setting): Loaded {
  const freshTable = (): Transform[] => fern.transforms.map((move) => ({ ...move }));
  const given = { transforms: freshTable(), view: { ...view } };
  const scope: Scope = { ...(plot ? { plot } : given), Math: seededMath() };
  for (const { name, code, mayChange } of earlier) {
    scope[name] = evaluate(code, { ...scope, Math: seededMath(), console: consoleFor(() => {}) }, [name], "earlier.js")[
      name
    ];
    if (mayChange) continue;
    given.transforms.splice(0, Infinity, ...freshTable());
    Object.assign(given.view, view);
  }

  const steps = { count: 0, calls: [] as StepCall[] };
  const step = scope["step"] as ((...numbers: number[]) => Point) | undefined;
  if (step)
    scope["step"] = (x: number, y: number, roll: number): Point => {
      const next = step(x, y, roll);
      if (steps.count++ < MOST_STEP_CALLS) steps.calls.push([x, y, roll, next?.[0], next?.[1]]);
      return next;
    };

  const defined = evaluate(code, { ...scope, console: consoleFor((line) => write?.(`${line}\n`)) }, CELL_NAMES, FILE);
  return {
    find(name) {
      const found = defined[name];
      return typeof found === "function" ? (...values) => guarded(() => found(...values) as unknown) : undefined;
    },
    given: () => given,
    steps: () => steps,
  };
}

export const javascriptInterpreter: Interpreter = {
  language: "javascript",
  load: (code, setting) => guarded(() => load(code, setting)),
};
