import { url } from "@kit/url.ts";
import { wordsSchema, type Language, type Words } from "@story/words.ts";
import * as v from "valibot";

/** In the order of the menu. Each has a file in story/. */
const CODES = ["en", "es", "fr", "de", "pt", "zh", "hi", "ar"];
const files = import.meta.glob("./story/*.json", { eager: true, import: "default" });

/** It throws if a message is missing, which fails the build. */
export function wordsIn(code: string): Words {
  const result = v.safeParse(wordsSchema, files[`./story/${code}.json`]);
  if (!result.success)
    throw new Error(`src/content/story/${code}.json is not complete.\n${v.summarize(result.issues)}`);
  return result.output;
}

export const LANGUAGES: readonly Language[] = CODES.map((code) => ({
  code,
  name: wordsIn(code).name,
  href: url(code === "en" ? "/story/" : `/${code}/story/`),
}));
