import type { KernelReply, Output } from "../notebook/output.ts";
import { grouped } from "../text/numbers.ts";
import { MOST_CHARACTERS, MOST_PICTURES, MOST_POINTS, MOST_PRINTS, POINTS_EXAMINED } from "./limits.ts";

const FRAME_MS = 80;
/** Reading the clock after every point would slow a program down. */
const POINTS_PER_LOOK = 512;
/** This many equal steps in a row are a line or a background, drawn a pixel at a time, and no part of a game. */
const RULED = 32;

export interface Frame {
  width: number;
  /** Red, green, blue and alpha, row by row. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** Something that a program draws on. */
export interface Surface {
  yDown: boolean;
  /** How it looks now, unless it is not on show. */
  render(): Frame | undefined;
}

export interface Picture {
  /** Notes one of the program's points. */
  point(x: number, y: number): void;
  /** Says that it has changed, by this many marks. It throws a `Halt` at the limit. */
  drew(marks: number): void;
}

/** Thrown through a program to end it. `Recorder.halted` says why. */
export class Halt extends Error {}

export interface RecorderOptions {
  id: string;
  post(reply: KernelReply): void;
  /** What the reader has typed for the program's questions so far. */
  answers?: readonly string[];
  /** For the clinic: the points are sent as well as the picture, and nothing waits. */
  examining?: boolean;
}

interface Drawn {
  surface: Surface;
  /** Its place among the pictures, once it has been shown. */
  index?: number;
  changed: boolean;
  /** Those that have yet to be sent. */
  points: number[];
  count: number;
  /** The last point, the step that led to it, and how many such steps there have been in a row. */
  last: { x: number; y: number; across: number; down: number; alike: number };
}

function keepPoint(drawn: Drawn, x: number, y: number): void {
  const { last, points } = drawn;
  const [across, down] = [x - last.x, y - last.y];
  const alike = across === last.across && down === last.down && (across !== 0 || down !== 0) ? last.alike + 1 : 1;
  drawn.last = { x, y, across, down, alike };
  if (alike === RULED) drawn.count -= points.splice(-2 * RULED).length / 2;
  if (alike < RULED && drawn.count++ < POINTS_EXAMINED) points.push(x, y);
}

/** Passes on what one run of a cell prints and draws, as it happens, and holds the run to its limits. */
export class Recorder {
  /** What to show in place of a value, once the run has been ended early. */
  halted?: Output;
  readonly examining: boolean;
  readonly #id: string;
  readonly #answers: string[];
  readonly #drawn = new Set<Drawn>();
  readonly #notes = new Set<string>();
  #post?: RecorderOptions["post"];
  #used = { prints: 0, characters: 0, marks: 0 };
  #shown = 0;
  #nextLook = 0;
  #frameDue = 0;

  constructor({ id, post, answers = [], examining = false }: RecorderOptions) {
    [this.#id, this.#post, this.#answers, this.examining] = [id, post, [...answers], examining];
  }

  /** Nobody is watching this part of the run, or they have watched it before, so it need not pause. */
  get hurried(): boolean {
    return this.examining || this.#answers.length > 0 || !this.#post;
  }

  get hasPoints(): boolean {
    return [...this.#drawn].some(({ count }) => count > 0);
  }

  /** From now on, nothing is passed on. */
  close(): void {
    this.#post = undefined;
  }

  halt(output: Output): never {
    this.halted ??= output;
    throw new Halt();
  }

  print(text: string): void {
    if (++this.#used.prints > MOST_PRINTS) this.#stopAt(`${grouped(MOST_PRINTS)} lines of output`);
    if ((this.#used.characters += text.length) > MOST_CHARACTERS)
      this.#stopAt(`${grouped(MOST_CHARACTERS)} characters of output`);
    // At once, because the very next line may be a loop that never ends.
    this.#post?.({ kind: "print", id: this.#id, text });
  }

  note(text: string): void {
    if (!this.#notes.has(text)) this.#post?.({ kind: "note", id: this.#id, text: text.slice(0, 300) });
    this.#notes.add(text);
  }

  /** A worker cannot wait for the reader. So the run ends at a new question, and is made again with one more answer. */
  ask(question: string): string {
    const answer = this.#answers.shift() ?? this.halt({ kind: "question", text: question.slice(0, 1000) });
    this.print(`${question}${answer}\n`);
    return answer;
  }

  add(surface: Surface): Picture {
    const drawn: Drawn = {
      surface,
      changed: true,
      points: [],
      count: 0,
      last: { x: NaN, y: NaN, across: 0, down: 0, alike: 0 },
    };
    this.#drawn.add(drawn);
    return {
      point: (x, y) => (this.examining ? keepPoint(drawn, x, y) : void drawn.count++),
      drew: (marks) => {
        drawn.changed = true;
        if ((this.#used.marks += marks) > MOST_POINTS) this.#stopAt(`${grouped(MOST_POINTS)} points`);
        if (this.examining && drawn.count > POINTS_EXAMINED) this.#stopAt(`${grouped(POINTS_EXAMINED)} points`);
        if (this.#used.marks < this.#nextLook) return;
        this.#nextLook = this.#used.marks + POINTS_PER_LOOK;
        this.flush(false);
      },
    };
  }

  /** Sends the pictures that have changed, `now` or if a frame is due. */
  flush(now: boolean): void {
    const began = performance.now();
    if (!this.#post || (!now && began < this.#frameDue)) return;
    for (const drawn of this.#drawn) this.#send(drawn);
    // Showing the picture may take a fifth of the time at most.
    const ended = performance.now();
    this.#frameDue = ended + Math.max(FRAME_MS, 4 * (ended - began));
  }

  #send(drawn: Drawn): void {
    const { surface, changed, points, count } = drawn;
    const frame = changed && surface.render();
    if (!frame && points.length === 0) return;
    const place = { id: this.#id, index: (drawn.index ??= this.#shown++) };
    if (place.index >= MOST_PICTURES) {
      this.#drawn.delete(drawn);
      return this.note(`Only the first ${MOST_PICTURES} pictures are shown.`);
    }
    if (frame) this.#post?.({ kind: "picture", ...place, ...frame, count });
    if (points.length > 0)
      this.#post?.({ kind: "points", ...place, coordinates: Float64Array.from(points), yDown: surface.yDown });
    Object.assign(drawn, { changed: false, points: [] });
  }

  #stopAt(limit: string): never {
    this.halt({ kind: "stopped", text: `Stopped at the limit of ${limit}.` });
  }
}
