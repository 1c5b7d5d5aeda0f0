import { readSystems } from "@lib/import/read-systems.ts";
import { CELL_FILE, compile } from "@lib/notebook/compile.ts";
import { outputOf } from "@lib/notebook/display.ts";
import type { Cell } from "@lib/notebook/format.ts";
import type { Output } from "@lib/notebook/output.ts";
import { MissingPackage, type PythonCell, type pythonCells } from "@lib/running/python-cells.ts";
import type { Recorder } from "@lib/running/recorder.ts";
import { compileScript } from "@lib/running/script.ts";
import { withImages } from "./canvas-element.ts";
import { ownError } from "./error-output.ts";
import { scriptRun } from "./run-script.ts";
import { SCOPE } from "./scope.ts";

/* Makes each kind of cell into something that the runtime can run. */

/** Python, once it has started. */
export const python: { run?: ReturnType<typeof pythonCells> } = {};

/** Each run has its own value for these, unless a cell declares one. */
const OWN_NAMES = ["console", "slider", "plot"];

export interface Run {
  recorder: Recorder;
  /** The values of the cell's inputs. */
  inputs: Record<string, unknown>;
  /** The run's own names. With `unseen`, a slider is not shown. */
  own(unseen?: boolean): Record<string, unknown>;
  answers: readonly string[];
  seed: number;
  isCurrent(): boolean;
}

export interface Ending {
  output: Output;
  /** The values of the cell's outputs, unless it failed. */
  values?: unknown[];
  /** The end of its animation, and what to show then if that is something else. */
  animation?: Promise<Output | undefined>;
}

export interface Prepared {
  inputs: string[];
  outputs: string[];
  run(run: Run): Promise<Ending>;
}

async function shown(value: unknown): Promise<Output> {
  const output = outputOf(await value);
  return output.kind === "markup" ? { ...output, markup: await withImages(output.markup) } : output;
}

function failure(error: unknown, cell: Cell, { recorder }: Run, file = CELL_FILE): Output {
  return recorder.halted ?? ownError(error, cell, file);
}

function unreadable(error: unknown, cell: Cell): Prepared {
  return { inputs: [], outputs: [], run: async (run) => ({ output: failure(error, cell, run) }) };
}

/** A cell of JavaScript that shares its names. Its inputs are settled once the names of all the cells are known. */
export function prepareCell(cell: Cell): { outputs: string[]; among(names: readonly string[]): Prepared } {
  try {
    const { inputs, outputs, run: call } = compile(cell.source);
    const run: Prepared["run"] = async (run) => {
      try {
        const given = { ...run.own(), ...run.inputs };
        const [value, ...values] = await call(...inputs.map((name) => given[name]));
        return { output: await shown(value), values };
      } catch (error) {
        return { output: failure(error, cell, run) };
      }
    };
    const isShared = (name: string, names: readonly string[]): boolean =>
      !OWN_NAMES.includes(name) || (name === "plot" && names.includes(name));
    return { outputs, among: (names) => ({ inputs: inputs.filter((name) => isShared(name, names)), outputs, run }) };
  } catch (error) {
    return { outputs: [], among: () => unreadable(error, cell) };
  }
}

/** A whole JavaScript program. It can read the other cells' names, and keeps its own to itself. */
export function prepareScript(cell: Cell, names: readonly string[]): Prepared {
  try {
    const script = compileScript(cell.source);
    return {
      inputs: script.free.filter((name) => names.includes(name) || Object.hasOwn(SCOPE, name)),
      outputs: [],
      async run(run) {
        let file = "";
        try {
          const program = scriptRun(script, cell.source, { ...run.own(), ...run.inputs }, run.recorder);
          file = program.file;
          const value = await program.start();
          const animation = program.animation(run.isCurrent)?.then(
            () => undefined,
            (error) => failure(error, cell, run, file),
          );
          // The last line of a program that draws is not meant to be shown.
          return { output: await shown(Array.isArray(value) ? value : undefined), values: [], animation };
        } catch (error) {
          return { output: failure(error, cell, run, file) };
        }
      },
    };
  } catch (error) {
    return unreadable(error, cell);
  }
}

function readInstead({ text: name, line }: MissingPackage, program: string, recorder: Recorder): Output {
  const missing = `This program needs ${name === "numpy" ? "NumPy" : name}, which this site does not have.`;
  const [system] = recorder.examining ? [] : readSystems(program).systems;
  if (!system) return { kind: "error", text: missing, line, unavailable: true };
  recorder.note(`${missing} So it was read, and not run: this is the system in its text.`);
  return outputOf(system);
}

function camel(name: string): string {
  return name.replace(/(?<=[a-z])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Python is lent the names that it mentions, and waits for the Python cell `above` it. `program` is all such cells. */
export function preparePython(cell: Cell, names: readonly string[], program: string, above?: string): Prepared {
  const sourceOf = (word: string): string | undefined =>
    [word, camel(word)].find((name) => Object.hasOwn(SCOPE, name) || name === "slider") ??
    names.find((name) => name === word);
  const lent = [...new Set(cell.source.match(/\w+/g))].flatMap((word) => {
    const name = sourceOf(word);
    return name ? [[word, name] as const] : [];
  });
  const shared = [...new Set(lent.map(([, name]) => name))].filter((name) => name !== "slider");
  return {
    inputs: above ? [...shared, above] : shared,
    outputs: [],
    async run(run) {
      const { recorder, inputs, answers, seed } = run;
      let runs = 0;
      const step: PythonCell = {
        source: cell.source,
        names() {
          const given = { ...run.own(runs++ > 0), ...inputs };
          return lent.map(([word, name]) => [word, given[name]]);
        },
        answers: [...answers],
        seed,
        above: above ? (inputs[above] as [PythonCell])[0] : undefined,
      };
      try {
        const { value, text } = python.run?.(step, recorder) ?? {};
        const output = await shown(value);
        return { output: output.kind === "text" && text !== undefined ? outputOf(text) : output, values: [step] };
      } catch (error) {
        return {
          output: error instanceof MissingPackage ? readInstead(error, program, recorder) : failure(error, cell, run),
        };
      }
    },
  };
}
