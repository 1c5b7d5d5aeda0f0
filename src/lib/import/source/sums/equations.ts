import { extent, group as groupBy } from "d3-array";
import { LETTERS, type Affine } from "../../../ifs/transform.ts";
import { ReadError, type Note } from "../../parsed-system.ts";
import type { Candidate, Table } from "../candidate.ts";
import { constantOf } from "../follow/expressions.ts";
import type { Trace } from "../follow/frame.ts";
import { isBlock, nameOf, namesIn, type Node } from "../parse/syntax.ts";
import { numberOf as numberIn } from "../parse/tokens.ts";
import { ancestorsOf, namesFor } from "../program.ts";
import { numberOf, unknownOf, unknownsIn, unwrapped, type Sum } from "../values/values.ts";
import { axesAmong, axisOf, type Axes } from "./axes.ts";
import { affineOf, hasFractions, isPlausible, playedBy } from "./linear.ts";
import type { Step } from "./step.ts";

/* Finds transforms that are written one after another, as equations or as functions, with no program that uses them. */

export const OVERWRITTEN = "is overwritten before this line uses it";

export function overwritingIn({ overwrites = [] }: Step): Note[] {
  return [...new Map(overwrites.map((node) => [node.line, nameOf(node) ?? "x"]))].map(([line, name]) => ({
    message: `“${name}” ${OVERWRITTEN}, so the program does not draw what its numbers say. They were read as if the old value were used.`,
    line,
  }));
}

interface Pair {
  /** For x and for y, unless one is missing. */
  sums: Sum[];
  node: Node;
  lines: number[];
  /** What it is assigned to, or a function's parameters. A text's transforms nearly always have the same. */
  form: string;
  axes?: Axes;
  notes?: Note[];
  played?: Affine;
}

/** The pairs of sums outside any function or loop: "x' = …, y' = …", "(…, …)", or a matrix times a point. */
function pairsIn(trace: Trace): Pair[] {
  const pairs: Pair[] = [];
  let open: { pair: Pair; axis?: number } | undefined;
  for (const node of trace.nodes) {
    const isTuple = (node.kind === "group" && node.items.length > 1 && !isBlock(node)) || node.kind === "operation";
    const parent = trace.parentOf.get(node);
    if ((node.kind !== "assign" && !isTuple) || (parent?.kind === "operation" && parent.operator !== "and")) continue;
    if (ancestorsOf(trace, node).some(({ kind }) => kind === "function" || kind === "loop")) continue;
    const value = unwrapped(constantOf(node, trace));
    const [x, y, ...others] =
      value.kind === "list" && isTuple && !value.keys.some(Boolean) ? value.items.map((item) => unwrapped(item)) : [];
    if (
      x?.kind === "sum" &&
      y?.kind === "sum" &&
      others.length < 2 &&
      others.every((each) => numberOf(each) !== undefined)
    )
      pairs.push({ sums: [x, y], node, lines: [node.line], form: "tuple" });
    if (node.kind !== "assign" || value.kind !== "sum") continue;

    const name = nameOf(node.target) ?? "";
    const axis = axisOf(name);
    const shrinksPoint = hasFractions(value) && unknownsIn(value).some(({ text }) => axisOf(text) !== undefined);
    if (axis === undefined && !shrinksPoint) continue;
    if (open && (axis === undefined || axis !== open.axis)) {
      open.pair.sums.splice(axis ?? 1, 0, value);
      open.pair.lines.push(node.line);
      open = undefined;
    } else {
      open = { pair: { sums: [value], node, lines: [node.line], form: name.replace(/[xy\d]/gi, "") }, axis };
      pairs.push(open.pair);
    }
  }
  return pairs;
}

function functionsIn({ steps }: Trace): Pair[] {
  return steps.flatMap((step) => {
    const [{ node, axes }, [move, another]] = [step, step.moves];
    if (node.kind !== "function" || !move || another || /screen|pixel|canvas/i.test(node.name ?? "")) return [];
    const sums = [move.x, move.y];
    const lines = sums.map((sum) => sum.node?.line ?? sum.from?.[0]?.line ?? node.line);
    return [
      {
        sums,
        node,
        lines,
        axes,
        form: namesIn(node.parameters).join(),
        notes: overwritingIn(step),
        played: playedBy(step, 0),
      },
    ];
  });
}

function candidateOf({ sums: [x, y], node, lines, axes, played }: Pair, trace: Trace): Candidate | ReadError {
  if (!x || !y) return new ReadError("This sum has no partner. A transform needs one for x and one for y.", node.line);
  const names = [...new Set([x, y].flatMap(unknownsIn).flatMap(({ text, opaque }) => (opaque ? [] : [text])))];
  const spelt = [0, 1].flatMap((axis) => names.find((name) => axisOf(name) === axis) ?? []);
  const move = affineOf(x, y, axes ?? axesAmong(spelt.length > 0 ? spelt : names.slice(0, 2), node, trace), node.line);
  return move instanceof ReadError
    ? move
    : { row: { ...move, played, lines: [...new Set(lines)] }, node, names: namesFor(trace, node) };
}

