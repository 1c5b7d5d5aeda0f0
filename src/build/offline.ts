import type { AstroIntegration } from "astro";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateSW } from "workbox-build";
import { STILLS_FOLDER } from "./stills.ts";

/** Python is 13 MB, and p5 is 1 MB. So the page keeps these itself, once they have been asked for. */
const KEPT_ON_USE = ["_astro/{pyodide,python_stdlib}*.{mjs,wasm,zip,json}", "_astro/p5.min.*", "**/*.whl"];

/** Answers an address that is not one of the site's files. Its source is copied into the worker, so it stands alone. */
async function otherPage({ request, url }: { request: Request; url: URL }): Promise<Response> {
  const kept = (path: string): Promise<Response | undefined> =>
    caches.match(new URL(path, location.href), { ignoreSearch: true });
  if (await kept(`${url.pathname}/index.html`))
    return Response.redirect(`${url.origin}${url.pathname}/${url.search}`, 301);
  try {
    return await fetch(request);
  } catch {
    const page = await kept("404.html");
    return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
  }
}

/** Offline, the scripts are at hand and paint at once, so the stills are not kept. This stands alone too. */
function stillOrBlank({ request }: { request: Request }): Promise<Response> {
  const blank = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  return fetch(request).catch(() => new Response(blank, { headers: { "Content-Type": "image/svg+xml" } }));
}

/** Writes a service worker that keeps one whole build of the site. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const integrityOf = (file: string): string =>
    `sha256-${createHash("sha256")
      .update(readFileSync(join(folder, file)))
      .digest("base64")}`;
  const { warnings } = await generateSW({
    globDirectory: folder,
    globPatterns: ["**/*"],
    // Every browser that has service workers reads the maths fonts as WOFF2.
    globIgnores: [
      "**/*.{ttf,woff}",
      "preview.png",
      "fern-lessons.html",
      "fern-lessons-scorm.zip",
      ...KEPT_ON_USE,
      `${STILLS_FOLDER}/*`,
    ],
    swDest: join(folder, "sw.js"),
    inlineWorkboxRuntime: true,
    sourcemap: false,
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    // These have a hash in their names, so the copies that the page has just fetched will do.
    dontCacheBustURLsMatching: /^_astro\//,
    runtimeCaching: [
      { urlPattern: /\/stills\/\w+\.webp$/, handler: stillOrBlank },
      { urlPattern: ({ request }) => request.mode === "navigate", handler: otherPage },
    ],
    // A file from any other build fails its hash, so a half-uploaded site is never installed.
    manifestTransforms: [
      (entries) => ({ manifest: entries.map((entry) => ({ ...entry, integrity: integrityOf(entry.url) })) }),
    ],
  });
  if (warnings.length > 0) throw new Error(warnings.join("\n"));
}

export function offline(): AstroIntegration {
  return { name: "offline", hooks: { "astro:build:done": ({ dir }) => writeServiceWorker(fileURLToPath(dir)) } };
}
