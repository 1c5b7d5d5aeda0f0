import { readdirSync, readFileSync } from "node:fs";
import * as v from "valibot";
import { expect, test } from "vitest";
import { wordsSchema } from "@story/words.ts";

const wordsIn = (file) => JSON.parse(readFileSync(`src/content/story/${file}`, "utf8"));

test.each(readdirSync("src/content/story"))("%s shows at most 35 words at once, and no symbol", (file) => {
  const segmenter = new Intl.Segmenter(file.slice(0, 2), { granularity: "word" });
  for (const { say, button } of Object.values(wordsIn(file).beats)) {
    const words = [...segmenter.segment(`${say} ${button}`)].filter(({ isWordLike }) => isWordLike);
    expect(words.length, say).toBeLessThanOrEqual(35);
    expect(say).not.toMatch(/[\d=+×%₁-₄]/);
  }
});

test.each([
  ["a missing message", (words) => delete words.beats.fits.seen],
  ["an empty one", (words) => (words.sending.copied = "")],
  ["one that has lost its number", (words) => (words.labels.zoom = "closer")],
])("%s is refused", (_, spoil) => {
  const words = wordsIn("es.json");
  expect(v.is(wordsSchema, words)).toBe(true);
  spoil(words);
  expect(v.is(wordsSchema, words)).toBe(false);
});
