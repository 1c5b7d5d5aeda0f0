import { url } from "@kit/url.ts";
import { cardOf, CARDS } from "@lib/story/beats.ts";
import type { JSX } from "preact";
import { Icon } from "./icon.tsx";
import type { Player } from "./player.ts";
import type { Language, Words } from "./words.ts";

interface Props {
  player: Player;
  labels: Words["labels"];
  language: string;
  languages: readonly Language[];
}

/** The way out, the seven cards and the languages. */
export function TopBar({ player, labels, language, languages }: Props): JSX.Element {
  const told = player.told.value;
  const card = cardOf(told);
  const nameOf = (number: number): string => labels.card.replace("{count}", String(number));
  const beats: readonly string[] = CARDS[card - 1] ?? [];
  const filled = (at: number): number =>
    at + 1 === card ? (beats.indexOf(told) + 1) / beats.length : Number(at < card);
  // Someone's fern goes along to another language.
  const fragment = told === "gift" ? location.hash : "";
  return (
    <header class="story-top">
      <a class="story-round" href={url("/")} aria-label={labels.home}>
        <Icon name="close" />
      </a>
      <div class="story-cards" inert={told === "gift"}>
        <div
          role="progressbar"
          aria-label={labels.progress}
          aria-valuemin={1}
          aria-valuemax={CARDS.length}
          aria-valuenow={card}
          aria-valuetext={nameOf(card)}
        >
          {CARDS.map((_, at) => (
            <span key={at} style={{ "--filled": filled(at) }} />
          ))}
        </div>
        <nav aria-label={labels.progress}>
          {CARDS.map(([first], at) => (
            <button
              key={first}
              type="button"
              aria-label={nameOf(at + 1)}
              aria-current={at + 1 === card && "step"}
              onClick={() => player.act((stage) => stage.goTo(first))}
            />
          ))}
        </nav>
      </div>
      <button type="button" class="story-round" popovertarget="story-languages" aria-label={labels.language}>
        <Icon name="globe" />
      </button>
      <ul id="story-languages" popover="auto">
        {languages.map(({ code, name, href }) => (
          <li key={code}>
            <a href={href + fragment} lang={code} hreflang={code} aria-current={code === language && "page"}>
              {name}
            </a>
          </li>
        ))}
      </ul>
    </header>
  );
}
