/** The drawing as it now stands, and every earlier state of it. */
export class History {
  #at = 0;

  /** @param {Drawing} opened @param {() => void} onChange */
  constructor(opened, onChange) {
    this.states = [opened];
    this.onChange = onChange;
  }

  get now() {
    return this.states[this.#at];
  }

  /** @param {Partial<Drawing>} changes */
  change(changes) {
    this.states = [...this.states.slice(0, this.#at + 1), { ...this.now, ...changes }];
    this.go(1);
  }

  /** @param {number} steps Back, where negative. */
  canGo(steps) {
    return this.#at + steps >= 0 && this.#at + steps < this.states.length;
  }

  /** @param {number} steps */
  go(steps) {
    if (!this.canGo(steps)) return;
    this.#at += steps;

    // Leaflet must finish with the layer that was dragged before it is drawn afresh.
    queueMicrotask(this.onChange);
  }
}
