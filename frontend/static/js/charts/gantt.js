// Gantt charts that share one time axis, one zoom and one highlighted job.
import { mount } from './canvas.js';
import { DAY, day, dayOfYear } from './dates.js';
import { ganttHeight, ganttOption, jobsOf, timeRange } from './gantt-option.js';
import { highest, keysIn, plantOf } from './gantt-plant.js';

// A day needs about this much for the bars of one shift to be told apart.
const PIXELS_FOR_A_DAY = 200;
const FEWEST_FIRST_DAYS = 2;
const MOST_FIRST_DAYS = 5;

const ZOOMS = {
  in: (start, width) => [start + width / 4, width / 2],
  out: (start, width) => [start - width / 2, width * 2],
  earlier: (start, width) => [start - width / 3, width],
  later: (start, width) => [start + width / 3, width],
  all: () => [0, 100],
};

/** The data is one plant with its schedules, or a list of plants. Their jobs are matched by name. */
export function draw(element, data) {
  const plants = [data].flat().map(plantOf);
  const panels = plants.flatMap((plant) => plant.schedules.map((schedule) => ({ plant, schedule })));
  const names = [...new Set(plants.flatMap((plant) => plant.jobs.map((job) => job.name)))];
  // The zoom is in percent of the time axis, and the job is -1 when none is highlighted.
  const view = { range: timeRange(plants), start: 0, end: 100, job: -1 };
  // The name of a job that the reader follows, while it has no work in this period.
  let elsewhere = null;
  const percentOf = (time) => (100 * (time - view.range.min)) / (view.range.max - view.range.min);
  const timeAt = (percent) => view.range.min + (percent / 100) * (view.range.max - view.range.min);
  const { isOnTheWall } = plants[0];
  if (isOnTheWall) {
    view.end = firstEnd(percentOf, view.range, element.clientWidth);
  }
  const { period } = plants[0];
  const lastEnd = period?.lastEnd ?? highest(panels.flatMap(({ schedule }) => schedule.outcomes.map(({ completion }) => completion)), view.range.min);
  const dates = element.querySelector('[data-dates]');
  const select = element.querySelector('[data-highlight]');
  select.append(...names.map((name, job) => new Option(name, job)));
  const finder = element.querySelector('[data-find-job]');
  const nameIn = (row) => row.querySelector('button').textContent;
  const charts = [...element.querySelectorAll('[data-schedule]')].map((canvas, index) => {
    const { plant, schedule } = panels[index];
    const mounted = mount(canvas, ganttHeight(plant), (theme, width) => ganttOption(plant, schedule, viewOf(plant), theme, width));
    mounted.chart.on('click', (item) => {
      // Each click on a load goes on to its next member, and the last one to none.
      const jobs = jobsOf(item, schedule).map((job) => names.indexOf(plant.jobs[job].name));
      highlight(jobs[jobs.indexOf(view.job) + 1] ?? -1);
    });
    mounted.chart.on('datazoom', (event) => zoomTo(event.batch?.[0] ?? event, mounted));
    // ECharts swallows every turn of the wheel, which would trap a reader who only wants to scroll past.
    canvas.addEventListener('wheel', (event) => event.ctrlKey || event.stopPropagation(), { capture: true, passive: true });
    return mounted;
  });

  /** In a plant that lacks the highlighted job, every job fades. */
  function viewOf(plant) {
    const own = plant.jobs.findIndex((job) => job.name === names[view.job]);
    return { ...view, job: view.job >= 0 && own < 0 ? plant.jobs.length : own };
  }

  function zoomTo({ start, end }, source) {
    Object.assign(view, { start, end });
    for (const { chart } of charts.filter((mounted) => mounted !== source)) {
      chart.dispatchAction({ type: 'dataZoom', start, end }, { silent: true });
    }
    nameTheDates();
  }

  function nameTheDates() {
    dates.hidden = !isOnTheWall;
    if (isOnTheWall) {
      const whole = period || view.end - view.start < 100 ? `, of a schedule that runs to ${dayOfYear(lastEnd)}` : '';
      const cutAt = Math.min(...plants.map((plant) => plant.hoursKnownUntil ?? Infinity));
      const cut = cutAt < timeAt(view.end) ? `. Closed times are shown only until ${dayOfYear(cutAt)}` : '';
      dates.textContent = `${day(timeAt(view.start))} to ${day(timeAt(view.end) - 1000)}${whole}${cut}`;
    }
  }

  /** A factory opens on its first days, so a job that is picked from a list may lie outside them. */
  function bringIntoView() {
    const own = panels.flatMap(({ plant, schedule }) => {
      const { job } = viewOf(plant);
      return schedule.bars.filter(({ members }) => members.some((member) => member.job === job));
    });
    const times = own.flatMap((bar) => [percentOf(bar.start), percentOf(bar.end)]);
    const [first, last] = [Math.min(...times), Math.max(...times)];
    if (isOnTheWall && own.length > 0 && (first < view.start || last > view.end)) {
      const width = Math.min(100, Math.max(view.end - view.start, 1.1 * (last - first)));
      const start = Math.min(100 - width, Math.max(0, (first + last - width) / 2));
      zoomTo({ start, end: start + width });
    }
  }

  function highlight(job, nameElsewhere = null) {
    view.job = job;
    elsewhere = nameElsewhere;
    select.value = job < 0 ? '' : job;
    markRows();
    charts.forEach(({ redraw }) => redraw());
    element.querySelectorAll('[data-keeps-job]').forEach((link) => (link.href = withJob(link.href)));
    history.replaceState(history.state, '', withJob(location));
  }

  function markRows() {
    for (const row of element.querySelectorAll('[data-job]')) {
      row.ariaCurrent = nameIn(row) === (names[view.job] ?? elsewhere);
    }
  }

  function withJob(address) {
    const url = new URL(address);
    const name = names[view.job] ?? elsewhere;
    if (name === null) {
      url.searchParams.delete('job');
    } else {
      url.searchParams.set('job', name);
    }
    return url;
  }

  /** A job that has no work in this part of a large schedule is looked for on the server. */
  function pickRow(row) {
    const job = names.indexOf(nameIn(row));
    if (job < 0 && finder) {
      finder.elements.job.value = nameIn(row);
      finder.submit();
    } else {
      pick(job === view.job ? -1 : job);
    }
  }

  function pick(job) {
    highlight(job);
    bringIntoView();
  }

  select.addEventListener('change', () => pick(select.value === '' ? -1 : Number(select.value)));
  element.addEventListener('htmx:afterSwap', markRows);
  element.addEventListener('click', ({ target }) => {
    const row = target.closest('[data-job]');
    if (row) {
      pickRow(row);
    } else if (target.dataset.zoom) {
      const [wantedStart, wantedWidth] = ZOOMS[target.dataset.zoom](view.start, view.end - view.start);
      const width = Math.min(100, Math.max(0.05, wantedWidth));
      const start = Math.min(100 - width, Math.max(0, wantedStart));
      zoomTo({ start, end: start + width });
    }
  });

  nameTheDates();
  if (plants.some((plant) => plant.isFactory)) {
    showOnlyKeysThatOccur(element, plants);
  }
  const linkedName = new URLSearchParams(location.search).get('job');
  if (linkedName !== null) {
    highlight(names.indexOf(linkedName), finder && linkedName);
    bringIntoView();
  }
}

/** Nights and weekends take most of the wall clock, so a long schedule opens on its first days: a working week on a wide screen. */
function firstEnd(percentOf, range, width) {
  const days = Math.min(MOST_FIRST_DAYS, Math.max(FEWEST_FIRST_DAYS, Math.round(width / PIXELS_FOR_A_DAY)));
  const end = percentOf(range.min + days * DAY);
  // Hiding only the last few hours would gain nothing.
  return end < 70 ? end : 100;
}

function showOnlyKeysThatOccur(element, plants) {
  const occurs = keysIn(plants);
  for (const key of element.querySelectorAll('[data-key]')) {
    key.hidden = !occurs[key.dataset.key];
  }
}
