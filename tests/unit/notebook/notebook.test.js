import { decode } from "@lib/import/decode.ts";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { presets } from "@lib/ifs/presets.ts";
import { compile } from "@lib/notebook/compile.ts";
import { outputOf } from "@lib/notebook/display.ts";
import { fingerprintOf, undone } from "@lib/notebook/editing.ts";
import { readNotebook, writeNotebook } from "@lib/notebook/format.ts";
import { harmless } from "@lib/notebook/output.ts";
import { notebookFor } from "@lib/notebook/starters.ts";

const FILE = readFileSync(new URL("../../samples/notebook-1.json", import.meta.url), "utf8");

test("a file of version 1 opens, and is written back the same", () => {
  const notebook = readNotebook(decode(Buffer.from(`\ufeff${FILE}`)));
  expect(notebook.cells.map(({ kind }) => kind)).toEqual(["text", "javascript", "python"]);
  expect(JSON.parse(writeNotebook(notebook))).toEqual(JSON.parse(FILE));
});

test.each([
  [FILE.slice(0, 90), /cut short/],
  [FILE.replace('"version": 1', '"version": 2'), /newer version/],
  [FILE.replace('"python"', '"ruby"'), /^Cell 3 needs/],
  ["", /not a file saved from the notebook/],
])("bad file %# is refused with its cause", (text, message) => expect(readNotebook(text)).toMatch(message));

test.each([
  ["const a = b + 1, { c } = { c: 5 };\na * c // a note", ["b"], ["a", "c"], [15, 3, 5]],
  ["function twice(x) { return 2 * x }\nconst four = twice(b)", ["b"], ["twice", "four"], [4, expect.any(Function), 4]],
  ["{ size: b }", ["b"], [], [{ size: 2 }]],
  ["{ const inner = b; }", ["b"], [], [undefined]],
  ["await b;", ["b"], [], [2]],
])("%j uses, declares and shows what it should", async (source, inputs, outputs, values) => {
  const compiled = compile(source);
  expect([compiled.inputs, compiled.outputs, await compiled.run(2)]).toEqual([inputs, outputs, values]);
});

test.each([
  [presets.barnsley, { kind: "system", name: "Barnsley fern" }],
  [Array(20).fill([1, 2]), { kind: "points", note: "20 points" }],
  [
    [{ a: 1 }, { b: "two" }],
    {
      kind: "table",
      columns: ["a", "b"],
      rows: [
        ["1", ""],
        ["", "two"],
      ],
    },
  ],
  [
    { xMin: 0.5, list: [1, 2] },
    { kind: "text", text: "xMin: 0.5\nlist: [1, 2]" },
  ],
  [new Set([3]), { kind: "text", text: "[3]" }],
  [null, { kind: "text", text: "null" }],
])("value %# shows as what it is", (value, output) => expect(outputOf(value)).toMatchObject(output));

test("a drawing loses whatever could run or fetch", () => {
  const element = (tag, attributes, ...children) => ({ tag, attributes, children });
  const attributes = { onclick: "x()", style: "top: 0", href: "/a", id: "main", fill: "u\\72l(/a)", stroke: "url(/a)" };
  expect(
    harmless(element("svg", { ...attributes, width: "9" }, element("script", {}, "x()"), element("image", {}), "<b>")),
  ).toEqual(element("svg", { width: "9" }, "", "", "<b>"));
});

test("a system's name stays text when it becomes code", async () => {
  const system = { ...presets.barnsley, name: '"; throw 1; // `${0}`\n' };
  const [shown] = await compile(notebookFor(system).cells[1].source).run();
  expect(shown).toEqual({ name: system.name, transforms: presets.barnsley.transforms });
});

test("undoing a deletion keeps what was typed elsewhere since", () => {
  const cell = (id, source) => ({ id, kind: "text", source });
  const deletion = { before: [cell("a", "one"), cell("b", "old")], after: [cell("b", "old")] };
  expect(undone([cell("b", "new")], deletion)).toEqual([cell("a", "one"), cell("b", "new")]);
});

// Each letter is a cell. Between `after` and `now`, another tab has been at work.
test.each([
  ["ab", "axb", "axby", "aby"],
  ["ab", "axb", "bxa", "ba"],
  ["abc", "ac", "yac", "yabc"],
  ["abc", "ac", "c", "bc"],
  ["abc", "bac", "byac", "aybc"],
  ["abc", "bac", "ba", "ab"],
])("this tab made %s into %s, so Undo makes %s into %s", (before, after, now, wanted) => {
  const cellsIn = (ids) => [...ids].map((id) => ({ id }));
  expect(undone(cellsIn(now), { before: cellsIn(before), after: cellsIn(after) })).toEqual(cellsIn(wanted));
});

test("a file keeps its sliders, and says which cell has a bad one", () => {
  const notebookWith = (value) => ({
    title: "",
    cells: [{ kind: "javascript", source: "", sliders: { Curl: value } }],
  });
  expect(readNotebook(writeNotebook(notebookWith(0.25)))).toEqual(notebookWith(0.25));
  expect(readNotebook(writeNotebook(notebookWith("far")))).toMatch(/sliders of cell 1/);
});

test("a fingerprint follows the code, and not the words", () => {
  const of = (text) => fingerprintOf(readNotebook(text));
  expect(of(FILE.replace("Half", "A third"))).toBe(of(FILE));
  expect(of(FILE.replace("21", "22"))).not.toBe(of(FILE));
});
