import * as v from "valibot";
import { ATTEMPT, mergeAttempts } from "../../marking/attempts.ts";
import { HELP, mergeMarks } from "../../marking/marks.ts";
import { defineStore } from "../store.ts";

const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));

/**
 * Goals, levels and exercises are known as "lesson-slug/id". An exercise's mark follows from its attempts, by `marksOf`.
 * The other fields name an exercise only if its mark came without them, from version 1 or from a learning platform.
 */
const PROGRESS = v.object({
  solved: v.optional(v.array(v.string()), []),
  /** The option chosen for each prediction, counting from 0. */
  predictions: v.optional(v.record(v.string(), COUNT), {}),
  help: v.optional(v.record(v.string(), v.picklist(HELP)), {}),
  slips: v.optional(v.record(v.string(), v.pipe(v.number(), v.integer(), v.minValue(1))), {}),
  slipSources: v.optional(v.record(v.string(), v.object({ set: COUNT, round: COUNT, option: v.optional(COUNT) })), {}),
  attempts: v.optional(v.record(v.string(), v.array(ATTEMPT)), {}),
});

export type Progress = v.InferOutput<typeof PROGRESS>;

export const NO_PROGRESS: Progress = v.parse(PROGRESS, {});

export function mergeProgress(here: Progress, other: Progress): Progress {
  // In a map, because a backup may have a key such as "toString", which every object has already.
  const attempts = new Map(Object.entries(here.attempts));
  for (const [key, list] of Object.entries(other.attempts))
    attempts.set(key, mergeAttempts(attempts.get(key) ?? [], list));
  return {
    ...mergeMarks(here, other),
    predictions: { ...other.predictions, ...here.predictions },
    attempts: Object.fromEntries(attempts),
  };
}

export const progressStore = defineStore({
  key: "progress",
  holds: "Ticks, predictions, and every attempt at an exercise, with its answer and its help. Two copies are joined.",
  scope: "learner",
  // Version 1 has no attempts, and a page that knew only that version would drop them.
  version: 2,
  flat: true,
  partOfProgress: true,
  schema: PROGRESS,
  merge: mergeProgress,
});
