import { runPatient } from "@lib/clinic/cure.ts";
import { bootPython, type PythonFiles } from "@lib/code-cells/boot-python.ts";
import { javascriptInterpreter } from "@lib/code-cells/javascript.ts";
import { pythonInterpreter } from "@lib/code-cells/python.ts";
import type { Report } from "@lib/code-cells/report.ts";
import { runCell, type Run } from "@lib/code-cells/run-cell.ts";
import { runProgram } from "@lib/code-cells/run-program.ts";
import type { JobContext } from "../workers/messages.ts";
import { serve } from "../workers/serve.ts";

let interpreter = javascriptInterpreter;

type Context = JobContext<Report>;

const handlers = {
  /** From then on, this worker runs Python. */
  async python(job: { files: PythonFiles }): Promise<void> {
    interpreter = pythonInterpreter(await bootPython(job.files));
  },
  cell: (job: Run, { progress }: Context) => runCell(interpreter, job, progress),
  program: (job: { code: string }, { progress }: Context) => runProgram(interpreter, job.code, progress),
  patient: (job: { code: string }, { progress }: Context) => runPatient(job.code, progress),
};

export type CodeHandlers = typeof handlers;

serve(handlers);

// The reader's code runs here too, and must not be able to send replies of its own.
Object.assign(self, { postMessage() {} });