/** The pairs that are transforms, or are written as the transforms are. Those that cannot be read must not be left out. */
function transformsAmong(pairs: readonly Pair[], trace: Trace): Pair[] {
  const good = new Set(
    pairs.filter((pair) => {
      const result = hasFractions(...pair.sums) && candidateOf(pair, trace);
      return result && !(result instanceof ReadError) && isPlausible(result.row);
    }),
  );
  // A list of the transforms' names says which they are.
  const known = new Set([...good].flatMap(({ node }) => namesFor(trace, node)));
  const lists = trace.nodes.map((node) =>
    node.kind === "group" && node.items.every(({ kind }) => kind === "name") ? namesIn(node.items) : [],
  );
  const listed = new Set(lists.filter((names) => names.filter((name) => known.has(name)).length > 1).flat());
  const forms = new Set([...good].map(({ form }) => form));

  return pairs.filter((pair) => {
    const [{ sums, node, form }, [name = ""]] = [pair, namesFor(trace, pair.node)];
    if (listed.size > 0) return listed.has(name);
    if (hasFractions(...sums))
      return forms.has(form) || (forms.size > 0 && node.kind !== "function" && form !== "tuple");
    // The same letters copy the point, give the general formula, and start the point off.
    const isCopy = sums.every((sum) => unknownOf(sum) && !unknownOf(sum)?.opaque);
    if (!forms.has(form) || isCopy || sums.some(({ terms }) => terms.some(({ factors }) => factors.length > 1)))
      return false;
    const isStill = sums.every((sum) => numberOf(sum) !== undefined);
    if (node.kind === "assign") return !isStill && form !== "";
    // A matrix of zeros leaves no trace of the point that it multiplies.
    if (node.kind === "operation" && node.operator === "+" && namesIn([node]).length > 0) return true;
    return /\d$/.test(name) && (!isStill || node.kind === "function");
  });
}

/** A line among some equations that looks like the rest of a sum or a matrix, and has a decimal that none of them has. */
function leftOver(candidates: readonly Candidate[], { tokens }: Trace): Note[] {
  const taken = new Set(candidates.flatMap(({ row }) => row.lines ?? []));
  const [first = 0, last = 0] = extent(taken);
  const used = new Set(candidates.flatMap(({ row }) => LETTERS.map((letter) => Math.abs(row[letter]))));
  const among = tokens.filter(({ line }) => line > first && line <= last + 1 && !taken.has(line));
  const stray = [...groupBy(among, ({ line }) => line)].find(([, line]) => {
    const numbers = line
      .slice(0, 3)
      .filter(({ kind }) => kind === "number")
      .map(numberIn);
    return (
      /^[-+⟦]$/.test(line[0]?.key ?? "") && numbers.some((number) => !Number.isInteger(number) && !used.has(number))
    );
  });
  return stray ? [{ message: "This line’s numbers were not used.", line: stray[0] }] : [];
}

/** Each system that a text's equations and functions make. */
export function seriesIn(trace: Trace): (Table | ReadError)[] {
  const pairs = [...pairsIn(trace), ...functionsIn(trace)].sort((one, other) => one.node.at - other.node.at);
  const numbers = ({ row }: Candidate): string => LETTERS.map((letter) => row[letter]).join();
  const members = transformsAmong(pairs, trace);
  const isNamed = new Set(members.map(({ node }) => namesFor(trace, node).join())).size > 1;
  const systems: Table[] = [];
  for (const pair of members) {
    const each = candidateOf(pair, trace);
    if (each instanceof ReadError) return [each];
    // A new system begins where the names or the numbers start again.
    const first = systems[0]?.candidates[0];
    const isRenamed = isNamed && each.names.length > 0 && each.names.join() === first?.names.join();
    if (!first || isRenamed || (numbers(each) === numbers(first) && systems.at(-1)?.candidates.length !== 1))
      systems.push({ candidates: [], notes: [] });
    systems.at(-1)?.candidates.push(each);
    systems.at(-1)?.notes.push(...(pair.notes ?? []));
  }
  const different = groupBy(systems, ({ candidates }) => candidates.map(numbers).sort().join());
  const firsts = [...different.values()].flatMap((alike) => alike.slice(0, 1)).slice(0, 200);
  return firsts.map(({ candidates, notes }) => ({ candidates, notes: [...notes, ...leftOver(candidates, trace)] }));
}
