import { fern } from "../ifs/fern.ts";
import { VIEW, type CellName } from "./cells.ts";
import harness from "./harness.py?raw";
import { CodeError, MOST_STEP_CALLS, type CodeLanguage, type Interpreter, type Loaded } from "./interpreter.ts";
import { Written, type Attempt } from "./verdict.ts";

/** Pyodide, as bytes. So it can be started again with no network, and where code may not fetch anything. */
export type PythonFiles = Record<"loader" | "module" | "wasm" | "library" | "lock", ArrayBuffer>;

/** As much of Pyodide as is used here. */
export interface PythonRuntime {
  runPython(code: string): unknown;
}

/** Calls a function of harness.py. It throws a `CodeError`. */
export type Harness = (name: string, values: readonly unknown[], ...callbacks: unknown[]) => unknown;

interface Reply {
  result?: unknown;
  error?: string;
  line?: number;
  isSyntax?: boolean;
}

function revived(_: string, value: unknown): unknown {
  const special = (value as { notFinite?: string } | null)?.notFinite;
  return special ? Number(special) : (value ?? undefined);
}

export function harnessIn(python: PythonRuntime): Harness {
  const dispatch = python.runPython(harness) as (...values: unknown[]) => string;
  return (name, values, ...callbacks) => {
    const reply = JSON.parse(dispatch(name, JSON.stringify(values), ...callbacks), revived) as Reply;
    if (reply.error !== undefined) throw new CodeError(reply.error, reply.line, reply.isSyntax);
    return reply.result;
  };
}

/** Undoes `passed` in harness.py. */
function received(value: unknown): unknown {
  return typeof value === "string" ? new Written(value) : Array.isArray(value) ? value.map(received) : value;
}

/** Only the latest code that it has loaded can be called. */
export function pythonInterpreter(call: Harness): Interpreter {
  const attempt =
    (name: CellName): Attempt =>
    (...values) => {
      const [result, [first]] = call("call", [name, values]) as [unknown, unknown[]];
      // Python had a copy, so what it did to a table has to be done to the original.
      if (Array.isArray(values[0])) values[0].splice(0, Infinity, ...(first as unknown[]));
      else if (typeof values[0] === "object") Object.assign(values[0] ?? {}, first);
      return received(result);
    };
  return {
    language: "python",
    load(code, { earlier, write = () => {}, plot, view = VIEW }) {
      const plotted = plot && ((x: unknown, y: unknown) => plot(received(x), received(y)));
      call("load", [code, earlier, fern.transforms, view, MOST_STEP_CALLS], write, plotted);
      return {
        find: (name) => (call("has", [name]) ? attempt(name) : undefined),
        given() {
          const { transforms, view } = call("read", ["given"]) as { transforms: unknown; view: object };
          const camel = ([name, value]: [string, unknown]): unknown[] => [name.replace("_m", "M"), value];
          return { transforms, view: Object.fromEntries(Object.entries(view).map(camel)) };
        },
        steps: () => call("read", ["steps"]) as ReturnType<Loaded["steps"]>,
        float: () => call("read", ["float"]) as string | undefined,
      };
    },
  };
}

const SPELLINGS: Record<string, string> = {
  toPixel: "to_pixel",
  countHits: "count_hits",
  "Math.floor": "math.floor",
  "Math.random": "random.random",
  xMin: "x_min",
  xMax: "x_max",
  yMin: "y_min",
  yMax: "y_max",
  undefined: "None",
};

/** One of the checks' sentences, with its names as a language spells them. */
export function spelt(text: string, language: CodeLanguage): string {
  if (language === "javascript") return text;
  return text.replace(/Math\.\w+|\w+/g, (word) => (Object.hasOwn(SPELLINGS, word) && SPELLINGS[word]) || word);
}
