import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { presets, readSystems } from "@lib/index.ts";
import { LANGUAGE_KEYS, programFor } from "@lib/programs/languages.ts";
import { textOf } from "@lib/programs/plan.ts";
import { closeTo, rowsOf } from "./rows.js";
import { MATHS } from "./spellings/maths.js";
import { PROGRAMS } from "./spellings/programs.js";
import { FLAMES, TABLES } from "./spellings/tables.js";
import { WHOLE_PROGRAMS } from "./spellings/whole-programs.js";
import { rowsFrom } from "./spellings/writing.js";

// prettier-ignore
const LEAVES = [
  [[0, 0, 0, 0.18, 0, 0, 2], [0.8, 0.05, -0.06, 0.83, 0, 1.4, 79], [0.24, -0.3, 0.27, 0.18, 0.1, 1.2, 12], [-0.2, 0.31, 0.22, 0.25, 0, 0.5, 7]],
  [[0.5, -0.4, 0.45, 0.5, -1, 0.25, 60], [-0.35, 0, 0.3, 0.55, 2, 0, 25], [0.1, 0.2, 0, -0.4, 0.75, -1.5, 15]],
];

const hundredths = (most) => fc.integer({ min: -most, max: most }).map((n) => n / 100);
const move = fc.tuple(...[45, 45, 45, 45, 300, 300].map(hundredths)).filter(([, , c, d]) => c !== 0 && d !== 0);
/** Two to eight different transforms, with whole percentages that add up to 100. */
const table = fc
  .uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 7 })
  .map((cuts) => [...cuts.sort((one, other) => one - other), 100].map((cut, at, all) => cut - (all[at - 1] ?? 0)))
  .chain((shares) =>
    fc
      .uniqueArray(move, { minLength: shares.length, maxLength: shares.length, selector: String })
      .map((moves) => moves.map((each, at) => [...each, shares[at]])),
  );

const wanted = (table) => table.map((row) => row.with(6, row[6] / 100));

const SAVED = {
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "a byte-order mark and blank lines": (text) => Buffer.from(`\ufeff\n\n${text}\n\n`),
  "curly quotes": (text) => text.replace(/"([^"\n]*)"/g, "“$1”").replaceAll("'", "’"),
  "dashes for minus signs, and hard spaces": (text) => text.replace(/ -(?=[ \d])/g, "\u00a0–"),
  "a title above": (text) => `Sam’s fern (homework 3, 2019)\n\n${text}`,
  "a Markdown fence": (text) => `\`\`\`\n${text}\n\`\`\``,
};

describe.each(Object.entries({ ...TABLES, ...FLAMES, ...MATHS, ...PROGRAMS, ...WHOLE_PROGRAMS }))(
  "%s",
  (kind, spellings) => {
    describe.each(spellings.map((write, at) => [at + 1, write]))("spelling %d", (_, write) => {
      test("is read, with a warning only where one is due", () => {
        for (const leaf of LEAVES) {
          const text = write(rowsFrom(leaf));
          const { systems, problems } = readSystems(text);
          expect(problems, text).toEqual(problems.map(() => expect.objectContaining({ severity: "warning" })));
          expect(systems.map(rowsOf), text).toEqual([closeTo(wanted(leaf))]);
          expect([...new Set(problems.map(({ message }) => write.warning?.test(message) || message))], text).toEqual(
            write.warning ? [true] : [],
          );
        }
      });

      test("reads back any system", async () => {
        const property = fc.property(table, (table) => {
          const text = write(rowsFrom(table));
          expect(readSystems(text).systems.map(rowsOf), text).toEqual([closeTo(wanted(table))]);
        });
        await fc.assert(property, { numRuns: 25, endOnFailure: true });
      });

      if (kind in MATHS || kind in PROGRAMS)
        test("reads the same however it was saved", () => {
          const text = write(rowsFrom(LEAVES[0]));
          for (const [way, save] of Object.entries(SAVED))
            expect(readSystems(save(text)).systems.map(rowsOf), way).toEqual([closeTo(wanted(LEAVES[0]))]);
        });
    });
  },
);

describe.each(LANGUAGE_KEYS)("the site's own program in %s", (key) => {
  test("reads back every preset, with no warning", () => {
    for (const system of Object.values(presets)) {
      const { systems, problems } = readSystems(textOf(programFor(system, key)));
      // Its limits are written to four figures.
      expect(systems.map(rowsOf), system.name).toEqual([closeTo(rowsOf(system), 3)]);
      expect(problems.filter(({ message }) => !message.includes("shrunk"))).toEqual([]);
    }
  });

  test("reads back any system", async () => {
    const property = fc.property(table, (table) => {
      const transforms = wanted(table).map(([a, b, c, d, e, f, p]) => ({ a, b, c, d, e, f, p }));
      const text = textOf(programFor({ name: "Any", transforms }, key));
      expect(readSystems(text).systems.map(rowsOf), text).toEqual([closeTo(wanted(table))]);
    });
    await fc.assert(property, { numRuns: 40, endOnFailure: true });
  });
});
