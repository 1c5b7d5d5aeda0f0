import * as v from "valibot";
import { BEATS } from "../../story/beats.ts";
import { defineStore } from "../store.ts";

const number = v.pipe(v.number(), v.minValue(-1e6), v.maxValue(1e6));
const schema = v.object({
  beat: v.picklist(BEATS),
  hops: v.pipe(v.number(), v.minValue(0)),
  strokes: v.array(v.array(v.pipe(v.number(), v.minValue(-100), v.maxValue(100)))),
  bend: v.tuple([number, number]),
});

export type StoryPlace = v.InferOutput<typeof schema>;

export const storyStore = defineStore<StoryPlace>({
  key: "story",
  holds: "The reader's place in the story, with their doodle and their fern.",
  scope: "tab",
  version: 1,
  schema,
});
