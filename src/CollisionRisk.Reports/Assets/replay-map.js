// Draws what stays still, and gives the function that draws a moment.
function replayMap(svg, data) {
  const WIDTH = 400, MOST_HEIGHT = 560, MARGIN = 46, LETTER = 8.4, LINE = 15, MOST_QUEUED = 60;
  const add = (parent, tag, attributes, textContent = '') => {
    const element = Object.assign(document.createElementNS(svg.namespaceURI, tag), { textContent });
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    return parent.appendChild(element);
  };

  const corners = data.slices.flat();
  const [easts, norths] = [0, 1].map(axis => corners.filter((_, i) => i % 2 === axis));
  const [west, east, south, north] = [Math.min(...easts), Math.max(...easts), Math.min(...norths), Math.max(...norths)];
  const perM = Math.min((WIDTH - 2 * MARGIN) / (east - west), (MOST_HEIGHT - 2 * MARGIN) / (north - south));
  const height = Math.max(220, Math.round((north - south) * perM + 2 * MARGIN));
  const at = (flat, point = 0) =>
    [WIDTH / 2 + (flat[2 * point] - (west + east) / 2) * perM, height / 2 - (flat[2 * point + 1] - (south + north) / 2) * perM];
  const outline = flat =>
    Array.from({ length: flat.length / 2 }, (_, point) => at(flat, point).map(px => px.toFixed(1))).join(' ');

  svg.replaceChildren();
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${height}`);
  const water = add(svg, 'rect', { width: WIDTH, height });
  const land = add(svg, 'g', { stroke: '#a9a599', 'stroke-width': 0.6, 'fill-rule': 'evenodd' });
  data.land.forEach(rings => add(land, 'path', { d: rings.map(flat => `M${outline(flat)}z`).join('') }));
  const slices = data.slices.map(flat =>
    add(svg, 'polygon', { class: 'slice', points: outline(flat), stroke: '#8794a1', 'stroke-width': data.slices.length > 60 ? 0.1 : 0.5 }));

  // Writes where earlier labels leave room. Its place is the middle of its left edge.
  let taken = [];
  function label(parent, text, x, y, attributes = {}) {
    const box = [x, y - LINE / 2, x + LETTER * text.length + 3, y + LINE / 2];
    const isFree = box[0] > 0 && box[1] > 0 && box[2] < WIDTH && box[3] < height
      && !taken.some(other => box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3]);
    if (isFree) {
      taken.push(box);
      add(parent, 'text', { x, y: y + 4, ...attributes }, text);
    }
    return isFree;
  }

  // Each queue is a row of squares in the margin nearest its entrance, and the two never share a margin.
  const isFirstOnTop = at(data.directions[0].entrance)[1] <= at(data.directions[1].entrance)[1];
  const queues = data.directions.map(({ entrance }, way) => {
    const [x, y] = at(entrance), isOnTop = (way === 0) === isFirstOnTop, top = isOnTop ? 2 : height - 38;
    if (data.hasQueues) {
      taken.push([0, top, WIDTH, top + 36]);
      add(svg, 'line', { x1: x, y1: y, x2: x, y2: isOnTop ? top + 36 : top, stroke: '#55626f', 'stroke-dasharray': '2 2' });
    }
    return { left: Math.max(4, Math.min(WIDTH - 250, x - 120)), top };
  });

  // The numbers stand off the westerly or, where the water runs east and west, the southerly side.
  data.slices.forEach((flat, slice) => {
    const points = flat.length / 2, sides = [at(flat, Math.floor(points / 4)), at(flat, Math.floor(3 * points / 4))];
    const [[x, y], [otherX, otherY]] = sides.sort((one, other) => one[0] - one[1] / 2 - (other[0] - other[1] / 2));
    const span = Math.hypot(x - otherX, y - otherY), half = LETTER * `${slice + 1}`.length / 2;
    label(
      svg, `${slice + 1}`, x + (x - otherX) / span * (half + 5) - half, y + (y - otherY) / span * 10, { class: 'slice-number' });
  });

  const scaleNm = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100].find(nm => nm * 1852 * perM > 30) ?? 200, scaleY = height - 48;
  const scalePx = scaleNm * 1852 * perM, isWaterLowInTheEast = easts[norths.indexOf(south)] > (west + east) / 2;
  const scaleX = isWaterLowInTheEast ? 8 : WIDTH - 8 - scalePx;
  if (label(svg, `${scaleNm} nm`, Math.min(scaleX + 2, WIDTH - 62), scaleY - 10)) {
    add(svg, 'path', { d: `M${scaleX} ${scaleY - 4}v4h${scalePx}v-4`, fill: 'none', stroke: '#1c2733' });
  }

  const [still, moving] = [taken, add(svg, 'g', {})];
  function placeOf({ timesS, course }, timeS) {
    const legs = course.length / 2 - 1, along = legs * (timeS - timesS[0]) / (timesS.at(-1) - timesS[0]);
    const leg = Math.min(legs - 1, Math.floor(along)), [[x0, y0], [x1, y1]] = [at(course, leg), at(course, leg + 1)];
    return [x0 + (x1 - x0) * (along - leg), y0 + (y1 - y0) * (along - leg), Math.atan2(y1 - y0, x1 - x0) * 180 / Math.PI];
  }

  function drawQueue(ships, way) {
    const { left, top } = queues[way], name = data.directions[way].name;
    add(
      moving, 'text', { x: left, y: top + 13 }, `${name.length > 14 ? `${name.slice(0, 13)}…` : name}: ${ships.length} waiting`);
    ships.slice(0, MOST_QUEUED).forEach((ship, place) => add(moving, 'rect', {
      class: 'queued', x: left + 8 * (place % 30), y: top + 19 + 8 * Math.floor(place / 30), width: 6.5, height: 6.5,
      fill: data.classes[ship.kind].colour,
    }));
  }

  return ({ timeS, isDay, sailing, waiting, sliceColours }) => {
    water.setAttribute('fill', isDay ? '#eaf3f9' : '#d3deea');
    land.setAttribute('fill', isDay ? '#e4e1d8' : '#cfcdc7');
    slices.forEach((slice, index) => slice.setAttribute('fill', sliceColours[index] ?? '#ffffff'));
    moving.replaceChildren();
    taken = [...still];
    if (data.hasQueues) waiting.forEach(drawQueue);
    const placed = sailing.toSorted((one, other) => one.lengthM - other.lengthM).map(ship => [ship, ...placeOf(ship, timeS)]);
    for (const [ship, x, y, turn] of placed) {
      const size = Math.min(10, 5 + ship.lengthM / 60), arrow = `M${size} 0L${-size} ${0.6 * size}v${-1.2 * size}z`;
      const group =
        add(moving, 'g', { class: 'ship', transform: `translate(${x} ${y}) rotate(${turn})`, 'stroke-linejoin': 'round' });
      taken.push([x - 5, y - 5, x + 5, y + 5]);
      add(group, 'path', { d: arrow, stroke: '#fff', 'stroke-width': 3.5 });
      add(group, 'path', { d: arrow, fill: data.classes[ship.kind].colour, stroke: '#1c2733', 'stroke-width': 0.6 });
    }
    for (const [ship, x, y] of placed.reverse()) {
      const { tag } = data.classes[ship.kind];
      if (tag) [x + 11, x - 12 - LETTER * tag.length].some(left => label(moving, tag, left, y - 3, { 'font-weight': 'bold' }));
    }
  };
}
