// Three charts on one time axis, in Apache ECharts.
import { $, $$, clockText } from './panel-dom.js';

const keptS = 24 * 3600;
const spanMinS = 600;
const pointsMax = 600;
const redrawMs = 500;
const tickStepsS = [60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600];
const muted = '#9aa9ba';
const gridLine = { lineStyle: { color: '#26303b' } };

// A line is its column, its name, its colour, and whether it is a target.
const panes = [
  { unit: '°C', lines: [['flue_c', 'Flue gas', '#ff9442'], ['water_c', 'Water', '#ff7b72'], ['setpoint_c', 'Setpoint', '#e9eef4', true], ['return_c', 'Return', '#6cb6ff']] },
  { unit: '%', lines: [['o2_dry_pct', 'O₂, dry', '#56d09a'], ['o2_target_pct', 'O₂ target', '#e9eef4', true]] },
  { unit: '%', lines: [['output_pct', 'Output', '#f2c94c'], ['fan_pct', 'Fan', '#c7a5ff'], ['load_pct', 'Load', '#e9eef4', true]] },
];
const lines = panes.flatMap((pane, index) => pane.lines.map(([column, name, color, target]) => ({ column, name, color, target, unit: pane.unit, pane: index })));

function frame() {
  const top = index => `${index * 32}%`;
  return {
    animation: false,
    textStyle: { fontFamily: 'system-ui, sans-serif' },
    axisPointer: { link: [{ xAxisIndex: 'all' }], label: { formatter: ({ value }) => clockText(value) } },
    tooltip: { trigger: 'axis', confine: true, backgroundColor: '#232c37', borderColor: '#2d3845', textStyle: { color: '#e9eef4', fontSize: 12 } },
    grid: panes.map((_, index) => ({ left: 50, right: 16, top: `${index * 32 + 6.5}%`, height: '23%', outerBoundsMode: 'none' })),
    legend: panes.map((pane, index) => ({
      top: top(index), right: 10, itemWidth: 16, itemHeight: 0, itemGap: 12, textStyle: { color: '#c5d0dc' }, data: pane.lines.map(line => line[1]),
    })),
    xAxis: panes.map((_, index) => ({
      type: 'value', gridIndex: index, splitLine: { show: false }, axisTick: { show: false }, axisLine: { show: false },
      axisLabel: { show: index === panes.length - 1, margin: 12, color: muted, formatter: seconds => `${clockText(seconds).slice(0, -3)} h` },
    })),
    yAxis: panes.map((pane, index) => ({
      type: 'value', gridIndex: index, splitNumber: 2, splitLine: gridLine, axisTick: { show: false }, axisLine: { show: false },
      axisLabel: { color: muted, formatter: `{value} ${pane.unit}` },
    })),
    series: lines.map(({ name, color, target, unit, pane }) => ({
      type: 'line', name, color, xAxisIndex: pane, yAxisIndex: pane, symbol: 'none', emphasis: { disabled: true },
      lineStyle: target ? { width: 1, type: 'dashed' } : { width: 1.75 },
      tooltip: { valueFormatter: value => (Number.isFinite(value) ? `${value.toFixed(1)} ${unit}` : '–') },
    })),
  };
}

// Means over fixed spans of time, so that a line keeps its shape as it moves.
function thin(rows, column, stepS) {
  const points = [];
  for (const span of Map.groupBy(rows, row => Math.floor(row[0] / stepS)).values()) {
    const values = span.map(row => row[column]).filter(value => value !== null);
    points.push([span.at(-1)[0], values.length ? values.reduce((sum, value) => sum + value) / values.length : null]);
  }

  return points;
}

export function createCharts() {
  const container = $('#charts');
  const chart = echarts.init(container);
  let columns = [];
  let rows = [];
  let spanS = 0;
  let stale = false;

  function draw() {
    stale = false;
    const nowS = rows.at(-1)?.[0] ?? 0;
    const widthS = spanS || Math.min(Math.max(nowS, spanMinS), keptS);
    const interval = tickStepsS.find(stepS => widthS / stepS <= container.clientWidth / 90) ?? tickStepsS.at(-1);
    const min = Math.max(nowS - widthS, 0);
    const max = min + widthS;
    const customValues = Array.from({ length: widthS / interval + 1 }, (_, index) => (Math.ceil(min / interval) + index) * interval).filter(atS => atS <= max);
    const shown = rows.filter(row => row[0] >= min);
    const stepS = 2 ** Math.ceil(Math.log2(widthS / pointsMax));
    chart.setOption({
      xAxis: panes.map(() => ({ min, max, axisLabel: { customValues } })),
      series: lines.map(line => ({ data: thin(shown, columns.indexOf(line.column), stepS) })),
    });
  }

  // On a slow computer it draws less often, so that the buttons still answer.
  function keepDrawing() {
    const startMs = performance.now();
    if (stale && !document.hidden) draw();
    setTimeout(keepDrawing, Math.max(redrawMs, 10 * (performance.now() - startMs)));
  }

  chart.setOption(frame());
  keepDrawing();
  new ResizeObserver(() => {
    chart.resize();
    draw();
  }).observe(container);
  for (const button of $$('#spans button')) {
    button.onclick = () => {
      for (const other of $$('#spans button')) other.ariaPressed = other === button;
      spanS = Number(button.value);
      draw();
    };
  }

  return {
    reset(names) {
      [columns, rows, stale] = [names, [], true];
    },

    add(fresh) {
      if (!fresh.length) return;
      rows = rows.concat(fresh).filter(row => row[0] >= fresh.at(-1)[0] - keptS);
      stale = true;
    },
  };
}
