// Speed, sliders, switches and defects. They show the server's state, so every open page agrees.
import { $, $$, element, setText } from './panel-dom.js';

// A state that was already on its way must not pull a control back from under the hand.
const settleMs = 700;
const sensorNames = /Sensor|Probe|CoCell|Tachometer/;

function label(defect) {
  const words = defect.replace(/(?<=.)[A-Z]/g, letter => ` ${letter.toLowerCase()}`);
  return words.replace(/^Co /, 'CO ').replace(/^Probe/, 'O₂ probe').replace('Back burn', 'Back-burn').replace('stuck noisy', 'stuck, noisy');
}

export function createControls(send, runCommand) {
  const touchedAt = new WeakMap();
  const isSettled = input => performance.now() - (touchedAt.get(input) ?? -settleMs) >= settleMs;

  function onInput(input, request) {
    input.oninput = () => {
      touchedAt.set(input, performance.now());
      send(request());
    };
  }

  function slider({ name, label: text, unit, min, max }) {
    const input = element('input', { type: 'range', name, min, max, ariaLabel: `${text}, ${unit}` });
    input.dataset.unit = unit;
    onInput(input, () => ({ do: 'turn', name, value: input.valueAsNumber }));
    return element('label', {}, text, element('b'), input);
  }

  function chips(title, defects) {
    const chip = name => element('button', {
      className: 'chip',
      value: name,
      onclick: event => send({ do: 'defect', name, on: event.target.ariaPressed !== 'true' }),
    }, label(name));
    return element('div', { role: 'group', ariaLabel: title }, element('h3', {}, title), ...defects.map(chip));
  }

  for (const input of $$('.switch input')) onInput(input, () => ({ do: input.id, on: input.checked }));
  for (const button of $$('#speeds button')) button.onclick = () => send({ do: 'speed', value: Number(button.value) });
  $('#empty-pot').onclick = () => {
    send({ do: 'empty-pot' });
    runCommand('pot emptied');
  };

  return {
    build({ knobs, defects }) {
      $('#knobs').replaceChildren(...knobs.map(slider));
      $('#defects').replaceChildren(
        chips('Boiler', defects.filter(name => !sensorNames.test(name))),
        chips('Sensors', defects.filter(name => sensorNames.test(name))));
    },

    show(state) {
      for (const button of $$('#speeds button')) button.ariaPressed = Number(button.value) === state.speed;
      for (const button of $$('#defects button')) button.ariaPressed = state.defects.includes(button.value);
      for (const input of $$('#knobs input')) {
        if (isSettled(input)) input.value = state.knobs[input.name];
        setText(input.previousSibling, `${input.value} ${input.dataset.unit}`);
      }

      if (isSettled($('#demand'))) $('#demand').checked = state.truth.demand;
      if (isSettled($('#power'))) $('#power').checked = state.powered;
    },
  };
}
