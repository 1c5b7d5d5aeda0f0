import type { Note } from "../parsed-system.ts";
import { constantOf } from "./follow/expressions.ts";
import type { Trace } from "./follow/frame.ts";
import { nameOf } from "./parse/syntax.ts";
import { numberOf } from "./values/values.ts";

/** A warning for the first angle, as in cos 45, that is too large and too round to be meant in radians. */
export function doubtsOnAngles(trace: Trace): Note[] {
  for (const node of trace.nodes) {
    const [angle] = node.kind === "call" && /^(sin|cos|tan)f?$/i.test(nameOf(node) ?? "") ? node.items : [];
    const size = Math.abs((angle && numberOf(constantOf(angle, trace))) ?? 0);
    const message = `The angle ${size} was taken to be in radians. If it is in degrees, write ${size}° or convert it.`;
    if (size > 2 * Math.PI && Number.isInteger(2 * size)) return [{ message, line: node.line }];
  }
  return [];
}

/** A warning if the point is only ever declared as a whole number. */
export function doubtsOnTypes({ steps, tokens }: Trace): Note[] {
  const names = new Set(
    steps.flatMap(({ axes, rounds }) => (rounds.length > 1 ? [...axes.keys()].map((name) => name.trim()) : [])),
  );
  const types = tokens.filter(
    ({ key }, at) => /^(int|long|double|float)$/.test(key) && names.has(tokens[at + 1]?.text ?? ""),
  );
  const message = "The point is kept in whole numbers, so the program rounds it. That was left out.";
  return types[0] && types.every(({ key }) => /int|long/.test(key)) ? [{ message, line: types[0].line }] : [];
}
