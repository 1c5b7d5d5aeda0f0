import { runPatient } from "@lib/clinic/cure.ts";
import { bootPython } from "./boot-python.ts";
import { javascriptInterpreter } from "@lib/code-cells/javascript.ts";
import { harnessIn, pythonInterpreter, type PythonFiles } from "@lib/code-cells/python.ts";
import type { Report } from "@lib/code-cells/report.ts";
import { runCell, type Run } from "@lib/code-cells/run-cell.ts";
import { runProgram } from "@lib/code-cells/run-program.ts";
import { serve } from "../workers/serve.ts";

let interpreter = javascriptInterpreter;

type Progress = (report: Report) => void;

const handlers = {
  /** From then on, this worker runs Python. */
  async python(job: { files: PythonFiles }): Promise<void> {
    interpreter = pythonInterpreter(harnessIn(await bootPython(job.files)));
  },
  cell: (job: Run, progress: Progress) => runCell(interpreter, job, progress),
  program: (job: { code: string }, progress: Progress) => runProgram(interpreter, job.code, progress),
  patient: (job: { code: string }, progress: Progress) => runPatient(job.code, progress),
};

export type CodeHandlers = typeof handlers;

serve(handlers);

// The reader's code runs here too, and must not be able to send replies of its own.
Object.assign(self, { postMessage() {} });
