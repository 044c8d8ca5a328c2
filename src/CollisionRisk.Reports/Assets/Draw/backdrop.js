// Paints the ground and the traffic on one canvas whenever the map comes to rest. In between, Leaflet moves it as a picture.
import { unpack } from 'draw/geometry.js';

const CELL_PX = 2;
const MOST_TRACKS = 300;
const MARGIN = 0.15;

/** @typedef {(line: Float64Array) => Float64Array} Projection Latitudes and longitudes to x and y on the canvas. */

/** @param {number} latDeg */
const mercator = latDeg => Math.asinh(Math.tan(latDeg * Math.PI / 180));

/** @param {Float64Array} line */
const flattened = line => line.map((degrees, i) => (i % 2 ? degrees : mercator(degrees)));

/**
 * @param {L.Map} map @param {PageData} data @param {Float64Array[]} tracks
 * @param {() => { ground: number, density: boolean, tracks: boolean }} shown The ground's opacity, and what else to paint.
 * @returns {() => void} Paints again.
 */
export function addBackdrop(map, data, tracks, shown) {
  const canvas = document.createElement('canvas');
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const ground = data.ground.map(area => ({ ...area, rings: area.rings.map(unpack).map(flattened) }));
  const lines = tracks.map(flattened);
  map.createPane('backdrop').style.zIndex = '300';

  // This overlay takes any element, whatever its name says.
  const element = /** @type {SVGElement} */ (/** @type {unknown} */ (canvas));
  const overlay = L.svgOverlay(element, map.getBounds(), { pane: 'backdrop' }).addTo(map);

  function paint() {
    const [size, show] = [map.getSize(), shown()];
    const [northWest, southEast] = [-MARGIN, 1 + MARGIN].map(share => map.containerPointToLatLng(size.multiplyBy(share)));
    [canvas.width, canvas.height] = [size.x, size.y].map(px => Math.max(CELL_PX, px * (1 + 2 * MARGIN)));
    const [top, perLon] = [mercator(northWest.lat), canvas.width / (southEast.lng - northWest.lng)];
    const perLat = canvas.height / (mercator(southEast.lat) - top);
    let pixels = new Float64Array(0);

    /** @type {Projection} */
    const project = line => {
      if (pixels.length < line.length) pixels = new Float64Array(2 * line.length);
      for (let i = 0; i < line.length; i += 2) {
        pixels[i] = (line[i + 1] - northWest.lng) * perLon;
        pixels[i + 1] = (line[i] - top) * perLat;
      }
      return pixels.subarray(0, line.length);
    };

    pen.globalAlpha = show.ground;
    for (const { fill, edge, rings } of ground) {
      pen.beginPath();
      for (const ring of rings) trace(pen, project(ring));
      [pen.fillStyle, pen.strokeStyle] = [fill, edge];
      pen.fill('evenodd');
      pen.stroke();
    }
    pen.globalAlpha = 0.85;
    if (show.density) paintDensity(pen, lines, project, data.heat);
    [pen.globalAlpha, pen.strokeStyle] = [0.18, '#1c2733'];
    for (let line = 0; show.tracks && line < lines.length; line += Math.ceil(lines.length / MOST_TRACKS)) {
      pen.beginPath();
      trace(pen, project(lines[line]));
      pen.stroke();
    }
    overlay.setBounds(L.latLngBounds(northWest, southEast));
  }

  map.on('moveend', paint);
  paint();
  return paint;
}

/** @param {CanvasRenderingContext2D} pen @param {Float64Array} points */
function trace(pen, points) {
  pen.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) pen.lineTo(points[i], points[i + 1]);
}

/**
 * Counts the tracks through each cell, and shades it by the count's logarithm.
 * @param {CanvasRenderingContext2D} pen @param {Float64Array[]} lines @param {Projection} project @param {string[]} heat
 */
function paintDensity(pen, lines, project, heat) {
  const [columns, rows] = [pen.canvas.width, pen.canvas.height].map(px => Math.ceil(px / CELL_PX));
  const counts = new Uint32Array(columns * rows);
  for (const line of lines) {
    const points = project(line);
    for (let i = 2; i < points.length; i += 2) {
      const [x, y] = [points[i - 2] / CELL_PX, points[i - 1] / CELL_PX];
      const [across, down] = [points[i] / CELL_PX - x || 1e-9, points[i + 1] / CELL_PX - y || 1e-9];

      // Only the part of the step that is in view.
      const from = Math.max(0, Math.min(-x / across, (columns - 1 - x) / across), Math.min(-y / down, (rows - 1 - y) / down));
      const to = Math.min(1, Math.max(-x / across, (columns - 1 - x) / across), Math.max(-y / down, (rows - 1 - y) / down));
      const stride = 1 / Math.max(Math.abs(across), Math.abs(down));
      for (let share = from; share < to; share += stride) counts[((y + share * down) | 0) * columns
        + ((x + share * across) | 0)]++;
    }
  }

  const shades = heat.map(hex => [...[1, 3, 5].map(at => Number.parseInt(hex.slice(at, at + 2), 16)), 255]);
  const perShade = Math.log(1 + counts.reduce((most, count) => Math.max(most, count), 1)) / shades.length;
  const image = new ImageData(columns, rows);
  counts.forEach((count, cell) => {
    if (count) image.data.set(shades[Math.floor(Math.log(count) / perShade)], 4 * cell);
  });
  const cells = new OffscreenCanvas(columns, rows);
  cells.getContext('2d')?.putImageData(image, 0, 0);
  pen.drawImage(cells, 0, 0, columns * CELL_PX, rows * CELL_PX);
}
