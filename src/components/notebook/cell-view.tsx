import { CodeEditor } from "@kit/code/code-editor.tsx";
import { Button } from "@kit/controls/button.tsx";
import { Segmented } from "@kit/controls/segmented.tsx";
import type { Options } from "@kit/controls/select.tsx";
import { Slider } from "@kit/controls/slider.tsx";
import type { KernelClient } from "@kit/sandbox/kernel-client.ts";
import { Printed, ProgramPicture, Question } from "@kit/sandbox/program-output.tsx";
import type { PlacedCell } from "@lib/notebook/editing.ts";
import type { Cell, CellKind } from "@lib/notebook/format.ts";
import type { SliderState } from "@lib/notebook/output.ts";
import { plain } from "@lib/text/numbers.ts";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState, type MutableRef } from "preact/hooks";
import { CellOutput } from "./cell-output.tsx";
import { htmlOf } from "./markdown.ts";

const KINDS: Options<CellKind> = [
  ["javascript", "JavaScript"],
  ["python", "Python"],
  ["text", "Text"],
];

interface Props {
  cell: PlacedCell;
  number: number;
  isLast: boolean;
  kernel: KernelClient;
  /** It has been changed since it was run. */
  stale: boolean;
  onChange(change: Partial<Cell>): void;
  onRun(): void;
  onMove(by: number): void;
  onDelete(): void;
  onFocus(): void;
}

function LiveSlider({ slider, onChange }: { slider: SliderState; onChange(value: number): void }): JSX.Element {
  // The thumb follows the hand, however long the cell takes.
  const [held, setHeld] = useState<number>();
  useLayoutEffect(() => setHeld((now) => (now === slider.value ? undefined : now)), [slider]);
  const value = held ?? slider.value;
  const slide = (value: number): void => {
    setHeld(value);
    onChange(value);
  };
  return <Slider label={slider.label} value={value} text={plain(value, 6)} range={slider.range} onChange={slide} />;
}

function Result({ cell, kernel, stale, onChange, pressed }: Props & { pressed: MutableRef<boolean> }): JSX.Element {
  const { id } = cell;
  const slid = useRef<Record<string, number>>({});
  const slide = (label: string, value: number): void => {
    slid.current = { ...slid.current, [label]: value };
    kernel.slide(id, label, value);
  };
  // A slider's change event comes when it is let go, so a drag is stored once.
  const keep = (): void => {
    if (Object.keys(slid.current).length === 0) return;
    onChange({ sliders: { ...cell.sliders, ...slid.current } });
    slid.current = {};
  };
  const result = kernel.resultOf(id).value;
  const { output, printed, pictures = {}, notes = [], sliders = [] } = result ?? {};
  const shown = useMemo(() => output && <CellOutput output={output} />, [output]);
  const element = useRef<HTMLDivElement>(null);
  // On a phone, a long program's picture is a long way from its Run button.
  useLayoutEffect(() => {
    const picture = element.current?.querySelector(".program-picture");
    if (pressed.current) picture?.scrollIntoView({ block: "nearest" });
    if (picture || result?.stage === "done") pressed.current = false;
  }, [result]);
  return (
    <div ref={element} class="notebook-result" role="group" aria-label="Output" onChange={keep}>
      {(stale || !result) && <p class="note">{result ? "Press Run to bring this up to date." : "Not run yet."}</p>}
      {sliders.map((slider) => (
        <LiveSlider key={slider.label} slider={slider} onChange={(value) => slide(slider.label, value)} />
      ))}
      {printed && <Printed text={printed} />}
      {Object.values(pictures).map((picture) => (
        <ProgramPicture key={picture.index} picture={picture} />
      ))}
      {shown}
      {output?.kind === "question" && (
        <Question key={output} text={output.text} onAnswer={(text) => kernel.answer(id, text)} />
      )}
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
    </div>
  );
}

function Words({ source }: { source: string }): JSX.Element {
  const html = useMemo(() => htmlOf(source), [source]);
  return <div class="notebook-words" dangerouslySetInnerHTML={{ __html: html }} />;
}

export function CellView(props: Props): JSX.Element {
  const { cell, number, kernel, onChange } = props;
  const { id, kind, source } = cell;
  const [editing, setEditing] = useState(kind !== "text" || source === "");
  const output = kernel.resultOf(id).value?.output;
  const pressed = useRef(false);
  const run = (): void => {
    pressed.current = true;
    if (kind === "text") setEditing(source === "");
    else props.onRun();
  };

  if (kind === "text" && !editing)
    return (
      <div class="notebook-text" role="group" aria-label={`Cell ${number}`} data-cell={id} onFocusIn={props.onFocus}>
        <Words source={source} />
        <Button look="quiet" onPress={() => setEditing(true)}>
          Edit
        </Button>
      </div>
    );
  return (
    <div class="notebook-cell" role="group" aria-label={`Cell ${number}`} data-cell={id} onFocusIn={props.onFocus}>
      <div>
        <div class="notebook-code">
          <div class="notebook-cell-tools">
            <Button onPress={run}>{kind === "text" ? "Done" : "Run"}</Button>
            <Segmented folds label="Kind" value={kind} options={KINDS} onChange={(kind) => onChange({ kind })} />
            <Button look="quiet" label="Move up" inactive={number === 1} onPress={() => props.onMove(-1)}>
              ↑
            </Button>
            <Button look="quiet" label="Move down" inactive={props.isLast} onPress={() => props.onMove(1)}>
              ↓
            </Button>
            <Button once look="quiet" label="Delete" onPress={props.onDelete}>
              ×
            </Button>
          </div>
          <CodeEditor
            key={kind}
            label={`${kind === "text" ? "Text" : "Code"} of cell ${number}`}
            language={kind === "text" ? undefined : kind}
            text={source}
            line={output?.kind === "error" && !props.stale ? output.line : undefined}
            onChange={(source) => onChange({ source })}
            onRun={run}
          />
        </div>
        {kind === "text" ? (
          <div class="notebook-result">
            {source ? (
              <Words source={source} />
            ) : (
              <p class="note">Write **bold**, # a heading, or maths such as $x^2$.</p>
            )}
          </div>
        ) : (
          <Result {...props} pressed={pressed} />
        )}
      </div>
    </div>
  );
}
