import type { KernelClient } from "@kit/sandbox/kernel-client.ts";
import type { CellResult } from "@kit/sandbox/results.ts";
import type { CodeLanguage } from "@lib/code-cells/interpreter.ts";
import { useEffect, useRef, useState } from "preact/hooks";

type Sandbox = typeof import("./sandbox-parts.ts");

export interface ProgramRun {
  /** The components that show a result. They arrive with the sandbox. */
  parts?: Sandbox;
  result?: CellResult;
  /** What to say while it is at work. */
  work?: string;
  /** It has ended, one way or another. */
  over: boolean;
  failed: boolean;
  start(language: CodeLanguage): void;
  stop(): void;
  answer(text: string): void;
}

/** Runs a text in the sandbox, which is fetched at the first Run. A change to the text ends the run, and forgets it. */
export function useProgramRun(source: string): ProgramRun {
  const [loaded, setLoaded] = useState<{ parts: Sandbox; kernel: KernelClient }>();
  const [asked, setAsked] = useState<{ source: string; language: CodeLanguage; id: string }>();
  const [failed, setFailed] = useState(false);
  const runs = useRef(0);
  const current = asked?.source === source ? asked : undefined;
  const { parts, kernel } = loaded ?? {};

  useEffect(() => {
    if (!current) return setAsked(undefined);
    const { id, language: kind } = current;
    if (kernel) {
      kernel.run([{ id, kind, source }], [id]);
      // An idle sandbox is kept, because Python takes seconds to start.
      return () => void (kernel.state.peek().stage !== "idle" && kernel.stop());
    }
    import("./sandbox-parts.ts").then(
      (parts) => setLoaded((now) => now ?? { parts, kernel: parts.kernelClient({ examining: true }) }),
      () => (setFailed(true), setAsked(undefined)),
    );
    return undefined;
  }, [current, kernel]);
  useEffect(() => kernel?.stop, [kernel]);

  const result = current && kernel?.resultOf(current.id).value;
  const over = result?.stage === "done" && result.output?.kind !== "question";
  const work = kernel && parts?.workOf(kernel.state.value);
  return {
    parts,
    result,
    work:
      !current || over
        ? undefined
        : result?.output?.kind === "question"
          ? "Waiting for your answer"
          : (work ?? "Running…"),
    over,
    failed,
    start(language) {
      setFailed(false);
      setAsked({ source, language, id: `run${++runs.current}` });
    },
    stop: () => (result && result.stage !== "done" ? kernel?.stop() : setAsked(undefined)),
    answer: (text) => current && kernel?.answer(current.id, text),
  };
}
