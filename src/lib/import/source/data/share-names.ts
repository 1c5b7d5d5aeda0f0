import { normalised, sharesBetween } from "../../../ifs/probabilities.ts";
import { columnNamed } from "../../columns.ts";

const SHARE_WORD = /prob|weight|chance|odds|freq|likel|wahrsch|^(p|ps|pr|w|ws|pi)_?\d*$|[a-z]_p$/i;

const LIMIT_WORD = /cum|limit|thresh|cdf|cut_?off|ends?$|bound/i;

export function isShareName(name: string | undefined): boolean {
  return !!name && (SHARE_WORD.test(name) || LIMIT_WORD.test(name) || columnNamed(name) === "p");
}

/** Numbers that a name calls limits, and that rise, as the gaps between them. */
export function asWeights(name: string | undefined, numbers: number[]): number[] {
  const rising = numbers.every((number, at) => number >= (numbers[at - 1] ?? 0));
  return LIMIT_WORD.test(name ?? "") && rising ? normalised(sharesBetween(numbers)) : numbers;
}
