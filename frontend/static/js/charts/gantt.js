// Gantt charts that share one time axis, one zoom and one highlighted job.
import { mount } from './canvas.js';
import { ganttHeight, ganttOption, jobOf, timeRange } from './gantt-option.js';

const ZOOMS = {
  in: (start, width) => [start + width / 4, width / 2],
  out: (start, width) => [start - width / 2, width * 2],
  earlier: (start, width) => [start - width / 3, width],
  later: (start, width) => [start + width / 3, width],
  all: () => [0, 100],
};

/** The data is one plant with its schedules, or a list of plants. Their jobs are matched by name. */
export function draw(element, data) {
  const plants = [data].flat();
  const panels = plants.flatMap((plant) => plant.schedules.map((schedule) => ({ plant, schedule })));
  const names = [...new Set(plants.flatMap((plant) => plant.jobs.map((job) => job.name)))];
  // The zoom is in percent of the time axis, and the job is -1 when none is highlighted.
  const view = { range: timeRange(plants), start: 0, end: 100, job: -1 };
  const select = element.querySelector('[data-highlight]');
  const charts = [...element.querySelectorAll('[data-schedule]')].map((canvas, index) => {
    const { plant, schedule } = panels[index];
    const mounted = mount(canvas, ganttHeight(plant), (theme, width) => ganttOption(plant, schedule, viewOf(plant), theme, width));
    mounted.chart.on('click', (item) => toggle(names.indexOf(plant.jobs[jobOf(item)].name)));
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
  }

  function highlight(job) {
    view.job = job;
    select.value = job < 0 ? '' : job;
    for (const row of element.querySelectorAll('[data-job]')) {
      row.ariaCurrent = Number(row.dataset.job) === job;
    }
    charts.forEach(({ redraw }) => redraw());
    const url = new URL(location);
    if (job < 0) {
      url.searchParams.delete('job');
    } else {
      url.searchParams.set('job', names[job]);
    }
    history.replaceState(history.state, '', url);
  }

  function toggle(job) {
    highlight(job === view.job ? -1 : job);
  }

  select.addEventListener('change', () => highlight(select.value === '' ? -1 : Number(select.value)));
  element.addEventListener('click', ({ target }) => {
    const row = target.closest('[data-job]');
    if (row) {
      toggle(Number(row.dataset.job));
    } else if (target.dataset.zoom) {
      const [wantedStart, wantedWidth] = ZOOMS[target.dataset.zoom](view.start, view.end - view.start);
      const width = Math.min(100, Math.max(0.05, wantedWidth));
      const start = Math.min(100 - width, Math.max(0, wantedStart));
      zoomTo({ start, end: start + width });
    }
  });

  const linkedName = new URLSearchParams(location.search).get('job');
  if (linkedName !== null) {
    highlight(names.indexOf(linkedName));
  }
}
