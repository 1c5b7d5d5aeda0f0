import { fromPolar } from "../geometry/polar.ts";
import { DEGREE } from "../ifs/moves.ts";
import { LETTERS, type Transform } from "../ifs/transform.ts";
import { finiteIn } from "./cell.ts";
import { ReadError, written, type Written } from "./parsed-system.ts";

export type Column = keyof Transform | "r" | "s" | "theta" | "phi";

const NAMES: Record<Column, string> = {
  a: "a a11",
  b: "b a12",
  c: "c a21",
  d: "d a22",
  e: "e tx dx h b1",
  f: "f ty dy k b2",
  p: "p pr prob probability probabilities probs weight weights chance",
  r: "r",
  s: "s",
  theta: "θ ϑ theta",
  phi: "φ ϕ ψ phi psi",
};
const COLUMNS = new Map(
  Object.entries(NAMES).flatMap(([column, names]) => names.split(" ").map((name) => [name, column as Column])),
);
const POLAR: readonly Column[] = ["r", "s", "theta", "phi", "e", "f"];

/** The column that a heading, a row's label or an object's key names. */
export function columnNamed(heading: string): Column | undefined {
  if (heading.length > 40) return undefined;
  return COLUMNS.get(heading.toLowerCase().replace(/[([].*|[ _](rad|deg).*| factor|[\s"'`*_$\\:=%°]/g, ""));
}

/** Whether these columns are enough to make a transform. */
export function complete(columns: readonly (Column | undefined)[]): boolean {
  return [LETTERS, POLAR].some((needed) => needed.every((column) => columns.includes(column)));
}

/** A transform from its cells, each with the heading that it came under. */
export function fromCells(cells: readonly (readonly [heading: string, cell: string])[], line?: number): Written {
  const found = new Map(cells.map(([heading, cell]) => [columnNamed(heading), { heading, cell }]));
  const value = (column: Column): number => {
    const { heading, cell } = found.get(column) ?? {};
    if (!cell) throw new ReadError(`The number for ${column} is missing.`, line);
    return (
      finiteIn(cell, line) / ((column === "theta" || column === "phi") && /rad/i.test(heading + cell) ? DEGREE : 1)
    );
  };
  const p = found.get("p")?.cell ? value("p") : undefined;
  const lines = line === undefined ? undefined : [line];
  if (found.has("a") || !found.has("r")) return { ...written([...LETTERS.map(value), p]), lines };
  return {
    ...fromPolar({
      r: value("r"),
      s: value("s"),
      theta: value("theta"),
      phi: value("phi"),
      e: value("e"),
      f: value("f"),
    }),
    p,
    lines,
  };
}
