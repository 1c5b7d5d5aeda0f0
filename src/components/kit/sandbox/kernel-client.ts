import type { PlacedCell } from "@lib/notebook/editing.ts";
import type { KernelReply, KernelRequest, Output } from "@lib/notebook/output.ts";
import { isSketch, needsPage } from "@lib/running/kinds.ts";
import { PYTHON_START_SECONDS, RUN_SECONDS } from "@lib/running/limits.ts";
import { messageOf } from "@lib/text/errors.ts";
import { signal, type Signal } from "@preact/signals";
import { p5Source, pythonParts } from "./needed-files.ts";
import { cellResults, type Results } from "./results.ts";
import { openSandbox, type Sandbox } from "./sandbox.ts";

const PING_MS = 100;

const stopped = (text: string): Output => ({ kind: "stopped", text });
const UNASKED = {
  python: stopped("Press Run to start Python. It is a 6 MB download, needed only once."),
  program: stopped("Press Run to start this program."),
};
const NO_PYTHON = "Python could not start in this browser. JavaScript still works, and your code is kept.";
const TOO_LONG: Output = {
  kind: "error",
  text: `This was stopped after ${RUN_SECONDS} seconds. Is there a loop that never ends, or has it used up the memory?`,
};

export interface KernelState {
  /** "paused" has no sandbox, and "drawing" has only animations left to run. */
  stage: "paused" | "fetching" | "python" | "busy" | "drawing" | "idle";
  /** Why it is paused, or what keeps it from being wholly up to date. */
  reason?: string;
  /** How long Python has been starting. */
  seconds?: number;
}

/** The page's end of a kernel. */
export interface KernelClient {
  state: Signal<KernelState>;
  resultOf: Results["of"];
  /** Runs the cells that have changed, those in `again`, and all that use them. */
  run(cells: readonly PlacedCell[], again: readonly string[], width?: number): void;
  slide(id: string, label: string, value: number): void;
  answer(id: string, text: string): void;
  stop(): void;
}

interface Options {
  /** For the clinic. */
  examining?: boolean;
  /** It is given the cells that have all been worked out, or nothing if they had to be stopped. */
  onSettled?(cells?: readonly PlacedCell[]): void;
}

/** A sandbox, and what it has been given. */
interface Session {
  sandbox: Sandbox;
  heard?: boolean;
  hasPython?: boolean;
  hasP5?: boolean;
  wheels: Set<string>;
  onPython?(started: boolean): void;
}

