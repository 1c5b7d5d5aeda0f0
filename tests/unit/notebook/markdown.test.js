import { expect, test } from "vitest";
import { htmlOf } from "@notebook/markdown.ts";

test("maths that is nested too deep to set is shown as text, and the rest of the cell is kept", () => {
  const html = htmlOf(`**Before** $${"{".repeat(5000)}<b>${"}".repeat(5000)}$ and $x^2$`);
  expect(html).toContain("<strong>Before</strong>");
  expect(html).toContain("{&lt;b&gt;}");
  expect(html).toContain("<msup>");
});
