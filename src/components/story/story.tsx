import { BEATS } from "@lib/story/beats.ts";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Buttons } from "./buttons.tsx";
import { Counter } from "./counter.tsx";
import { LinkToCopy, WaysOn } from "./ending.tsx";
import { followPointers, followTurning } from "./gestures.ts";
import { Overlay } from "./overlay.tsx";
import { newPlayer, type Player } from "./player.ts";
import "./picture.css";
import "./story.css";
import { TopBar } from "./top-bar.tsx";
import { useSending } from "./use-sending.ts";
import type { Language, Words } from "./words.ts";

interface Props {
  words: Words;
  language: string;
  languages: readonly Language[];
}

function Picture({ player, words, language }: Omit<Props, "languages"> & { player: Player }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!element.current || !canvas.current) return;
    const listening = new AbortController();
    followPointers(element.current, player, listening.signal);
    const stop = player.start(canvas.current);
    return () => (listening.abort(), stop());
  }, [player]);
  return (
    <div ref={element} class="story-picture" aria-busy={player.isBusy}>
      <canvas ref={canvas} role="img" aria-label={words.beats[player.told.value].seen} />
      <Overlay player={player} tipLabel={words.labels.tip} />
      <Counter player={player} labels={words.labels} language={language} />
    </div>
  );
}

export default function Story({ words, language, languages }: Props): JSX.Element {
  const player = useMemo(newPlayer, []);
  const told = player.told.value;
  const bend = told === "send" ? player.stage.bending.own : undefined;
  const sending = useSending(bend, words.sending);
  const outcome = bend && sending.outcome;
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    if (panel.current) followTurning(panel.current, player, listening.signal);
    return () => listening.abort();
  }, [player]);
  // The longest words hold the room open, so that the picture never changes size.
  const longest = useMemo(
    () =>
      BEATS.map((beat) => words.beats[beat].say)
        .sort((one, other) => other.length - one.length)
        .slice(0, 3),
    [words],
  );

  return (
    <div class="story">
      <TopBar player={player} labels={words.labels} language={language} languages={languages} />
      <Picture player={player} words={words} language={language} />
      <div class="story-panel">
        <div ref={panel} class="story-words">
          {longest.map((say) => (
            <p key={say} class="story-say story-room">
              {say}
            </p>
          ))}
          <div class="story-room">
            <p class="story-say">{words.beats.send.say}</p>
            <p class="story-ways" />
          </div>
          <div>
            {player.linkIsDamaged.value && (
              <p class="story-notice" role="alert">
                {words.sending.damaged}
              </p>
            )}
            <div role="status">
              <p key={outcome ?? told} class="story-say" data-beat={told}>
                {!outcome && <span class="visually-hidden">{words.beats[told].seen} </span>}
                {outcome ? words.sending[outcome] : words.beats[told].say}
              </p>
            </div>
            {outcome === "copyByHand" && <LinkToCopy sending={sending} words={words.sending} />}
            {bend && <WaysOn bend={bend} sending={sending} words={words.sending} />}
          </div>
        </div>
        <Buttons player={player} words={words} sending={sending} />
      </div>
    </div>
  );
}
