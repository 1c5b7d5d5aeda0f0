import type { Note, ParsedSystem, Written } from "../parsed-system.ts";
import type { Node } from "./parse/syntax.ts";

/** A transform that has been found in a text, perhaps before its probability has. */
export interface Candidate {
  row: Written;
  /** A row's numbers, in the order stored. */
  cells?: readonly number[];
  /** Where it is written, and what the rest of the text may call it. */
  node: Node;
  names: readonly string[];
}

/** The transforms of one system. */
export interface Table extends Pick<ParsedSystem, "step" | "table"> {
  candidates: Candidate[];
  notes: Note[];
  /** What the text calls it, and the name of its variable. */
  title?: string;
  variable?: string;
  /** The text does not say what order its columns are in. */
  unordered?: boolean;
  isMatrices?: boolean;
}

export function linesOf({ candidates }: Table): number[] {
  return candidates.flatMap(({ row }) => row.lines ?? []);
}
