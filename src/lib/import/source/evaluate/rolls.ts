import { groups, range } from "d3-array";
import { sharesBetween } from "../../../ifs/probabilities.ts";
import type { Dialect } from "../parse/tokens.ts";
import { constant, listOf, numberOf, numbersOf, type List, type Roll, type Value } from "./values.ts";

/* What each language's random functions give. */

const UNIT =
  /^(rand|rnd|ran#|random|uniform|unif|runif|next(double|float|single)|float(32|64)|gen|drand48|random_?(real|sample|float|double|number)|frand|randf|arc4random|rand_float|random0?1)$/;
const BELOW = /^(randrange|next|nextint|rand-int|intn|randbelow|integers|arc4random_uniform|randomint|getrandomint)$/;
const UP_TO = /^(randint|randi|randominteger|randint#|ranint#)$/;
const RANGED = /^(gen_range|random_range)$/;
export const PICKS =
  /^(choices?|sample|randomchoice|randsample|wsample|pick|rand-nth|weighted_?(random_?)?choice|choose_?weighted)$/i;

export function wholeRoll(low: number, faces: number): Roll {
  return { kind: "roll", low, width: faces, faces };
}

/** A pick from a list, a range or a count. */
function pickFrom(name: string, call: List, firstIndex: number): Roll | undefined {
  const { items, keys } = call;
  const [first] = items;
  const options = first?.kind === "list" ? first : undefined;
  const faces = first?.kind === "roll" ? first.faces : (options?.items.length ?? numberOf(first));
  const place = items.findIndex(
    (item, at) =>
      at > 0 && (/^(p|prob|weights|cum_weights)$/.test(keys[at] ?? "") || (!keys[at] && item.kind === "list")),
  );
  const weights = faces === 1 ? [1] : numbersOf(items[place]);
  const count = items.find((_, at) => at > 0 && at !== place && (keys[at] ? /^(size|k|n)$/.test(keys[at]) : at === 1));
  // With no key to say so, something unknown may be the weights.
  const unread =
    place > 0
      ? weights?.length !== faces || weights?.some((weight) => weight < 0)
      : !!count && !keys[1] && numberOf(count) === undefined;
  if (!faces || unread || (place < 0 && /pick|weight/.test(name))) return undefined;
  const many =
    name === "choices" ||
    (name === "sample" && items.length === 1 && firstIndex === 1) ||
    (!!count && numberOf(count) !== 1);
  // In a bag such as [1, 1, 1, 2], the repeats are the weights.
  const bag = options && !weights ? groups(options.items, (item) => numberOf(item) ?? item) : [];
  if (options && bag.length > 0 && bag.length < faces)
    return {
      ...wholeRoll(0, bag.length),
      weights: bag.map(([, { length }]) => length),
      options: listOf(
        bag.flatMap(([, [item]]) => item ?? []),
        options,
      ),
      many,
    };
  const listed = items[place];
  return {
    ...wholeRoll(first?.kind === "roll" ? first.low : options ? 0 : firstIndex, faces),
    weights: weights && keys[place] === "cum_weights" ? sharesBetween(weights) : weights,
    options,
    many,
    line: listed?.kind === "list" ? listed.line : undefined,
  };
}

/** The numbers of a range, if there are no more than these. */
export function numbersIn(value: Value, most: number): Value[] | undefined {
  if (value.kind !== "roll" || value.source || !value.faces || value.faces > most) return undefined;
  return range(value.faces).map((face) => constant(value.low + face));
}

/** The roll that a call makes, if it is of a random function. `path` is its whole name, such as np.random.randint. */
export function rollOf(path: string, call: List, wholeArguments: boolean, dialect: Dialect): Roll | undefined {
  const name = path.replace(/.*\./, "");
  const [first] = call.items;
  const numbers = (
    numbersOf(first) ?? call.items.filter((_, at) => !/^(size|n|k)$/.test(call.keys[at] ?? "")).map(numberOf)
  ).filter((number) => number !== undefined);
  const [low = 0, high = 1] = numbers.length > 1 ? numbers.slice(name === "runif" ? 1 : 0) : [0, ...numbers];

  if (PICKS.test(name)) return pickFrom(name, call, dialect.firstIndex);
  // Given a list, p5's random picks from it.
  if (first?.kind === "list" && name === "random") return pickFrom(name, call, 0);
  // Limits that are not known make a roll that is not known.
  if (
    call.items.slice(0, 2).some((item, at) => item.kind === "sum" && numberOf(item) === undefined && !call.keys[at]) &&
    !/^(rand|runif|random|rnd)$/.test(name)
  )
    return undefined;
  if (first?.kind === "roll" && (RANGED.test(name) || UNIT.test(name))) return first;
  if (numbers.length === 0 && call.items.length > 0 && !UNIT.test(name)) return undefined;
  if (BELOW.test(name) && numbers.length > 0) return wholeRoll(low, high - low);
  if (UP_TO.test(name)) {
    const from = numbers.length === 1 && name === "randi" ? 1 : low;
    // NumPy leaves the top out, and Python's own library does not.
    return wholeRoll(
      from,
      high - from + (/^(np|numpy)\./.test(path) || (dialect.numpyRandom && !/^random\./.test(path)) ? 0 : 1),
    );
  }
  if (!UNIT.test(name)) return undefined;
  // BBC BASIC's RND(6) is a die. Other BASICs are given a 1.
  if (name === "rnd" && wholeArguments && numbers.length === 1 && high > 1) return wholeRoll(1, high);
  // Their one number is a count, or has no effect.
  const counts = /^(rnd|runif)$/.test(name)
    ? numbers.length < 2
    : /^(np|numpy|rng)\..*(rand|random)$/.test(path) || (name === "rand" && (high <= 1 || numbers.length > 1));
  if (counts) return { kind: "roll", low: 0, width: 1 };
  if (wholeArguments && high > 1 && /^(love\.)?math\.random$/.test(path))
    return wholeRoll(low || 1, high - (low || 1) + 1);
  if (wholeArguments && high > 1 && (dialect.lisp || name === "rand")) return wholeRoll(low, high - low);
  return { kind: "roll", low, width: high - low, doubtful: wholeArguments && high > 1 && name === "random" };
}
