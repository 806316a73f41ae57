// Connects the page's parts to the server. Each part has show(state), and sends requests with send().
import { createCharts } from './panel-charts.js';
import { createConsole } from './panel-console.js';
import { createControls } from './panel-controls.js';
import { createDisplay } from './panel-display.js';
import { $ } from './panel-dom.js';
import { showReadings } from './panel-readings.js';

const retryMs = 1000;
const noticeMs = 6000;
let socket;
let noticeTimer;
let frame;

const charts = createCharts();
const terminal = createConsole(send);
const controls = createControls(send, terminal.run);
const display = createDisplay(send);

function send(request) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(request));
}

function notify(text, forMs) {
  clearTimeout(noticeTimer);
  if ($('#notice').textContent !== text) $('#notice').textContent = text;
  if (forMs) noticeTimer = setTimeout(() => notify(''), forMs);
}

function setOffline(offline) {
  document.body.classList.toggle('offline', offline);
  $('main').inert = offline;
  notify(offline ? 'No connection to boilerctl serve. The page goes on when it is back.' : '');
}

function receive({ layout, state, console: bytes, rows, refusal }) {
  if (layout) {
    setOffline(false);
    controls.build(layout);
    charts.reset(layout.columns);
    terminal.reset();
    return;
  }

  terminal.write(bytes);
  charts.add(rows);

  // Of the states that pile up, only the newest is shown.
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    controls.show(state);
    display.show(state);
    showReadings(state);
  });
  if (refusal) notify(refusal, noticeMs);
}

function connect() {
  socket = new WebSocket(`ws://${location.host}/live`);
  socket.onmessage = event => receive(JSON.parse(event.data));
  socket.onclose = () => {
    setOffline(true);
    setTimeout(connect, retryMs);
  };
}

connect();
