import { HitsLayer } from "@kit/canvas/hits-layer.tsx";
import { Ghost } from "@kit/canvas/points.tsx";
import { Coloured } from "@kit/code/coloured.tsx";
import { BORROWED, useDraft } from "@kit/code/use-draft.ts";
import { useRunner } from "@kit/code/use-runner.ts";
import { Button } from "@kit/controls/button.tsx";
import { Notice } from "@kit/plane/marks.tsx";
import { Plane } from "@kit/plane/plane.tsx";
import { flag, oneOf } from "@kit/figure/fields.ts";
import { defineFigure } from "@kit/figure/figure.ts";
import { defineGoals } from "@kit/figure/goals.ts";
import { useFigure } from "@kit/figure/use-figure.ts";
import { CELL_NAMES, CELL_PICTURE, VIEW, type CellName } from "@lib/code-cells/cells.ts";
import { cellIn } from "@lib/code-cells/python-cells.ts";
import { spelt } from "@lib/code-cells/python.ts";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { CellLayout } from "./cell-layout.tsx";
import { draftName, recordWorking, workingCells } from "./drafts.ts";
import { languageField } from "./language-switch.tsx";

const BLANK_OWNERS = new Uint8Array(CELL_PICTURE.width * CELL_PICTURE.height);

/** Says whose versions of the earlier cells a picture was drawn with. */
function credit(name: CellName, own: readonly CellName[]): string {
  const used = CELL_NAMES.slice(0, CELL_NAMES.indexOf(name)).map(
    (each) => `${own.includes(each) ? "your" : "our"} ${each}`,
  );
  return used.length > 0 ? `With ${used.join(", ")}` : "Drawn by your code";
}

/** Defines a figure in which the reader writes one function. The code is never in its state, and so never in a link. */
export function defineCell(id: string, name: CellName): () => JSX.Element {
  const definition = defineFigure(id, {
    help: oneOf("none", "hint", "solution"),
    language: languageField,
    passed: flag(false),
  });
  defineGoals(definition, {
    [`own-${id.replace("write-", "")}`]: { met: ({ passed }) => passed, example: { help: "solution", passed: true } },
  });

  return function Cell() {
    const figure = useFigure(definition);
    const { help, language } = figure.state.value;
    const { starter, hint, solution } = cellIn(language, name);
    const draft = useDraft(figure, draftName(name, language), [starter, solution]);
    const runner = useRunner<"cell">();
    const { outcome, result } = runner;
    const counts = result?.counts;
    const used = spelt(credit(name, result?.own ?? []), language);
    useLayoutEffect(runner.clear, [language]);

    const replace = (text: string): void => {
      figure.notice.value = undefined;
      draft.replace(text, { borrowed: text === solution });
      figure.load({ language });
      runner.clear();
    };
    figure.reset = () => replace(starter);

    const run = (): void => {
      const [{ code, borrowed }, earlier] = [draft, workingCells(language)];
      figure.load({ language });
      runner.run({ kind: "cell", name, code, earlier }, language, ({ outcome }) => {
        if (!outcome?.correct) return;
        recordWorking(name, language, code);
        if (!borrowed) figure.update({ passed: true });
        else if (code !== solution) figure.notice.value = BORROWED;
      });
    };

    const toggle = (kind: "hint" | "solution", label: string): JSX.Element => (
      <Button expanded={help === kind} onPress={() => figure.update({ help: help === kind ? "none" : kind })}>
        {label}
      </Button>
    );
    const picture = (
      <>
        <Plane box={VIEW} tight>
          {!(counts && outcome?.correct) && <Ghost />}
          {counts && (
            <HitsLayer
              hits={{ counts, owners: BLANK_OWNERS }}
              width={CELL_PICTURE.width}
              over={VIEW}
              inks={["accent"]}
            />
          )}
          {outcome && !counts && <Notice>It draws nothing.</Notice>}
        </Plane>
        <p class="note wide-only">
          {!counts ? "What you are aiming for" : outcome?.correct ? used : "Yours, over the true fern in grey"}
        </p>
      </>
    );
    const helping = {
      none: undefined,
      hint: <p>{hint}</p>,
      solution: (
        <>
          <pre>
            <Coloured code={solution.trimEnd()} language={language} />
          </pre>
          <Button onPress={() => replace(solution)}>Use this</Button>
        </>
      ),
    };
    return (
      <CellLayout
        {...{ figure, language, draft, runner, picture }}
        label={`${spelt(name, language)} function`}
        onRun={run}
        invitation="Press Run to check your code and draw with it."
        controls={[toggle("hint", "Hint"), toggle("solution", "Solution")]}
        help={helping[help]}
      />
    );
  };
}
