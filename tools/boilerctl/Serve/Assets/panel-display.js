// The owner's display and its four buttons.
import { $, $$, fromBase64, setText } from './panel-dom.js';

const width = 128;
const height = 64;
const buttonOfKey = { ArrowUp: 'Up', ArrowDown: 'Down', ArrowLeft: 'Back', ArrowRight: 'Ok', Escape: 'Back', Enter: 'Ok' };

export function createDisplay(send) {
  const canvas = $('#display');
  const pen = canvas.getContext('2d');
  const pitch = canvas.width / width;
  let drawn;
  pen.fillStyle = '#bfe9ff';

  function press(name) {
    $(`.keys [value=${name}]`).classList.add('down');
    send({ do: 'press', name });
  }

  function release() {
    for (const button of $$('.keys .down')) {
      button.classList.remove('down');
      send({ do: 'release' });
    }
  }

  for (const button of $$('.keys button')) {
    button.onpointerdown = event => event.button === 0 && press(button.value);

    // A click that no pointer made comes from the keyboard or a screen reader.
    button.onclick = event => {
      if (event.detail === 0) press(button.value);
      release();
    };
  }

  addEventListener('keydown', event => {
    const name = buttonOfKey[event.key];
    const taken = event.target.closest(event.key === 'Enter' ? 'input, textarea, button' : 'input, textarea');
    const inView = canvas.getBoundingClientRect().bottom > 0;
    if (!name || taken || !inView || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!event.repeat) press(name);
  });
  for (const ending of ['pointerup', 'pointercancel', 'keyup', 'blur']) addEventListener(ending, release);

  function draw(bits) {
    pen.clearRect(0, 0, canvas.width, canvas.height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (bits[pixel >> 3] & (1 << (pixel & 7))) pen.fillRect(pixel % width * pitch, Math.floor(pixel / width) * pitch, pitch, pitch);
    }
  }

  return {
    show(state) {
      if (state.pixels !== drawn) draw(fromBase64(drawn = state.pixels));
      canvas.classList.toggle('dimmed', state.dimmed);
      setText($('#display-hint'), state.dimmed ? 'It has dimmed, so the first press only wakes it.' : 'The arrow keys work too: ← is Back and → is OK.');
    },
  };
}
