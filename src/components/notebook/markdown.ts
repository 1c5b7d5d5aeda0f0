import { renderToString } from "katex";
import MarkdownIt from "markdown-it";

const MATHS = /^(?:\$\$([^]+?)\$\$|\$(?!\s)([^$\n]+?)(?<!\s)\$(?!\d))/;

// HTML stays text, and a picture would be fetched from elsewhere.
const markdown = new MarkdownIt({ html: false, typographer: true }).disable("image");

function mathsHtml(source: string, displayMode: boolean): string {
  try {
    return renderToString(source, { displayMode, throwOnError: false, strict: false, errorColor: "var(--alert)" });
  } catch {
    // KaTeX reports its own errors in its output, but overflows the stack on maths that is nested thousands deep.
    return `<span class="katex-error" style="color:var(--alert)">${markdown.utils.escapeHtml(source)}</span>`;
  }
}

markdown.inline.ruler.before("escape", "maths", (state, silent) => {
  const [whole, display, inline] =
    (state.src[state.pos] === "$" && MATHS.exec(state.src.slice(state.pos, state.posMax))) || [];
  if (!whole) return false;
  if (!silent) state.push("html_inline", "", 0).content = mathsHtml(display ?? inline ?? "", display !== undefined);
  state.pos += whole.length;
  return true;
});

// The page has its own first heading.
markdown.core.ruler.push("lower-headings", ({ tokens }) => {
  for (const token of tokens) if (token.tag === "h1") token.tag = "h2";
});

/** A text cell as HTML. */
export function htmlOf(source: string): string {
  return markdown.render(source);
}
