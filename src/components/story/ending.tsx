import { url } from "@kit/url.ts";
import { playgroundLink } from "@lib/storage/link.ts";
import { bentFern, type Bend } from "@lib/story/bent-fern.ts";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Sending } from "./use-sending.ts";
import type { Words } from "./words.ts";

interface Props {
  sending: Sending;
  words: Words["sending"];
}

/** The last card's other ways on. */
export function WaysOn({ bend, sending, words }: Props & { bend: Bend }): JSX.Element {
  return (
    <p class="story-ways">
      <button type="button" data-once onClick={sending.save}>
        {words.savePicture}
      </button>
      <a href={url("/playground/") + playgroundLink(bentFern(bend, words.fernName))}>{words.playground}</a>
      <a href={url("/lessons/one-point-at-a-time/")}>{words.lesson}</a>
    </p>
  );
}

/** Over plain HTTP there is no clipboard, so the link is selected for the reader to copy. */
export function LinkToCopy({ sending: { link }, words }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.select(), []);
  return <input ref={field} class="story-link" aria-label={words.copyByHand} readOnly dir="ltr" value={link} />;
}
