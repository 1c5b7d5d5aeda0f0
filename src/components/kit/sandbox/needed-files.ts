import type { Cell } from "@lib/notebook/format.ts";
import type { PythonParts } from "@lib/notebook/output.ts";
import { importsIn } from "@lib/running/kinds.ts";
import { PACKAGES_FOLDER, packagesFor, type Package } from "@lib/running/packages.ts";
import p5Address from "p5-file?url";
import { largeFile } from "../code/large-files.ts";
import { pythonFiles } from "../code/python-files.ts";
import { inOneFile, url } from "../url.ts";

/* The sandbox can fetch nothing, so the page fetches for it. These reject with a message for the reader. */

let offered: Package[] | undefined;

/** Python, and those of the host's wheels that the cells import and that are not `installed`. */
export async function pythonParts(cells: readonly Cell[], installed: ReadonlySet<string>): Promise<PythonParts> {
  const files = await pythonFiles();
  try {
    const { PYTHON_MODULES: modules } = await import("@lib/running/python-modules.ts");
    offered ??= (await (await fetch(url(`/${PACKAGES_FOLDER}/index.json`))).json()) as Package[];
    const imports = cells.flatMap(({ kind, source }) => (kind === "python" ? importsIn(source) : []));
    const wheels = packagesFor(imports, offered)
      .filter(({ file }) => !installed.has(file))
      .map(async ({ file }) => [file, await largeFile(url(`/${PACKAGES_FOLDER}/${file}`))] as const);
    return { files, modules, wheels: Object.fromEntries(await Promise.all(wheels)) };
  } catch {
    throw new Error(
      "Python’s packages could not be fetched. Check the connection, and press Run again. Your code is kept.",
    );
  }
}

export async function p5Source(): Promise<string> {
  if (inOneFile()) throw new Error("p5 is not in the one-file copy. Use the site itself.");
  try {
    return new TextDecoder().decode(await largeFile(p5Address));
  } catch {
    throw new Error("p5 could not be fetched. Check the connection, and press Run again. Your code is kept.");
  }
}
