import type { AstroIntegration } from "astro";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGES_FOLDER, type Package } from "../lib/running/packages.ts";

/** As much of Pyodide's lock file as is used here. */
export interface Lock {
  packages: Record<string, { file_name: string; sha256: string; imports: string[]; depends: string[] }>;
}

/** It draws through a page's own canvas, and the sandbox has none. */
const UNUSABLE = "pygame-ce";

/** The lock file spells one name in several ways. */
function normalised(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, "-");
}

function checkedPackages(folder: string, lock: Lock): Package[] {
  const wheels = readdirSync(folder).filter((file) => file.endsWith(".whl"));
  if (wheels.length === 0) throw new Error(`PYTHON_PACKAGES names ${folder}, which has no .whl files.`);
  const packages = wheels.map((file): Package => {
    const [name, entry] = Object.entries(lock.packages).find(([, { file_name }]) => file_name === file) ?? [];
    if (!name || !entry) throw new Error(`${file} is not one of the wheels of this version of Pyodide.`);
    const hash = createHash("sha256").update(readFileSync(join(folder, file)));
    if (hash.digest("hex") !== entry.sha256) throw new Error(`${file} differs from the one in Pyodide’s lock file.`);
    return { name: normalised(name), file, imports: entry.imports, depends: entry.depends.map(normalised) };
  });
  for (const { name, depends } of packages) {
    const absent = depends.filter((other) => !packages.some((each) => each.name === other));
    if (absent.length > 0) throw new Error(`${name} also needs the wheels of ${absent.join(", ")}.`);
  }
  return packages.filter(({ name }) => name !== UNUSABLE);
}

/** Copies a folder's wheels into a built site, with a list of them. With no folder, the list is empty. */
export function writePackages(site: string, folder: string | undefined, lock: Lock): void {
  const packages = folder ? checkedPackages(folder, lock) : [];
  mkdirSync(join(site, PACKAGES_FOLDER), { recursive: true });
  for (const { file } of packages) copyFileSync(join(folder ?? "", file), join(site, PACKAGES_FOLDER, file));
  writeFileSync(join(site, PACKAGES_FOLDER, "index.json"), JSON.stringify(packages));
}

export function pythonPackages(): AstroIntegration {
  const lock = createRequire(import.meta.url)("pyodide/pyodide-lock.json") as Lock;
  return {
    name: "python-packages",
    hooks: { "astro:build:done": ({ dir }) => writePackages(fileURLToPath(dir), process.env["PYTHON_PACKAGES"], lock) },
  };
}
