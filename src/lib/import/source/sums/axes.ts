import { sort } from "d3-array";
import { quoted } from "../../parsed-system.ts";
import { namesIn, type Node } from "../parse/syntax.ts";
import type { Program } from "../program.ts";

/** Which coordinate each name of the point holds: 0 is x, and 1 is y. */
export type Axes = ReadonlyMap<string, 0 | 1>;

/** An unknown's name as a message gives it, without the marks that keep one name apart from another. */
export function quotedName(text: string): string {
  return quoted(text.replace(/[ #]/g, ""));
}

/** The coordinate that a name's spelling suggests: newX, v, p[1]. */
export function axisOf(text: string): 0 | 1 | undefined {
  const [, root = "", index] = /^(.*?)(?:\[([01])\])? *$/.exec(text) ?? [];
  if (index) return index === "0" ? 0 : 1;
  const name = root.replace(/\[.*|next|_|'| /gi, "");
  const letter = /^(?:[a-z]|new|old|prev|last|cur\w*|te?mp)?([xy])(?:[a-z]|\d+|new|old|prev|te?mp)?$|^([uv])\d?$/i.exec(
    name,
  );
  return letter ? (/[xu]/i.test(letter[1] ?? letter[2] ?? "") ? 0 : 1) : undefined;
}

/** Two names, x first. If their spelling does not say, it is the one that comes first, from this node on. */
export function inAxisOrder(names: readonly string[], node: Node, { tokens }: Program): string[] {
  const first = (name: string): number => {
    const word = /([^.[\] ]+)(\[[^.]*)? *$/.exec(name)?.[1];
    const places = tokens.filter(({ text }) => text === word).map(({ at }) => at);
    return places.find((at) => at >= node.at) ?? places[0] ?? 0;
  };
  const [one, other] = names.map(axisOf);
  if (one !== other) return one === 0 || other === 1 ? [...names] : names.toReversed();
  return sort(names, first, String);
}

/** The axes of a sum's one or two unknowns. One alone is told by its spelling, or by its place among a function's parameters. */
export function axesAmong(names: readonly string[], node: Node, program: Program): Axes {
  const [only = ""] = names;
  const place = node.kind === "function" ? namesIn(node.parameters).indexOf(only) : -1;
  const lone = axisOf(only) ?? (place === 0 || place === 1 ? place : undefined);
  if (names.length < 2) return new Map(lone === undefined ? [] : [[only, lone]]);
  return new Map(inAxisOrder(names, node, program).map((name, at) => [name, at === 0 ? 0 : 1]));
}
