/* How far a reader's program may go. docs/notebook.md lists the same limits. */

/** For a cell to reach its end, or an animation to draw one frame. Starting Python and waiting for an answer do not count. */
export const RUN_SECONDS = 30;
export const PYTHON_START_SECONDS = 180;
export const ANIMATION_SECONDS = 120;

export const MOST_POINTS = 2_000_000;
export const MOST_PRINTS = 200_000;
export const MOST_CHARACTERS = 10_000_000;
export const MOST_PICTURES = 8;
/** In a canvas. */
export const MOST_PIXELS = 25_000_000;
/** A larger picture is scaled down to this, on its longer side, before it is sent to the page. */
export const LONGEST_SIDE = 1200;

/** The clinic has seen enough after this many points, or this long an animation. */
export const POINTS_EXAMINED = 200_000;
export const SECONDS_EXAMINED = 4;
