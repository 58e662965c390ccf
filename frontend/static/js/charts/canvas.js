// What every chart shares: ECharts itself, the page's colours, axes, numbers and tooltips.
import * as echarts from '/_static/echarts/dist/echarts.esm.min.js';

const DASHES = ['solid', 'dashed', 'dotted'];
const darkMode = matchMedia('(prefers-color-scheme: dark)');
const figures = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const wholes = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

export const figure = (value) => (Math.abs(value) >= 1000 ? wholes : figures).format(value);
export const amount = (value, unit) => (unit ? `${figure(value)} ${unit}` : figure(value));

function currentTheme() {
  const style = getComputedStyle(document.body);
  const colours = ['surface', 'line', 'text', 'muted', 'bad'].map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return { ...Object.fromEntries(colours), font: style.fontFamily };
}

/**
 * Draws a chart in the element, and again when its width or the colour scheme changes.
 * `describe(theme, width)` returns the ECharts option.
 */
export function mount(element, height, describe) {
  element.style.height = `${height}px`;
  const chart = echarts.init(element);
  const redraw = () => {
    const theme = currentTheme();
    const option = describe(theme, element.clientWidth);
    const tooltip = {
      confine: true,
      backgroundColor: theme.surface,
      borderColor: theme.line,
      textStyle: { color: theme.text, fontFamily: theme.font },
      ...option.tooltip,
    };
    chart.setOption({ animation: false, textStyle: { fontFamily: theme.font }, ...option, tooltip });
  };
  redraw();
  darkMode.addEventListener('change', redraw);
  new ResizeObserver(() => {
    if (chart.getWidth() !== element.clientWidth) {
      chart.resize();
      redraw();
    }
  }).observe(element);
  return { chart, redraw };
}

export function valueAxis(theme, settings) {
  return {
    type: 'value',
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color: theme.muted },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: theme.line } },
    ...settings,
    axisLabel: { color: theme.muted, hideOverlap: true, formatter: figure, ...settings.axisLabel },
  };
}

/** Rows from top to bottom, with labels cut to the room on their left. */
export function rowAxis(theme, labels, room) {
  return {
    type: 'category',
    inverse: true,
    data: labels.map((label, row) => row),
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: theme.text, width: room - 10, overflow: 'truncate', formatter: (row) => labels[row] },
  };
}

/** Variants of one policy have similar colours, so their lines also differ in their dashes. */
export function dashes(policies, row) {
  const kind = (policy) => policy.label.split('(')[0];
  return DASHES[policies.slice(0, row).filter((earlier) => kind(earlier) === kind(policies[row])).length % DASHES.length];
}

/** Built from text nodes, since ECharts would treat a string as HTML and names are users' text. */
export function tooltip(title, lines) {
  const box = document.createElement('div');
  box.className = 'tooltip';
  box.appendChild(document.createElement('b')).textContent = title;
  for (const line of lines.filter(Boolean)) {
    box.appendChild(document.createElement('div')).textContent = line;
  }
  return box;
}
