// One module, so that the lesson fetches all of this together, and only at the first Run.
export { kernelClient } from "@kit/sandbox/kernel-client.ts";
export { workOf } from "@kit/sandbox/kernel-status.ts";
export { Printed, ProgramPicture, Question } from "@kit/sandbox/program-output.tsx";
