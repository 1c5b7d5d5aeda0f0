import { ReadError } from "../../parsed-system.ts";
import type { Program } from "../program.ts";
import { columnsIn, fromColumns } from "./by-columns.ts";
import { fromMatrices } from "./by-matrices.ts";
import { fromFlatList, fromRows } from "./by-rows.ts";
import { literalsIn } from "./literals.ts";
import type { Table } from "./table-of.ts";

/* Finds the tables that a text holds as data: rows, objects, columns, or matrices and vectors. */

export function tablesIn(program: Program): (Table | ReadError)[] {
  const literals = literalsIn(program);
  const columns = fromColumns(columnsIn(literals, program), program);
  if (columns) return [columns];
  const rows = fromRows(literals, program);
  const single = rows.length === 1 && !(rows[0] instanceof ReadError) && rows[0]?.candidates.length === 1;
  if (rows.length > 0 && !single) return rows;
  const other = fromMatrices(literals, program) ?? fromFlatList(literals, program);
  return other ? [other] : rows;
}
