import { counted } from "@lib/text/numbers.ts";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import "./program-output.css";
import type { PictureReply } from "./results.ts";

/* What a running program shows: its pictures, what it prints, and its questions. */

const LINES_SHOWN = 1000;
const CHARACTERS_SHOWN = 50_000;

export function ProgramPicture({ picture }: { picture: PictureReply }): JSX.Element {
  const { width, pixels, count } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(
    () => canvas.current?.getContext("2d")?.putImageData(new ImageData(pixels.slice(), width), 0, 0),
    [picture],
  );
  const height = pixels.length / 4 / width;
  return (
    <div class="program-picture" style={{ "--shape": width / height }}>
      <canvas
        ref={canvas}
        width={width}
        height={height}
        role="img"
        aria-label={`The program’s picture${count > 0 ? `, of ${counted(count, "point")}` : ""}`}
      />
    </div>
  );
}

/** The end of what has been printed. It follows new lines, unless the reader has scrolled back. */
export function Printed({ text }: { text: string }): JSX.Element {
  const element = useRef<HTMLPreElement>(null);
  const { scrollTop = 0, clientHeight = 0, scrollHeight = 0 } = element.current ?? {};
  const following = scrollTop + clientHeight > scrollHeight - 8;
  useLayoutEffect(() => void (following && element.current?.scrollTo(0, element.current.scrollHeight)), [text]);
  const end = text.slice(-CHARACTERS_SHOWN).split("\n").slice(-LINES_SHOWN).join("\n");
  return (
    <pre ref={element} class="printed" role="log" aria-live="off" aria-label="Printed" tabIndex={0}>
      {end.length < text.length && "… Only the end is shown.\n"}
      {end.replace(/\n$/, "")}
    </pre>
  );
}

export function Question({ text, onAnswer }: { text: string; onAnswer(text: string): void }): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const answered = useRef(false);
  // It must not take the keyboard from a slider or a title.
  useLayoutEffect(() => void (document.activeElement?.matches("input") || field.current?.focus()), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!answered.current) onAnswer(field.current?.value ?? "");
    answered.current = true;
  };
  return (
    <form class="program-question" onSubmit={submit}>
      <label for={id}>{text.trim() || "The program is waiting for a line of text."}</label>
      <input ref={field} id={id} class="input" autocomplete="off" autocapitalize="off" />
      <button class="button">Answer</button>
    </form>
  );
}
