import { fnv } from "../support/fnv.ts";
import { isWithinLimits, type Bend } from "./bent-fern.ts";

/* A reader's fern as the fragment of an address, short enough to type. docs/formats.md has the format. */

const START = "#fern1-";
/** Added to b, which may be negative. */
const OFFSET = 500;

const digits = (value: number): string => value.toString(36).padStart(2, "0");

export function writeFernLink([a, b]: Bend): string {
  const body = digits(a) + digits(b + OFFSET);
  return START + body + digits(fnv(body) % 36 ** 2);
}

/** Undefined if the fragment is not meant as a fern at all. */
export function readFernLink(fragment: string): Bend | "damaged" | undefined {
  if (!/^#fern\d/i.test(fragment)) return undefined;
  // Messaging apps leave a sentence's punctuation on a link.
  const text = fragment.toLowerCase().replace(/[.,;:!?)]+$/, "");
  const numberAt = (place: number): number => parseInt(text.slice(START.length + place).slice(0, 2), 36);
  const bend: Bend = [numberAt(0), numberAt(2) - OFFSET];
  return isWithinLimits(bend) && writeFernLink(bend) === text ? bend : "damaged";
}
