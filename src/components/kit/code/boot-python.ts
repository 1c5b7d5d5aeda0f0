import type { PythonFiles } from "@lib/code-cells/python.ts";
import type { Pyodide } from "@lib/running/python-cells.ts";

export interface Python extends Pyodide {
  /** Gives the packages that it managed to load. */
  loadPackage(address: string): Promise<unknown[]>;
}

interface Loader {
  loadPyodide(options: object): Promise<Python>;
}

/** Where Python takes its files to be. */
export const PYTHON_ADDRESS = "https://python.invalid/";

function importBytes<Module>(bytes: ArrayBuffer): Promise<Module> {
  const text = new TextDecoder().decode(bytes).replace(/[%#?\t\r\n]/g, encodeURIComponent);
  return import(/* @vite-ignore */ `data:text/javascript;charset=utf-8,${text}`) as Promise<Module>;
}

/** Starts Python in a module worker. Pyodide can only fetch its files, so this replaces the worker's `fetch`, which afterwards reaches nothing. */
export async function bootPython(files: PythonFiles, wheels: Record<string, ArrayBuffer> = {}): Promise<Python> {
  const answer = async (address: unknown): Promise<Response> => {
    const name = String(address).slice(PYTHON_ADDRESS.length);
    if (name.endsWith(".wasm")) return new Response(files.wasm, { headers: { "Content-Type": "application/wasm" } });
    const bytes = name.endsWith(".zip") ? files.library : Object.hasOwn(wheels, name) && wheels[name];
    return bytes ? new Response(bytes) : Promise.reject(new TypeError("Code here cannot use the network."));
  };
  Object.assign(globalThis, { fetch: answer });
  const { loadPyodide } = await importBytes<Loader>(files.loader);
  return loadPyodide({
    indexURL: PYTHON_ADDRESS,
    packageBaseUrl: PYTHON_ADDRESS,
    createPyodideModule: (await importBytes<{ default: unknown }>(files.module)).default,
    lockFileContents: new TextDecoder().decode(files.lock),
    stdout() {},
    stderr() {},
  });
}
