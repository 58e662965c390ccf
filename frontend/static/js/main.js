// Brings to life whatever arrives on the page, at first and after each htmx swap.
import { watchConnection } from './connection.js';
import { enableControls } from './controls.js';
import { assistScenarioForm } from './scenario-form.js';
import { localiseTimes } from './times.js';
import { limitUploads } from './uploads.js';

// ECharts is large, so only a page with a chart loads it.
const charts = {
  distribution: () => import('./charts/distribution.js'),
  gantt: () => import('./charts/gantt.js'),
};
const drawn = new WeakSet();

function enliven() {
  localiseTimes();
  for (const element of document.querySelectorAll('[data-chart]')) {
    if (!drawn.has(element)) {
      drawn.add(element);
      charts[element.dataset.chart]().then((chart) => chart.draw(element, JSON.parse(element.dataset.json)));
    }
  }
}

function focusFirstFault() {
  document.querySelector('[aria-invalid="true"]')?.focus();
}

document.addEventListener('htmx:afterSwap', enliven);
document.addEventListener('htmx:afterSettle', ({ target }) => target.id === 'editor' && focusFirstFault());
enliven();
watchConnection();
enableControls();
limitUploads();
assistScenarioForm();
document.querySelector('.dialog .field :is(input, textarea):not([readonly])')?.focus();
focusFirstFault();
