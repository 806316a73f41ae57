// The service console, in xterm.js.
import { $, $$, fromBase64 } from './panel-dom.js';

const columns = 80;
const letterWidthEm = 0.61;
const scrollbarPx = 14;

// Ctrl-U, which drops a half-typed line.
const clearLine = '\x15';

function openTerminal(container, options) {
  // The bundle's wrapper reports every event to Blazor, which is not here.
  globalThis.DotNet = { invokeMethod: () => true, invokeMethodAsync() {} };
  XtermBlazor.registerTerminal('console', container, options, []);
  return XtermBlazor.getTerminalById('console');
}

export function createConsole(send) {
  const terminal = openTerminal($('#terminal'), {
    cols: columns,
    rows: 24,
    fontFamily: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
    scrollback: 2000,
    theme: { background: '#0a0d11', foreground: '#d5dee8', cursor: '#ff9442' },
  });
  terminal.onData(text => send({ do: 'type', text }));

  // Tab completes commands, so the keyboard needs other ways out.
  terminal.attachCustomKeyEventHandler(event => {
    if (event.key === 'Escape') $('#reader').focus();
    return event.key !== 'Escape' && !(event.key === 'Tab' && event.shiftKey);
  });
  $('#reader').onchange = event => { terminal.options.screenReaderMode = event.target.checked; };
  const run = command => send({ do: 'type', text: `${clearLine}${command}\r` });
  for (const button of $$('#commands button')) button.onclick = () => run(button.value);

  // All 80 columns stay in view, down to a size that can still be read.
  new ResizeObserver(([{ contentRect }]) => {
    terminal.options.fontSize = Math.min(Math.max(Math.floor((contentRect.width - scrollbarPx) / columns / letterWidthEm), 11), 15);
  }).observe($('#terminal'));

  return {
    run,
    reset: () => terminal.reset(),
    write: base64 => base64 && terminal.write(fromBase64(base64)),
  };
}
