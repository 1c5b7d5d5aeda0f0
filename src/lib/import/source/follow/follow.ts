import type { Note } from "../../parsed-system.ts";
import { doubtsOnAngles } from "../doubts.ts";
import { nameOf, namesIn, nodesIn, type Node, type NodeOf } from "../parse/syntax.ts";
import { parseProgram } from "../program.ts";
import { contentsOf, listOf, numberOf, unknown, type Value } from "../values/values.ts";
import { parameterName } from "./calls.ts";
import { constantOf, valueOf } from "./expressions.ts";
import { topFrame, type Frame, type Trace } from "./frame.ts";
import { Memory } from "./memory.ts";
import { followStep } from "./rounds.ts";
import { followBody } from "./statements.ts";
import { assign } from "./variables.ts";

/** Functions that something outside the text calls first. */
const STARTS = /^(setup|preload|init\w*|start|main)$/i;
const POINT = /^(_?[a-z]?[xy]\d?|[puvz]|pt|pos|point)$/i;

function traceOf(text: string): Trace {
  return {
    ...parseProgram(text),
    ...{ memory: new Memory(), globals: listOf(), steps: [], seen: new Set(), parts: new Set() },
    ...{ constants: new Map(), defining: new Set(), used: new Map(), line: 1, depth: 0, effort: 0 },
  };
}

/** The inside of a function of whose arguments nothing is known, except their defaults. */
function frameFor(node: NodeOf<"function">, top: Frame): Frame {
  const scope = listOf();
  const frame = { ...top, scopes: [scope, ...top.scopes], calling: [node] };
  for (const parameter of node.parameters) {
    if (parameter.kind === "assign" && !POINT.test(parameterName(parameter))) continue;
    for (const name of nodesIn(parameter.kind === "assign" ? parameter.target : parameter))
      if (name.kind === "name") assign(name, unknown(name.name.replace(/_$/, "")), frame, scope);
  }
  return frame;
}

function followAlone({ parameters, items }: NodeOf<"function">, outer: Frame): Value {
  const frame = { ...outer, scopes: [listOf(), ...outer.scopes], outer: new Set<string>() };
  // A default may be a roll, which is made again for each call.
  for (const each of parameters)
    if (each.kind === "assign" && !POINT.test(parameterName(each)))
      assign(each, valueOf(each.value, frame), frame, frame.scopes[0]);
  return followBody(items, frame);
}

/** A text with no loop is one round, of which the place where the point starts is no part. */
function withoutStart(trace: Trace): Node[] {
  const isStart = (node: Node): boolean =>
    node.kind === "assign" &&
    namesIn([node]).every((name) => POINT.test(name)) &&
    !!contentsOf(constantOf(node, trace))?.every((each) => each.kind === "list" || numberOf(each) !== undefined);
  const choice = trace.nodes.find(({ kind }) => kind === "branch")?.at ?? Infinity;
  return trace.root.items.filter((node) => node.at > choice || !isStart(node));
}

/** Parses a text, and follows it from the top without running it. Then each of its functions is followed on its own. */
export function followProgram(text: string): Trace {
  const trace = traceOf(text);
  const [{ root, nodes, seen }, top] = [trace, topFrame(trace)];
  // In prose, "return" and "break" end nothing.
  const goesOn = (node: Node): boolean =>
    !/^(return|break|continue)$/i.test(nameOf(node.kind === "assign" ? node.target : node) ?? "");
  followBody(root.items.filter(goesOn), top);
  const functions = nodes.filter((node) => node.kind === "function");
  for (const node of functions)
    if ((STARTS.test(node.name ?? "") || node.constructs) && !seen.has(node)) followAlone(node, frameFor(node, top));
  // A callback that a step has been seen to call has nothing of its own to show.
  const isCallback = (node: NodeOf<"function">): boolean =>
    !node.name && node.parameters.length === 0 && trace.parts.has(node);
  for (const node of functions)
    if (!isCallback(node)) followStep(node, frameFor(node, top), (frame) => followAlone(node, frame));
  if (
    trace.steps.every(
      ({ node, rounds, moves, error }) => node.kind !== "loop" || (rounds.length + moves.length === 1 && !error),
    )
  ) {
    const items = withoutStart(trace);
    trace.globals = listOf();
    followStep(root, topFrame(trace), (frame) => followBody(items, frame));
  }
  return trace;
}

/** The number that an expression comes to, given some lines that define constants. */
export function constantIn(expression: string, definitions: readonly string[]): { value?: number; doubts: Note[] } {
  const trace = traceOf([...definitions, `;cell = ${expression}`].join("\n"));
  const last = trace.root.items.at(-1);
  return {
    value: last?.kind === "assign" ? numberOf(constantOf(last, trace)) : undefined,
    doubts: doubtsOnAngles(trace),
  };
}
