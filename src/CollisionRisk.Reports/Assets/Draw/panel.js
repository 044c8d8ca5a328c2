// The lists beside the map. Users' names go in as text, never as HTML.
import { ZONE_COLOURS } from 'draw/editor.js';
import { Centreline, distanceM } from 'draw/geometry.js';

/** @param {string} id */
export const byId = id => /** @type {HTMLInputElement} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(/** @type {object} */ (element), /** @type {object} */ (properties));
  element.append(...children);
  return element;
}

/**
 * @param {string} ariaLabel @param {string} value @param {(text: string) => void} onChange
 * @param {string | null} [lockedBecause]
 */
function field(ariaLabel, value, onChange, lockedBecause) {
  const input = make('input', { ariaLabel, value, readOnly: !!lockedBecause, title: lockedBecause ?? '' });
  input.onchange = () => onChange(input.value.trim());
  return input;
}

/** @param {string} what @param {() => void} onclick @param {string | null} [lockedBecause] */
const remover = (what, onclick, lockedBecause) =>
  make(
    'button', { ariaLabel: `Delete ${what}`, title: lockedBecause ?? `Delete ${what}`, disabled: !!lockedBecause, onclick }, '×');

/** @param {string} id @param {(Node | string)[][]} rows */
function fill(id, rows) {
  byId(id).replaceChildren(...rows.map(cells => make('tr', {}, ...cells.map(cell => make('td', {}, cell)))));
  byId(id).closest('table')?.toggleAttribute('hidden', rows.length === 0);
}

/** @param {import('draw/history.js').History} history @param {import('draw/traffic.js').Traffic} traffic */
export function showLists(history, traffic) {
  const { gates, zones, routes } = history.now;
  const line = gates.length > 1 ? new Centreline(gates) : null;
  const hasTraffic = traffic.trips.length > 0;
  const through = hasTraffic ? ` Through all of them: ${traffic.throughAll(gates)} ships.` : '';
  byId('summary').textContent = line
    ? `${gates.length} gates over ${(line.lengthM / 1852).toFixed(2)} nm.${through}`
    : '';
  fill('gates', gates.map((gate, index) => [
    `${index + 1}`,
    Math.round(distanceM(gate.from, gate.to)).toLocaleString('en'),
    hasTraffic ? traffic.crossings(gate) : '–',
    remover(`gate ${index + 1}`, () => history.change({ gates: gates.toSpliced(index, 1) })),
  ]));
  fill('zones', zones.map((zone, index) => {
    const locked = zone.usedBy && `${zone.usedBy} names this zone`;
    const name = field(`Name of zone ${index + 1}`, zone.name, text =>
      history.change({ zones: zones.with(index, { ...zone, name: text }) }), locked);
    name.style.borderLeft = `6px solid ${ZONE_COLOURS[index % ZONE_COLOURS.length]}`;
    return [
      name,
      line?.spanOf(zone).map(atM => (atM / 1000).toFixed(1)).join('–') ?? '',
      remover(`zone ${index + 1}`, () => history.change({ zones: zones.toSpliced(index, 1) }), locked),
    ];
  }));
  fill('routes', routes.map((route, index) => {
    const change = (/** @type {Partial<Route>} */ changes) =>
      history.change({ routes: routes.with(index, { ...route, ...changes }) });
    return [
      field(`Name of route ${index + 1}`, route.name, name =>
        change({ name }), route.isInherited ? 'Its name is the scenario\'s' : null),
      field(`Trips a day on route ${index + 1}`, `${route.tripsPerDay}`, text =>
        change({ tripsPerDay: text ? +text : Number.NaN })),
      remover(`route ${index + 1}`, () => history.change({ routes: routes.toSpliced(index, 1) })),
    ];
  }));
}

/**
 * Connects the waterway's own fields, and gives the function that shows them.
 * @param {import('draw/history.js').History} history
 */
export function connectFields(history) {
  /** @type {[string, (drawing: Drawing) => string, (text: string) => Partial<Drawing>][]} */
  const fields = [
    ['name', drawing => drawing.name, name => ({ name })],
    ['forward', drawing => drawing.directions[0], text => ({ directions: [text, history.now.directions[1]] })],
    ['reverse', drawing => drawing.directions[1], text => ({ directions: [history.now.directions[0], text] })],
    ['time-zone', drawing => drawing.timeZone, timeZone => ({ timeZone })],
    ['slices', drawing => `${drawing.slices ?? ''}`, text => ({ slices: text ? +text : null })],
  ];
  for (const [id, , read] of fields) byId(id).onchange = () => history.change(read(byId(id).value.trim()));
  byId('time-zones').append(...Intl.supportedValuesOf('timeZone').map(value => make('option', { value })));
  return () => {
    for (const [id, show] of fields) byId(id).value = show(history.now);
  };
}
