import { Button } from "@kit/controls/button.tsx";
import { Dialog } from "@kit/controls/dialog.tsx";
import { FileButton } from "@kit/controls/file-button.tsx";
import { copyText } from "@kit/share/copy.ts";
import { download } from "@kit/share/download.ts";
import { textOfFile } from "@kit/share/text-of-file.ts";
import { storage } from "@kit/storage/storage.ts";
import { addressOf, url } from "@kit/url.ts";
import { LONGEST_LINK, writeLink } from "@lib/storage/link.ts";
import { isJupyter } from "@lib/import/jupyter-cells.ts";
import { withIds, type OpenNotebook } from "@lib/notebook/editing.ts";
import {
  contentOf,
  differ,
  MOST_NOTEBOOK_MEGABYTES,
  readNotebook,
  writeNotebook,
  type Notebook,
} from "@lib/notebook/format.ts";
import { fromJupyter, toJupyter } from "@lib/notebook/jupyter.ts";
import { STARTERS } from "@lib/notebook/starters.ts";
import { notebookStore } from "@lib/storage/stores/notebooks.ts";
import { fileNameOf } from "@lib/text/escape.ts";
import { randomId } from "@lib/support/random-id.ts";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { keptNotebook, openingOf, type Opening } from "./opening.ts";

interface Props {
  id: string;
  notebook: Notebook;
  onOpen(opening: Opening): void;
  onClose(): void;
}

/** Starts, opens, saves and deletes notebooks. */
export function NotebooksDialog({ id, notebook, onOpen, onClose }: Props): JSX.Element {
  const [message, setMessage] = useState("");
  /** They stay in the list until it is closed, so that they can be brought back. */
  const [deleted, setDeleted] = useState<Record<string, OpenNotebook | undefined>>({});
  const [own] = useState(() =>
    storage.idsIn(notebookStore).filter((each) => !Object.hasOwn(STARTERS, each) && keptNotebook(each).read()),
  );
  const element = useRef<HTMLDivElement>(null);
  const fileName = fileNameOf(notebook.title, "notebook");

  const add = (content: Notebook): void => {
    const fresh = randomId();
    keptNotebook(fresh).write(withIds(content, "cell"));
    onOpen({ id: fresh });
  };
  const openFile = async (file: File): Promise<void> => {
    const { text, problem } = await textOfFile(file, MOST_NOTEBOOK_MEGABYTES);
    const content =
      problem ?? (isJupyter(text) ? fromJupyter(text, file.name.replace(/\.\w+$/, "")) : readNotebook(text));
    if (typeof content === "string") setMessage(`${content} Nothing has been changed.`);
    else add(content);
  };
  const copyLink = async (): Promise<void> => {
    const link = addressOf(url("/notebook/")).href + writeLink("notebook", contentOf(notebook));
    if (link.length > LONGEST_LINK) setMessage("This notebook is too long for a link. Save it as a file.");
    else if (element.current) setMessage(await copyText(link, element.current));
  };
  const toggle = (each: string): void => {
    const [store, was] = [keptNotebook(each), deleted[each]];
    setDeleted({ ...deleted, [each]: was ? undefined : store.read() });
    if (was) store.write(was);
    else store.remove();
  };

  return (
    <Dialog title="Notebooks" onClose={onClose}>
      <div ref={element} class="notebook-list">
        <div class="button-row">
          <Button onPress={() => add({ title: "Untitled", cells: [{ kind: "javascript", source: "" }] })}>
            New notebook
          </Button>
          <FileButton accept=".json,.ipynb,application/json" onFile={openFile}>
            Open a file
          </FileButton>
          <Button
            once
            onPress={() => download(`${fileName}.notebook.json`, writeNotebook(notebook), "application/json")}
          >
            Save as a file
          </Button>
          <Button once onPress={() => download(`${fileName}.ipynb`, toJupyter(notebook), "application/x-ipynb+json")}>
            Save for Jupyter
          </Button>
          <Button onPress={copyLink}>Copy link</Button>
        </div>
        <p aria-live="polite">{message}</p>
        <h3>To start from</h3>
        {Object.entries(STARTERS).map(([each, starter]) => (
          <div key={each}>
            <Button look="quiet" onPress={() => onOpen(openingOf(each))}>
              {starter.title}
              {differ(keptNotebook(each).read() ?? starter, starter) && " (edited)"}
            </Button>
          </div>
        ))}
        {own.length > 0 && <h3>Yours</h3>}
        {own.map((each) => {
          const title = (deleted[each] ?? keptNotebook(each).read())?.title || "Untitled";
          const action = deleted[each] ? "Bring back" : "Delete";
          return (
            <div key={each}>
              <Button look="quiet" inactive={!!deleted[each]} onPress={() => onOpen({ id: each })}>
                {title}
              </Button>
              {each !== id && (
                <Button look="quiet" label={`${action} ${title}`} onPress={() => toggle(each)}>
                  {action}
                </Button>
              )}
            </div>
          );
        })}
      </div>
    </Dialog>
  );
}
