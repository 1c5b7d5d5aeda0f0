import { dirname, join } from "node:path";
import type { Plugin } from "vite";

/**
 * What nearly every page needs, and what nearly every figure does. One file compresses better than twenty small ones.
 * Workers load `maths`, `painting` and `calculating` as well, so those must not touch the page.
 */
const SHARED_FILES = {
  maths: [
    "d3-array.*[?]own",
    "lib/ifs/(transform|system|random|choice|chaos-game|presets|fern|moves|probabilities|replay|address)[.]",
    "lib/(text/(numbers|escape|errors|read-number)|geometry/box|pixels/(grid|tone)|support/)",
  ],
  painting: [
    "lib/(pixels/|statistics/coverage|zoom/(?!view)|geometry/(outline|shapes|rough-bounds)|convergence/copy-machine|mutants/(hybrid|v-))",
    "kit/(canvas/paint-canvas|workers/serve)[.]",
  ],
  core: [
    "node_modules/(preact|@preact/signals[^/]*|valibot)/",
    "lib/formats/(link|progress|stored)",
    "kit/(hooks/use-(size|on-screen|animation-frames|lazy|throttled|unhurried|drag)|hooks/prevent-fling|controls/button|ink|url)[.]",
    "kit/state/(figure|fields|storage|appearance|highlight|progress|goals|tab-storage)[.]",
  ],
  figure: [
    "lib/text/(working|leaflets)",
    "kit/(controls/(seed-field|part-chooser|part-buttons)|hooks/use-game|readouts/status)[.]",
    "kit/canvas/(canvas|colours|points|pool)[.]",
    "kit/(frame/|present/|plane/(plane|marks|axes|fern-box)|workers/(connect|calculate|use-calculation)|share/use-link|state/(printing|use-kept-figure))",
    "kit/(controls/(segmented|select|switch|dialog)|readouts/(matrix|arithmetic|facts)|hooks/use-tween)[.]",
    "kit/(readouts/(name|table|table-head)|plane/(arrow|handle|tap)|controls/(slider|number-field))[.]",
  ],
  calculating: ["lib/(statistics/tally|clinic/examine|collage/(score|fit))[.]", "kit/workers/calculations[.]"],
  lesson: ["components/(prose/(goal-card|use-goal|prediction)|site/scene-links)[.]tsx?"],
};

/** A lesson's figures are one file too, except for the three lessons that bring an editor. */
const LESSON_FILE = /src\/components\/figures\/(?!write-it|fern-clinic|many-lang)([\w-]+)\/.*\.tsx?$/;

interface ModuleGraph {
  getModuleInfo(file: string): { importers: string[]; dynamicImporters: string[] } | null;
}

/**
 * The lesson that a file is part of, or that alone uses it. Left out of its lesson's file, it would be put with the
 * island that needs it, and those two files would import each other.
 */
function lessonOf(file: string, graph: ModuleGraph): string | null {
  const lessons = new Set<string>();
  const users = new Set([file]);
  for (const user of users) {
    const lesson = LESSON_FILE.exec(user.replaceAll("\\", "/"))?.[1];
    if (lesson) {
      lessons.add(lesson);
      continue;
    }
    const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(user) ?? {};
    if (importers.length === 0 || dynamicImporters.length > 0) return null;
    for (const importer of importers) users.add(importer);
  }
  const [only = null] = lessons;
  return lessons.size === 1 ? only : null;
}

/** Which files are sent to the browser as one. */
export const groups = [
  ...Object.entries(SHARED_FILES).map(([name, patterns]) => ({
    name,
    test: (file: string): boolean => new RegExp(patterns.join("|")).test(file.replaceAll("\\", "/")),
  })),
  {
    name: lessonOf,
    includeDependenciesRecursively: false,
  },
];

/**
 * d3-array is one file, so every page would get all of it that Plot uses: 3 kB of the script budget. This gives the
 * site's own code a second copy, which is cut down to the few functions that it calls.
 */
export const ownCopyOfD3Array: Plugin = {
  name: "own-copy-of-d3-array",
  enforce: "pre",
  apply: "build",
  applyToEnvironment: ({ name }) => name === "client",
  async resolveId(name, importer) {
    if (name !== "d3-array" || !importer || importer.includes("node_modules")) return undefined;
    const resolved = await this.resolve(name, importer);
    return resolved ? { ...resolved, id: `${resolved.id}?own` } : undefined;
  },
};

/**
 * Vite bundles each worker apart, with its own copy of the library. This builds the kit's workers along with the page
 * instead, so that they load files that the browser already has.
 */
export const workersShareFiles: Plugin = {
  name: "workers-share-files",
  enforce: "pre",
  apply: "build",
  applyToEnvironment: ({ name }) => name === "client",
  transform(code, file) {
    const [address, script] = /new URL\("\.\/((?:paint|calculation)-worker\.ts)", import\.meta\.url\)/.exec(code) ?? [];
    if (!address || !script) return undefined;
    const reference = this.emitFile({ type: "chunk", id: join(dirname(file), script) });
    return {
      code: code.replace(address, `new URL(import.meta.ROLLUP_FILE_URL_${reference}, import.meta.url)`),
      map: null,
    };
  },
};

/** Astro asks for a file of its own for each island, and does not let the configuration say otherwise. */
export const islandsShareFiles: Plugin = {
  name: "islands-share-files",
  apply: "build",
  applyToEnvironment: ({ name }) => name === "client",
  options: (options) => ({ ...options, preserveEntrySignatures: "allow-extension" }),
};
