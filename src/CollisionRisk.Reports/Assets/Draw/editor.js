// The gates, zones and routes on the map, and what the mouse does to them.
import { Centreline, distanceM, middleOf } from 'draw/geometry.js';

/** @typedef {'gate' | 'zone' | 'route'} Tool */

const SNAP_PX = 12;
const STYLES = {
  gate: { color: '#1c2733', weight: 3 },
  route: { color: '#009e73', weight: 3, dashArray: '7 5' },
  zone: { color: '#0072b2', weight: 2 },
};
export const ZONE_COLOURS = ['#0072b2', '#cc79a7', '#56b4e9', '#6a3d9a'];

/** To about a decimetre. @param {L.LatLng} point @returns {Position} */
const positionOf = point => [+point.lat.toFixed(6), +point.lng.toFixed(6)];

/** @param {L.Polyline} line */
const positionsOf = line => /** @type {L.LatLng[]} */ (line.getLatLngs()).map(positionOf);

/** Its label stands there, clear of the line. @param {Gate} gate */
const eastEndOf = ({ from, to }) => (from[1] > to[1] ? from : to);

/** Leaflet would read a string as HTML. @param {string} text */
const textNode = text => Object.assign(document.createElement('span'), { textContent: text });

/** @param {string} stem @param {{ name: string }[]} taken */
function freeName(stem, taken) {
  let number = taken.length + 1;
  while (taken.some(each => each.name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export class Editor {
  /** @type {Tool | null} */
  tool = null;

  /**
   * @param {L.Map} map @param {import('draw/history.js').History} history @param {import('draw/traffic.js').Traffic} traffic
   * @param {() => void} onToolChange
   */
  constructor(map, history, traffic, onToolChange) {
    this.map = map;
    this.history = history;
    this.traffic = traffic;
    this.onToolChange = onToolChange;
    this.layers = L.layerGroup().addTo(map);
  }

  /** @param {Tool | null} tool */
  use(tool) {
    this.tool = tool;
    this.onToolChange();
  }

  /** Ends the route that is being drawn. */
  finish() {
    if (this.tool === 'route' && this.sketch && positionsOf(this.sketch).length > 1) this.#add(positionsOf(this.sketch));
  }

  /** Draws everything afresh. While a tool is in use nothing else takes the mouse, so that a click always makes a point. */
  render() {
    const { gates, zones, routes } = this.history.now;
    this.map.editTools.stopDrawing();
    this.sketch?.remove();
    this.layers.clearLayers();
    if (gates.length > 1) {
      const line = new Centreline(gates);
      this.layers.addLayer(L.polyline(line.middles, { color: '#55626f', weight: 1, interactive: false }));
      for (const index of zones.keys()) this.#showZone(index, line);
    }
    for (const index of routes.keys()) this.#showRoute(index);
    for (const index of gates.keys()) this.#showGate(index);
    this.sketch = this.tool ? this.#startSketch(this.tool) : null;
  }

  /** @param {Tool} tool */
  #startSketch(tool) {
    const sketch = this.map.editTools.startPolyline(undefined, STYLES[tool]);
    sketch.on('editable:drawing:commit', () => this.finish());
    return sketch.on('editable:drawing:clicked', () => {
      if (tool !== 'route' && positionsOf(sketch).length === 2) this.#add(positionsOf(sketch));
    });
  }

  /** @param {Position[]} points */
  #add(points) {
    const { gates, zones, routes } = this.history.now;
    if (this.tool === 'gate') {
      this.history.change({ gates: withGate(gates, { from: points[0], to: points[1] }) });
      return;
    }
    this.history.change(this.tool === 'zone'
      ? { zones: [...zones, { name: freeName('Zone', zones), ends: [this.#snapped(points[0]), this.#snapped(points[1])] }] }
      : { routes: [...routes, { name: freeName('Ferry', routes), points, tripsPerDay: 24 }] });
    this.tool = null;
  }

  /** The nearest point of the centreline; or a gate or another zone's end, if one is close to that. @param {Position} position */
  #snapped(position) {
    const { gates, zones } = this.history.now;
    const line = new Centreline(gates);
    const onLine = line.at(line.chainageOf(position));

    /** @type {ZoneEnd[]} */
    const marks = ['start', 'end', ...zones.flatMap(zone => zone.ends), ...line.middles];
    return marks.find(mark =>
      this.map.project(line.at(line.chainageOf(mark))).distanceTo(this.map.project(onLine)) < SNAP_PX) ?? onLine;
  }

  /** @param {Position} position @param {string} className @param {HTMLElement} html @param {number} zIndexOffset */
  #handle(position, className, html, zIndexOffset) {
    const icon = L.divIcon({ className, html, iconSize: [0, 0] });
    return L.marker(position, { icon, zIndexOffset, draggable: !this.tool, interactive: !this.tool, keyboard: false })
      .addTo(this.layers);
  }

  /** @param {number} index */
  #showGate(index) {
    const { gates } = this.history.now;
    let gate = gates[index];
    const line = L.polyline([gate.from, gate.to], { ...STYLES.gate, interactive: false }).addTo(this.layers);
    const [label, count] = [textNode(''), document.createElement('output')];
    label.append(Object.assign(document.createElement('b'), { textContent: index + 1 }), count);
    const handle = this.#handle(eastEndOf(gate), 'gate', label, 1000);

    /** @param {Position[]} ends */
    const moveTo = ([from, to]) => {
      gate = { ...gate, from, to };
      count.value = this.traffic.trips.length ? this.traffic.crossings(gate) : '';
    };
    const keep = () => this.history.change({ gates: gates.with(index, gate) });
    count.value = this.traffic.trips.length ? this.traffic.crossings(gate) : '';
    if (this.tool) return;
    this.map.editTools.options.skipMiddleMarkers = true;
    line.enableEdit();
    line.on('editable:vertex:dragend', keep).on('editable:vertex:drag', () => {
      moveTo(positionsOf(line));
      handle.setLatLng(eastEndOf(gate));
    });
    handle.on('contextmenu', () => this.history.change({ gates: gates.toSpliced(index, 1) }));
    handle.on('dragend', keep).on('drag', () => {
      const [to, [latDeg, lonDeg]] = [handle.getLatLng(), eastEndOf(gates[index])];
      moveTo([gates[index].from, gates[index].to]
        .map(end => positionOf(L.latLng(end[0] + to.lat - latDeg, end[1] + to.lng - lonDeg))));
      line.disableEdit();
      line.setLatLngs([gate.from, gate.to]);
    });
  }

  /** @param {number} index @param {Centreline} line */
  #showZone(index, line) {
    const { zones } = this.history.now;
    const [fromM, toM] = line.spanOf(zones[index]);
    const points = [fromM, ...line.gatesM.filter(gateM => gateM > fromM && gateM < toM), toM].map(atM => line.at(atM));
    const color = ZONE_COLOURS[index % ZONE_COLOURS.length];
    L.polyline(points, { color, weight: 14, opacity: 0.4, lineCap: 'butt', interactive: false }).addTo(this.layers);
    L.tooltip({ direction: 'left', offset: [-24, 0], permanent: true, className: 'zone-name' })
      .setLatLng(line.at((fromM + toM) / 2)).setContent(textNode(zones[index].name)).addTo(this.layers);
    for (const end of zones[index].ends) {
      const handle = this.#handle(line.at(line.chainageOf(end)), 'zone-end', textNode(''), 500);

      // Where two zones meet, they move together.
      handle.on('dragend', () => {
        const to = this.#snapped(positionOf(handle.getLatLng()));
        const moved = (/** @type {ZoneEnd} */ other) =>
          (Math.abs(line.chainageOf(other) - line.chainageOf(end)) < 1 ? to : other);
        this.history.change({ zones: zones.map(zone => ({ ...zone, ends: [moved(zone.ends[0]), moved(zone.ends[1])] })) });
      });
    }
  }

  /** @param {number} index */
  #showRoute(index) {
    const { routes } = this.history.now;
    const line = L.polyline(routes[index].points, { ...STYLES.route, interactive: !this.tool }).addTo(this.layers);
    if (this.tool) return;
    this.map.editTools.options.skipMiddleMarkers = false;
    line.bindTooltip(textNode(routes[index].name), { sticky: true }).enableEdit();
    line.on('contextmenu', () => this.history.change({ routes: routes.toSpliced(index, 1) }));
    line.on('editable:vertex:dragend editable:vertex:deleted', () =>
      this.history.change({ routes: routes.with(index, { ...routes[index], points: positionsOf(line) }) }));
  }
}

/** Puts a gate where it lengthens the waterway least, with its neighbour's depth. @param {Gate[]} gates @param {Gate} gate */
function withGate(gates, gate) {
  const apartM = (/** @type {Gate | undefined} */ one, /** @type {Gate | undefined} */ other) =>
    one && other ? distanceM(middleOf(one), middleOf(other)) : 0;
  const addedM = [...gates, undefined]
    .map((next, at) => apartM(gates[at - 1], gate) + apartM(gate, next) - apartM(gates[at - 1], next));
  const at = addedM.lastIndexOf(Math.min(...addedM));
  return gates.toSpliced(at, 0, { ...gate, depth: (gates[at - 1] ?? gates[at])?.depth });
}
