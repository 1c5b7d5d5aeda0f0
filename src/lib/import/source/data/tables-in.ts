import { ReadError } from "../../parsed-system.ts";
import type { Table } from "../candidate.ts";
import type { Trace } from "../follow/frame.ts";
import { fromColumns } from "./by-columns.ts";
import { fromMatrices } from "./by-matrices.ts";
import { fromFlatList, fromRows } from "./by-rows.ts";
import type { Literal } from "./literals.ts";

/** The tables that a text holds as data: rows, objects, columns, or matrices and vectors. */
export function tablesIn(literals: readonly Literal[], trace: Trace): (Table | ReadError)[] {
  const columns = fromColumns(literals, trace);
  if (columns) return [columns];
  const rows = fromRows(literals, trace);
  const single = rows.length === 1 && !(rows[0] instanceof ReadError) && rows[0]?.candidates.length === 1;
  if (rows.length > 0 && !single) return rows;
  const other = fromMatrices(literals, trace) ?? fromFlatList(literals, trace);
  return other ? [other] : rows;
}
