import * as v from "valibot";
import { readJupyter } from "../import/jupyter-cells.ts";
import { notebookIn, SLIDERS, type Cell, type Notebook } from "./format.ts";

/** Jupyter's way to put JavaScript in a notebook of Python. */
const JAVASCRIPT_LINE = /^%%(?:javascript|js)[ \t]*(?:\r?\n|$)/;
const OWN_METADATA = v.object({ fern_lessons: v.object({ sliders: SLIDERS }) });

const KERNELS = {
  python: { name: "python3", display_name: "Python 3", language: "python" },
  javascript: { name: "javascript", display_name: "JavaScript", language: "javascript" },
};

/** The notebook in an .ipynb file, or why it cannot be opened. Its results are left behind. */
export function fromJupyter(text: string, untitled: string): Notebook | string {
  const file = readJupyter(text);
  if (typeof file === "string") return file;
  const { language, metadata } = file;
  const kind = language.startsWith("python") ? "python" : /^(java|type)script$/.test(language) && "javascript";
  if (!kind)
    return `This Jupyter notebook’s language is “${language}”, and only Python and JavaScript run here. The fern clinic can read it.`;
  const cells = file.cells.map(({ cell_type, source, metadata }): Cell => {
    if (cell_type !== "code") return { kind: "text", source };
    const sliders = v.is(OWN_METADATA, metadata) && metadata.fern_lessons.sliders;
    return {
      kind: JAVASCRIPT_LINE.test(source) ? "javascript" : kind,
      source: source.replace(JAVASCRIPT_LINE, ""),
      ...(sliders && { sliders }),
    };
  });
  return notebookIn({ title: typeof metadata["title"] === "string" ? metadata["title"] : untitled, cells });
}

/** As nbformat 4.4, which needs no ids for its cells. */
export function toJupyter({ title, cells }: Notebook): string {
  const has = (wanted: Cell["kind"]): boolean => cells.some(({ kind }) => kind === wanted);
  const language = has("javascript") && !has("python") ? "javascript" : "python";
  const written = cells.map(({ kind, source, sliders }) => {
    const text = kind === "javascript" && language === "python" ? `%%javascript\n${source}` : source;
    const [lines, metadata] = [text.match(/[^\n]*\n|[^\n]+/g) ?? [], sliders ? { fern_lessons: { sliders } } : {}];
    return kind === "text"
      ? { cell_type: "markdown", metadata: {}, source: lines }
      : { cell_type: "code", execution_count: null, metadata, outputs: [], source: lines };
  });
  const metadata = { title, kernelspec: KERNELS[language], language_info: { name: language } };
  return `${JSON.stringify({ cells: written, metadata, nbformat: 4, nbformat_minor: 4 }, null, 1)}\n`;
}
