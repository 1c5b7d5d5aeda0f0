import type { CodeLanguage } from "../code-cells/interpreter.ts";

/* What sort of program a text is. These only choose how to run it: a wrong choice gives an error, and never a picture. */

export function isPage(source: string): boolean {
  return /^\s*<[!a-z]/i.test(source);
}

/** A program for p5. */
export function isSketch(source: string): boolean {
  return /\bcreateCanvas\s*\(|\bnew\s+p5\b/.test(source) && !/\brequire\s*\(/.test(source);
}

/** JavaScript that expects a web page of its own. */
export function needsPage(source: string): boolean {
  return (
    isPage(source) || isSketch(source) || (/\.getContext\s*\(/.test(source) && !source.includes("OffscreenCanvas"))
  );
}

/** The top-level modules that some Python imports. */
export function importsIn(source: string): string[] {
  return [...source.matchAll(/^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm)].flatMap(
    ([, from, list = ""]) => from ?? list.split(",").flatMap((each) => /\w+/.exec(each) ?? []),
  );
}

const SIGNS = {
  python:
    /^[ \t]*(?:def \w+\(.*\).*:|from [\w.]+ import [\w*(]|import \w[\w., ]*(?:#.*)?$|for [\w, ()]+ in .*:|elif .*:|while .*:$)/m,
  javascript:
    /\bMath\.random\(\)|\bfunction\b[\w ]*\(.*\)\s*\{|\bconsole\.log\(|\b(?:const|let) [\w[\], ]+=.*(?:=>|;)|<script/,
  // These share some of those signs.
  other:
    /^[ \t]*(?:package |using |#include|import [\w.]+[.*];|public |fn |func |fun |val |<\?php|end$|void |\w+ <- )|\b(?:double|float) \w+ ?[=;,]/m,
};

/** The language to run a pasted program in, if it is one that can be run. */
export function languageOf(source: string): CodeLanguage | undefined {
  // The signs come early, and a search of megabytes would hold up typing.
  const start = source.slice(0, 20_000).replace(/^(.{200}).+/gm, "$1");
  if (needsPage(start)) return isPage(start) && !/<script/i.test(source) ? undefined : "javascript";
  if (SIGNS.other.test(start.replace(/("""|''')[^]*?\1|\/\*[^]*?\*\/|(?:\/\/|# ).*/g, ""))) return undefined;
  return SIGNS.python.test(start) ? "python" : SIGNS.javascript.test(start) ? "javascript" : undefined;
}
