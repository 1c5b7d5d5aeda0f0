import { lineAt, type Suspicion } from "./suspects.ts";

/** The usual names of what each function is given, in order. */
const ORDERS: Record<string, readonly string[]> = {
  apply: ["t", "x", "y"],
  choose: ["transforms", "roll"],
  step: ["x", "y", "roll"],
  toPixel: ["x", "y", "width", "height"],
  to_pixel: ["x", "y", "width", "height"],
  countHits: ["points", "width", "height"],
  count_hits: ["points", "width", "height"],
};

/** What stands between the commas, from just inside a bracket to its partner. */
function argumentsAt(code: string, start: number): { given: string[]; end: number } {
  const given: string[] = [];
  let [depth, from, end] = [0, start, start];
  for (; end < code.length && depth >= 0; end++) {
    const sign = code.charAt(end);
    depth += Number("([{".includes(sign)) - Number(")]}".includes(sign));
    if (depth > 0 || (depth === 0 && sign !== ",")) continue;
    given.push(code.slice(from, end).trim());
    from = end + 1;
  }
  return { given, end };
}

/** Calls and definitions in which a usual name is not in its usual place. */
export function* argumentsOutOfOrder(code: string): Generator<Suspicion> {
  for (const [name, order] of Object.entries(ORDERS))
    for (const { 0: opening, index } of code.matchAll(new RegExp(`\\b${name} ?\\(`, "g"))) {
      const { given, end } = argumentsAt(code, index + opening.length);
      const others = given.filter((each) => !order.includes(each));
      const sorted = order.map((each) => (given.includes(each) ? each : others.shift()));
      if (given.length !== order.length || sorted.includes(undefined) || sorted.join() === given.join()) continue;
      const call = `${name}(${sorted.join(", ")})`;
      yield {
        mended: code.slice(0, index) + call + code.slice(end),
        reason: `The things in ${name}’s brackets are in the wrong order. Write ${call}.`,
        line: lineAt(code, index),
      };
    }
}
