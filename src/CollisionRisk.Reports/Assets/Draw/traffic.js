import { unpack } from 'draw/geometry.js';

/** Recorded tracks, and which of them cross a gate. */
export class Traffic {
  /** @type {WeakMap<Gate, { crossings: number, byTrip: Uint8Array }>} */
  #counted = new WeakMap();

  /** @param {PageData['traffic']} data */
  constructor({ trips, share }) {
    this.trips = trips.map(pieces => pieces.map(unpack));
    this.share = share;
  }

  /** Both ways together. @param {Gate} gate */
  crossings(gate) {
    return this.#show(this.#count(gate).crossings);
  }

  /** @param {Gate[]} gates */
  throughAll(gates) {
    const passed = gates.map(gate => this.#count(gate).byTrip);
    return this.#show(this.trips.filter((_, trip) => passed.every(byTrip => byTrip[trip])).length);
  }

  /** @param {number} count */
  #show(count) {
    return (this.share < 1 ? '≈' : '') + Math.round(count / this.share).toLocaleString('en');
  }

  /** @param {Gate} gate */
  #count(gate) {
    const known = this.#counted.get(gate);
    if (known) return known;
    const [lat, lon] = gate.from;
    const [north, east] = [gate.to[0] - lat, gate.to[1] - lon];
    const count = { crossings: 0, byTrip: new Uint8Array(this.trips.length) };
    this.trips.forEach((pieces, trip) => {
      for (const line of pieces) {
        let before = east * (line[0] - lat) - north * (line[1] - lon);
        for (let i = 2; i < line.length; i += 2) {
          const after = east * (line[i] - lat) - north * (line[i + 1] - lon);
          if (before > 0 !== after > 0) {
            const share = before / (before - after);
            const along = (line[i - 2] + share * (line[i] - line[i - 2]) - lat) * north
              + (line[i - 1] + share * (line[i + 1] - line[i - 1]) - lon) * east;
            if (along >= 0 && along <= north * north + east * east) {
              count.crossings++;
              count.byTrip[trip] = 1;
            }
          }
          before = after;
        }
      }
    });
    this.#counted.set(gate, count);
    return count;
  }
}
