import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSystems } from "@lib/index.ts";
import { fromJupyter, toJupyter } from "@lib/notebook/jupyter.ts";
import { STARTERS } from "@lib/notebook/starters.ts";

const sample = (name) => readFileSync(new URL(`../../samples/programs/${name}`, import.meta.url), "utf8");
const FILE = sample("ipynb.ipynb");

test("a Jupyter file opens as its cells", () => {
  const { title, cells } = fromJupyter(FILE, "homework");
  expect([title, ...cells.map(({ kind }) => kind)]).toEqual(["homework", "text", "python", "python", "python"]);
  expect(cells[3].source).toMatch(/^u = v = 0\ntrail = \[\]\n[^]*\ntrail$/);
});

const SLID = { title: "", cells: [{ kind: "python", source: "\na\n\n", sliders: { Curl: 2 } }] };

test.each([...Object.values(STARTERS), SLID])("“$title” comes back whole", (notebook) =>
  expect(fromJupyter(toJupyter(notebook), "another")).toEqual(notebook),
);

test("a saved file has the parts that nbformat 4 requires", () => {
  const { cells, ...rest } = JSON.parse(toJupyter(STARTERS.python));
  expect(rest).toMatchObject({ nbformat: 4, nbformat_minor: 4, metadata: { kernelspec: { name: "python3" } } });
  expect(Object.keys(cells[0])).toEqual(["cell_type", "metadata", "source"]);
  expect(cells[1]).toMatchObject({ cell_type: "code", execution_count: null, outputs: [], metadata: {} });
  expect(cells[1].source[0]).toBe("%%javascript\n");
});

test.each([
  [FILE.slice(0, 300), /cut short/],
  [FILE.replace('"nbformat": 4', '"nbformat": 3'), /format 3/],
  [FILE.replace('"language": "python"', '"language": "julia"'), /“julia”/],
  [JSON.stringify({ nbformat: 4, cells: Array(201).fill({ cell_type: "raw", source: "" }) }), /at most 200 cells/],
])("bad file %# is refused with its cause", (text, message) => expect(fromJupyter(text, "")).toMatch(message));

const rowsIn = (text) =>
  readSystems(text).systems.map(({ transforms }) => transforms.map((row) => [..."abcdefp"].map((key) => row[key])));
const withCells = (...sources) =>
  JSON.stringify({
    nbformat: 4,
    cells: sources.map((source) => ({ cell_type: source.startsWith("#") ? "markdown" : "code", source })),
  });

test.each([FILE, `\ufeff${FILE.replaceAll("\n", "\r\n")}`])("readSystems reads the code cells of file %#", (text) => {
  const { rows } = JSON.parse(sample("expected.json"))["ipynb.ipynb"];
  expect(rowsIn(text)).toEqual([rows.map((row) => row.map((value) => expect.closeTo(value, 9)))]);
});

test.each([
  [withCells("# Notes", "import random", "0.5 0 0 0.5 0 0\n0.5 0 0 0.5 1"), /^Cell 3, line 2: /],
  [withCells("# Notes"), /no code/],
  [FILE.slice(0, 300), /cut short/],
])("readSystems says where bad file %# goes wrong", (text, message) =>
  expect(readSystems(text)).toEqual({
    systems: [],
    problems: [{ severity: "error", message: expect.stringMatching(message) }],
  }),
);
