import { BesideCode } from "@kit/code/beside-code.tsx";
import { CodeEditor } from "@kit/code/code-editor.tsx";
import { useDraft } from "@kit/code/use-draft.ts";
import { useRunner } from "@kit/code/use-runner.ts";
import { Button } from "@kit/controls/button.tsx";
import { FileButton } from "@kit/controls/file-button.tsx";
import { Select } from "@kit/controls/select.tsx";
import { flag, oneOf } from "@kit/figure/fields.ts";
import { defineFigure } from "@kit/figure/figure.ts";
import { defineGoals } from "@kit/figure/goals.ts";
import { useFigure } from "@kit/figure/use-figure.ts";
import { Frame } from "@kit/frame/frame.tsx";
import { useOnScreen } from "@kit/hooks/use-on-screen.ts";
import { textOfFile } from "@kit/share/text-of-file.ts";
import type { Diagnosis } from "@lib/clinic/diagnosis.ts";
import { SAMPLE_KEYS, SAMPLES, type SampleKey } from "@lib/clinic/samples.ts";
import { isJupyter, programIn, readJupyter } from "@lib/import/jupyter-cells.ts";
import { MOST_MEGABYTES } from "@lib/import/parsed-system.ts";
import { languageOf } from "@lib/running/kinds.ts";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import "./parts/clinic.css";
import { Findings, Overlay } from "./parts/findings.tsx";
import { useProgramRun } from "./parts/use-program-run.ts";

const PAUSE_MS = 350;
const NOT_STARTED = "It could not be run. Check the connection and reload the page: your code is kept.";

/** What has been pasted is never in the state, and so never in a link. */
const definition = defineFigure("examine", { sample: oneOf<SampleKey>("slips", ...SAMPLE_KEYS), clean: flag(false) });

defineGoals(definition, { "clean-bill": { met: ({ clean }) => clean, example: { sample: "mended", clean: true } } });

export default function Examine(): JSX.Element {
  const figure = useFigure(definition);
  const { sample } = figure.state.value;
  const supplied = useMemo(SAMPLES[sample].text, [sample]);
  const draft = useDraft(figure, `examine_${sample}`, [supplied]);
  const { code: text } = draft;
  const language = useMemo(() => languageOf(text), [text]);
  const runner = useRunner<"diagnose">();
  const program = useProgramRun(text);
  const { parts, result } = program;
  const ended = program.over ? result : undefined;
  const [found, setFound] = useState<{ text: string; ended: unknown; diagnosis?: Diagnosis }>();
  const [line, setLine] = useState<number>();
  const panel = useRef<HTMLDivElement>(null);
  const near = useOnScreen(panel, 300);
  const edited = useRef(false);
  const fresh = found?.text === text && found.ended === ended;

  useEffect(() => {
    if (!near || fresh) return;
    const attempt = ended && { ...ended, pictures: Object.values(ended.points) };
    const start = (): void =>
      runner.run({ kind: "diagnose", text, attempt }, "javascript", ({ result: diagnosis }) => {
        setFound({ text, ended, diagnosis });
        setLine(undefined);
        // A program that can be run has to be, and an example earns nothing as it stands.
        const earned = attempt ? text !== supplied : edited.current && !language;
        if (attempt || edited.current)
          figure.update({ clean: earned && diagnosis?.known === "barnsley" && diagnosis.clean });
        edited.current = false;
      });
    const timer = setTimeout(start, edited.current && !attempt ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [near, text, ended]);

  figure.reset = () => {
    draft.replace(supplied);
    figure.load(text === supplied ? {} : { sample });
  };
  /** A Jupyter file is shown as its code, so that the findings' lines can be seen. */
  const take = (next: string, put: (text: string) => void, otherwise?: (text: string) => void): void => {
    const file = isJupyter(next) ? readJupyter(next) : undefined;
    edited.current ||= next !== text;
    if (typeof file !== "string") put(file ? programIn(file).code : next);
    else if (otherwise) otherwise(next);
    else figure.notice.value = file;
  };
  const open = async (file: File): Promise<void> => {
    const { text, problem } = await textOfFile(file, MOST_MEGABYTES);
    if (problem === undefined) take(text, draft.open);
    else figure.notice.value = problem;
  };
  const run = (): void => language && program.start(language);

  const controls = (
    <>
      <Button once look="primary" class="run-or-stop" inactive={!language} onPress={program.work ? program.stop : run}>
        {program.work ? "Stop" : "Run"}
      </Button>
      <Select
        label="Example"
        value={sample}
        options={SAMPLE_KEYS.map(
          (key) => [key, key === sample && text !== supplied ? "Your own" : SAMPLES[key].name] as const,
        )}
        onChange={(sample) => figure.update({ sample, clean: false })}
      />
      <FileButton onFile={open}>Open a file</FileButton>
    </>
  );
  const diagnosis = found?.diagnosis;
  const drawn = Object.values(result?.pictures ?? {}).sort((one, other) => other.count - one.count)[0];
  const question = result?.output?.kind === "question" ? result.output : undefined;
  const picture = (
    <div class="examination">
      <div class="examined-pictures">
        {parts && drawn && <parts.ProgramPicture picture={drawn} />}
        <Overlay {...diagnosis} />
      </div>
      <div ref={panel} class="scrolls" role="group" aria-label="Findings" tabIndex={0}>
        {diagnosis && !program.work && <Findings diagnosis={diagnosis} onLine={setLine} />}
        {parts && result?.printed && <parts.Printed text={result.printed} />}
        {parts && question && <parts.Question key={question} text={question.text} onAnswer={program.answer} />}
      </div>
    </div>
  );
  const untried = language && fresh && !ended && diagnosis?.differences.length === 0;
  const verdict = untried ? "Press Run to see what it really draws" : (diagnosis?.verdict ?? runner.outcome?.message);
  return (
    <Frame
      figure={figure}
      status={
        program.failed ? NOT_STARTED : (program.work ?? (ended && !fresh ? "Examining it…" : verdict) ?? "Reading it…")
      }
      calculation={{ fresh: fresh && (!program.work || question !== undefined) }}
      system={diagnosis?.system}
      controls={controls}
      settings={draft.bringBack && <Button onPress={draft.bringBack}>Bring mine back</Button>}
    >
      <BesideCode picture={picture}>
        {/* A pasted program may be in any language. Python's colours pick out the numbers in most. */}
        <CodeEditor
          key={sample}
          label="Your program, or its points"
          language={sample === "points" ? undefined : "python"}
          text={text}
          line={line}
          onChange={(next) => take(next, draft.write, draft.write)}
          onRun={run}
        />
      </BesideCode>
    </Frame>
  );
}
