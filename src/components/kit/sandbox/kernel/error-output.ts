import { explainError } from "@lib/code-cells/explain-error.ts";
import { CodeError } from "@lib/code-cells/interpreter.ts";
import { codeErrorOf } from "@lib/code-cells/javascript.ts";
import { lineUsing } from "@lib/notebook/compile.ts";
import type { Cell } from "@lib/notebook/format.ts";
import type { Output } from "@lib/notebook/output.ts";
import { messageOf } from "@lib/text/errors.ts";

/** An error of a cell's own code. In JavaScript, the code has the name `file` in the error's stack. */
export function ownError(error: unknown, { kind, source }: Cell, file: string): Output {
  // The lookbehind leaves out p5's own lines.
  const found = codeErrorOf(error, `(?<!p5-for-)${file}`);
  const { message, line } = explainError(found, source, kind === "python" ? kind : "javascript");
  return { kind: "error", text: message, line };
}

/** Why the runtime would not run a cell. */
export function refusal(error: unknown, cell: Cell): Output {
  const { input } = Object(error) as { input?: string };
  const text = messageOf(error);
  if (text === "circular definition")
    return { kind: "error", text: "These cells go round in a circle: each needs a name that the next one makes." };
  if (/ is defined more than once$/.test(text))
    return {
      kind: "error",
      text: text.replace("defined more than once", "declared in more than one cell. Rename one of them."),
    };
  if (input?.startsWith("cell "))
    return { kind: "stopped", text: "Not run, because a Python cell above has not run to its end." };
  if (input && text !== `${input} is not defined`)
    return { kind: "error", text: `This needs ${input}, whose cell has not run to its end.` };
  // The runtime misses a name before the cell has run, so that error has no line of its own.
  return ownError(new CodeError(text, input ? lineUsing(cell.source, input) : undefined), cell, "");
}
