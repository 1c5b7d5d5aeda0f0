import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { calculate } from "./calculate.ts";
import type { CalculationJob, CalculationKind, CalculationResult } from "./calculations.ts";

const atBuild = import.meta.env.SSR ? await import("./calculations.ts") : undefined;

export interface Calculation<Result> {
  /** The latest result. Until `fresh`, it is missing or is for an earlier job. */
  result?: Result;
  fresh: boolean;
  failed?: boolean;
}

function sameJob(one: object, other: object = {}): boolean {
  const others = new Map(Object.entries(other));
  return Object.entries(one).every(
    ([key, value]) => value === others.get(key) || JSON.stringify(value) === JSON.stringify(others.get(key)),
  );
}

/** Follows a slow calculation. Jobs that come and go while it is at work are skipped. */
export function useCalculation<Kind extends CalculationKind>(
  job: CalculationJob<Kind>,
): Calculation<CalculationResult<Kind>> {
  const [last, setLast] = useState<{ job?: object; result?: CalculationResult<Kind>; failed?: boolean }>({});
  const waiting = useRef(false);
  const fresh = sameJob(job, last.job);

  useLayoutEffect(() => {
    if (fresh || waiting.current) return;
    waiting.current = true;
    void calculate<Kind>(job)
      .then(
        (result) => ({ result }),
        () => ({ failed: true }),
      )
      .then((outcome) => {
        waiting.current = false;
        setLast({ job, ...outcome });
      });
  });
  // Hydration leaves attributes as they were built, so the build must call a calculation unfinished too.
  if (atBuild) return { result: atBuild.calculateHere<Kind>(job), fresh: false };
  return { result: last.result, failed: last.failed, fresh };
}
