import * as v from "valibot";
import { parseJson } from "../support/json.ts";

const text = v.pipe(
  v.union([v.string(), v.array(v.string())]),
  v.transform((lines) => [lines].flat().join("")),
);
const record = v.fallback(v.record(v.string(), v.unknown()), {});
const fileSchema = v.object({
  cells: v.array(v.object({ cell_type: v.string(), source: text, metadata: record })),
  metadata: record,
});

export interface JupyterFile extends v.InferOutput<typeof fileSchema> {
  /** In lower case. */
  language: string;
}

/** A quick test, which a damaged file passes too. */
export function isJupyter(source: string): boolean {
  return /^\s*\{/.test(source) && /"(?:nbformat|cell_type)"\s*:/.test(source);
}

/** The cells of an .ipynb file, or why they cannot be read. */
export function readJupyter(source: string): JupyterFile | string {
  const data = parseJson(source.trim());
  if (v.is(v.object({ nbformat: v.pipe(v.number(), v.notValue(4)) }), data))
    return `This Jupyter notebook is in format ${data.nbformat}, and only format 4 can be opened. Save it again from Jupyter.`;
  const file = v.safeParse(fileSchema, data);
  if (!file.success) return "This Jupyter notebook has been cut short or altered.";
  const { kernelspec, language_info } = file.output.metadata;
  const language: unknown = Object(kernelspec).language ?? Object(language_info).name ?? "python";
  return { ...file.output, language: String(language).toLowerCase().slice(0, 40) };
}

/** The code of an .ipynb file as one program, and the cell and line that each of its lines came from. */
export function programIn({ cells }: JupyterFile): { code: string; places: [cell: number, line: number][] } {
  const lines = cells.flatMap(({ cell_type, source }, cell) =>
    cell_type === "code" && source.trim()
      ? `${source.trimEnd()}\n`
          .split("\n")
          .map((text, line) => ({ text, place: [cell + 1, line + 1] as [number, number] }))
      : [],
  );
  return { code: lines.map(({ text }) => text).join("\n"), places: lines.map(({ place }) => place) };
}
