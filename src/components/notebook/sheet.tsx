import { Button } from "@kit/controls/button.tsx";
import { useUndoKeys } from "@kit/hooks/use-undo-keys.ts";
import { kernelClient } from "@kit/sandbox/kernel-client.ts";
import { workOf } from "@kit/sandbox/kernel-status.ts";
import { storage } from "@kit/storage/storage.ts";
import { fingerprintOf, moved, withIds, type PlacedCell } from "@lib/notebook/editing.ts";
import { differ, MOST_CELLS, type Notebook } from "@lib/notebook/format.ts";
import { lastRunStore } from "@lib/storage/stores/notebooks.ts";
import { randomId } from "@lib/support/random-id.ts";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { CellView } from "./cell-view.tsx";
import { NotebooksDialog } from "./notebooks-dialog.tsx";
import { keptNotebook, type Opening } from "./opening.ts";
import { useNotebook } from "./use-notebook.ts";

const PAUSED = "Nothing has run yet. Read the code, then press Run all.";
const EMPTY = "Write some code, then press Run.";

/** One open notebook: its title, its tools and its cells. */
export function Sheet({ opening, onOpen }: { opening: Opening; onOpen(opening: Opening): void }): JSX.Element {
  const { id, original, trusted } = opening;
  const element = useRef<HTMLDivElement>(null);
  const [listing, setListing] = useState(false);
  /** The title of the copy that Back to the original has just made. */
  const [copied, setCopied] = useState<string>();
  const [ran, setRan] = useState<readonly PlacedCell[]>([]);
  /** The cell that last had the keyboard, and one that is to be given it. */
  const [current, focusing] = [useRef<string>(), useRef<string>()];
  const kernel = useMemo(
    () =>
      kernelClient({
        onSettled: (cells) => storage.entry(lastRunStore, id).write(cells ? fingerprintOf({ title: "", cells }) : -1),
      }),
    [],
  );
  const { stage, reason } = kernel.state.value;

  const everRun = useRef(new Map<string, PlacedCell>());
  const run = (cells: readonly PlacedCell[], again: readonly string[] = []): void => {
    setRan(cells);
    for (const cell of cells) everRun.current.set(cell.id, cell);
    const width = element.current?.querySelector(".notebook-result")?.clientWidth ?? 510;
    kernel.run(cells, again, width - 30);
  };
  // Arranging runs nothing new: each cell goes as it was last run.
  const { notebook, change, arrange, undo, redo } = useNotebook(opening, (cells) => {
    const known = cells.flatMap(({ id, sliders }) => {
      const last = everRun.current.get(id);
      return last ? { ...last, sliders } : [];
    });
    if (stage !== "paused") run(known);
  });

  useUndoKeys(undo, redo);
  const { title, cells } = notebook;

  useEffect(() => {
    const [code, last] = [fingerprintOf(notebook), storage.entry(lastRunStore, id).read() ?? 0];
    if (code === last || (trusted && original && code === fingerprintOf(original))) run(cells);
    return kernel.stop;
  }, []);
  useEffect(() => {
    const cell = element.current?.querySelector(`[data-cell="${focusing.current}"]`);
    focusing.current = undefined;
    cell?.scrollIntoView({ block: "nearest" });
    cell?.querySelector<HTMLElement>("textarea, [role=textbox]")?.focus();
  }, [cells]);

  const add = (): void => {
    const at = cells.findIndex((cell) => cell.id === current.current) + 1 || cells.length;
    const kind = cells[at - 1]?.kind === "python" ? "python" : "javascript";
    focusing.current = randomId();
    arrange(cells.toSpliced(at, 0, { id: focusing.current, kind, source: "" }));
  };
  const edited = original && differ(notebook, original);
  const goBackTo = (first: Notebook): void => {
    const copy = { ...notebook, title: `${title} (my edits)` };
    keptNotebook(randomId()).write(copy);
    setCopied(copy.title);
    const restored = withIds(first, randomId()).cells;
    arrange(restored);
    if (trusted) run(restored);
  };
  const waiting = cells.some(({ source }) => source.trim()) ? PAUSED : EMPTY;
  const work = workOf(kernel.state.value);
  const status = work ?? reason ?? (stage === "paused" ? waiting : "Up to date");

  return (
    <div ref={element} class="notebook">
      <div class="notebook-head">
        <input
          class="notebook-title"
          aria-label="Title"
          value={title}
          maxLength={120}
          onInput={({ currentTarget }) => change({ title: currentTarget.value })}
        />
        {edited && (
          <Button look="quiet" onPress={() => goBackTo(original)}>
            Back to the original
          </Button>
        )}
        <Button onPress={() => setListing(true)}>Notebooks</Button>
      </div>
      <div class="notebook-tools">
        <Button once look="primary" inactive={cells.length >= MOST_CELLS} onPress={add}>
          Add cell
        </Button>
        <Button
          onPress={() =>
            run(
              cells,
              cells.map((cell) => cell.id),
            )
          }
        >
          Run all
        </Button>
        <Button inactive={!work} onPress={kernel.stop}>
          Stop
        </Button>
        <Button look="quiet" inactive={!undo} onPress={() => undo?.()}>
          Undo
        </Button>
        <Button look="quiet" inactive={!redo} onPress={() => redo?.()}>
          Redo
        </Button>
        <p role="status" aria-busy={work !== undefined && stage !== "drawing"} data-stage={stage}>
          {status}
        </p>
      </div>
      {copied && !edited && (
        <p class="note" role="alert">
          Your edits are under Notebooks, as “{copied}”.
        </p>
      )}
      {opening.problem && (
        <p class="notebook-error" role="alert">
          {opening.problem}
        </p>
      )}
      {cells.map((cell, at) => (
        <CellView
          key={cell.id}
          cell={cell}
          number={at + 1}
          isLast={at === cells.length - 1}
          kernel={kernel}
          stale={!ran.some(({ id, kind, source }) => id === cell.id && kind === cell.kind && source === cell.source)}
          onChange={(part) => change({ cells: cells.with(at, { ...cell, ...part }) })}
          onRun={() => run(cells, [cell.id])}
          onMove={(by) => arrange(moved(cells, at, at + by))}
          onDelete={() => arrange(cells.toSpliced(at, 1))}
          onFocus={() => (current.current = cell.id)}
        />
      ))}
      {listing && (
        <NotebooksDialog
          id={id}
          notebook={notebook}
          onOpen={(next) => (setListing(false), onOpen(next))}
          onClose={() => setListing(false)}
        />
      )}
    </div>
  );
}
