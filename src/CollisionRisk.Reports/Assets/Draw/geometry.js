// The same flat map and centreline as the tool's, so that distances in the saved file mean what the page showed.

const EQUATORIAL_RADIUS_M = 6378137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;
const RADIANS = Math.PI / 180;

/** @param {Position} one @param {Position} other @param {number} share @returns {Position} */
export const between = (one, other, share = 0.5) =>
  [one[0] + share * (other[0] - one[0]), one[1] + share * (other[1] - one[1])];

/** @param {Gate} gate */
export const middleOf = gate => between(gate.from, gate.to);

/** Metres in a degree of latitude, and of longitude. @param {number} latDeg @returns {[number, number]} */
function scaleAt(latDeg) {
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(latDeg * RADIANS) ** 2;
  const primeVerticalM = EQUATORIAL_RADIUS_M / Math.sqrt(flattening);
  return [RADIANS * primeVerticalM * (1 - ECCENTRICITY_SQUARED) / flattening,
    RADIANS * primeVerticalM * Math.cos(latDeg * RADIANS)];
}

/** @param {Position} one @param {Position} other */
export function distanceM(one, other, latDeg = (one[0] + other[0]) / 2) {
  const [north, east] = scaleAt(latDeg);
  return Math.hypot((other[0] - one[0]) * north, (other[1] - one[1]) * east);
}

/** Its sign tells on which side of a gate's line a position lies. @param {Gate} gate @param {Position} position */
export const sideOf = ({ from, to }, position) =>
  (to[1] - from[1]) * (position[0] - from[0]) - (to[0] - from[0]) * (position[1] - from[1]);

/** @param {Gate} one @param {Gate} other */
export const cross = (one, other) =>
  sideOf(one, other.from) * sideOf(one, other.to) < 0 && sideOf(other, one.from) * sideOf(other, one.to) < 0;

/** @param {Packed} packed @returns {Float64Array} */
export function unpack(packed) {
  const degrees = new Float64Array(packed.length);
  for (let i = 0; i < packed.length; i++) degrees[i] = (i < 2 ? 0 : degrees[i - 2]) + packed[i] / 1e5;
  return degrees;
}

/** The line through the middles of two or more gates. */
export class Centreline {
  /** @param {Gate[]} gates */
  constructor(gates) {
    this.middles = gates.map(middleOf);
    this.latDeg = (gates[0].from[0] + gates[gates.length - 1].to[0]) / 2;
    this.gatesM = [0];
    for (let i = 1; i < gates.length; i++) {
      this.gatesM.push(this.gatesM[i - 1] + distanceM(this.middles[i - 1], this.middles[i], this.latDeg));
    }
    this.lengthM = this.gatesM[gates.length - 1];
  }

  /** @param {number} chainageM */
  at(chainageM) {
    const next = Math.max(1, this.gatesM.findIndex(gateM => gateM >= Math.min(chainageM, this.lengthM)));
    const [fromM, toM] = [this.gatesM[next - 1], this.gatesM[next]];
    return between(this.middles[next - 1], this.middles[next], (chainageM - fromM) / (toM - fromM || 1));
  }

  /** @param {ZoneEnd} end */
  chainageOf(end) {
    if (typeof end === 'string') return end === 'start' ? 0 : this.lengthM;
    const [north, east] = scaleAt(this.latDeg);
    const nearest = this.middles.slice(1).map((to, sector) => {
      const from = this.middles[sector];
      const sectorM = this.gatesM[sector + 1] - this.gatesM[sector] || 1;
      const along = (end[0] - from[0]) * (to[0] - from[0]) * north ** 2 + (end[1] - from[1]) * (to[1] - from[1]) * east ** 2;
      const share = Math.max(0, Math.min(1, along / sectorM ** 2));
      return { chainageM: this.gatesM[sector] + share * sectorM, offM: distanceM(end, between(from, to, share)) };
    });
    return nearest.reduce((best, each) => (each.offM < best.offM ? each : best)).chainageM;
  }

  /** A zone's ends, the nearer to the first gate first. @param {Zone} zone */
  spanOf(zone) {
    return zone.ends.map(end => this.chainageOf(end)).sort((one, other) => one - other);
  }
}
