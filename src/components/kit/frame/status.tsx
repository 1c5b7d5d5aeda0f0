import type { JSX } from "preact";

/** Text in which a line never breaks inside a pair of coordinates. */
function Unbroken({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/(\([^()]{1,24}\))/);
  return (
    <>
      {pieces.map((piece, at) =>
        at % 2 ? (
          <span key={at} class="unbroken">
            {piece}
          </span>
        ) : (
          piece
        ),
      )}
    </>
  );
}

interface Props {
  text: string;
  playing: boolean;
  correct?: boolean;
  /** The text is about to change, and is not worth announcing yet. */
  busy?: boolean;
}

/** During play the line goes on changing for the eye, but says nothing more to a screen reader. */
export function StatusLine({ text, playing, correct, busy }: Props): JSX.Element {
  return (
    <div class="status" data-verdict={correct === undefined ? undefined : correct ? "right" : "wrong"}>
      <p role="status" aria-busy={busy} class={playing ? "visually-hidden" : undefined}>
        {playing ? "Playing" : <Unbroken text={text} />}
      </p>
      {playing && <p aria-hidden="true">{text}</p>}
    </div>
  );
}
