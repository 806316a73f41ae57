// The service console, in xterm.js.
import { $, $$, fromBase64 } from './panel-dom.js';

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
    cols: 80,
    rows: 24,
    fontSize: 14,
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
  for (const button of $$('#commands button')) {
    button.onclick = () => send({ do: 'type', text: `${clearLine}${button.value}\r` });
  }

  return {
    reset: () => terminal.reset(),
    write: base64 => base64 && terminal.write(fromBase64(base64)),
  };
}
