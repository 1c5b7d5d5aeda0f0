import { LETTERS } from "../../../ifs/transform.ts";
import { ReadError, type Note } from "../../parsed-system.ts";
import { namesFor, type Candidate } from "../candidate.ts";
import { numberOf, unknownOf, unknownsIn, unwrapped, type Sum } from "../evaluate/values.ts";
import type { Step } from "../follow/step.ts";
import { isBlock, nameOf, namesIn, type Node } from "../parse/syntax.ts";
import { ancestorsOf, type Program } from "../program.ts";
import { axesAmong, axisOf, type Axes } from "./axes.ts";
import { affineOf, hasFractions, isPlausible } from "./linear.ts";

/* Finds transforms that are written one after another, as equations or as functions, with no program that uses them. */

export const OVERWRITTEN = "is overwritten before this line uses it";

export function overwritingIn({ overwrites }: Step): Note[] {
  const names = new Map([...overwrites.keys()].map((node) => [node.line, nameOf(node)]));
  return [...names].map(([line, name]) => ({
    message: `“${name}” ${OVERWRITTEN}, so the program does not draw what its numbers say. They were read as if the old value were used.`,
    line,
  }));
}

interface Pair {
  x: Sum;
  y?: Sum;
  node: Node;
  lines: number[];
  /** What it is assigned to, or a function's parameters. A text's transforms nearly always have the same. */
  form: string;
  axes?: Axes;
  /** Which coordinate its first sum is for. */
  axis?: number;
  notes?: Note[];
}

/** The pairs of sums outside any function or loop: "x' = …, y' = …", "(…, …)", or a matrix times a point. */
function pairsIn(program: Program): Pair[] {
  const pairs: Pair[] = [];
  let open: Pair | undefined;
  for (const node of program.nodes) {
    const isTuple = (node.kind === "group" && node.items.length > 1 && !isBlock(node)) || node.kind === "operation";
    const parent = program.parentOf.get(node);
    if ((node.kind !== "assign" && !isTuple) || (parent?.kind === "operation" && parent.operator !== "and")) continue;
    if (ancestorsOf(program, node).some(({ kind }) => kind === "function" || kind === "loop")) continue;
    const value = unwrapped(program.evaluator.valueOf(node));
    const [x, y, ...others] =
      value.kind === "list" && isTuple && !value.keys.some(Boolean) ? value.items.map(unwrapped) : [];
    if (
      x?.kind === "sum" &&
      y?.kind === "sum" &&
      others.every((each) => numberOf(each) !== undefined) &&
      others.length < 2
    )
      pairs.push({ x, y, node, lines: [node.line], form: "tuple" });
    if (node.kind !== "assign" || value.kind !== "sum") continue;
    const name = nameOf(node.target) ?? "";
    const axis = axisOf(name);
    if (
      axis === undefined &&
      !(hasFractions(value) && unknownsIn(value).some(({ text }) => axisOf(text) !== undefined))
    )
      continue;
    if (open && (axis === undefined || axis !== open.axis)) {
      Object.assign(open, axis === 0 ? { x: value, y: open.x } : { y: value }, { lines: [...open.lines, node.line] });
      open = undefined;
    } else pairs.push((open = { x: value, node, lines: [node.line], form: name.replace(/[xy\d]/gi, ""), axis }));
  }
  return pairs;
}

function functionsIn(steps: readonly Step[]): Pair[] {
  return steps.flatMap((step) => {
    const [{ node, axes }, [move, another]] = [step, step.moves];
    if (node.kind !== "function" || !move || another || /screen|pixel|canvas/i.test(node.name ?? "")) return [];
    const lines = [move.x, move.y].map((sum) => sum.node?.line ?? sum.from?.[0]?.line ?? node.line);
    return [{ ...move, node, lines, axes, form: namesIn(node.parameters).join(), notes: overwritingIn(step) }];
  });
}

