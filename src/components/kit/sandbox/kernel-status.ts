import { pythonStatus } from "../code/python-files.ts";
import type { KernelState } from "./kernel-client.ts";

/** What a kernel is doing, if it is at work. */
export function workOf({ stage, seconds }: KernelState): string | undefined {
  if (stage === "python" && seconds) return `Starting Python: ${seconds} s so far…`;
  if (stage === "fetching" || stage === "python") return pythonStatus();
  return stage === "busy" ? "Running…" : stage === "drawing" ? "Drawing…" : undefined;
}
