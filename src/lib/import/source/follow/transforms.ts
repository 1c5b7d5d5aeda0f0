import { groups, max, sort, sum } from "d3-array";
import { IDENTITY, LETTERS, type Affine } from "../../../ifs/transform.ts";
import { ReadError, type Note } from "../../parsed-system.ts";
import type { Candidate } from "../candidate.ts";
import type { Sum } from "../evaluate/values.ts";
import { overwritingIn } from "../sums/equations.ts";
import { affineOf, hasFractions, isPlausible } from "../sums/linear.ts";
import type { Step } from "./step.ts";

/** The transforms that a step makes, in the order that their numbers are written. Undefined if it moves no point. */
export function transformsOf(step: Step): Candidate[] | ReadError | undefined {
  const { node, axes, rounds } = step;
  if (step.moves.length === 0) return step.error;
  const moves = step.moves.map(({ x, y, round }) => ({
    ...round,
    sums: [x, y],
    places: [x, y].flatMap(({ from = [] }) => from),
    move: affineOf(x, y, axes, round.way.line ?? node.line),
  }));
  const scales = ({ terms }: Sum): boolean =>
    terms.some(({ factors }) => factors.some(({ why }) => why) && factors.some(({ text }) => axes.has(text)));
  const isMove = ({ sums, move }: (typeof moves)[number]): boolean =>
    hasFractions(...sums) ||
    (rounds.length > 1 && sums.some(scales)) ||
    (node.kind === "loop" && (move instanceof ReadError || isPlausible(move)));
  if (!moves.some(isMove)) return undefined;
  const error = step.error ?? moves.find(({ move, isUnreached }) => move instanceof ReadError && !isUnreached)?.move;
  if (error instanceof ReadError) return error;

  const textOf = (move: Affine): string => LETTERS.map((letter) => move[letter].toFixed(12)).join();
  const sound = moves.flatMap(({ move, ...rest }) => (move instanceof ReadError ? [] : [{ move, ...rest }]));
  const alike = groups(sound, ({ move, places }) => textOf(move) + places.map(({ at }) => at).join()).map(
    ([, ways]) => ways,
  );
  const rows = alike.flatMap((ways) => {
    const [first] = ways;
    const own = first?.places.filter((place) => alike.some(([other]) => !other?.places.includes(place))) ?? [];
    const share = sum(ways, ({ way, isUnreached }) => (isUnreached ? 0 : way.share));
    const isIdle = first?.isUnreached
      ? own.length === 0
      : !!first && first.places.length === 0 && textOf(first.move) === textOf(IDENTITY);
    return first && !isIdle ? [{ ...first, share, at: max(own, ({ at }) => at) }] : [];
  });

  const isGuessed = rounds.some(({ way }) => way.guessed);
  const [line, missed] = [rounds[0]?.way.line, 1 - sum(rows, ({ share }) => share)];
  const notes: Note[] = [
    ...overwritingIn(step),
    ...new Map(rounds.flatMap(({ notes }) => notes).map((note) => [note.message, note])).values(),
  ];
  if (missed > 1e-9 && !isGuessed)
    notes.push({
      message: `No branch takes ${Number((100 * missed).toPrecision(2))}% of the rolls. The others were scaled up.`,
      line,
    });
  if (rows.some(({ isUnreached }) => isUnreached))
    notes.push({ message: "No roll reaches one of the transforms.", line });
  return (rows.every(({ at }) => at !== undefined) ? sort(rows, ({ at }) => at) : rows).map(
    ({ move, sums, places, share, way }, at) => {
      const lines = sort(new Set(places.length > 0 ? places.map(({ line }) => line) : [way.line ?? node.line]));
      const shares = isGuessed ? {} : { p: share / (1 - missed), shareLine: way.line };
      return {
        row: { ...move, lines, ...shares },
        node: sums[0]?.node ?? node,
        names: [],
        notes: at === 0 ? notes : [],
      };
    },
  );
}
