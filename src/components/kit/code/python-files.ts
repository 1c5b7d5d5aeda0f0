import type { PythonFiles } from "@lib/code-cells/python.ts";
import { signal } from "@preact/signals";
import lock from "pyodide/pyodide-lock.json?url";
import module from "pyodide/pyodide.asm.mjs?url";
import wasm from "pyodide/pyodide.asm.wasm?url";
import loader from "pyodide/pyodide.mjs?url";
import library from "pyodide/python_stdlib.zip?url";
import { inOneFile } from "../url.ts";
import { largeFile } from "./large-files.ts";

const ADDRESSES = { loader, module, wasm, library, lock };
/** Near enough for a progress bar. A server that compresses does not say how long a file is. */
const TOTAL_BYTES = 13.5e6;

/** How much has arrived, from 0 to 1, while it is arriving. */
export const pythonProgress = signal<number | undefined>(undefined);

function count(bytes: number): void {
  pythonProgress.value = Math.min(1, (pythonProgress.peek() ?? 0) + bytes / TOTAL_BYTES);
}

async function fetchAll(): Promise<PythonFiles> {
  if (inOneFile())
    throw new Error("Python is too large for the one-file copy. Use JavaScript here, or the site itself.");
  const entries = Object.entries(ADDRESSES).map(async ([name, address]) => [name, await largeFile(address, count)]);
  try {
    return Object.fromEntries(await Promise.all(entries)) as PythonFiles;
  } catch {
    throw new Error("Python could not be fetched. Check the connection, and press Run again. Your code is kept.");
  } finally {
    await Promise.allSettled(entries);
    pythonProgress.value = undefined;
  }
}

let files: Promise<PythonFiles> | undefined;

/** Fetches Python once, and keeps it for use offline. It rejects with a message for the reader. */
export function pythonFiles(): Promise<PythonFiles> {
  files ??= fetchAll();
  files.catch(() => (files = undefined));
  return files;
}

/** What to say while Python is on its way. */
export function pythonStatus(): string {
  const share = pythonProgress.value;
  return share === undefined
    ? "Starting Python…"
    : `Fetching Python, which is needed only once: ${Math.floor(100 * share)}%`;
}
