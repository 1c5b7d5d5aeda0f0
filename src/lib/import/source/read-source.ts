import { MOST_TRANSFORMS, ReadError, tooManyTransforms, type ParsedSystem } from "../parsed-system.ts";
import type { Candidate } from "./candidate.ts";
import type { Table } from "./data/table-of.ts";
import { tablesIn } from "./data/tables-in.ts";
import { unknownsIn } from "./evaluate/values.ts";
import { Follower } from "./follow/follower.ts";
import type { Step } from "./follow/step.ts";
import { transformsOf } from "./follow/transforms.ts";
import { parseProgram, type Program } from "./program.ts";
import { withShares } from "./shares/shares.ts";
import { seriesIn } from "./sums/equations.ts";
import { formulaOf, type Formula } from "./sums/formula.ts";
import { leftOver } from "./sums/left-over.ts";
import { NOT_LINEAR } from "./sums/linear.ts";
import { throughFormula, withTable } from "./usual-table.ts";

const MOST_SYSTEMS_IN_SOURCE = 100;

type Found = Table | ReadError;

function isTable(found: Found): found is Table {
  return !(found instanceof ReadError);
}

function linesOf({ candidates }: Table): number[] {
  return candidates.flatMap(({ row }) => row.lines ?? []);
}

/** Why numbers that a program uses, or changes, cannot be taken as they are written. */
function objectionTo(table: Table, uses: readonly ReadonlyMap<number, number>[], changed: ReadonlyMap<number, number>): number | ReadError | undefined {
const lines = [...linesOf(table), ...table.candidates.map(({ node }) => node.line)];
const [change, ...used] = [changed, ...uses].map((each) => lines.map((line) => each.get(line)).find(Boolean));
return used.find(Boolean) ?? (change && !lines.includes(change) ? new ReadError("This line changes the table, and what then uses it could not be followed.", change) : undefined);
}

function whyUnread(steps: readonly Step[], line: number): ReadError {
  const values = steps.flatMap(({ rounds }) => [...(rounds[0]?.written.values() ?? [])]);
  const factors = values.flatMap(({ value }) => unknownsIn(value));
  const lost = factors.find(({ why }) => why) ?? factors.find((factor) => factor.line === line);
  return lost
    ? new ReadError(lost.why ?? NOT_LINEAR, lost.line)
    : new ReadError("What this line works out is not seen to become the point for the next round.", line);
}

function systemsIn(
  program: Program,
  follower: Follower,
  steps: readonly Step[],
  formula: Formula | undefined,
): Found[] {
  const tables = tablesIn(program);
  const made = steps.flatMap((step) => {
    const candidates = step.isPart ? undefined : transformsOf(step);
    return candidates ? [{ step, candidates }] : [];
  });
  const errors = made.flatMap(({ candidates }) => (candidates instanceof ReadError ? [candidates] : []));
  const isOne = tables.length === 1 && tables.every((table) => isTable(table) && table.candidates.length === 1);
  const followed = made.flatMap(({ step, candidates }): Found[] => {
    if (candidates instanceof ReadError)
      return step.rounds.length > 1 &&
        step !== formula?.step &&
        step.moves.length + Number(step.node.kind === "loop") > 0
        ? [candidates]
        : [];
    return candidates.length > 1 || (isOne && step.node.kind === "loop")
      ? [withTable(candidates, step, tables.filter(isTable), follower.changed)]
      : [];
  });
  if (followed.length > 0) {
    // A program may hold other tables that it does not use.
    const taken = new Set(followed.filter(isTable).flatMap(linesOf));
    const spare = followed.every((each) => isTable(each) && each.table)
      ? tables
          .filter(isTable)
          .filter(
            (table) =>
              table.candidates.length > 1 && !linesOf(table).some((line) => taken.has(line) || follower.used.has(line)),
          )
      : [];
    const texts = followed.map((each) =>
      isTable(each) ? JSON.stringify(each.candidates.map(({ row }) => row)) : each.message,
    );
    return [...followed.filter((_, at) => texts.indexOf(texts[at] ?? "") === at), ...spare];
  }

  const series = seriesIn(program, steps).map((each) =>
    each instanceof ReadError ? each : { candidates: each, notes: leftOver(each, program) },
  );
  const isSeries =
    tables.length === 0 || series.some((each) => (isTable(each) ? each.candidates.length > 1 : !formula));
  const written = (isSeries ? series : tables).map((each) => {
    if (!isTable(each)) return each;
    // A step that is there, and could not be followed, may do anything with a table.
    const unread = isSeries || formula ? undefined : errors[0];
const objection = objectionTo(each, formula ? [follower.used] : [follower.used, follower.named], follower.changed);
if (typeof objection === "number") return errors[0] ?? whyUnread(steps, objection);
return objection ?? unread ?? (formula && !isSeries ? throughFormula(each, formula) : each);
});
const [use] = follower.used.values();
  const isRolled = steps.some(({ node, rounds }) => node.kind === "loop" && rounds.some(({ usesRoll }) => usesRoll));
  return written.length > 0 || formula
    ? written
    : errors.length > 0
      ? errors.slice(0, 1)
      : use && isRolled
        ? [whyUnread(steps, use)]
        : [];
}

/** Reads equations, matrices, or a program in any language, without running it. It may find only a general formula. */
export function readSource(text: string): { systems: (ParsedSystem | ReadError)[]; formula?: Formula } {
  const program = parseProgram(text);
  const follower = new Follower(program);
  const steps = follower.follow();
  const formula = steps
    .filter(({ isPart }) => !isPart)
    .map((step) => formulaOf(step, program))
    .find(Boolean);
  const found = systemsIn(program, follower, steps, formula);
  if (found.length > MOST_SYSTEMS_IN_SOURCE)
    throw new ReadError(`A program or a page can hold at most ${MOST_SYSTEMS_IN_SOURCE} systems.`);
  const systems = found.map((each, place): ParsedSystem | ReadError => {
    if (!isTable(each)) return each;
    const { title, variable, unordered, step, table, notes = [] } = each;
    if (each.candidates.length > MOST_TRANSFORMS) return tooManyTransforms(each.candidates[MOST_TRANSFORMS]?.node.line);
    const candidates: Candidate[] = withShares(each.candidates, steps, program, place, found.length);
    const name = title ?? (found.length > 1 ? variable : undefined);
    return {
      name,
      rows: candidates.map(({ row }) => row),
      notes: [...candidates.flatMap((one) => one.notes), ...notes],
      ordered: !unordered,
      step,
      table,
    };
  });
  return { systems, formula };
}
