import { diagnoseAttempt, type Attempt } from "@lib/clinic/diagnose-attempt.ts";
import { diagnose } from "@lib/clinic/diagnose.ts";
import { serve } from "../workers/serve.ts";

/** In the code worker, the readers of every format would double the download before a first Run. */
const handlers = {
  diagnose: ({ text, attempt }: { text: string; attempt?: Attempt }) =>
    attempt ? diagnoseAttempt(text, attempt) : diagnose(text),
};

export type DiagnosisHandlers = typeof handlers;

serve(handlers);
