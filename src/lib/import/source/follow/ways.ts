import { pairs, range, sort, sum } from "d3-array";
import { ReadError } from "../../parsed-system.ts";
import type { Roll } from "../values/values.ts";

const MOST_WAYS = 600;

/** One way through a program's random choices. Each way is tried by going through the program again. */
export class Way {
  /** How likely it is. */
  share = 1;
  /** The line that says so. */
  line?: number;
  /** One of its choices is made by something that was not followed. */
  guessed = false;
  /** Each choice so far. */
  readonly taken: { option: number; of: number }[] = [];
  private readonly planned: readonly number[];

  constructor(planned: readonly number[]) {
    this.planned = planned;
  }

  choose(weights: readonly number[], line: number): number {
    if (weights.length < 2) return 0;
    const option = this.planned[this.taken.length] ?? 0;
    if (weights.length > MOST_WAYS) throw tooManyWays(line);
    this.taken.push({ option, of: weights.length });
    this.share *= (weights[option] ?? 0) / sum(weights);
    this.line = line;
    return option;
  }

  /** A number that the roll gives on this way, which lies on one side of each limit just as all the others do. */
  rollAmong({ low, width, faces, source }: Roll, limits: readonly number[], line: number): number {
    const places = limits.map((limit) => Number((((limit - low) / width) * (faces ?? 1)).toFixed(10)));
    const cuts = faces
      ? places.flatMap((place) => [Math.ceil(place) / faces, (Math.floor(place) + 1) / faces])
      : places;
    const inside = cuts.filter((cut) => cut > source.from + 1e-11 && cut < source.to - 1e-11);
    const pieces = pairs(sort(new Set([source.from, ...inside, source.to])));
    const widths = pieces.map(([from, to]) => to - from);
    [source.from, source.to] = pieces[this.choose(widths, line)] ?? [0, 1];
    const middle = (source.from + source.to) / 2;
    return Number((low + width * (faces ? Math.floor(middle * faces) / faces : middle)).toPrecision(14));
  }

  /** The same, for a roll whose every face, or every half, matters. */
  rollOf(roll: Roll, line: number): number {
    const step = roll.faces ? roll.width / roll.faces : Math.sign(roll.width) / 2;
    const count = Math.ceil(roll.width / step) + 2;
    if (count > MOST_WAYS) throw tooManyWays(line);
    const start = roll.faces ? roll.low : Math.floor(roll.low / step) * step;
    return this.rollAmong(
      roll,
      range(count).map((at) => start + at * step),
      line,
    );
  }
}

function tooManyWays(line?: number): ReadError {
  return new ReadError(`The rolls here can fall in more than ${MOST_WAYS} ways, which is over the limit.`, line);
}

/** What comes of each way. */
export function everyWay<Result>(follow: (way: Way) => Result): Result[] {
  const results: Result[] = [];
  for (let planned: number[] = []; ;) {
    const way = new Way(planned);
    if (results.push(follow(way)) > MOST_WAYS) throw tooManyWays(way.line);
    const last = way.taken.findLastIndex(({ option, of }) => option < of - 1);
    if (last < 0) return results;
    planned = way.taken.slice(0, last + 1).map(({ option }, at) => option + Number(at === last));
  }
}
