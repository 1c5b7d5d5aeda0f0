import { parse, type Program } from "acorn";
import { CodeError } from "../code-cells/interpreter.ts";
import { namesIn } from "../code-cells/names.ts";
import { isPage } from "./kinds.ts";

/** A whole JavaScript program, which runs as a page's script would and shares no names. */
export interface Script {
  /** The names that it uses and never sets. */
  free: string[];
  /** Its global names are those of `window`, and then those that are `given`. It gives the value of its last line. */
  run(window: object, given: Record<string, unknown>, file: string): Promise<unknown>;
}

/** p5 looks for these on the window. */
const HANDLERS = ["setup", "draw"];
const SCRIPT = /<script\b([^>]*)>([^]*?)(?:<\/script\s*>|$)/gi;
/** An attribute's code uses the script's own names, so it has to be evaluated among them. */
const ONCLICKS = `document.querySelectorAll("[onclick]").forEach((element) =>
  element.addEventListener("click", eval("(function (event) {" + element.getAttribute("onclick") + "\\n})")));`;

function blank(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

/** A page's scripts, each on the lines that it had, and then the handlers in its tags. */
function scriptsIn(page: string): string {
  let code = "";
  for (const { 0: whole, 1: attributes = "", 2: script = "", index } of page.matchAll(SCRIPT)) {
    if (/\btype\s*=\s*(?!["']?(?:module|\w+\/javascript))/i.test(attributes)) continue;
    code += `${blank(page.slice(code.length, index + whole.indexOf(">"))).replace(/ $/, ";")} ${script}`;
  }
  const [, , onload] = /<body\b[^>]*\bonload\s*=\s*(["'])([^]*?)\1/i.exec(page) ?? [];
  const loads = onload ? `addEventListener("load", () => { ${onload.replace(/^javascript:/, "")}\n});` : "";
  return `${code}\n;${/<[^<>]*\sonclick\s*=/i.test(page) ? ONCLICKS : ""}${loads}`;
}

/** Nothing imports a pasted program, so `export` means nothing. What is left keeps its place. */
export function withoutExports(code: string, program: Program): string {
  let rest = code;
  for (const node of program.body) {
    if (node.type === "ImportDeclaration" || node.type === "ExportAllDeclaration" || ("source" in node && node.source))
      throw new CodeError(
        "Code here cannot import. Plot, d3, the core and other cells’ names are here already.",
        code.slice(0, node.start).split("\n").length,
      );
    if (node.type !== "ExportNamedDeclaration" && node.type !== "ExportDefaultDeclaration") continue;
    const end = node.declaration?.start ?? node.end;
    const nameless = node.type === "ExportDefaultDeclaration" && "id" in node.declaration && !node.declaration.id;
    rest =
      rest.slice(0, node.start) +
      blank(rest.slice(node.start, end)).replace(nameless ? /^ {5}/ : /^$/, "void ") +
      rest.slice(end);
  }
  return rest;
}

function parsed(code: string): Program {
  const options = { allowImportExportEverywhere: true, allowAwaitOutsideFunction: true };
  return parse(code, { ecmaVersion: "latest", ranges: true, ...options });
}

/** It throws if the code cannot be read. */
export function compileScript(source: string): Script {
  const written = isPage(source) ? scriptsIn(source) : source.replace(/^#!/, "//");
  const code = withoutExports(written, parsed(written));
  const program = parsed(code);
  const { declared, free, assigned } = namesIn(program);
  const last = program.body.at(-1);
  const [before, shown] =
    last?.type === "ExpressionStatement"
      ? [code.slice(0, last.start), code.slice(last.start, last.end).replace(/;$/, "")]
      : [`${code}\n`, "undefined"];
  const handlers = HANDLERS.filter((name) => [...declared, ...assigned].includes(name));
  const body = `${before};return [(${shown}), Object.assign(this, { ${handlers.join()} })][0];`;
  return {
    free: free.filter((name) => !assigned.includes(name)),
    run(window, given, file) {
      // A name that is set without `let` belongs to this run alone. The code starts on line 1, so errors have its lines.
      const names = [...new Set([...Object.keys(given), ...assigned])];
      const outer = `(function (${names.join()}) { with (this) return async function () { ${body} } })\n//# sourceURL=${file}`;
      const make = (0, eval)(outer) as (...values: unknown[]) => () => Promise<unknown>;
      return make.apply(window, Object.values(given)).call(window);
    },
  };
}
