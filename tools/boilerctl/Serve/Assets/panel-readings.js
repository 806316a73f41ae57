// Everything that only shows: figures, the drawing of the boiler, the phase and the faults.
import { $, $$, clockText, element, setText } from './panel-dom.js';

const phases = {
  standby: ['Standing by', ''],
  purge: ['Purging', 'busy'],
  charge: ['Feeding the first pellets', 'busy'],
  ignition: ['Igniting', 'busy'],
  stabilise: ['Building the fire', 'busy'],
  run: ['Burning under control', 'good'],
  'burn-out': ['Burning out', 'busy'],
  lockout: ['Locked out', 'bad'],
  'back-burn': ['Back-burn', 'bad'],
  service: ['Service', 'busy'],
};
const consequences = { Lockout: 'locked out until reset', Stop: 'stopped until it clears', Warning: 'a warning' };
const clamp = (value, min, max) => Math.min(Math.max(value, min), max);
let faultsShown;

function figure(state, { value: name, digits = 0, unit = '' }) {
  const value = state.values[name];
  return value === undefined ? '–' : `${state.estimates.includes(name) ? '~' : ''}${value.toFixed(digits)} ${unit}`.trim();
}

function paceText({ speed, reached, atButtons }) {
  if (speed === 1) return 'simulated time';
  if (atButtons) return 'real time while you use the buttons';
  return reached < 0.8 * speed ? `simulated time, reaching ${Math.round(reached)}×` : `simulated time, ${speed}×`;
}

function showPlant({ driven, truth, defects }) {
  const plant = $('#plant');
  for (const [part, on] of Object.entries(driven)) plant.classList.toggle(`${part}-on`, on);
  plant.classList.toggle('burning', truth.burning);
  plant.classList.toggle('empty', defects.includes('HopperEmpty'));
  plant.style.setProperty('--flame', truth.burning ? clamp(0.35 + 0.65 * truth.fire, 0, 1).toFixed(1) : 0);
  plant.style.setProperty('--bed', clamp(truth.bedG / 200, 0, 2.5).toFixed(1));
  plant.style.setProperty('--warmth', clamp((truth.waterC - 20) / 60, 0, 1).toFixed(2));
}

function showFaults({ faults, powered }) {
  const key = JSON.stringify([faults, powered]);
  if (key === faultsShown) return;
  faultsShown = key;
  const item = fault => element('li', { className: fault.class }, element('b', {}, `${fault.name}: ${consequences[fault.class]}`), fault.check);
  const none = element('li', { className: powered ? 'Clear' : 'Warning' }, powered ? 'No fault or warning.' : 'The controller has no power.');
  $('#faults').replaceChildren(...(faults.length ? faults.map(item) : [none]));
}

export function showReadings(state) {
  for (const node of $$('[data-value]')) setText(node, figure(state, node.dataset));
  for (const node of $$('[data-share]')) node.style.width = `${Math.max(state.values[node.dataset.share] ?? 0, 0)}%`;

  const [phase, mood] = state.powered ? phases[state.values.phase] ?? [state.values.phase ?? 'Starting', 'busy'] : ['No power', 'bad'];
  const alarm = state.faults.find(fault => fault.class !== 'Warning');
  setText($('#phase'), alarm ? `${phase}: ${alarm.name}` : phase);
  $('#phase').dataset.mood = alarm ? 'bad' : mood;
  setText($('#clock'), clockText(state.timeS));
  setText($('#pace'), paceText(state));
  showPlant(state);
  showFaults(state);
}
