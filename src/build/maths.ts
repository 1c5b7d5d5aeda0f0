import katex from "katex";
import { defineMdastPlugin, type MdastNode } from "satteri";

/** TeX as HTML with MathML beside it. Bad TeX throws, and so fails the build. */
export function typeset(tex: string, display: boolean): string {
  const html = katex.renderToString(tex, { displayMode: display, throwOnError: true, strict: "error" });
  if (display) return `<div class="equation">${html}</div>`;
  // In a search's excerpt, 10⁹ would read as 109.
  return /<m(frac|sup|subsup|table|sqrt)\b/.test(html) ? html.replace("<span", "<span data-pagefind-ignore") : html;
}

// Raw HTML would be parsed again as Markdown, which corrupts it. A Fragment passes it through.
function fragment(type: "mdxJsxFlowElement" | "mdxJsxTextElement", html: string): MdastNode {
  return {
    type,
    name: "Fragment",
    attributes: [{ type: "mdxJsxAttribute", name: "set:html", value: html }],
    children: [],
  };
}

export const maths = defineMdastPlugin({
  name: "maths",
  math: ({ value }) => fragment("mdxJsxFlowElement", typeset(value, true)),
  inlineMath: ({ value }) => fragment("mdxJsxTextElement", typeset(value, false)),
});
