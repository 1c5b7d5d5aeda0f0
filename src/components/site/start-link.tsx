import { useMarks } from "@kit/storage/progress.ts";
import { useStored } from "@kit/storage/use-stored.ts";
import { url } from "@kit/url.ts";
import { placeStore } from "@lib/storage/stores/place.ts";
import type { JSX } from "preact";
import type { LessonSummary } from "./lesson-summary.ts";

type Lesson = Pick<LessonSummary, "slug" | "href" | "number" | "goals" | "exercises">;

/** The way into the story and lesson 1, or on from where the reader left off. */
export function StartLink({ lessons }: { lessons: readonly Lesson[] }): JSX.Element {
  const [place] = useStored(placeStore);
  const { solved } = useMarks();
  const lesson = lessons.find(({ slug }) => slug === place?.lesson);
  const story = (
    <a class={lesson ? "button" : "button primary"} href={url("/story/")}>
      {lesson ? "The story" : "See how, in 3 minutes"}
    </a>
  );
  if (!place || !lesson)
    return (
      <div class="start">
        {story}
        <a class="button" href={lessons[0]?.href}>
          Start lesson 1
        </a>
      </div>
    );

  const allDone = (keys: readonly string[]): boolean => keys.every((key) => solved.includes(key));
  const wayOn = (): { to: Lesson; anchor: string; note: string } => {
    if (!allDone(lesson.goals))
      return { to: lesson, anchor: `#${encodeURIComponent(place.figure)}`, note: `You left off at “${place.title}”.` };
    if (!allDone(lesson.exercises))
      return { to: lesson, anchor: "#your-turn", note: "You have met every goal. The exercises are next." };
    const next = lessons.find(({ number }) => number === lesson.number + 1);
    return { to: next ?? lesson, anchor: "", note: `You have finished lesson ${lesson.number}.` };
  };
  const { to, anchor, note } = wayOn();
  return (
    <div class="start">
      <a class="button primary" href={to.href + anchor}>
        Carry on with lesson {to.number}
      </a>
      {story}
      <p>{note}</p>
    </div>
  );
}
