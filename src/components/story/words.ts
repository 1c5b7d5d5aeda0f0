import { BEATS } from "@lib/story/beats.ts";
import * as v from "valibot";

const LABELS = [
  "home",
  "language",
  "progress",
  "card",
  "back",
  "skip",
  "undo",
  "tip",
  "hops",
  "zoom",
  "deepest",
  "noScript",
] as const;
const SENDING = [
  "copyLink",
  "savePicture",
  "copied",
  "saved",
  "copyByHand",
  "message",
  "lesson",
  "playground",
  "fernName",
  "damaged",
] as const;

const message = v.pipe(v.string(), v.nonEmpty());
const withCount = v.pipe(message, v.includes("{count}"));

function eachOf<Key extends string, Schema extends v.GenericSchema>(
  keys: readonly Key[],
  schema: Schema,
): Record<Key, Schema> {
  return Object.fromEntries(keys.map((key) => [key, schema])) as Record<Key, Schema>;
}

/** One language's file. For each beat, `seen` tells a screen reader what the picture shows. */
export const wordsSchema = v.strictObject({
  name: message,
  direction: v.picklist(["ltr", "rtl"]),
  title: message,
  description: message,
  beats: v.strictObject(
    eachOf([...BEATS, "gift"] as const, v.strictObject({ say: message, button: message, seen: message })),
  ),
  labels: v.strictObject({ ...eachOf(LABELS, message), ...eachOf(["card", "hops", "zoom", "deepest"], withCount) }),
  sending: v.strictObject(eachOf(SENDING, message)),
});

export type Words = v.InferOutput<typeof wordsSchema>;

export interface Language {
  code: string;
  name: string;
  href: string;
}
