import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { inTurn, scaling } from "../ifs/moves.ts";
import { symbol } from "../ifs/system.ts";
import { IDENTITY, type Affine } from "../ifs/transform.ts";
import { finiteIn } from "./cell.ts";
import {
  attempt,
  MOST_TRANSFORMS,
  quoted,
  ReadError,
  type ParsedSystem,
  type Note,
  type Written,
} from "./parsed-system.ts";
import type { Reader } from "./reader.ts";

/** An xform's attributes that are read here, or that change only its colour or its z. */
const HARMLESS =
  /^(weight|coefs|post|linear|linear3D|flatten|symmetry|animate|opacity|name|plotmode|chaos|visible|(var_|target)?color\w*|material\w*|mod_\w+|antialias\w*|draw_?mode|linear(3D)?_fx_priority)$/i;

/** The variations that an xform uses. Its other attributes, such as julian_power, are their parameters. */
function variationsIn(xform: Record<string, string>): string[] {
  // post_curl is a variation, and no parameter of post.
  const isVariation = (key: string): boolean => key !== "post" && Object.hasOwn(xform, key);
  const isParameter = (key: string): boolean =>
    [...key.slice(0, 60).matchAll(/_/g)].some(({ index }) => isVariation(key.slice(0, index)));
  // JWildfire writes out its weighting field's settings even when it has none.
  const isIdle = (key: string): boolean => key.startsWith("wfield_") && /^(NONE)?$/.test(xform["wfield_type"] ?? "");
  return Object.keys(xform).filter(
    (key) => !HARMLESS.test(key) && !isParameter(key) && !isIdle(key) && Number(xform[key]) !== 0,
  );
}

/** Written a c b d e f, with y pointing down. */
function affineOf(text: string): Affine {
  const numbers = text
    .trim()
    .split(/\s+/, 7)
    .map((cell) => finiteIn(cell));
  if (numbers.length !== 6) throw new ReadError(`${quoted(text)} is not six numbers.`);
  const [a = 0, c = 0, b = 0, d = 0, e = 0, f = 0] = numbers;
  return { a, b: -b, c: -c, d, e, f: -f };
}

function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function rowsIn(flame: XmlElement, lineOf: (offset: number) => number): Written[] {
  const parts = elementsIn(flame);
  const xforms = parts.filter(({ name }) => name === "xform").map(({ attributes }) => attributes);
  const uses = new Set([
    ...parts
      .filter(
        ({ name, attributes }) =>
          name === "finalxform" || (name === "symmetry" && !/^[01]$/.test(attributes["kind"] ?? "")),
      )
      .map(({ name }) => name),
    ...xforms.flatMap(variationsIn),
    ...(xforms.some(({ chaos }) =>
      chaos
        ?.trim()
        .split(/\s+/)
        .some((weight) => Number(weight) !== 1),
    )
      ? ["chaos"]
      : []),
  ]);
  if (uses.size > 0)
    throw new ReadError(`It uses ${[...uses].slice(0, 6).join(", ")}, so it is not a plain affine system.`);
  return parts
    .filter(({ name }) => name === "xform")
    .slice(0, MOST_TRANSFORMS + 1)
    .map(({ start, attributes: { coefs = "", post, linear, linear3D, weight = "1" } }) => {
      const size =
        linear === undefined && linear3D === undefined ? 1 : finiteIn(linear ?? "0") + finiteIn(linear3D ?? "0");
      return {
        ...inTurn([affineOf(coefs), scaling(size), post ? affineOf(post) : IDENTITY]),
        p: finiteIn(weight),
        lines: [lineOf(start)],
      };
    });
}

/** What the flame's own picture has that a plain system's does not. */
function notesOn(flame: XmlElement): Note[] {
  const hidden = elementsIn(flame)
    .filter(({ name }) => name === "xform")
    .flatMap(({ attributes: { opacity = "1", plotmode, visible } }, index) =>
      Number(opacity) === 0 || plotmode === "off" || visible === "0" ? [symbol(index)] : [],
    );
  const turned = ["rotate", "angle"].some((key) => Number(flame.attributes[key] ?? 0) % 360 !== 0);
  return [
    ...(hidden.length > 0
      ? [{ message: `The flame hides the points of ${hidden.join(", ")}. Here they are drawn.` }]
      : []),
    ...(turned ? [{ message: "The flame’s camera is turned. Here the picture is not." }] : []),
  ];
}

/** flam3 and Apophysis flames whose only variation is "linear". */
function* readFlames(text: string): Generator<ParsedSystem | ReadError> {
  let [line, counted] = [1, 0];
  // Each flame is parsed alone, so that a broken one does not cost the rest.
  const starts = [...text.matchAll(/<flame[\s>]/g)].map(({ index }) => index);
  for (const [at, start] of starts.entries()) {
    for (; counted < start; counted++) if (text[counted] === "\n") line++;
    const [source = ""] = text.slice(start, starts[at + 1]).split(/(?<=<\/flame>)/, 1);
    try {
      const flame = parseXml(source, { ignoreUndefinedEntities: true, includeOffsets: true }).root;
      if (!flame) continue;
      const name = flame.attributes["name"];
      const rows = attempt(() => rowsIn(flame, (offset) => line - 1 + source.slice(0, offset).split("\n").length));
      yield rows instanceof ReadError
        ? new ReadError(`${quoted(name ?? "A flame")} cannot be read. ${rows.message}`, line)
        : { name, line, rows, weights: true, ordered: true, notes: notesOn(flame) };
    } catch (error) {
      yield new ReadError(
        "This flame is not well-formed XML.",
        line + (error instanceof XmlError ? error.line - 1 : 0),
      );
    }
  }
}

export const flameReader: Reader = {
  recognises: (text) => /^\s*</.test(text) && /<flame[\s>]/.test(text),
  read: readFlames,
};
