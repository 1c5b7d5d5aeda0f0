import type { CodeLanguage } from "@lib/code-cells/interpreter.ts";
import type { Report } from "@lib/code-cells/report.ts";
import { connect, type Connection } from "../workers/connect.ts";
import type { CodeHandlers } from "./code-worker.ts";
import type { DiagnosisHandlers } from "./diagnosis-worker.ts";
import { pythonFiles } from "./python-files.ts";

export type RunHandlers = CodeHandlers & DiagnosisHandlers;
export type CodeWorker = Connection<RunHandlers, Report>;

export const NOT_STARTED = "The code could not be run. Check the connection and reload the page: your code is kept.";

/** A worker, and the way to give it back. One that is still at work is ended, since nothing else can stop it. */
export interface Loan {
  worker: CodeWorker;
  giveBack(finished: boolean): void;
}

function start(): CodeWorker {
  return connect(() => new Worker(new URL("./code-worker.ts", import.meta.url), { type: "module" }));
}

function startDiagnosis(): CodeWorker {
  return connect(() => new Worker(new URL("./diagnosis-worker.ts", import.meta.url), { type: "module" }));
}

/** Python takes seconds to start, so a worker that has it is used again. */
let idlePython: CodeWorker | undefined;

async function startPython(): Promise<CodeWorker> {
  const files = await pythonFiles();
  const worker = start();
  try {
    await worker.call({ kind: "python", files });
    return worker;
  } catch {
    worker.close();
    throw new Error("Python could not start in this browser. JavaScript still works, and your code is kept.");
  }
}

/** It rejects with a message for the reader. */
export async function borrowWorker(kind: keyof RunHandlers, language: CodeLanguage): Promise<Loan> {
  if (language === "javascript") {
    const worker = kind === "diagnose" ? startDiagnosis() : start();
    return { worker, giveBack: worker.close };
  }
  const idle = idlePython;
  idlePython = undefined;
  const worker = idle ?? (await startPython());
  return {
    worker,
    giveBack(finished) {
      if (finished && !idlePython) idlePython = worker;
      else worker.close();
    },
  };
}
