import { parse, type Program } from "acorn";
import { namesIn } from "../code-cells/names.ts";
import { withoutExports } from "../running/script.ts";

/** A JavaScript cell as Observable's runtime wants it. */
export interface Compiled {
  /** The names that it uses, and has to be given. */
  inputs: string[];
  /** The names that it declares, for other cells to use. */
  outputs: string[];
  /** Gives the value to show, then that of each output. */
  run(...inputs: unknown[]): Promise<[shown: unknown, ...outputs: unknown[]]>;
}

export const CELL_FILE = "notebook-cell.js";

function parsed(code: string): Program {
  return parse(code, { ecmaVersion: "latest", sourceType: "module", ranges: true });
}

/** A cell that is only { a: 1 } means an object, and not a block. */
function asProgram(source: string): [string, Program] {
  try {
    if (/^\s*\{[^]*\}\s*$/.test(source)) return [`(${source})`, parsed(`(${source})`)];
  } catch {
    // So it is a block.
  }
  return [source, parsed(source)];
}

function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}

/** The first line on which a cell uses a name that it does not declare. */
export function lineUsing(source: string, name: string): number | undefined {
  const [code, program] = asProgram(source);
  const offset = namesIn(program).offsetOf(name);
  return offset === undefined ? undefined : lineAt(code, offset);
}

/** A cell shows its last expression, or else the name that its last line declares. It throws if the code cannot be read. */
export function compile(source: string): Compiled {
  const [code, program] = asProgram(withoutExports(...asProgram(source)));
  const { declared: outputs, free: inputs } = namesIn(program);
  const last = program.body.at(-1);
  const name = last?.type === "VariableDeclaration" ? last.declarations.at(-1)?.id : undefined;
  const [before, shown] =
    last?.type === "ExpressionStatement"
      ? [code.slice(0, last.start), code.slice(last.start, last.end).replace(/;$/, "")]
      : [`${code}\n`, name?.type === "Identifier" ? name.name : "undefined"];
  // The code starts on the first line, so that the line numbers in errors are its own.
  const body = `"use strict"; ${before};return [(${shown}), ${outputs.join()}];`;
  return {
    inputs,
    outputs,
    run: (0, eval)(`(async function (${inputs.join()}) { ${body} })\n//# sourceURL=${CELL_FILE}`),
  };
}
