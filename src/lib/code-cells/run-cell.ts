import { fern } from "../ifs/fern.ts";
import { LETTERS, type Transform } from "../ifs/transform.ts";
import { CELL_NAMES, CELL_PICTURE, CELLS, VIEW, type CellName } from "./cells.ts";
import { checkChoose, checkStep } from "./check-choice.ts";
import { checkCountHits, checkScreenEdges } from "./check-counts.ts";
import { checkApply } from "./check-move.ts";
import { checkToPixel } from "./check-picture.ts";
import { explainError } from "./explain-error.ts";
import { CodeError, type CodeLanguage, type Earlier, type Interpreter, type Loaded } from "./interpreter.ts";
import { cellIn, PYTHON_CELLS } from "./python-cells.ts";
import { spelt } from "./python.ts";
import { withOutput, type Outcome, type Report } from "./report.ts";
import { suspicionsOf } from "./suspicions.ts";
import { EdgeFault, Fault, type Attempt } from "./verdict.ts";

export interface Run {
  name: CellName;
  code: string;
  /** The reader's own working versions of earlier cells, for the picture. The solutions stand in for any that are missing. */
  earlier: Partial<Record<CellName, string>>;
}

export interface Picture {
  counts: Uint32Array;
  /** The earlier cells whose reader's versions drew it. */
  own: CellName[];
}

const CHECKS: Record<CellName, (attempt: Attempt, loaded: Loaded) => void> = {
  apply: checkApply,
  choose: checkChoose,
  step: checkStep,
  toPixel: checkToPixel,
  countHits: checkCountHits,
};

/** A countHits that puts up with wrong functions, so that a mistake has a picture too. */
const DRAW: Record<CodeLanguage, string> = {
  javascript: CELLS.countHits.solution.replace("toPixel(x, y, width, height)", "Array.from($&, Math.floor)"),
  python: PYTHON_CELLS.countHits.solution.replace("to_pixel(x, y, width, height)", "map(math.floor, $&)"),
};

function cellsUpTo(name: CellName, language: CodeLanguage, own: Run["earlier"] = {}): Earlier[] {
  return CELL_NAMES.slice(0, CELL_NAMES.indexOf(name)).map((each) => ({
    name: each,
    code: own[each] ?? cellIn(language, each).solution,
  }));
}

/** The first number that the code has changed in the table or the window that it was given. */
function changeIn({ transforms, view }: ReturnType<Loaded["given"]>): string | undefined {
  const rows = Array.isArray(transforms) ? (transforms as Partial<Transform>[]) : [];
  if (rows.length !== fern.transforms.length) return "how many transforms there are";
  for (const [index, move] of fern.transforms.entries())
    for (const letter of [...LETTERS, "p"] as const)
      if (rows[index]?.[letter] !== move[letter]) return `transforms[${index}].${letter}`;
  return Object.entries(VIEW).flatMap(([edge, value]) => (Object(view)[edge] === value ? [] : `view.${edge}`))[0];
}

/** Refuses a function that alters the table, or the transform, that it is handed. */
function leavingAlone(attempt: Attempt, name: CellName): Attempt {
  const numbers = (value: unknown): string => JSON.stringify(value, [...LETTERS, "p"]);
  return (...values) => {
    const before = numbers(values[0]);
    const result = attempt(...values);
    if (numbers(values[0]) !== before)
      throw new Fault(`${name} changes the numbers that it is given, so the next hop would get different ones.`);
    return result;
  };
}

