import type { AstroIntegration } from "astro";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { fontLinks } from "./preload-fonts.ts";

const EAGER_ISLAND = /<astro-island [^>]*client="load"[^]*?<\/astro-island>/g;
const ISLAND_SCRIPT = /(?:component|renderer)-url="([^"]+)"/g;
const PAGE_SCRIPT = /<script type="module" src="([^"]+)"/g;
/** A status line that is waiting for a calculation. */
const BUSY_STATUS = 'role="status" aria-busy="true"';

/** An island whose code is in a shared file gets a script that only passes it on. This saves that request. */
function withoutRelays(html: string, folder: string, base: string): string {
  return html.replace(/component-url="([^"]+)" component-export="(\w+)"/g, (whole, url: string, name: string) => {
    const code = readFileSync(join(folder, url.slice(base.length)), "utf8");
    const [, own, file = ""] = new RegExp(`^export\\{([\\w$]+) as ${name}\\}from"([^"]+)";$`).exec(code.trim()) ?? [];
    return own ? `component-url="${posix.join(posix.dirname(url), file)}" component-export="${own}"` : whole;
  });
}

/**
 * Names, in each page's head, every script that its first figure needs. Left to itself, the browser would find them one
 * layer of imports at a time, and only after reading the page. Its workers' scripts are named at the foot, behind the fonts.
 */
export function preload(base: string): AstroIntegration {
  const importsOf = new Map<string, readonly string[]>();

  const withImports = (entries: readonly string[]): string[] => {
    const scripts = new Set(entries);
    // A set's loop also visits what is added during it.
    for (const script of scripts) for (const imported of importsOf.get(script) ?? []) scripts.add(imported);
    return [...scripts];
  };
  const scriptsIn = (html: string, pattern: RegExp): string[] =>
    [...html.matchAll(pattern)].map(([, url = ""]) => posix.relative(base, url));
  const workersFor = (islands: string): string[] => {
    const names = [islands.includes('class="plane"') && "paint", islands.includes(BUSY_STATUS) && "calculation"];
    return [...importsOf.keys()].filter((file) => names.some((name) => name && file.includes(`/${name}-worker.`)));
  };
  const linksTo = (scripts: readonly string[]): string =>
    scripts.map((script) => `<link rel="modulepreload" href="${base}${script}">`).join("");

  return {
    name: "preload",
    hooks: {
      "astro:config:setup"({ updateConfig, addClientDirective }) {
        for (const name of ["soon", "later"])
          addClientDirective({ name, entrypoint: new URL(`../components/prose/client-${name}.ts`, import.meta.url) });
        updateConfig({
          vite: {
            plugins: [
              {
                name: "note-imports",
                writeBundle(_, bundle) {
                  for (const file of Object.values(bundle))
                    if (file.type === "chunk") importsOf.set(file.fileName, file.imports);
                },
              },
            ],
          },
        });
      },
      "astro:build:done": ({ dir }) => {
        const folder = fileURLToPath(dir);
        for (const page of globSync("**/*.html", { cwd: folder })) {
          const html = withoutRelays(readFileSync(join(folder, page), "utf8"), folder, base);
          const islands = html.match(EAGER_ISLAND)?.join() ?? "";
          const first = withImports(scriptsIn(islands, ISLAND_SCRIPT));
          const next = withImports([...scriptsIn(html, PAGE_SCRIPT), ...workersFor(islands)]).filter(
            (script) => !first.includes(script),
          );
          writeFileSync(
            join(folder, page),
            html
              .replace("</head>", `${linksTo(first)}${fontLinks(html, folder, base)}</head>`)
              .replace("</body>", `${linksTo(next)}</body>`),
          );
        }
      },
    },
  };
}
