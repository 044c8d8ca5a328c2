// Writes what was changed, and leaves the rest as it was opened.
import { Centreline } from 'draw/geometry.js';

const DRAWN = '  # assumed: drawn';

/** JSON's strings are YAML's too, once the signs that YAML will not print are escaped. @param {string} text */
const quote = text =>
  JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029]/g, sign => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @param {Position} position */
const pair = ([latDeg, lonDeg]) =>
  `[${latDeg}, ${Math.abs(lonDeg) > 180 ? +(lonDeg - 360 * Math.round(lonDeg / 360)).toFixed(9) : lonDeg}]`;

/** @param {string} head @param {string[]} blocks */
const section = (head, blocks) => (blocks.length ? `${head}\n${blocks.join('').replace(/^(?=.)/gm, '  ')}` : '');

/** @param {Drawing} drawing @param {PageData} data */
export function waterwayYaml(drawing, data) {
  return `format: waterway/1\n${Object.values({ ...data.keys, ...changedKeys(drawing, data, false) }).join('')}`;
}

/** @param {Drawing} drawing @param {PageData} data */
export function scenarioYaml(drawing, data) {
  const kept = Object.entries(data.keys).filter(([key]) => data.scenario?.addedKeys.includes(key) ?? true);
  const keys = { ...Object.fromEntries(kept), ...changedKeys(drawing, data, data.scenario !== null) };
  return [
    'format: scenario/1\n',
    data.scenario ? `extends: ${quote(data.scenario.path)}\n` : 'description: A drawn waterway, with made-up traffic\n',
    section('waterway:', Object.values(keys).filter(Boolean)),
    section('local_traffic:', [section('routes:', changedRoutes(drawing.routes, data.drawing.routes))].filter(Boolean)),
    data.scenario ? '' : data.starter,
  ].join('');
}

/** @param {Drawing} drawing @param {PageData} data @param {boolean} isOverBase @returns {Record<string, string>} */
function changedKeys(drawing, { drawing: opened, keys }, isOverBase) {
  const { name, directions, timeZone, slices, gates, zones } = drawing;
  const [areGatesNew, isRecut] = [gates !== opened.gates, slices !== opened.slices];
  const dropped = isOverBase ? opened.zones.filter(old => !zones.some(zone => zone.name === old.name)) : [];
  const line = new Centreline(gates);
  const zoneLines = [
    ...zones.map(zone => `${quote(zone.name)}: [${line.spanOf(zone).map(chainageM => place(line, chainageM)).join(', ')}]\n`),
    ...dropped.map(zone => `${quote(zone.name)}: none\n`),
  ];

  /** @type {[string, boolean, string][]} */
  const all = [
    ['name', name !== opened.name || !(isOverBase || keys.name), `name: ${quote(name)}\n`],
    ['directions', directions !== opened.directions, `directions: [${directions.map(quote).join(', ')}]\n`],
    ['time_zone', timeZone !== opened.timeZone, `time_zone: ${quote(timeZone)}\n`],
    ['gates', areGatesNew, section(`gates:${DRAWN}`, gates.map(gate => `- {from: ${pair(gate.from)}, to: ${pair(gate.to)}}\n`))],
    ['depth', areGatesNew && gates.every(gate => gate.depth), `depth: [${gates.map(gate => gate.depth).join(', ')}]\n`],
    ['slices', isRecut, slices === null ? '' : `slices: ${slices}\n`],
    ['zones', areGatesNew || isRecut || zones !== opened.zones, section(`zones:${DRAWN}`, zoneLines)],
  ];
  return Object.fromEntries(all.filter(([, isChanged]) => isChanged).map(([key, , text]) => [key, text]));
}

/** @param {Centreline} line @param {number} chainageM */
function place(line, chainageM) {
  const gate = line.gatesM.findIndex(gateM => Math.abs(gateM - chainageM) < 1);
  if (gate < 0) return `${Math.round(chainageM)} m`;
  return gate === 0 ? 'start' : gate === line.gatesM.length - 1 ? 'end' : `gate ${gate + 1}`;
}

/** @param {Route[]} routes @param {Route[]} opened */
function changedRoutes(routes, opened) {
  return [
    ...routes.filter(route => !opened.includes(route)).map(({ name, points, tripsPerDay }) =>
      `${quote(name)}: {points: [${points.map(pair).join(', ')}], trips_per_day: ${tripsPerDay}}${DRAWN}\n`),
    ...opened.filter(old => !routes.some(route => route.name === old.name)).map(old => `${quote(old.name)}: none\n`),
  ];
}
