import type { AstroIntegration } from "astro";
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { minifySync } from "vite";

/** Astro sends an inline script as it was written, comments and all. They count against every page's budget. */
export function minifyInlineScripts(): AstroIntegration {
  return {
    name: "minify-inline-scripts",
    hooks: {
      "astro:build:done"({ dir }) {
        const folder = fileURLToPath(dir);
        for (const page of globSync("**/*.html", { cwd: folder })) {
          const html = readFileSync(join(folder, page), "utf8").replace(
            /(?<=<script>)[^]*?(?=<\/script>)/g,
            (written) => {
              const { code, errors } = minifySync("inline.js", written, { compress: { target: "es2023" } });
              if (errors[0]) throw new Error(`An inline script in ${page} cannot be read: ${errors[0].message}`);
              return code;
            },
          );
          writeFileSync(join(folder, page), html);
        }
      },
    },
  };
}
