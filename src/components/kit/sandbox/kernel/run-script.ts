import { Clock } from "@lib/running/clock.ts";
import { ANIMATION_SECONDS, SECONDS_EXAMINED } from "@lib/running/limits.ts";
import type { Recorder } from "@lib/running/recorder.ts";
import type { Script } from "@lib/running/script.ts";
import { pageFor } from "./page.ts";
import { nextTask } from "./turns.ts";

/** The text of p5, once the page has sent it. */
export const p5: { source?: string } = {};

export interface ScriptRun {
  /** The name that the program has in an error's stack. */
  file: string;
  /** Runs it up to its first frame, and gives the value of its last line. */
  start(): Promise<unknown>;
  /** There if it has timers left. It runs them until none is, or until `wanted` says no. */
  animation(wanted: () => boolean): Promise<void> | undefined;
}

/** Errors that nothing was waiting for, such as those of p5's setup, by the file of the run that they came from. */
const strays = new Map<string, unknown>();
let runs = 0;

Object.assign(Error, { stackTraceLimit: 50 });
addEventListener("unhandledrejection", (event) => {
  const [file] = /program-\d+\.js/.exec(String(Object(event.reason).stack)) ?? [];
  if (file) strays.set(file, event.reason);
  event.preventDefault();
});

function pause(milliseconds: number): Promise<unknown> {
  return new Promise((done) => setTimeout(done, milliseconds));
}

export function scriptRun(
  script: Script,
  source: string,
  given: Record<string, unknown>,
  recorder: Recorder,
): ScriptRun {
  const file = `program-${++runs}.js`;
  const clock = new Clock();
  const page = pageFor(source, recorder, clock, Object(given["console"]), file, p5.source);
  const check = (): void => {
    if (recorder.halted) recorder.halt(recorder.halted);
    if (strays.has(file)) throw strays.get(file);
    page.touch();
  };
  const step = async (): Promise<void> => {
    const wait = clock.wait ?? 0;
    if (wait > 250) recorder.flush(true);
    await (recorder.examining || wait < 1 ? nextTask() : pause(wait));
    clock.tick();
    await nextTask();
    check();
    recorder.flush(false);
  };

  return {
    file,
    async start() {
      let settled = false;
      const value = script.run(page.window, given, file);
      value.catch(() => {}).finally(() => (settled = true));
      // It may be awaiting one of its own timers.
      for (await nextTask(); !settled;) await (clock.wait === undefined ? pause(20) : step());
      await value;
      page.load();
      await pause(10);
      if (clock.wait === undefined && !recorder.hasPoints) page.pressFirstButton();
      check();
      return value;
    },
    animation(wanted) {
      if (clock.wait === undefined) return undefined;
      const seconds = recorder.examining ? SECONDS_EXAMINED : ANIMATION_SECONDS;
      const end = performance.now() + 1000 * seconds;
      return (async () => {
        while (wanted() && clock.wait !== undefined) {
          if (performance.now() > end)
            recorder.halt({ kind: "stopped", text: `Stopped after drawing for ${seconds} seconds.` });
          await step();
        }
        await pause(10);
        check();
      })();
    },
  };
}
