import { groups } from "d3-array";
import { sharesBetween } from "../../../ifs/probabilities.ts";
import type { Dialect } from "../parse/dialect.ts";
import { listOf, numberOf, numbersOf, type Die, type List, type Range } from "./values.ts";

/* What each language's random functions give. */

const UNIT =
  /^(rand|rnd|ran#|random|uniform|unif|runif|next(double|float|single)|float(32|64)|gen|drand48|random_?(real|sample|float|double|number)|frand|randf|arc4random|rand_float|random0?1)$/;
const BELOW = /^(randrange|next|nextint|rand-int|intn|randbelow|integers|arc4random_uniform|randomint|getrandomint)$/;
const UP_TO = /^(randint|randi|mt_rand|random_?int(eger)?|randint#|ranint#)$/;
export const PICKS =
  /^(choices?|sample|randomchoice|randsample|wsample|pick|rand-nth|weighted_?(random_?)?choice|choose_?weighted)$/i;

export function wholeNumbers(low: number, faces: number): Range {
  return { kind: "range", low, width: faces, faces };
}

/** A pick from a list, a range or a count. */
function pickFrom(name: string, { items, keys }: List, firstIndex: number): Die | undefined {
  const [first] = items;
  const options = first?.kind === "list" ? first : undefined;
  const faces = first?.kind === "range" ? first.faces : (options?.items.length ?? numberOf(first));
  if (!faces) return undefined;
  const isWeights = (key: string | undefined, at: number): boolean =>
    key ? /^(p|prob|weights|cum_weights)$/.test(key) : at > 0 && numberOf(items[at]) === undefined;
  const place = items.findIndex((_, at) => isWeights(keys[at], at));
  const count = items.find((_, at) => at !== place && (keys[at] ? /^(size|k|n)$/.test(keys[at]) : at === 1));
  // R's sample(bag) shuffles it.
  const many =
    name === "choices" || (count ? numberOf(count) !== 1 : name === "sample" && firstIndex === 1 && place < 0);
  const die = { ...wholeNumbers(first?.kind === "range" ? first.low : options ? 0 : firstIndex, faces), options, many };

  const [listed, weights] = [items[place], numbersOf(items[place])];
  if (listed?.kind === "list" && weights?.length === faces && weights.every((weight) => weight >= 0))
    return { ...die, weights: keys[place] === "cum_weights" ? sharesBetween(weights) : weights, line: listed.line };
  if (listed || /pick|weight/.test(name)) return { ...die, guessed: true };
  if (!options) return die;
  // In a bag such as [1, 1, 1, 2], the repeats are the weights.
  const bag = groups(options.items, (item) => numberOf(item) ?? item).map(([, alike]) => alike);
  const kinds = bag.flatMap((alike) => alike.slice(0, 1));
  return { ...die, options: listOf(kinds, options), weights: bag.map(({ length }) => length) };
}

/** What a call picks from, if it is of a random function. `path` is its whole name, such as np.random.randint. */
export function dieOf(path: string, call: List, wholeArguments: boolean, dialect: Dialect): Die | undefined {
  const name = path.replace(/.*\./, "");
  const [first] = call.items;
  if (PICKS.test(name)) return pickFrom(name, call, dialect.firstIndex);
  // Given a list, p5's random picks from it.
  if (first?.kind === "list" && name === "random") return pickFrom(name, call, 0);
  // Swift's Double.random(in: 0...1) is no whole number.
  if (first?.kind === "range")
    return (/^(gen|random)_range$/.test(name) || UNIT.test(name)) && !/double|float/.test(path) ? first : undefined;

  const limits =
    numbersOf(first) ?? call.items.filter((_, at) => !/^(size|n|k)$/.test(call.keys[at] ?? "")).map(numberOf);
  const numbers = limits.filter((number) => number !== undefined);
  // Limits that are not known make a roll that is not known. These four may be given a count or a seed instead.
  if (limits.slice(0, 2).includes(undefined) && !/^(rand|runif|random|rnd)$/.test(name)) return undefined;
  const [low = 0, high = 1] = numbers.length > 1 ? numbers.slice(name === "runif" ? 1 : 0) : [0, ...numbers];
  const isNumpy = /^(np|numpy|rng)\./.test(path) || (dialect.numpyRandom && !/^random\./.test(path));
  if (BELOW.test(name) && numbers.length > 0 && first?.kind === "sum") return wholeNumbers(low, high - low);
  if (UP_TO.test(name) && numbers.length > 0) {
    const from = numbers.length === 1 && name === "randi" ? 1 : low;
    // NumPy leaves the top out, and Python's own library does not.
    return wholeNumbers(from, high - from + (isNumpy ? 0 : 1));
  }
  if (!UNIT.test(name)) return undefined;

  const isWhole = wholeArguments && high > 1;
  // BBC BASIC's RND(6) is a die. Other BASICs are given a 1.
  if (name === "rnd" && isWhole && numbers.length === 1) return wholeNumbers(1, high);
  // Their numbers are a count, or have no effect.
  const counts = /^(rnd|runif)$/.test(name)
    ? numbers.length < 2
    : (isNumpy && name !== "uniform") ||
      (name === "rand" && (high <= 1 || (numbers.length > 1 && dialect.firstIndex === 1)));
  if (counts) return { low: 0, width: 1 };
  if (isWhole && /^(love\.)?math\.random$/.test(path)) return wholeNumbers(low || 1, high - (low || 1) + 1);
  // PHP's rand(1, 6) has its top, and Ruby's rand(6) does not.
  if (isWhole && (dialect.lisp || name === "rand")) return wholeNumbers(low, high - low + numbers.length - 1);
  return { low, width: high - low, doubtful: isWhole && name === "random" };
}
