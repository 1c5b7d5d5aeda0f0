import {
  MOST_TRANSFORMS,
  PROBABILITY_FIRST,
  ReadError,
  tooManyTransforms,
  type ParsedSystem,
} from "../parsed-system.ts";
import { linesOf, type Table } from "./candidate.ts";
import { literalsIn } from "./data/literals.ts";
import { withShares } from "./data/shares.ts";
import { tablesIn } from "./data/tables-in.ts";
import { doubtsOnAngles, doubtsOnTypes } from "./doubts.ts";
import { followProgram } from "./follow/follow.ts";
import type { Trace } from "./follow/frame.ts";
import { overwritingIn, seriesIn } from "./sums/equations.ts";
import { formulaOf, type Formula } from "./sums/formula.ts";
import { NOT_LINEAR } from "./sums/linear.ts";
import type { Outcome, Step } from "./sums/step.ts";
import { transformsOf } from "./sums/transforms.ts";
import { madeBy, withTable } from "./sums/usual-table.ts";
import { unknownsIn } from "./values/values.ts";

const MOST_SYSTEMS_IN_SOURCE = 100;

type Found = Table | ReadError;

function isTable(found: Found): found is Table {
  return !(found instanceof ReadError);
}

/** The systems that a program's steps make, and any other tables that it holds and does not use. */
function followed(steps: readonly Step[], tables: readonly Table[], trace: Trace, formula?: Formula): Found[] {
  // One transform alone is a system only if nothing in the text has more.
  const isOneRow =
    tables.every(({ candidates }) => candidates.length === 1) && steps.every(({ rounds }) => rounds.length === 1);
  const made = steps.flatMap((step): Found[] => {
    const [found, isLoop] = [transformsOf(step), step.node.kind === "loop"];
    if (!found) return [];
    if (isTable(found))
      return found.candidates.length > 1 || (isOneRow && isLoop) ? [withTable(found, step, tables)] : [];
    return step.rounds.length > 1 && step !== formula?.step && (isLoop || step.moves.length > 0) ? [found] : [];
  });
  const textOf = (each: Found): string => JSON.stringify(isTable(each) ? each.candidates.map(({ row }) => row) : each);
  const different = [...new Map(made.map((each) => [textOf(each), each])).values()];
  if (made.length === 0 || !made.every((each) => isTable(each) && each.table)) return different;
  const taken = new Set([...made.filter(isTable).flatMap(linesOf), ...trace.used.keys()]);
  return [
    ...different,
    ...tables.filter((table) => table.candidates.length > 1 && !linesOf(table).some((line) => taken.has(line))),
  ];
}

/** Why a line that uses a system's numbers was not found to be a step. */
function whyUnread({ steps }: Trace, line: number): ReadError {
  const factors = steps
    .flatMap(({ rounds }) => [...(rounds[0]?.written.values() ?? [])])
    .flatMap(({ value }) => unknownsIn(value));
  const lost = factors.find(({ why }) => why) ?? factors.find((factor) => factor.line === line);
  if (lost) return new ReadError(lost.why ?? NOT_LINEAR, lost.line);
  return new ReadError("What this line works out is not seen to become the point for the next round.", line);
}

function throughFormula(source: Table, { apply, step }: Formula): Found {
  const made = source.candidates.map(({ row }) => apply(row, !source.unordered));
  const moves = made.flatMap((move) => (move instanceof ReadError ? [] : [move]));
  const notes = [
    ...source.notes.filter(({ message }) => message !== PROBABILITY_FIRST.message),
    ...overwritingIn(step),
  ];
  return made.find((move) => move instanceof ReadError) ?? madeBy(step, { ...source, notes }, moves);
}

/** The tables or equations of a text in which no step makes a system. They stand only if nothing in it uses them. */
function written(steps: readonly Step[], tables: readonly Found[], trace: Trace, formula?: Formula): Found[] {
  const error = steps.map(transformsOf).find((found) => found instanceof ReadError);
  const series = seriesIn(trace);
  const isSeries =
    tables.length === 0 || series.some((each) => (isTable(each) ? each.candidates.length > 1 : !formula));
  const found = (isSeries ? series : tables).map((each) => {
    if (!isTable(each)) return each;
    if (formula && !isSeries) return throughFormula(each, formula);
    const lines = [...linesOf(each), ...each.candidates.map(({ node }) => node.line)];
    const use = lines.map((line) => trace.used.get(line)).find(Boolean);
    return use ? (error ?? whyUnread(trace, use)) : (!isSeries && error) || each;
  });
  if (found.some(isTable) || (formula && found.length === 0)) return found;
  const [use] = trace.used.values();
  const isChoosing = ({ rollsUsed, written }: Outcome): boolean =>
    rollsUsed > 0 || [...written.values()].some(({ value }) => unknownsIn(value).some(({ why }) => why));
  const rolls = steps.some(
    ({ node, rounds }) => (node.kind === "loop" || rounds.length > 1) && rounds.some(isChoosing),
  );
  return found.length > 0 ? found : error ? [error] : use && rolls ? [whyUnread(trace, use)] : [];
}

/** Reads equations, matrices, or a program in any language, without running it. It may find only a general formula. */
export function readSource(text: string): { systems: (ParsedSystem | ReadError)[]; formula?: Formula } {
  const trace = followProgram(text);
  // A function that a step calls is only a part of that step.
  const steps = trace.steps.filter(({ node }) => !trace.parts.has(node));
  let formula: Formula | undefined;
  for (const step of steps.slice(0, 500)) formula ??= formulaOf(step, trace);
  const literals = literalsIn(trace);
  const tables = tablesIn(literals, trace);
  const made = followed(steps, tables.filter(isTable), trace, formula);
  const found = made.length > 0 ? made : written(steps, tables, trace, formula);
  if (found.length > MOST_SYSTEMS_IN_SOURCE)
    throw new ReadError(`A program or a page can hold at most ${MOST_SYSTEMS_IN_SOURCE} systems.`);
  const doubts = [...doubtsOnAngles(trace), ...doubtsOnTypes(trace)];
  const systems = found.map((each, place): ParsedSystem | ReadError => {
    if (!isTable(each)) return each;
    if (each.candidates.length > MOST_TRANSFORMS) return tooManyTransforms(each.candidates[MOST_TRANSFORMS]?.node.line);
    const { candidates, notes, title, variable, unordered, step, table } = withShares(
      each,
      literals,
      trace,
      place,
      found.length,
    );
    const name = title ?? (found.length > 1 ? variable : undefined);
    return {
      name,
      rows: candidates.map(({ row }) => row),
      notes: [...notes, ...doubts],
      ordered: !unordered,
      step,
      table,
    };
  });
  return { systems, formula };
}
