import type { KernelReply, Output, SliderState } from "@lib/notebook/output.ts";
import { MOST_CHARACTERS, POINTS_EXAMINED } from "@lib/running/limits.ts";
import { signal, type Signal } from "@preact/signals";

const SHOW_EVERY_MS = 40;
const MOST_NOTES = 12;

export type PictureReply = KernelReply & { kind: "picture" };

/** What a cell has printed, drawn and given so far. */
export interface CellResult {
  stage: "running" | "animating" | "done";
  output?: Output;
  sliders: readonly SliderState[];
  printed: string;
  notes: readonly string[];
  pictures: Readonly<Record<number, PictureReply>>;
  /** For the clinic: the points of each picture, in the order that they were drawn. */
  points: Record<number, { batches: Float64Array[]; yDown: boolean }>;
}

export interface Results {
  /** Each cell has a signal of its own, so that one cell's result draws no other again. */
  of(id: string): Signal<CellResult | undefined>;
  take(reply: KernelReply & { id: string }): void;
  /** Ends a cell's run. What it had printed and drawn stays. */
  end(id: string, output: Output): void;
  /** Shows this alone. */
  replace(id: string, output: Output): void;
}

/** Builds up each cell's result from the kernel's replies. The last run's stays on show until the next has something. */
export function cellResults(): Results {
  const shown = new Map<string, Signal<CellResult | undefined>>();
  const latest = new Map<string, CellResult>();
  const due = new Set<string>();

  const of = (id: string): Signal<CellResult | undefined> => {
    const result = shown.get(id) ?? signal(undefined);
    shown.set(id, result);
    return result;
  };
  const begin = (id: string): CellResult => {
    const sliders = latest.get(id)?.sliders ?? [];
    const result: CellResult = { stage: "running", sliders, printed: "", notes: [], pictures: {}, points: {} };
    latest.set(id, result);
    due.delete(id);
    return result;
  };
  const show = (id: string): void => {
    const result = latest.get(id);
    due.delete(id);
    of(id).value = result && { ...result };
  };
  const showSoon = (id: string): void => {
    if (!due.has(id)) setTimeout(() => due.has(id) && show(id), SHOW_EVERY_MS);
    due.add(id);
  };
  const end = (id: string, output: Output): void => {
    Object.assign(latest.get(id) ?? begin(id), { output, stage: "done" });
    show(id);
  };

  return {
    of,
    end,
    replace(id, output) {
      begin(id);
      end(id, output);
    },
    take(reply) {
      const { id } = reply;
      const result = reply.kind === "running" ? begin(id) : latest.get(id);
      if (!result || reply.kind === "running" || reply.kind === "waiting") return;
      if (reply.kind === "result") {
        Object.assign(result, {
          output: reply.output,
          sliders: reply.sliders,
          stage: reply.animating ? "animating" : "done",
        });
        return show(id);
      }
      // The kernel keeps to the limits, but a reader's code could forge its replies.
      if (reply.kind === "print" && result.printed.length < MOST_CHARACTERS) result.printed += reply.text;
      else if (reply.kind === "note") result.notes = [...result.notes, reply.text].slice(0, MOST_NOTES);
      else if (reply.kind === "picture") result.pictures = { ...result.pictures, [reply.index]: reply };
      else if (reply.kind === "points" && reply.coordinates.length <= 2 * POINTS_EXAMINED)
        (result.points[reply.index] ??= { batches: [], yDown: reply.yDown }).batches.push(reply.coordinates);
      showSoon(id);
    },
  };
}
