import { addBackdrop } from 'draw/backdrop.js';
import { Editor } from 'draw/editor.js';
import { History } from 'draw/history.js';
import { byId, connectFields, make, showLists } from 'draw/panel.js';
import { problemsOf } from 'draw/problems.js';
import { Traffic } from 'draw/traffic.js';
import { scenarioYaml, waterwayYaml } from 'draw/yaml.js';

const TOOLS = /** @type {const} */ (['gate', 'zone', 'route']);
const HINTS = {
  gate: 'Click on one bank, then on the other. Go on to the next gate, or press Esc.',
  zone: 'Click where the zone starts, then where it ends.',
  route: 'Click each point of the route. Click the last one again, or press Enter, to finish.',
  none: 'Drag a gate by its number or by its ends. Click a route\'s point to drop it.',
};

/** @type {PageData} */
const data = JSON.parse(byId('data').textContent);
const map = L.map('map', { editable: true, doubleClickZoom: false, zoomSnap: 0.25, maxZoom: 19, editOptions: {} });
map.fitBounds(data.view ?? [[-60, -170], [70, 170]], { padding: [40, 40], maxZoom: 16 });
L.control.scale({ imperial: false }).addTo(map);

const traffic = new Traffic(data.traffic);
const history = new History(data.drawing, render);
const editor = new Editor(map, history, traffic, render);
const showFields = connectFields(history);
let saved = history.now;

function render() {
  const problems = problemsOf(history.now, data.limits);
  editor.render();
  showFields();
  showLists(history, traffic);
  byId('problems').replaceChildren(...problems.map(problem => make('li', {}, problem)));
  byId('hint').textContent = HINTS[editor.tool ?? 'none'];
  for (const tool of TOOLS) byId(`add-${tool}`).ariaPressed = `${editor.tool === tool}`;
  byId('add-zone').disabled = history.now.gates.length < 2;
  byId('undo').disabled = !history.canGo(-1);
  byId('redo').disabled = !history.canGo(1);
  byId('save-waterway').disabled = byId('save-scenario').disabled = problems.length > 0;
}

/** @param {string} download @param {string} text */
function save(download, text) {
  make('a', { download, href: URL.createObjectURL(new Blob([text], { type: 'application/yaml' })) }).click();
  saved = history.now;
}

for (const tool of TOOLS) byId(`add-${tool}`).onclick = () => editor.use(editor.tool === tool ? null : tool);
byId('undo').onclick = () => history.go(-1);
byId('redo').onclick = () => history.go(1);
byId('save-waterway').onclick = () => save('waterway.yaml', waterwayYaml(history.now, data));

// A name of its own keeps it from replacing the scenario that it extends.
byId('save-scenario').onclick = () => save(`${data.scenario?.name ?? 'scenario'}-drawn.yaml`, scenarioYaml(history.now, data));
byId('scenario-is').textContent = data.scenario ? `extends ${data.scenario.name}` : 'has made-up traffic to start from';
byId('forward').readOnly = byId('reverse').readOnly = data.scenario !== null;
byId('notes').append(...data.notes.map(note => make('p', {}, note)));

addEventListener('beforeunload', event => history.now !== saved && event.preventDefault());
addEventListener('keydown', event => {
  if (event.target instanceof HTMLInputElement) return;
  const key = (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + event.key.toLowerCase();
  if (key === 'escape') editor.use(null);
  if (key === 'Ctrl+z' || key === 'Ctrl+y') history.go(key === 'Ctrl+y' || event.shiftKey ? 1 : -1);
  if (key === 'enter' && editor.tool === 'route') {
    event.preventDefault();
    editor.finish();
  }
});

const baseMap = L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
  maxZoom: 19,
  attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
});
const paint = addBackdrop(map, data, traffic.trips.flat(), () =>
  ({ ground: byId('base-map').checked ? 0.4 : 1, density: byId('density').checked, tracks: byId('tracks').checked }));
byId('density').onchange = byId('tracks').onchange = paint;
byId('density').disabled = byId('tracks').disabled = traffic.trips.length === 0;
byId('base-map').onchange = () => {
  if (byId('base-map').checked) baseMap.addTo(map);
  else baseMap.remove();
  paint();
};

map.on('mousemove', ({ latlng }) => {
  byId('place').placeholder = `${latlng.lat.toFixed(5)},${latlng.wrap().lng.toFixed(5)}`;
});
byId('place').onchange = () => {
  const [latDeg, lonDeg] = byId('place').value.split(',').map(Number.parseFloat);
  if (Math.abs(latDeg) < 85 && Math.abs(lonDeg) <= 180) map.setView([latDeg, lonDeg], Math.max(map.getZoom(), 12));
  byId('place').value = '';
};
render();
