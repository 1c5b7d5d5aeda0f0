const FRAME_MS = 1000 / 60;

interface Timer {
  id: number;
  due: number;
  every?: number;
  call(time: number): unknown;
}

/** One program's timers and animation frames. They can be ended together, and can be run without waiting. */
export class Clock {
  readonly #timers = new Map<number, Timer>();
  #lastId = 0;
  /** The waiting that has been left out. */
  #skipped = 0;

  readonly now = (): number => performance.now() + this.#skipped;

  /** What a page's `window` has. */
  readonly functions = {
    setTimeout: (call: (...given: unknown[]) => unknown, delay = 0, ...given: unknown[]): number =>
      this.#set(() => call(...given), delay),
    setInterval: (call: (...given: unknown[]) => unknown, delay = 0, ...given: unknown[]): number =>
      this.#set(() => call(...given), delay, Math.max(1, delay)),
    requestAnimationFrame: (call: Timer["call"]): number => this.#set(call, FRAME_MS - (this.now() % FRAME_MS)),
    clearTimeout: (id: number): void => void this.#timers.delete(id),
    clearInterval: (id: number): void => void this.#timers.delete(id),
    cancelAnimationFrame: (id: number): void => void this.#timers.delete(id),
  };

  /** How long it is until the next timer, or undefined if none is set. */
  get wait(): number | undefined {
    const next = this.#next();
    return next && Math.max(0, next.due - this.now());
  }

  /** Calls the next timer, and moves the time on to it if need be. */
  tick(): void {
    const timer = this.#next();
    if (!timer) return;
    this.#skipped += Math.max(0, timer.due - this.now());
    if (timer.every) timer.due = this.now() + timer.every;
    else this.#timers.delete(timer.id);
    timer.call(this.now());
  }

  #set(call: Timer["call"], delay: number, every?: number): number {
    const id = ++this.#lastId;
    this.#timers.set(id, { id, call, every, due: this.now() + (Number(delay) || 0) });
    return id;
  }

  #next(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers.values()) if (!first || timer.due < first.due) first = timer;
    return first;
  }
}
