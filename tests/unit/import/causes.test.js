import { describe, expect, test } from "vitest";
import { textOfFile } from "@kit/share/text-of-file.ts";
import { readText } from "@lib/import/read-text.ts";
import { contentOf } from "@lib/import/transfer.ts";
import { readSystems } from "@lib/index.ts";
import { closeTo, rowsOf } from "./rows.js";

const ROWS = "0.5 0 0 0.5 0 0 0.5\n0.5 0 0 0.5 1 0 0.5\n";
const messagesOf = (text) => readSystems(text).problems.map(({ message }) => message);

describe("a paste or a drop", () => {
  const [picture, file] = [{ type: "image/png" }, { type: "" }];
  test("gives a spreadsheet's cells, and not the picture of them", () => expect(contentOf(ROWS, [picture])).toBe(ROWS));
  test("gives a file, and not its name", () => expect(contentOf("fern.ifs", [file])).toBe(file));
  test("gives a picture that comes alone, to be refused", () => expect(contentOf("", [picture])).toBe(picture));
});

describe("the order of the columns", () => {
  test("is settled by an .ifs file, and not by a bare table", () => {
    const texts = [`fern {\n${ROWS}}`, `fern { ${ROWS.replace("\n", " ")}}`, ROWS];
    expect(texts.map((text) => readText(text).found[0].ordered)).toEqual([true, true, false]);
  });

  test("is doubted where only another makes every transform shrink, unless the columns are named", () => {
    const rows = "0.4 0 3 0 0.4 0 0.5\n0.4 0 0 0 0.4 2 0.5";
    const doubt = expect.stringMatching(/read as a b c d e f\. In the order a b e c d f every transform shrinks/);
    expect(messagesOf(rows)).toContainEqual(doubt);
    expect(messagesOf(`a b c d e f p\n${rows}`)).not.toContainEqual(doubt);
  });
});

describe("a flame", () => {
  const flame = (more) => `<flame><xform linear="1" coefs=".5 0 0 .5 0 0" post="1 0 0 1 2 0" ${more}/></flame>`;

  test("with post and post_curl is refused", () => {
    expect(messagesOf(flame('post_curl="1" post_curl_c1="0.3"'))).toEqual([
      expect.stringMatching(/uses post_curl, so/),
    ]);
  });

  test.each(['flatten="1"', 'post_curl="0" post_curl_c1="0.3"'])("with %s is read", (more) => {
    expect(readSystems(flame(more)).systems.map(rowsOf)).toEqual([closeTo([[0.5, 0, 0, 0.5, 2, 0, 1]])]);
  });
});

describe("a refusal names its own cause", () => {
  test.each([
    ["with shares", "0.5 0 0 0.5 0 0 0.25\n".repeat(4)],
    ["without shares", "0.5 0 0 0.5 0 0\n".repeat(3)],
  ])("1,000 small tables %s are not refused", (_, table) => {
    expect(readSystems(`${table}\n`.repeat(1000)).systems).toHaveLength(1000);
  });

  test("too many rows", () => {
    expect(messagesOf(`${ROWS}\n`.repeat(10_001))).toEqual([expect.stringContaining("limit of 20,000 rows")]);
  });

  test.each([
    ["1", /should be the number 1/],
    [undefined, /should be the number 1/],
    [2, /newer version/],
  ])("version %j", (version, cause) => {
    const text = JSON.stringify({ format: "fern-lessons", version, transforms: [[0.5, 0, 0, 0.5, 0, 0, 1]] });
    expect(messagesOf(text)).toEqual([expect.stringMatching(cause)]);
  });

  test.each([
    ["backup.json", 21, 20],
    ["class.csv", 5.1, 5],
  ])("%s of %d MB", async (name, size, limit) => {
    expect(await textOfFile({ name, size: size * 2 ** 20 }, limit)).toEqual({
      problem: `${name} is over the limit of ${limit} MB.`,
    });
  });
});

// Time that grew with the square of the run would be hours here.
test.each([
  ["a table", ROWS],
  ["an .ifs file", `fern {\n${ROWS}}`],
  ["equations", "x' = 0.5x, y' = 0.5y (50%)\nx' = 0.5x + 1, y' = 0.5y (50%)"],
])("a million spaces in %s change nothing", (_, text) => {
  const { systems } = readSystems(text.replace(" 0.5", `${" ".repeat(1e6)}0.5`));
  expect(systems.map(rowsOf)).toEqual([
    ROWS.trim()
      .split("\n")
      .map((row) => row.split(" ").map(Number)),
  ]);
});
