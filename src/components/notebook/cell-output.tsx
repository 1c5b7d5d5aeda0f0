import { HitsLayer } from "@kit/canvas/hits-layer.tsx";
import { Scatter } from "@kit/canvas/scatter.tsx";
import { Thumbnail } from "@kit/canvas/thumbnail.tsx";
import { colourOf } from "@kit/ink.ts";
import { Plane } from "@kit/plane/plane.tsx";
import { Table } from "@kit/readouts/table.tsx";
import { symbol } from "@lib/ifs/system.ts";
import { LETTERS, numbersOf } from "@lib/ifs/transform.ts";
import { harmless, type Markup, type Output } from "@lib/notebook/output.ts";
import { plain } from "@lib/text/numbers.ts";
import { h, type ComponentChildren, type JSX } from "preact";

function Drawing({ markup }: { markup: Markup }): JSX.Element {
  const element = (node: Markup): ComponentChildren =>
    typeof node === "string" ? node : h(node.tag, node.attributes, node.children.map(element));
  return (
    <div class="notebook-drawing" role="img" aria-label="A chart">
      {element(harmless(markup))}
    </div>
  );
}

function Picture({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="notebook-picture" role="img" aria-label={label}>
      {children}
    </div>
  );
}

function Rows({ columns, rows }: { columns: string[]; rows: ComponentChildren[][] }): JSX.Element {
  return (
    <div class="notebook-table" role="group" aria-label="Table" tabIndex={0}>
      <Table label="The value" columns={columns} rows={rows.map((cells) => ({ cells }))} />
    </div>
  );
}

function Hits({ counts, width }: { counts: Uint32Array; width: number }): JSX.Element {
  const over = { xMin: 0, xMax: width, yMin: 0, yMax: counts.length / width };
  return (
    <Plane box={over}>
      <HitsLayer hits={{ counts, owners: new Uint8Array(counts.length) }} width={width} over={over} inks={["accent"]} />
    </Plane>
  );
}

/** A cell's value, shown as what it is. */
export function CellOutput({ output }: { output: Output }): JSX.Element | null {
  switch (output.kind) {
    case "nothing":
    case "question":
      return null;
    case "stopped":
      return <p class="notebook-stopped">{output.text}</p>;
    case "text":
      return <pre class="printed">{output.text}</pre>;
    case "error":
      return (
        <p class="notebook-error" role="alert">
          {output.text}
        </p>
      );
    case "markup":
      return <Drawing markup={output.markup} />;
    case "system":
      return (
        <>
          <Picture label={`The attractor of ${output.name || "the system"}`}>
            <Thumbnail system={output} points={150_000} />
          </Picture>
          <Rows
            columns={["Row", ...LETTERS, "p"]}
            rows={output.transforms.map((move, index) => [
              <span key={index} style={{ color: colourOf(index) }}>
                {symbol(index)}
              </span>,
              ...numbersOf(move).map((value) => plain(value, 3)),
            ])}
          />
        </>
      );
    case "points":
      return (
        <>
          <Picture label={output.note}>
            <Scatter coordinates={output.coordinates} owners={output.owners} />
          </Picture>
          <p class="note">{output.note}</p>
        </>
      );
    case "hits":
      return (
        <>
          <Picture label="The hit counts, shaded">
            <Hits {...output} />
          </Picture>
          <p class="note">{`${output.width} × ${output.counts.length / output.width} hit counts`}</p>
        </>
      );
    case "table":
      return (
        <>
          <Rows {...output} />
          {output.note && <p class="note">{output.note}</p>}
        </>
      );
  }
}
