import { parse, type AnyNode } from "acorn";
import { lineAt, type Suspicion } from "./suspects.ts";

/* Lines that are right in themselves, but stand outside the block that they belong to. */

const OUTSIDE = "This line is outside the loop, so it does not run on each turn.";
const MOST_TRIES = 12;

/** Every list of statements under a node. */
function* blocksIn(node: unknown): Generator<AnyNode[]> {
  if (typeof node !== "object" || node === null) return;
  const block = node as AnyNode;
  if (block.type === "BlockStatement") yield block.body;
  for (const part of Object.values(node)) yield* blocksIn(part);
}

function blocksOf(code: string): AnyNode[][] {
  try {
    // A continue outside its loop cannot be parsed, so a name of the same length stands in for it.
    return [...blocksIn(parse(code.replace(/\bcontinue\b/g, "CONTINUE"), { ecmaVersion: "latest" }))];
  } catch {
    return [];
  }
}

/** JavaScript in which a loop takes in some of the statements after it. */
export function linesOutsideLoops(code: string): Suspicion[] {
  const found = blocksOf(code).flatMap((block) =>
    block.flatMap((loop, at) => {
      if (loop.type !== "ForStatement" && loop.type !== "ForOfStatement" && loop.type !== "WhileStatement") return [];
      const after = block.slice(at + 1).filter(({ type }) => type !== "ReturnStatement");
      const { start, end, type } = loop.body;
      const hasBraces = type === "BlockStatement";
      const body = hasBraces ? code.slice(start + 1, end - 1) : code.slice(start, end);
      const advice = hasBraces ? "Move the loop’s } further down." : "Put { and } round all the loop’s lines.";
      return after.map((last) => ({
        mended: `${code.slice(0, start)}{${body};${code.slice(end, last.end)}}${code.slice(last.end)}`,
        reason: `${OUTSIDE} ${advice}`,
        line: lineAt(code, (after[0] ?? last).start),
        isGuess: true,
      }));
    }),
  );
  return found.slice(0, MOST_TRIES);
}

interface Line {
  number: number;
  text: string;
  indent: number;
}

/** The lines that begin the blocks still open after these ones, innermost first, each with the indent of its block. */
function openBlocks(before: readonly Line[]): { head: Line; indent: number }[] {
  const open: { head: Line; indent: number }[] = [];
  let least = Infinity;
  for (const [at, head] of [...before.entries()].reverse()) {
    if (head.indent < least && head.text.endsWith(":"))
      open.push({ head, indent: before[at + 1]?.indent ?? head.indent + 4 });
    least = Math.min(least, head.indent);
  }
  return open;
}

/** Python in which a line, alone or with some that follow it, is indented into a block above it. */
export function linesToIndent(code: string, isUnreadable: boolean): Suspicion[] {
  const source = code.split("\n").map((text) => text.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)));
  const lines = source
    .map((text, at) => ({ number: at + 1, text: text.replace(/#.*/, "").trim(), indent: text.search(/\S/) }))
    .filter(({ text }) => text);
  // A function's closing return is in its place, even when the loop above it is empty.
  const closing = lines.at(-1);
  const isClosed = closing?.text.startsWith("return") && closing.indent > 0 && closing.indent === lines[1]?.indent;
  const movable = isClosed ? lines.slice(0, -1) : lines;
  const found = movable.flatMap((first, at) =>
    openBlocks(lines.slice(0, at)).flatMap(({ head, indent }) => {
      const word = /\w+/.exec(head.text)?.[0];
      const isLoop = word === "for" || word === "while";
      // To move a line that Python accepts into an if could make a loop endless.
      if (indent <= first.indent || !(isLoop || isUnreadable)) return [];
      const rest = movable.slice(at);
      const ends = rest.filter((last, place) => last === first || (rest[place + 1]?.indent ?? 0) <= first.indent);
      const shift = " ".repeat(indent - first.indent);
      const shifted = (last: Line): string[] =>
        source.map((text, row) => (row + 1 >= first.number && row + 1 <= last.number ? shift + text : text));
      return ends.map((last) => ({
        mended: shifted(last).join("\n"),
        reason: `${isLoop ? OUTSIDE : `This line belongs inside the ${word} on line ${head.number}.`} Indent it${
          last === first ? "" : `, and the rest down to line ${last.number}`
        }.`,
        line: first.number,
        isGuess: true,
      }));
    }),
  );
  // Code that cannot be read takes no time to try.
  return isUnreadable ? found.slice(0, 10 * MOST_TRIES) : found.slice(0, MOST_TRIES);
}
