import { consoleFor } from "@lib/code-cells/javascript.ts";
import type { PlacedCell } from "@lib/notebook/editing.ts";
import type { CellsRequest, KernelReply, Output, SliderState } from "@lib/notebook/output.ts";
import { needsPage } from "@lib/running/kinds.ts";
import { Recorder } from "@lib/running/recorder.ts";
import { messageOf } from "@lib/text/errors.ts";
import { Runtime, type Variable } from "@observablehq/runtime";
import { refusal } from "./error-output.ts";
import { plotFor } from "./plot.ts";
import { prepareCell, preparePython, prepareScript, type Prepared } from "./prepare.ts";
import { SCOPE } from "./scope.ts";
import { sliderFor } from "./sliders.ts";
import { turnOf } from "./turns.ts";

type Post = (reply: KernelReply) => void;

interface Defined {
  variables: Variable[];
  /** What its definition depends on, as text, to tell when that has changed. */
  key: string;
  slid: Map<string, number>;
  answers: string[];
  /** That of its latest run. */
  recorder?: Recorder;
  /** Defines it again, so that it and all that use it are run. */
  rerun(): void;
}

/** What a cell is rejected with once it has said why itself, so that those that use it are not run. */
class Unfinished extends Error {}

const main = new Runtime(
  Object.fromEntries(Object.entries(SCOPE).map(([name, value]) => [name, () => value])),
).module();
const defined = new Map<string, Defined>();
/** The cells that are waiting for a value. */
export const pending = new Set<string>();
/** Those whose cells are running, oldest first. */
const recording = new Set<Recorder>();
/** The cells' ids, from the top down. */
let order: string[] = [];

function retire(entry: Defined): void {
  entry.recorder?.close();
  entry.recorder = undefined;
}

function remove(id: string): void {
  const entry = defined.get(id);
  for (const variable of entry?.variables ?? []) variable.delete();
  if (entry) retire(entry);
  defined.delete(id);
  pending.delete(id);
}

function define(cell: PlacedCell, prepared: Prepared, key: string, request: CellsRequest, post: Post): void {
  const { id } = cell;
  const [held, seed] = [request.held.includes(id), Math.random()];
  remove(id);
  let sliders: SliderState[] = [];
  const say = (output: Output, animating?: boolean): void => {
    if (defined.get(id) !== entry) return;
    pending.delete(id);
    if (!held) post({ kind: "result", id, output, sliders: sliders.slice(0, 24), animating });
  };

  const run = async (...values: unknown[]): Promise<unknown[]> => {
    await turnOf(order.indexOf(id));
    if (held || defined.get(id) !== entry) throw new Unfinished();
    retire(entry);
    const { answers } = entry;
    const recorder = (entry.recorder = new Recorder({ id, post, answers, examining: request.examining }));
    const isCurrent = (): boolean => entry.recorder === recorder;
    // A function that is called from another cell prints there.
    const active = (): Recorder => (recording.has(recorder) ? recorder : ([...recording].at(-1) ?? recorder));
    const own = (unseen = false): Record<string, unknown> => ({
      console: consoleFor((text) => active().print(`${text}\n`)),
      slider: sliderFor(entry.slid, unseen ? [] : sliders),
      plot: (x: number, y: number) => plotFor(active())(x, y),
    });
    const end = (output: Output, animating = false): void => {
      if (!animating) recording.delete(recorder);
      recorder.flush(true);
      if (isCurrent()) say(recorder.halted ?? output, animating);
    };
    post({ kind: "running", id });
    sliders = [];
    recording.add(recorder);
    const inputs = Object.fromEntries(prepared.inputs.map((name, at) => [name, values[at]]));
    const { output, values: made, animation } = await prepared.run({ recorder, inputs, own, answers, seed, isCurrent });
    end(output, animation !== undefined);
    void animation?.then((last) => end(last ?? output));
    if (!made || recorder.halted) throw new Unfinished();
    return made;
  };
  const whole = main.variable({
    pending() {
      if (defined.get(id) !== entry) return;
      retire(entry);
      pending.add(id);
      if (!held) post({ kind: "waiting", id });
    },
    rejected(error) {
      if (error instanceof Unfinished) return void (defined.get(id) === entry && pending.delete(id));
      if (defined.get(id) === entry && !held) post({ kind: "running", id });
      say(refusal(error, cell));
    },
  });
  const parts = prepared.outputs.map((name, at) =>
    main
      // Its cell runs well enough, and only the name clashes. That has to be said after the cell's own value.
      .variable({
        rejected: (error) => /more than once/.test(messageOf(error)) && setTimeout(() => say(refusal(error, cell)), 50),
      })
      .define(name, [`cell ${id}`], (values: unknown[]) => values[at]),
  );
  const entry: Defined = {
    key,
    variables: [whole, ...parts],
    slid: new Map(Object.entries(cell.sliders ?? {})),
    answers: [],
    rerun() {
      pending.add(id);
      whole.define(`cell ${id}`, prepared.inputs, run);
    },
  };
  defined.set(id, entry);
  entry.rerun();
}

/** Makes the runtime's cells match the notebook's. */
export function setCells(request: CellsRequest, post: Post): void {
  const cells = request.cells.filter(({ kind }) => kind !== "text");
  order = cells.map(({ id }) => id);
  for (const id of defined.keys()) if (!order.includes(id)) remove(id);
  const sharing = new Map(
    cells
      .filter(({ kind, source }) => kind === "javascript" && !request.examining && !needsPage(source))
      .map((cell) => [cell, prepareCell(cell)]),
  );
  const names = [...sharing.values()].flatMap(({ outputs }) => outputs);
  const allPython = cells.flatMap(({ kind, source }) => (kind === "python" ? source : [])).join("\n");
  let above: string | undefined;
  for (const cell of cells) {
    const prepared =
      cell.kind === "python"
        ? preparePython(cell, names, allPython, above)
        : (sharing.get(cell)?.among(names) ?? prepareScript(cell, names));
    const clashes = prepared.outputs.filter((name) => names.indexOf(name) !== names.lastIndexOf(name));
    const key = JSON.stringify([cell.kind, cell.source, prepared.inputs, clashes, request.held.includes(cell.id)]);
    if (defined.get(cell.id)?.key !== key || request.again.includes(cell.id))
      define(cell, prepared, key, request, post);
    if (cell.kind === "python") above = `cell ${cell.id}`;
  }
}

export function slide(id: string, label: string, value: number): void {
  defined.get(id)?.slid.set(label, value);
  defined.get(id)?.rerun();
}

export function answer(id: string, text: string): void {
  defined.get(id)?.answers.push(text);
  defined.get(id)?.rerun();
}
