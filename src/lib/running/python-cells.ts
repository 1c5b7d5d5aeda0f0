import { CodeError } from "../code-cells/interpreter.ts";
import { hostFor, type Painters } from "./python-host.ts";
import { Halt, Recorder } from "./recorder.ts";

const FOLDER = "/fern-lessons";

/** As much of Pyodide as is used here. */
export interface Pyodide {
  FS: { mkdirTree(path: string): void; writeFile(path: string, text: string): void };
  runPython(code: string): unknown;
}

/** All that it takes to run a cell again, with the same result. */
export interface PythonCell {
  source: string;
  /** The values that it is lent, by name. */
  names(): [string, unknown][];
  answers: readonly string[];
  seed: number;
  /** The Python cell above it, as that was run. */
  above?: PythonCell;
}

/** The value of a cell's last line, and how Python writes it. */
export interface PythonValue {
  value?: unknown;
  text?: string;
}

/** A cell needs a package that is not here. */
export class MissingPackage extends CodeError {}

interface Runner {
  restart(): void;
  run(host: object, code: string, names: unknown, seed: number): Reply | undefined;
}

type Reply = PythonValue & { error?: string; line?: number; isSyntax?: boolean; absent?: string };

/**
 * Gives a function that runs a cell as if all those above it had just been run from the top. If they have not, they are
 * first run again, unseen. It throws a `CodeError` or a `Halt`.
 */
export function pythonCells(
  pyodide: Pyodide,
  modules: Record<string, string>,
  painters: Painters,
): (cell: PythonCell, recorder: Recorder) => PythonValue {
  for (const [path, source] of Object.entries(modules)) {
    pyodide.FS.mkdirTree(`${FOLDER}/${path}`.replace(/\/[^/]+$/, ""));
    pyodide.FS.writeFile(`${FOLDER}/${path}`, source);
  }
  // Last on the path, so that a real package of the same name is found first.
  const runner = pyodide.runPython(`import sys; sys.path.append("${FOLDER}"); __import__("fern_runner")`) as Runner;
  /** The cell whose names Python holds now. */
  let latest: PythonCell | undefined;

  const run = (cell: PythonCell, recorder: Recorder): PythonValue => {
    const { above } = cell;
    if (!above) runner.restart();
    else if (above !== latest) {
      const unseen = new Recorder({ id: "", post() {}, answers: above.answers });
      unseen.close();
      run(above, unseen);
    }
    latest = undefined;
    const reply = runner.run(hostFor(recorder, painters), cell.source, cell.names(), cell.seed);
    if (!reply) throw new Halt();
    if (reply.absent) throw new MissingPackage(reply.absent, reply.line);
    if (reply.error !== undefined) throw new CodeError(reply.error, reply.line, reply.isSyntax);
    latest = cell;
    return reply;
  };
  return run;
}
