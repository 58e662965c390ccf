// Brings to life whatever arrives on the page, at first and after each htmx swap.
import { watchConnection } from './connection.js';
import { enableControls } from './controls.js';
import { assistDrafts } from './drafts.js';
import { adoptForms, guardForms, markSaved } from './forms.js';
import { enableTicks, showTicks } from './ticks.js';
import { localiseTimes } from './times.js';

// ECharts is large, so only a page with a chart loads it.
const charts = {
  distribution: () => import('./charts/distribution.js'),
  gantt: () => import('./charts/gantt.js'),
  lines: () => import('./charts/lines.js'),
};
const drawn = new WeakSet();

// The forms that have a script of their own.
const modules = {
  editor: () => import('./editor/editor.js'),
  importer: () => import('./importer.js'),
  zone: () => import('./zone.js'),
};

function enliven(swap) {
  adoptForms(swap?.detail.xhr);
  forgetSecret();
  localiseTimes();
  showTicks();
  for (const element of document.querySelectorAll('[data-chart]')) {
    if (!drawn.has(element)) {
      drawn.add(element);
      charts[element.dataset.chart]().then((chart) => chart.draw(element, JSON.parse(element.dataset.json)));
    }
  }
}

/** Reloading a page that shows a new secret leads on, and not back to the form that made it. */
function forgetSecret() {
  const afterReload = document.querySelector('[data-after-reload]');
  if (afterReload) {
    history.replaceState(null, '', afterReload.href);
  }
}

function focusFirstFault() {
  document.querySelector('[aria-invalid="true"]')?.focus();
}

/** A page belongs to the section that its trail starts from. */
function markSection() {
  const { pathname } = document.querySelector('.trail a') ?? location;
  for (const link of document.querySelectorAll('.sections a')) {
    link.ariaCurrent = link.pathname === pathname ? 'true' : null;
  }
}

document.addEventListener('htmx:afterSwap', enliven);
document.addEventListener('htmx:afterSettle', ({ target }) => target.matches('#editor, #main') && focusFirstFault());
enliven();
markSection();
watchConnection();
guardForms();
enableControls();
enableTicks();
for (const form of document.querySelectorAll('[data-module]')) {
  const { start } = await modules[form.dataset.module]();
  await start(form, JSON.parse(form.dataset.json ?? 'null'));
  form.inert = false;
  markSaved(form);
}
assistDrafts();
document.querySelector('.dialog .field :is(input, textarea):not([readonly])')?.focus();
focusFirstFault();
