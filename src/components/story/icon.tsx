import type { JSX } from "preact";

const PATHS = {
  close: "M5 5l10 10M15 5L5 15",
  globe: "M10 2a8 8 0 100 16 8 8 0 000-16M10 2c-4.5 4-4.5 12 0 16M10 2c4.5 4 4.5 12 0 16M2 10h16",
  back: "M12.5 4l-6 6 6 6",
  undo: "M4 3.5v4h4M4.3 7.5A6.5 6.5 0 113.8 12",
  on: "M7.5 4l6 6-6 6",
};

export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="story-icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
