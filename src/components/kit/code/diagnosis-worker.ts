import { diagnose } from "@lib/clinic/diagnose.ts";
import { serve } from "../workers/serve.ts";

/** In the code worker, the readers of every format would double the download before a first Run. */
const handlers = {
  diagnose: (job: { text: string }) => diagnose(job.text),
};

export type DiagnosisHandlers = typeof handlers;

serve(handlers);
