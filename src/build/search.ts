import type { AstroIntegration } from "astro";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { close, createIndex } from "pagefind";

/** Controls, navigation, displayed equations and a formula's second and third spellings are not worth finding. */
const UNINDEXED = [".frame", ".katex-html", "annotation", ".equation", ".question", ".printer", "nav", ".figure-alt"];

async function writeIndex(folder: string): Promise<void> {
  const { index, errors } = await createIndex({ excludeSelectors: UNINDEXED });
  if (!index) throw new Error(errors.join("\n"));
  await index.addDirectory({ path: folder });
  // The site has a search page of its own, so Pagefind's ready-made ones are left out.
  for (const { path, content } of (await index.getFiles()).files.filter(
    ({ path }) => !/-(ui|highlight)\./.test(path),
  )) {
    const file = join(folder, "pagefind", path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  await close();
}

export function search(): AstroIntegration {
  return { name: "search", hooks: { "astro:build:done": ({ dir }) => writeIndex(fileURLToPath(dir)) } };
}