export function kernelClient({ examining = false, onSettled }: Options = {}): KernelClient {
  const state = signal<KernelState>({ stage: "paused" });
  const results = cellResults();
  let session: Session | undefined;
  let wanted = { cells: [] as readonly PlacedCell[], width: 480 };
  /** Cells to be run again, whether or not they have changed. */
  const again = new Set<string>();
  /** The cells that the kernel has yet to finish with. Those that are running are in the order that they began. */
  const unfinished = new Map<string, "waiting" | "running" | "animating">();
  /** A cell that was stopped stays so, until it is run or its source is changed. */
  const stoppedAt = new Map<string, string>();
  /** Python and drawing programs run only once they have been asked for. */
  const asked = new Set<string>();
  let preparing = false;
  /** Time is counted in pings, and not by the clock, so a computer that has slept is not taken for a hang. */
  let [pings, sentAt, waited, timer] = [0, 0, 0, 0];

  const close = (reason: string | undefined, blame: Output): void => {
    session?.sandbox.close();
    clearTimeout(timer);
    const [culprit] = [...unfinished].findLast(([, stage]) => stage === "running") ?? [];
    for (const [id, stage] of unfinished) {
      if (stage === "waiting") results.replace(id, stopped("Not run, because of the stop."));
      else results.end(id, id === culprit || (!culprit && blame === TOO_LONG) ? blame : stopped("Stopped."));
      if (id === culprit || stage === "animating")
        stoppedAt.set(id, wanted.cells.find((cell) => cell.id === id)?.source ?? "");
    }
    unfinished.clear();
    [session, preparing] = [undefined, false];
    state.value = { stage: "paused", reason };
    if (culprit) onSettled?.();
  };
  const ping = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(ping, PING_MS);
    const { stage } = state.peek();
    if (session?.heard && stage !== "fetching") waited += PING_MS;
    if (stage === "python") {
      if (waited % 1000 === 0) state.value = { stage, seconds: waited / 1000 };
      if (waited > 1000 * PYTHON_START_SECONDS) session?.onPython?.(false);
    } else if (waited > 1000 * RUN_SECONDS)
      return close(`Stopped after ${RUN_SECONDS} seconds. Your work is kept.`, TOO_LONG);
    session?.sandbox.send({ kind: "ping", ping: ++pings });
  };
  const enter = (stage: KernelState["stage"]): void => {
    if (state.peek().stage === stage) return;
    [state.value, waited] = [{ stage }, 0];
    ping();
  };
  const settle = (): void => {
    if (state.peek().stage === "busy") onSettled?.(stoppedAt.size > 0 ? undefined : wanted.cells);
    waited = 0;
    if (unfinished.size > 0) return enter("drawing");
    clearTimeout(timer);
    const asking = wanted.cells.some(({ id }) => results.of(id).peek()?.output?.kind === "question");
    const except = stoppedAt.size > 0 ? "Up to date, except for what was stopped" : undefined;
    state.value = { stage: "idle", reason: asking ? "Waiting for your answer" : except };
  };
  const onReply = (reply: KernelReply): void => {
    if (session) session.heard = true;
    if (reply.kind === "python") return session?.onPython?.(reply.started);
    if (reply.kind === "alive") return void (reply.idle && reply.ping > sentAt && !preparing && settle());
    if (!wanted.cells.some(({ id }) => id === reply.id)) return;
    if (reply.kind === "waiting" || reply.kind === "running" || reply.kind === "result") {
      unfinished.delete(reply.id);
      if (reply.kind !== "result") unfinished.set(reply.id, reply.kind);
      else if (reply.animating) unfinished.set(reply.id, "animating");
      if (state.peek().stage === "busy") waited = 0;
    }
    results.take(reply);
  };
  const send = (request: KernelRequest): void => {
    session?.sandbox.send(request);
    sentAt = pings;
    if (!preparing) enter("busy");
  };

  const unasked = ({ id, kind, source }: PlacedCell): Output | undefined => {
    if (kind === "python") return asked.has("python") ? undefined : UNASKED.python;
    return kind === "javascript" && needsPage(source) && !asked.has(`cell ${id}`) ? UNASKED.program : undefined;
  };
  const isLive = (cell: PlacedCell): boolean => !unasked(cell) && !stoppedAt.has(cell.id);

  /** Gives the sandbox what these cells need. If that fails, they are stopped with the reason. */
  const supply = async (to: Session, cells: readonly PlacedCell[], give: () => Promise<void>): Promise<void> => {
    if (cells.length === 0) return;
    await give().catch((error) => {
      if (session !== to) return;
      for (const { id, source } of cells) {
        results.replace(id, { kind: "error", text: messageOf(error), unavailable: true });
        stoppedAt.set(id, source);
      }
      // A Python that has failed to start cannot be started again in the same worker.
      if (state.peek().stage === "python") close(NO_PYTHON, TOO_LONG);
    });
  };
  const givePython = async (to: Session, cells: readonly PlacedCell[]): Promise<void> => {
    if (!to.hasPython) enter("fetching");
    const parts = await pythonParts(cells, to.wheels);
    if (session !== to || (to.hasPython && Object.keys(parts.wheels).length === 0)) return;
    enter("python");
    to.sandbox.send({ kind: "python", ...parts });
    if (!(await new Promise((done) => (to.onPython = done)))) throw new Error(NO_PYTHON);
    to.hasPython = true;
    for (const file of Object.keys(parts.wheels)) to.wheels.add(file);
  };
  const giveP5 = async (to: Session): Promise<void> => {
    to.sandbox.send({ kind: "p5", source: await p5Source() });
    to.hasP5 = true;
  };

  /** Sends the cells as they are once all that they need has arrived, so that an edit meanwhile is not lost. */
  const update = async (): Promise<void> => {
    if (preparing) return;
    const failed = (): void => close("The code could not be run. Check the connection, and reload the page.", TOO_LONG);
    const to = (session ??= { sandbox: openSandbox(onReply, failed), wheels: new Set() });
    preparing = true;
    enter("busy");
    for (let prepared; prepared !== wanted && session === to;) {
      const live = (prepared = wanted).cells.filter(isLive);
      const python = live.filter(({ kind }) => kind === "python");
      const sketches = live.filter(({ kind, source }) => kind === "javascript" && isSketch(source) && !to.hasP5);
      await supply(to, sketches, () => giveP5(to));
      if (session === to) await supply(to, python, () => givePython(to, python));
    }
    if (session !== to) return;
    preparing = false;
    const held = wanted.cells.filter((cell) => !isLive(cell));
    for (const cell of held) {
      const note = unasked(cell);
      if (note) results.replace(cell.id, note);
    }
    const isSent = (id: string): boolean =>
      wanted.cells.some((cell) => cell.id === id && cell.kind !== "text" && isLive(cell));
    for (const id of unfinished.keys()) if (!isSent(id)) unfinished.delete(id);
    send({ kind: "cells", ...wanted, again: [...again], held: held.map(({ id }) => id), examining });
    again.clear();
  };

  const run: KernelClient["run"] = (cells, pressed, width = wanted.width) => {
    wanted = { cells, width };
    for (const [id, source] of stoppedAt)
      if (pressed.includes(id) || !cells.some((cell) => cell.id === id && cell.source === source)) stoppedAt.delete(id);
    for (const { id, kind } of cells.filter((cell) => pressed.includes(cell.id))) {
      asked.add(kind === "python" ? kind : `cell ${id}`);
      again.add(id);
    }
    void update();
  };
  const isReady = (id: string): boolean => session !== undefined && !preparing && !stoppedAt.has(id);

  return {
    state,
    resultOf: results.of,
    run,
    stop: () => close("Stopped. Your work is kept.", stopped("Stopped here.")),
    slide(id, label, value) {
      const slid = (cell: PlacedCell): PlacedCell => ({ ...cell, sliders: { ...cell.sliders, [label]: value } });
      const cells = wanted.cells.map((cell) => (cell.id === id ? slid(cell) : cell));
      if (!isReady(id)) return run(cells, [id]);
      wanted = { ...wanted, cells };
      send({ kind: "slide", id, label, value });
    },
    answer: (id, text) => (isReady(id) ? send({ kind: "answer", id, text }) : run(wanted.cells, [id])),
  };
}
