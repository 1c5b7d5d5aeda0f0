import type { Node, NodeOf } from "../parse/syntax.ts";
import { constant, type Value } from "../values/values.ts";
import { truthOf } from "./choices.ts";
import { valueOf } from "./expressions.ts";
import { undecided, type Frame } from "./frame.ts";
import { followItems } from "./statements.ts";
import { assign, holderOf } from "./variables.ts";

/** The branches of the ladder that starts here. Words such as "end" may come between them. */
export function ladderAt(items: readonly Node[], start: number): NodeOf<"branch">[] {
  const rungs: NodeOf<"branch">[] = [];
  for (let at = start, node; (node = items[at]) && at < start + 3 * rungs.length + 3; at++) {
    if (node.kind !== "name" && node.kind !== "number" && (node.kind !== "branch" || (at > start && !node.chained)))
      break;
    if (node.kind === "branch" && rungs.push(node) && !node.test && !node.falls) break;
  }
  return rungs;
}

/** Where a branch declares a name again, as in "let x = …", the x outside it is left as it was. */
function followBranch(items: readonly Node[], frame: Frame): Value {
  const targets = items.flatMap((item) =>
    item.kind === "assign" && frame.trace.dialect.blockScopes ? [item.target] : [],
  );
  const declared = targets.filter((each) => each.kind === "name" && each.scope === "local" && holderOf(each, frame));
  const restores = declared.map((name) => ({ name, value: valueOf(name, frame) }));
  const result = followItems(items, frame);
  for (const { name, value } of restores) assign(name, value, frame);
  return result;
}

/** Takes the first branch whose test holds. Past a test that cannot be worked out, it follows all that might be taken. */
export function followLadder(rungs: readonly NodeOf<"branch">[], frame: Frame): Value | undefined {
  const { trace, round } = frame;
  const [testing, rollsBefore] = [{ ...frame, operands: new Map<Node, Value>() }, round?.rollsUsed ?? 0];
  const isBeside = (forced: Node): boolean =>
    rungs.some((rung) => round?.learnt.rungs.has(rung) && trace.parentOf.get(rung) === trace.parentOf.get(forced));
  const forced = round?.forced && isBeside(round.forced) && round.forced;
  let [doubt, isFalling]: [number | undefined, boolean] = [undefined, false];
  for (const rung of rungs) {
    const { test, line, items } = rung;
    const holds = isFalling || (forced ? rung === forced : !test || truthOf(valueOf(test, testing)));
    if (holds === undefined) doubt ??= line;
    if (round && (forced || round.rollsUsed > rollsBefore)) {
      for (const each of rungs)
        round.learnt.rungs.set(each, !!round.learnt.rungs.get(each) || (each === rung && holds !== false));
      if (holds && (!test || forced) && (round.way.line ?? line) >= (rungs[0]?.line ?? 0)) round.way.line = line;
    }
    if (holds === false) continue;

    const before = trace.unsure;
    trace.unsure ??= doubt;
    // BASIC's "THEN 100".
    if (trace.dialect.basic && items[0]?.kind === "number")
      trace.jump = { word: "goto", value: constant(items[0].value) };
    const value = followBranch(items, frame);
    isFalling = !!rung.falls && !trace.jump && !doubt;
    if (rung.falls && trace.jump?.word === "break") trace.jump = undefined;
    if (!doubt && !(isFalling && rung !== rungs.at(-1))) return value;
    // After a jump that may or may not be made, nothing is sure.
    if (!trace.jump || frame.exits?.includes(trace.jump.word)) trace.unsure &&= before;
    trace.jump = undefined;
    if (holds && !isFalling) break;
  }
  return doubt ? undecided(doubt) : undefined;
}
