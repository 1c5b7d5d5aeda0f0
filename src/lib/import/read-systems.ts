import type { System } from "../ifs/system.ts";
import { doubtsOnOrder } from "./column-order.ts";
import { decode } from "./decode.ts";
import { attempt, MOST_BYTES, ReadError, TOO_LARGE, type Problem } from "./parsed-system.ts";
import { problemOf, readText } from "./read-text.ts";

type Input = string | Uint8Array | ArrayBuffer;

function textOf(source: Input): string {
  if (typeof source === "string") return source;
  if (typeof source?.byteLength !== "number") throw new ReadError("Give some text, or a file’s bytes.");
  if (source.byteLength > MOST_BYTES) throw new ReadError(TOO_LARGE);
  return decode(new Uint8Array(source));
}

/** Reads a table, equations, a program, JSON, a Fractint .ifs file or a flame. Whatever is wrong with it comes back as problems. */
export function readSystems(source: Input): { systems: System[]; problems: Problem[] } {
  const text = attempt(() => textOf(source));
  if (text instanceof ReadError) return { systems: [], problems: [problemOf(text)] };
  const { found, errors } = readText(text);
  return {
    systems: found.map(({ system }) => system),
    problems: [...errors, ...found.flatMap((each) => [...each.warnings, ...doubtsOnOrder(each)])],
  };
}
