const SUBSTEP = 1 / 240;
const AT_REST = 0.002;

/** A number that follows its target as a weight on a spring does. */
export class Spring {
  value: number;
  target: number;
  #velocity = 0;
  readonly #frequency: number;
  readonly #damping: number;

  /** The frequency is in radians a second. With a damping under 1, it swings past its target. */
  constructor(value: number, frequency = 8, damping = 1) {
    this.value = this.target = value;
    this.#frequency = frequency;
    this.#damping = damping;
  }

  jumpTo(value: number): void {
    this.value = this.target = value;
    this.#velocity = 0;
  }

  /** Gives whether it is still moving. Infinite time takes it to its target. */
  advance(seconds: number): boolean {
    for (let left = seconds; left > 0 && left < Infinity; left -= SUBSTEP) {
      const step = Math.min(left, SUBSTEP);
      const pull = this.#frequency * (this.target - this.value) - 2 * this.#damping * this.#velocity;
      this.#velocity += this.#frequency * pull * step;
      this.value += this.#velocity * step;
    }
    const energy = Math.hypot(this.target - this.value, this.#velocity / this.#frequency);
    if (seconds < Infinity && energy > AT_REST) return true;
    this.jumpTo(this.target);
    return false;
  }
}

/** Advances every one, and gives whether any is still moving. */
export function advanceAll(movers: readonly Pick<Spring, "advance">[], seconds: number): boolean {
  return movers.map((mover) => mover.advance(seconds)).includes(true);
}

/** One number moved towards another, by no more than a step. */
export function towards(from: number, to: number, step: number): number {
  return to > from ? Math.min(to, from + step) : Math.max(to, from - step);
}

/** A share from 0 to 1, made to start and stop gently. */
export function eased(share: number): number {
  return share * share * (3 - 2 * share);
}
