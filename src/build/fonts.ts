import type { AstroIntegration } from "astro";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import subsetFont from "subset-font";

/*
 * Whole, the fonts are more than a first screen may cost. So each is cut down to the weights in use, and in two: the
 * signs that lessons are written in, and the other Latin letters, which are fetched only by a page that has one.
 */

const between = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const COMMON = `${between(0x20, 0x7e)}\u00a0°²³·×÷¼½éÖ–—‘’“”•…′−↑↓`;
const RARE = [...`${between(0xa1, 0xff)}ıŒœ€™‹›‚„`].filter((sign) => !COMMON.includes(sign)).join("");
const ARROWS = "←→≈≤≥";
const MATHS = `${between(0x20, 0x7e)}\u00a0×÷°′−⋅…⌊⌋θ${ARROWS}`;

interface Face {
  name: string;
  family: string;
  file: string;
  text: string;
  weight: number | readonly [least: number, most: number];
  italic?: boolean;
  /** The layout features to keep. */
  features?: string[];
}

const TEXT_FEATURES = ["kern", "liga", "tnum", "lnum"];
const latin = (name: string, style = "normal"): string =>
  `@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`;
const katex = (name: string): string => `katex/dist/fonts/KaTeX_${name}.woff2`;

const TEXT_FACES: readonly Face[] = [
  ...(
    [
      {
        name: "newsreader",
        family: "Newsreader",
        file: latin("newsreader"),
        weight: [400, 700],
        features: TEXT_FEATURES,
      },
      {
        name: "newsreader-italic",
        family: "Newsreader",
        file: latin("newsreader", "italic"),
        weight: 400,
        italic: true,
        features: TEXT_FEATURES,
      },
      { name: "inter", family: "Inter", file: latin("inter"), weight: [400, 700], features: TEXT_FEATURES },
      { name: "jetbrains-mono", family: "JetBrains Mono", file: latin("jetbrains-mono"), weight: 400, features: [] },
    ] satisfies Omit<Face, "text">[]
  ).flatMap((face) => [
    { ...face, text: COMMON },
    { ...face, name: `${face.name}-rare`, text: RARE },
  ]),
  // The Latin files have no arrows. The maths font does.
  { name: "signs", family: "Signs", file: katex("Main-Regular"), text: ARROWS, weight: 400 },
];

/** These stand in front of KaTeX's own, which serve for any other sign. */
const MATHS_FACES: readonly Face[] = [
  { name: "maths", family: "KaTeX_Main", file: katex("Main-Regular"), text: MATHS, weight: 400 },
  { name: "maths-bold", family: "KaTeX_Main", file: katex("Main-Bold"), text: MATHS, weight: 700 },
  { name: "maths-italic", family: "KaTeX_Math", file: katex("Math-Italic"), text: MATHS, weight: 400, italic: true },
];

/** KaTeX puts a zero-width space here. Its fonts have none, and the browser would fetch a whole one to find that out. */
const SPACER = ".katex .vlist-s { font-family: serif; }";

/** The MathML is only for screen readers. Left alone, it has the browser search the system for a maths font. */
const UNSEEN = ".katex-mathml * { font-family: var(--serif); text-transform: none; }";

/** Writes a face's file, and gives its rule. */
async function cut({ name, family, file, text, weight, italic, features }: Face, folder: URL): Promise<string> {
  const wght = typeof weight === "number" ? weight : { min: weight[0], max: weight[1] };
  const options = {
    targetFormat: "woff2" as const,
    keepFeatures: features,
    noHinting: true,
    ...(features && { variationAxes: { wght } }),
  };
  const whole = readFileSync(createRequire(import.meta.url).resolve(file));
  writeFileSync(new URL(`${name}.woff2`, folder), await subsetFont(whole, text, options));
  const codes = [...text].map((sign) => sign.codePointAt(0) ?? 0).sort((one, other) => one - other);
  const ranges = codes
    .filter((code) => !codes.includes(code - 1))
    .map((first) => {
      const last = codes.find((code) => code >= first && !codes.includes(code + 1)) ?? first;
      return `U+${first.toString(16)}-${last.toString(16)}`;
    });
  return `@font-face { font-family: "${family}"; font-style: ${italic ? "italic" : "normal"}; font-weight: ${[weight].flat().join(" ")};
  font-display: swap; src: url("./${name}.woff2") format("woff2"); unicode-range: ${ranges.join()}; }\n`;
}

/** Makes @fonts/text.css and @fonts/maths.css, with their files. */
export function fonts(): AstroIntegration {
  return {
    name: "fonts",
    hooks: {
      async "astro:config:setup"({ createCodegenDir, updateConfig }) {
        const folder = createCodegenDir();
        mkdirSync(folder, { recursive: true });
        const rulesOf = async (faces: readonly Face[]): Promise<string> =>
          (await Promise.all(faces.map((face) => cut(face, folder)))).join("");
        writeFileSync(new URL("text.css", folder), await rulesOf(TEXT_FACES));
        writeFileSync(
          new URL("maths.css", folder),
          `@import "katex/dist/katex.min.css";\n${SPACER}\n${UNSEEN}\n${await rulesOf(MATHS_FACES)}`,
        );
        updateConfig({ vite: { resolve: { alias: { "@fonts": fileURLToPath(folder) } } } });
      },
    },
  };
}