function candidateOf({ x, y, node, lines, axes, notes = [] }: Pair, program: Program): Candidate | ReadError {
  if (!y) return new ReadError("This sum has no partner. A transform needs one for x and one for y.", node.line);
  const names = [...new Set([x, y].flatMap(unknownsIn).flatMap(({ text, opaque }) => (opaque ? [] : [text])))];
  const spelt = names.filter((name) => axisOf(name) !== undefined);
  const point =
    spelt.length === 2 && axisOf(spelt[0] ?? "") === axisOf(spelt[1] ?? "")
      ? spelt.slice(0, 1)
      : spelt.length > 0
        ? spelt
        : names;
  const move = affineOf(x, y, axes ?? axesAmong(point.slice(0, 2), node, program), node.line);
  if (move instanceof ReadError) return move;
  const own = node.kind === "function" && node.name ? [node.name] : namesFor(program, node);
  return { row: { ...move, lines: [...new Set(lines)] }, node, names: own, notes };
}

/** Each system that a text's equations and functions make. */
export function seriesIn(program: Program, steps: readonly Step[]): (Candidate[] | ReadError)[] {
  const all = [...pairsIn(program), ...functionsIn(steps)]
    .sort((one, other) => one.node.at - other.node.at)
    .map((pair) => ({ ...pair, sums: pair.y ? [pair.x, pair.y] : [pair.x], result: candidateOf(pair, program) }));
  const good = all.filter(
    ({ sums, result }) => !(result instanceof ReadError) && hasFractions(...sums) && isPlausible(result.row),
  );
  // A list of the transforms' names says which they are.
  const known = new Set(good.flatMap(({ result }) => (result instanceof ReadError ? [] : result.names)));
  const lists = program.nodes.flatMap((node) =>
    node.kind === "group" && node.items.every(({ kind }) => kind === "name") ? [namesIn(node.items)] : [],
  );
  const listed = new Set(lists.filter((names) => names.filter((name) => known.has(name)).length > 1).flat());
  const forms = new Set(good.map(({ form }) => form));

  const members = all.filter(({ sums, node, form }) => {
    const [name = ""] = node.kind === "function" && node.name ? [node.name] : namesFor(program, node);
    if (listed.size > 0) return listed.has(name);
    if (hasFractions(...sums))
      return (
        forms.has(form) ||
        (forms.size > 0 && node.kind !== "function" && form !== "tuple") ||
        good.some((each) => each.node === node)
      );
    // The same letters start the point off, copy it, and give the general formula.
    const isOther =
      sums.every((sum) => unknownOf(sum) && !unknownOf(sum)?.opaque) ||
      sums.some(({ terms }) => terms.some(({ factors }) => factors.length > 1));
    const isStill = sums.every((sum) => numberOf(sum) !== undefined);
    return (
      forms.has(form) &&
      !isOther &&
      (/^\w{0,9}\d$/.test(name) && node.kind !== "assign"
        ? !isStill || node.kind === "function"
        : !isStill && node.kind === "assign" && form !== "")
    );
  });
  const run = members.map(({ result }) => result);
  const error = run.find((result) => result instanceof ReadError);
  if (error) return [error];

  // A run is cut where its names or its numbers start again.
  const systems: Candidate[][] = [];
  const [candidates, numbers] = [
    run as Candidate[],
    ({ row }: Candidate): string => LETTERS.map((letter) => row[letter]).join(),
  ];
  const isNamed = new Set(candidates.map(({ names }) => names.join())).size > 1;
  for (const each of candidates) {
    const [first = each] = candidates;
    const again =
      (isNamed && each.names.length > 0 && each.names.join() === first.names.join()) ||
      (numbers(each) === numbers(first) && systems.at(-1)?.length !== 1);
    if (again || systems.length === 0) systems.push([]);
    systems.at(-1)?.push(each);
  }
  const texts = systems.map((system) => system.map(numbers).sort().join());
  return systems.filter((_, at) => texts.indexOf(texts[at] ?? "") === at);
}
