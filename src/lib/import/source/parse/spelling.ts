import { withoutDrawings } from "./drawn-matrices.ts";

/* Brings the many ways of typing mathematics down to one, and keeps every line where it is. */

/** The brackets round a LaTeX matrix, in which a line end means nothing. */
export const MATRIX_BRACKETS = "⟦⟧";

// prettier-ignore
const SIGNS: Record<string, string> = {
  "“": '"', "”": '"', "„": '"', "‘": "'", "’": "'", "′": "'", "´": "'", "−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-",
  "×": "*", "·": "*", "⋅": "*", "∙": "*", "∗": "*", "÷": "/", "⁄": "/", "≤": "<=", "≥": ">=", "≠": "!=",
  "←": "<-", "↦": "→", "⇒": "=>", "π": "pi", "²": "^2", "³": "^3", "ᵀ": "^T", "⩽": "<=", "⩾": ">=",
};

// prettier-ignore
const COMMANDS: Record<string, string> = {
  cdot: "*", times: "*", le: "<=", leq: "<=", ge: ">=", geq: ">=", lt: "<", gt: ">", to: "→", mapsto: "→", rightarrow: "→",
  longmapsto: "→", gets: "<-", leftarrow: "<-", quad: " ; ", qquad: " ; ", "\\": " ; ", cr: " ; ", "%": "%", sqrt: "√", prime: "'",
  frac: " frac", dfrac: " frac", tfrac: " frac", pi: " pi", cos: " cos", sin: " sin", tan: " tan", theta: " theta", circ: "°",
};

/** Braces that only group, as opposed to holding a fraction's or a subscript's parts. */
const GROUPING = /(?<!frac ?|√ ?|[_^}])\{([^{}\n]{0,300})\}/g;

function isLatex(text: string): boolean {
  return /\\(begin\{|[dt]?frac\b|cdot\b|left[([]|mapsto\b|q?quad\b)|\\[([] |[xy]_\{|\$[xyfw][_'(]/.test(text);
}

function withoutLatex(text: string): string {
  const [open, close] = MATRIX_BRACKETS;
  const matrices: boolean[] = [];
  return text
    .replace(/\\(?:text\w*|math\w+|vec|operatorname|mbox)\{([^{}\n]{0,80})\}/g, " $1")
    .replace(/\\\\\[\w{1,6}\]/g, "\\\\")
    .replace(
      /\\(begin|end)\{(\w+)\*?\}(?:(?<=array\})\{(?:[^{}\n]|\{[^{}\n]{0,9}\}){0,40}\})?|\\([a-z]+|.)|&&?|[$~]|\{,\}/gi,
      (found, edge?: string, environment?: string, command?: string) => {
        const isMatrix = /matrix|array/.test(environment ?? "");
        if (edge === "begin") matrices.push(isMatrix);
        else if (edge) matrices.pop();
        if (edge) return isMatrix ? ((edge === "begin" ? open : close) ?? "") : " ; ";
        if (found === "&") return matrices.at(-1) ? "," : " ";
        if (command) return Object.hasOwn(COMMANDS, command) ? (COMMANDS[command] ?? "") : " ";
        return found === "&&" ? found : found === "{,}" ? "." : " ";
      },
    )
    .replace(/\^\{? ?(['°])\}?/g, "$1")
    .replace(GROUPING, " $1")
    .replace(GROUPING, " $1");
}

/** Rust's 0..100 leaves out the 100, and Swift's 0...100 does not. In Ruby it is the other way round. */
function withRubyRanges(text: string): string {
  if (/\.\.=|_range\(|\blet mut\b/.test(text)) return text.replace(/(?<!\.)\.\.(?![.=])/g, "..<");
  return /\.random\(in:/.test(text) ? text.replaceAll("...", "..") : text;
}

export function respell(text: string): string {
  const spelt = (isLatex(text) ? withoutLatex(text) : withoutDrawings(withRubyRanges(text)))
    .replace(/<sub>([^<\n]{1,9})<\/sub>/g, "_{$1}")
    .replace(/[₀-₎ₙᵢₖₜ]+/g, "_{$&}")
    .replace(/[¼-¾⅐-⅞]/g, "($&)")
    .replace(/[^\0-~]/gu, (sign) => SIGNS[sign] ?? sign.normalize("NFKC").replace("⁄", "/").replace("−", "-"))
    .replace(/^[ \t]{0,80}#define +(\w+) /gm, "$1 = ")
    .replace(/discrete_distribution<\w{0,9}> ?\w{1,40} ?(?=[({])/g, "weights = ")
    .replace(/\bAffineTransform ?\/@/g, "")
    // Without a cast, this division is of whole numbers.
    .replace(/(?<== ?)rand\(\) ?\/ ?RAND_MAX/g, "1/2147483647")
    // Slices are ranges.
    .replace(/(?<=[[(,] ?):(?= ?[,\])])/g, "0..<9999")
    .replace(/(?<=\[|, ?)(?::(-?\d+)|(\d+):)(?=\])/g, (_, to = "9999", from = "0") => `${from}..<${to}`)
    // C#'s switch comes after its subject, and its arms leave out what they compare.
    .replace(/(?<== ?|return )([\w.()]{1,60}) switch\b/g, "switch ($1)")
    .replace(
      /^([ \t]{0,80})(?:([<>]=? ?[\d.]{1,20}[fd]?) {0,40}=>|case ([<>]))/gm,
      (_, indent, test?: string, sign?: string) => (test ? `${indent}is ${test} ->` : `${indent}case is ${sign}`),
    )
    .replace(/\b([Nn]ew|[Nn]ext) ([xy])(?= *=)/g, "$1_$2")
    // x_{n+1}, xn + 1 and x n + 1 are one name, and so are x_{n}, x_n and x n.
    .replace(/\b([xy]) ?_?\{?([nkit]) ?\+ ?1\}?(?= *=[^=])|\b([xy])_\{([nkit]) ?\+ ?1\}/gi, "$1$3_next")
    .replace(/\b([xy])(?:_\{ ?[nkit] ?(?:- ?1)? ?\}| n\b)/gi, "$1_n")
    .replace(/_\{ ?(\w{1,9}) ?\}/g, "_$1");
  // In "ax + by + e" each term is a product.
  const lettered = /\bax\S{0,3} ?\+ ?by/.test(spelt) ? spelt.replace(/\b([a-f])([xy](_?n)?)\b/g, "$1*$2") : spelt;
  // Where no number has a point, the comma in 0,85x is one.
  return !/\d\.\d/.test(spelt) && /\b0,\d+ ?\*? ?[xy]/i.test(spelt)
    ? lettered.replace(/(?<=\d),(?=\d)/g, ".")
    : lettered;
}
