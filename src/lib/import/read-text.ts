import { grouped } from "../text/numbers.ts";
import { finish, type Found } from "./finish.ts";
import { attempt, MOST_BYTES, MOST_SYSTEMS, ReadError, TOO_LARGE, type Problem } from "./parsed-system.ts";
import { isSystem, listOf } from "./reader.ts";
import { READERS } from "./readers.ts";
import { withSharesInWords } from "./shares-in-words.ts";
import { tidy } from "./tidy.ts";

export interface Reading {
  /** Each system, with its own warnings. */
  found: Found[];
  errors: Problem[];
  /** The text whose lines the warnings and errors count. */
  text: string;
}

function systemsIn(text: string): (Found | ReadError)[] {
  if (text.trim() === "") throw new ReadError("There is nothing here to read.");
  const results = listOf(READERS.find((reader) => reader.recognises(text))?.read(text) ?? []);
  if (results.length > MOST_SYSTEMS)
    throw new ReadError(`This is over the limit of ${grouped(MOST_SYSTEMS)} systems in a file.`);
  if (results.length === 0)
    throw new ReadError("No transforms were found. Each needs the numbers a b c d e f, and usually p.");
  const shared = withSharesInWords(results.filter(isSystem), text);
  return results.map((result) => (isSystem(result) ? attempt(() => finish(shared.get(result) ?? result)) : result));
}

export function problemOf({ message, line }: ReadError): Problem {
  return { severity: "error", message, ...(line && { line }) };
}

/** Reads a text in any of the forms that `READERS` lists. */
export function readText(source: string): Reading {
  const text = source.length > MOST_BYTES ? new ReadError(TOO_LARGE) : attempt(() => tidy(source));
  if (text instanceof ReadError) return { found: [], errors: [problemOf(text)], text: "" };
  const results = [attempt(() => systemsIn(text))].flat();
  return {
    found: results.filter((result): result is Found => !(result instanceof ReadError)),
    errors: results.filter((result) => result instanceof ReadError).map(problemOf),
    text,
  };
}
