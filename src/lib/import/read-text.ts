import { grouped } from "../text/numbers.ts";
import { finish, type Found } from "./finish.ts";
import { isJupyter, programIn, readJupyter } from "./jupyter-cells.ts";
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

function refusal(error: ReadError): Reading {
  return { found: [], errors: [problemOf(error)], text: "" };
}

/** Its code cells are read as one program. The file's own lines would help nobody, so a problem names its cell. */
function readCells(source: string): Reading {
  const file = readJupyter(source);
  if (typeof file === "string") return refusal(new ReadError(file));
  const { code, places } = programIn(file);
  if (code === "") return refusal(new ReadError("This Jupyter notebook has no code in it."));
  const inCell = ({ line = 0, ...problem }: Problem): Problem => {
    const place = places[line - 1];
    return place ? { ...problem, message: `Cell ${place[0]}, line ${place[1]}: ${problem.message}` } : problem;
  };
  const { found, errors, text } = readText(code);
  return {
    found: found.map((each) => ({ ...each, warnings: each.warnings.map(inCell) })),
    errors: errors.map(inCell),
    text,
  };
}

/** Reads a Jupyter notebook, or a text in any of the forms that `READERS` lists. */
export function readText(source: string): Reading {
  if (source.length > MOST_BYTES) return refusal(new ReadError(TOO_LARGE));
  if (isJupyter(source)) return readCells(source);
  const text = attempt(() => tidy(source));
  if (text instanceof ReadError) return refusal(text);
  const results = [attempt(() => systemsIn(text))].flat();
  return {
    found: results.filter((result): result is Found => !(result instanceof ReadError)),
    errors: results.filter((result) => result instanceof ReadError).map(problemOf),
    text,
  };
}
