// What the tool would refuse, so that nothing is saved that it does not accept.
import { Centreline, cross, distanceM, middleOf, sideOf } from 'draw/geometry.js';

const LONGEST_SPAN_M = 185200;

/** @param {Drawing} drawing @param {PageData['limits']} limits @returns {string[]} */
export function problemsOf(drawing, limits) {
  const { gates, zones, routes, directions, slices } = drawing;
  if (gates.length < 2) return ['A waterway needs at least two gates.'];
  const ofGates = gates.flatMap((_, index) => problemsOfGate(gates, index));
  return [
    gates.length > limits.gates && `The limit is ${limits.gates} gates.`,
    ...ofGates,
    ...(ofGates.length ? [] : problemsOfZones(drawing, limits.slices)),
    ...routes.map(route => problemOfRoute(route, limits.routePoints)),
    !drawing.name && 'The waterway needs a name.',
    !isTimeZone(drawing.timeZone) && `Unknown time zone: ${drawing.timeZone}. Write one such as Europe/Istanbul.`,
    (!areDistinct(directions) || directions.includes('all')) && 'The directions need two different names, neither "all".',
    !areDistinct(zones.map(zone => zone.name)) && 'Each zone needs a name of its own.',
    !areDistinct(routes.map(route => route.name)) && 'Each route needs a name of its own.',
    slices !== null && !(Number.isInteger(slices) && slices >= 1 && slices <= limits.slices)
      && `Slices run from 1 to ${limits.slices}.`,
  ].filter(problem => typeof problem === 'string');
}

/** @param {Gate[]} gates @param {number} index */
function problemsOfGate(gates, index) {
  const [before, gate, after] = [gates[index - 1], gates[index], gates[index + 1]];
  const widthM = distanceM(gate.from, gate.to);
  const crossed = gates.slice(0, index).findIndex(other => cross(gate, other) || distanceM(middleOf(gate), middleOf(other)) < 1);
  if (widthM < 1 || widthM > LONGEST_SPAN_M) return [`Gate ${index + 1} must be between 1 m and 100 nm wide.`];
  if (before
    && distanceM(before.from, gate.from) > LONGEST_SPAN_M) return [`Gate ${index + 1} is over 100 nm from gate ${index}.`];
  if (crossed >= 0) return [`Gate ${index + 1} crosses gate ${crossed + 1}.`];
  return before && after && sideOf(gate, middleOf(before)) * sideOf(gate, middleOf(after)) >= 0
    ? [`Gates ${index} and ${index + 2} lie on the same side of gate ${index + 1}.`]
    : [];
}

/** @param {Drawing} drawing @param {number} mostSlices */
function problemsOfZones({ gates, zones, slices }, mostSlices) {
  const line = new Centreline(gates);
  const spans = zones.map(zone => ({ name: zone.name, ends: line.spanOf(zone) }))
    .sort((one, other) => one.ends[0] - other.ends[0]);
  const sliceM = line.lengthM / (slices ?? mostSlices);
  return spans.flatMap(({ name, ends: [fromM, toM] }, index) => [
    index > 0 && fromM < spans[index - 1].ends[1] - 1 && `Zones "${spans[index - 1].name}" and "${name}" overlap.`,
    Math.round(fromM / sliceM) === Math.round(toM / sliceM) && `Zone "${name}" holds no slice. Lengthen it, or use more slices.`,
  ]);
}

/** @param {Route} route @param {number} mostPoints */
function problemOfRoute({ name, points, tripsPerDay }, mostPoints) {
  if (!(tripsPerDay >= 0 && tripsPerDay <= 20000)) return `Route "${name}" needs from 0 to 20,000 trips a day.`;
  const legsM = points.slice(1).map((point, leg) => distanceM(points[leg], point));
  return (points.length > mostPoints || legsM.some(legM => legM < 1 || legM > 200000))
    && `Route "${name}" may have ${mostPoints} points, each from 1 m to 200 km after the one before.`;
}

/** @param {string[]} names */
function areDistinct(names) {
  const keys = names.map(name => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return !names.includes('') && new Set(keys).size === names.length;
}

/** Browsers forgive a name's letter case, and the tool does not. @param {string} name */
function isTimeZone(name) {
  try {
    const known = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
    return /^[A-Z]/.test(name) && (known === name || known.toLowerCase() !== name.toLowerCase());
  } catch {
    return /^UTC[+-]\d\d(:\d\d)?$/.test(name);
  }
}
