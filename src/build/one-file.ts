import { globSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { ARCHIVE_ID, type Archive } from "../portable/archive.ts";
import { portableScript, standaloneScript } from "./standalone-script.ts";

/** Search needs a server, p5's licence needs it to stay a file of its own, and the offline copy is this file's own job. */
const LEFT_OUT = /^(pagefind\/|_astro\/p5\.min\.|search\/|sw\.js$|preview\.png$|icon-512\.png$|fern-lessons\.html$)/;

/** A module that is loaded from a blob has no folder, so it names its imports by paths that an import map knows. */
function portableModule(code: string, path: string, files: readonly string[]): string {
  return code
    .replace(/(?<=(?:from|import)\s*\(?)(["'`])(\.\/[^"'`]+\.js)\1/g, (whole, _, name: string) => {
      const imported = posix.join(posix.dirname(path), name);
      return files.includes(imported) ? `"${imported}"` : whole;
    })
    .replaceAll("import.meta.url", '"https://site.invalid/"')
    .replace(/__vite__mapDeps\(\[[\d,]*\]\)/g, "addStyles($&)");
}

function portablePage(html: string, base: string): string {
  return html
    .replace(/<img [^>]*class="for-(?:light|dark) [^>]*>/g, "")
    .replace(/<link rel="(?:modulepreload|preload|manifest|canonical)"[^>]*>/g, "")
    .replace(
      /((?:component|renderer|before-hydration)-url=")([^"]+)/g,
      (_, name: string, file: string) => name + file.slice(base.length),
    );
}

/** Every browser that can open the copy reads the first of a font's formats. */
function portableStyles(css: string): string {
  return css.replace(/,\s*url\([^)]+\.(?:woff|ttf)\)\s*format\([^)]+\)/g, "");
}

async function archiveOf(folder: string, base: string): Promise<Archive> {
  const files = globSync("**/*.{html,js,css,png,woff2}", { cwd: folder })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => !LEFT_OUT.test(file))
    .sort();
  const archive: Archive = { base, texts: {}, binaries: {} };
  for (const file of files) {
    const content = readFileSync(join(folder, file));
    if (/-worker[.-][^/]*\.js$/.test(file)) archive.texts[file] = await standaloneScript(join(folder, file));
    else if (file.endsWith(".js")) archive.texts[file] = portableModule(String(content), file, files);
    else if (file.endsWith(".html")) archive.texts[file] = portablePage(String(content), base);
    else if (file.endsWith(".css")) archive.texts[file] = portableStyles(String(content));
    else archive.binaries[file] = content.toString("base64");
  }
  return archive;
}

/** The built site in `folder`, as one page that needs no server. */
export async function oneFile(folder: string, base: string): Promise<string> {
  const packed = gzipSync(JSON.stringify(await archiveOf(folder, base))).toString("base64");
  return `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Lessons</title>
<link rel="icon" href="data:,">
<body style="margin: 2rem; font: 1.1rem/1.5 system-ui">
<noscript>This is Fern Lessons in one file. It needs a browser with JavaScript. An iPhone or iPad only previews such a file, so install the site there instead.</noscript>
${await portableScript("open-page.ts")}
<script type="application/octet-stream" id="${ARCHIVE_ID}">${packed}</script>
</body>
</html>
`;
}
