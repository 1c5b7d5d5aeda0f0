// CodeMirror is large. Only this file and its Python grammar import it, and only a cell in view imports this file.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { Compartment } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { warmUp, type WarmUps } from "@kit/hooks/use-lazy.ts";
import { classHighlighter } from "@lezer/highlight";
import type { CodeLanguage } from "@lib/code-cells/interpreter.ts";

export interface Editor {
  /** Replaces the text, as an edit that can be undone. */
  set(text: string): void;
  goTo(line: number): void;
  /** Takes the keyboard, with this much of the text selected. */
  focus(anchor: number, head: number): void;
  destroy(): void;
}

interface Options {
  parent: HTMLElement;
  label: string;
  language?: CodeLanguage;
  text: string;
  onChange(text: string): void;
  onRun(): void;
}

const BASICS = [
  syntaxHighlighting(classHighlighter),
  bracketMatching(),
  indentOnInput(),
  lineNumbers(),
  highlightActiveLine(),
  history(),
  EditorView.lineWrapping,
];

export function createEditor({ parent, label, language, text, onChange, onRun }: Options): Editor {
  const grammar = new Compartment();
  let setting = false;
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      grammar.of(language === "javascript" ? javascriptLanguage : []),
      indentUnit.of(language === "python" ? "    " : "  "),
      BASICS,
      // Tab is not bound, so that it always moves on to the next control.
      keymap.of([
        ...["Mod-Enter", "Shift-Enter"].map((key) => ({ key, run: () => (onRun(), true) })),
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && !setting && onChange(state.doc.toString())),
    ],
  });
  // Without its grammar, Python is only less colourful.
  if (language === "python")
    import("./python-grammar.ts").then(warmUp).then(
      ({ pythonLanguage }) => view.dispatch({ effects: grammar.reconfigure(pythonLanguage) }),
      () => {},
    );
  return {
    set(text) {
      if (text === view.state.doc.toString()) return;
      setting = true;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      setting = false;
    },
    goTo(line) {
      view.dispatch({
        selection: { anchor: view.state.doc.line(Math.min(line, view.state.doc.lines)).to },
        scrollIntoView: true,
      });
    },
    focus(anchor, head) {
      view.dispatch({ selection: { anchor, head } });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}

export const warmUps: WarmUps = [
  () => javascriptLanguage.parser.parse("function f(a) { return [a.b * 2]; }"),
  () =>
    javascriptLanguage.parser.parse("for (let n = 0; n < 9; n++) { const [x] = f((k) => k.y + 1); } // n\n".repeat(4)),
  () => new EditorView({ doc: "f" }).destroy(),
  // With all the extensions, so that the first real editor adds no styles to the page.
  () => new EditorView({ doc: "f(1)", extensions: [javascriptLanguage, BASICS] }).destroy(),
];
