import { groups, max, sort, sum } from "d3-array";
import { IDENTITY, LETTERS, type Affine } from "../../../ifs/transform.ts";
import { ReadError, type Note } from "../../parsed-system.ts";
import type { Table } from "../candidate.ts";
import type { Sum } from "../values/values.ts";
import { overwritingIn } from "./equations.ts";
import { affineOf, hasFractions, isPlausible, playedBy } from "./linear.ts";
import type { Step } from "./step.ts";

function textOf(move: Affine): string {
  return LETTERS.map((letter) => move[letter].toFixed(12)).join();
}

/** Whether a step's pairs of sums shrink a point, as opposed to finding its pixel or being a general formula. */
function isMoving({ node, axes, rounds, moves }: Step): boolean {
  const scalesByLost = ({ terms }: Sum): boolean =>
    terms.some(({ factors }) => factors.some(({ why }) => why) && factors.some(({ text }) => axes.has(text)));
  return moves.some(({ x, y }) => {
    const move = affineOf(x, y, axes, node.line);
    if (node.kind === "loop" && (move instanceof ReadError || isPlausible(move))) return true;
    return hasFractions(x, y) || (rounds.length > 1 && [x, y].some(scalesByLost));
  });
}

/** The transforms that a step makes, in the order that their numbers are written. Undefined if it moves no point. */
export function transformsOf(step: Step): Table | ReadError | undefined {
  const { node, axes, rounds } = step;
  if (step.moves.length > 0 && !isMoving(step)) return undefined;
  if (step.error || step.moves.length === 0) return step.error;
  const ways = [];
  for (const [at, { x, y, round }] of step.moves.entries()) {
    const [{ way }, places] = [round, [...(x.from ?? []), ...(y.from ?? [])]];
    const move = affineOf(x, y, axes, way.line ?? node.line);
    if (!(move instanceof ReadError))
      ways.push({ move: { ...move, played: playedBy(step, at) }, way, node: x.node ?? node, places });
    else if (way.share > 0) return move;
  }

  // Ways that come to the same numbers, from the same places, are one transform.
  const alike = groups(ways, ({ move, places }) => textOf(move) + places.map(({ at }) => at).join()).map(
    ([, each]) => each,
  );
  const rows = alike.flatMap((each) => {
    const [first, share] = [each.find(({ way }) => way.share > 0) ?? each[0], sum(each, ({ way }) => way.share)];
    const own = first?.places.filter((place) => alike.some(([other]) => !other?.places.includes(place))) ?? [];
    const isIdle =
      !first || (share === 0 ? own.length === 0 : first.places.length === 0 && textOf(first.move) === textOf(IDENTITY));
    return isIdle ? [] : [{ ...first, share, at: max(own, ({ at }) => at) }];
  });

  const isGuessed = rounds.some(({ way }) => way.guessed);
  const [line, total] = [rounds[0]?.way.line, sum(rows, ({ share }) => share)];
  const noted = new Map(rounds.flatMap(({ notes }) => notes).map((note) => [note.message, note]));
  const notes: Note[] = [...overwritingIn(step), ...noted.values()];
  const missed = `No branch takes ${Number((100 - 100 * total).toPrecision(2))}% of the rolls. The others were scaled up.`;
  if (total < 1 - 1e-9 && !isGuessed) notes.push({ message: missed, line });
  if (rows.some(({ share }) => share === 0)) notes.push({ message: "No roll reaches one of the transforms.", line });
  const ordered = rows.every(({ at }) => at !== undefined) ? sort(rows, ({ at }) => at) : rows;
  const candidates = ordered.map(({ move, node, places, share, way }) => {
    const lines = sort(new Set(places.length > 0 ? places.map(({ line }) => line) : [way.line ?? node.line]));
    return { row: { ...move, lines, ...(!isGuessed && { p: share / total, shareLine: way.line }) }, node, names: [] };
  });
  return { candidates, notes };
}