/** What is wrong with some code. It is run beside our earlier functions, so that no other cell can sway the verdict. */
function faultIn(
  interpreter: Interpreter,
  name: CellName,
  code: string,
  write?: (text: string) => void,
): Fault | CodeError | undefined {
  try {
    const earlier = cellsUpTo(name, interpreter.language);
    const loaded = interpreter.load(code, { earlier, write });
    const attempt = loaded.find(name);
    if (!attempt)
      return new Fault(
        `There is no function called ${name}. ${
          code.toLowerCase().replaceAll("_", "").includes(name.toLowerCase())
            ? "Check its spelling and its capitals."
            : "A whole program of your own belongs in this lesson’s last cell."
        }`,
      );
    const change = name === "apply" || name === "choose" ? undefined : changeIn(loaded.given());
    if (change)
      return new Fault(`Your code changes ${change}, so this is not Barnsley’s fern. The last cell lets you.`);
    CHECKS[name](leavingAlone(attempt, name), loaded);
    if (name === "countHits") checkScreenEdges((view) => interpreter.load(code, { earlier, view }).find(name));
    const float = name === "choose" || name === "toPixel" ? loaded.float?.() : undefined;
    if (float === undefined) return undefined;
    return new EdgeFault(
      `${name} gives ${float}, which is a float, and a place in a list must be an int. Math.floor gives an int, but / does not, nor does // on a float.`,
    );
  } catch (error) {
    if (error instanceof Fault || error instanceof CodeError) return error;
    throw error;
  }
}

const [UNREADABLE, CRASHES, WRONG, DRAWS_THE_FERN, PASSES] = [0, 1, 2, 3, 4];

function progressOf(fault: Fault | CodeError | undefined): number {
  if (fault instanceof CodeError) return fault.isSyntax ? UNREADABLE : CRASHES;
  return fault instanceof EdgeFault ? DRAWS_THE_FERN : fault ? WRONG : PASSES;
}

/** A slip in the text whose mending is enough to draw the fern, or to get rid of the error. */
function slipBehind(fault: Fault | CodeError, interpreter: Interpreter, { name, code }: Run): Outcome | undefined {
  const error = fault instanceof CodeError ? fault : undefined;
  let [drawing, running]: [Outcome?, Outcome?] = [];
  for (const { mended, reason, line, isGuess } of suspicionsOf(code, interpreter.language, !!error?.isSyntax)) {
    const progress = progressOf(faultIn(interpreter, name, mended));
    if (progress <= progressOf(fault)) continue;
    const outcome = { correct: false, line, message: `Not yet. Line ${line}: ${reason}` };
    if (progress === PASSES) return outcome;
    if (progress === DRAWS_THE_FERN) drawing ??= outcome;
    // Changing a line that is right can hide an error too, by keeping the code from reaching it.
    if (error?.isSyntax || (error?.line === line && !isGuess)) running ??= outcome;
  }
  return drawing ?? running;
}

/** The whole program's picture, with the reader's function doing its part. A wrong one may give anything at all. */
function pictureBy(interpreter: Interpreter, { name, code, earlier }: Run): Picture | undefined {
  const { width, height, points } = CELL_PICTURE;
  const { language } = interpreter;
  const before = cellsUpTo(name, language, earlier);
  const all = [
    ...before,
    { name, code, mayChange: true },
    ...cellsUpTo("countHits", language).slice(before.length + 1),
  ];
  try {
    const loaded =
      name === "countHits"
        ? interpreter.load(code, { earlier: before })
        : interpreter.load(DRAW[language], { earlier: all });
    const counts = loaded.find("countHits")?.(points, width, height) as ArrayLike<number>;
    return {
      counts: Uint32Array.from({ length: width * height }, (_, at) => Math.max(0, Number(counts[at]) || 0)),
      own: before.map(({ name }) => name).filter((each) => earlier[each] !== undefined),
    };
  } catch {
    return undefined;
  }
}

/**
 * Runs a cell, checks it, and gives the picture that it draws. The last outcome that it reports is the best. It may
 * never return, so it belongs in a worker that can be thrown away.
 */
export function runCell(interpreter: Interpreter, run: Run, report: (report: Report) => void): Picture | undefined {
  const { name, code } = run;
  const { language } = interpreter;
  report({ kind: "started" });
  const fault = withOutput(report, (write) => faultIn(interpreter, name, code, write));
  const outcome: Outcome =
    fault instanceof CodeError
      ? explainError(fault, code, language)
      : {
          correct: !fault,
          message: spelt(fault ? `Not yet. ${fault.message}` : `Correct. ${CELLS[name].praise}`, language),
        };
  report({ kind: "outcome", outcome });
  const slip = fault && slipBehind(fault, interpreter, run);
  if (slip) report({ kind: "outcome", outcome: slip });
  return pictureBy(interpreter, run) ?? pictureBy(interpreter, { ...run, earlier: {} });
}
