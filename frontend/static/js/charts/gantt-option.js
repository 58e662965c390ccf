// One schedule as an ECharts option: a lane of due dates, then a lane for each machine.
import { amount, figure, rowAxis, tooltip, valueAxis } from './canvas.js';
import { moment } from './dates.js';
import { barShapes, dueShapes } from './gantt-shapes.js';

const LANE_HEIGHT = 19;
const TALLEST = 3000;
const TOP = 4;
const BOTTOM = 44;
const MOST_JOBS_IN_A_TOOLTIP = 12;

// An item's values. `index` is an operation, or a due date among those of the chart.
const DIMENSIONS = ['from', 'to', 'lane', 'index', 'job'];
const ENCODE = { x: ['from', 'to'], y: 'lane' };

export const jobOf = (item) => item.value[DIMENSIONS.indexOf('job')];

export function ganttHeight(data) {
  return Math.min(TALLEST, LANE_HEIGHT * (data.machines.length + 1)) + TOP + BOTTOM;
}

export function ganttOption(data, schedule, view, theme, width) {
  const lanes = ['Due dates', ...data.machines];
  const left = Math.min(width / 4, 170, 18 + 7 * highest(lanes.map((lane) => lane.length)));
  const dues = dueDates(data, schedule);
  const series = (items, renderItem, describe) => ({
    type: 'custom',
    clip: true,
    progressive: 0,
    dimensions: DIMENSIONS,
    encode: ENCODE,
    data: items,
    renderItem: (item, api) => renderItem(api.value('index'), api, item.coordSys),
    tooltip: { formatter: (item) => describe(item.value[DIMENSIONS.indexOf('index')]) },
  });
  return {
    // The right margin holds half of a date, which is centred on its grid line.
    grid: { left, right: data.shifts.length ? 36 : 12, top: TOP, bottom: BOTTOM, outerBoundsMode: 'none' },
    xAxis: valueAxis(theme, {
      ...view.range,
      name: data.shifts.length ? '' : (data.unit ?? 'time'),
      axisLabel: { showMaxLabel: false, lineHeight: 15, formatter: (time) => moment(time, data, { between: '\n' }) },
    }),
    yAxis: rowAxis(theme, lanes, left),
    dataZoom: {
      type: 'inside',
      filterMode: 'weakFilter',
      zoomOnMouseWheel: 'ctrl',
      preventDefaultMouseMove: false,
      start: view.start,
      end: view.end,
    },
    series: [
      series(
        data.operations.map((work, index) => [schedule.starts[index], schedule.ends[index], schedule.machines[index] + 1, index, work.job]),
        (index, api, area) => barShapes(data.operations[index], data, schedule, view.job, theme, api, area),
        (index) => describeOperation(index, data, schedule),
      ),
      series(
        dues.map((due, index) => [due.time, due.time + due.tardiness, 0, index, due.jobs[0]]),
        (index, api, area) => dueShapes(dues[index], data, schedule, view.job, theme, api, area),
        (index) => describeDue(dues[index], data, schedule),
      ),
    ],
  };
}

const highest = (values) => values.reduce((one, other) => Math.max(one, other), 0);

/** The same for every schedule. A far-off due date is left out of the picture rather than shrinking it. */
export function timeRange(plants) {
  const schedules = plants.flatMap((plant) => plant.schedules);
  const first = Math.min(...schedules.map((schedule) => schedule.starts.reduce((one, other) => Math.min(one, other))));
  const last = highest(schedules.map((schedule) => highest(schedule.ends)));
  const span = last - first || 1;
  const lastDue = highest(plants.flatMap((plant) => plant.jobs).map((job) => job.due).filter((due) => due <= last + 0.3 * span));
  return { min: first < 0.3 * span ? 0 : Math.floor(first), max: Math.max(last, lastDue) + 0.04 * span };
}

/** The distinct due dates in order, each with its jobs, the latest of them first, and the time until the next. */
function dueDates(data, schedule) {
  const jobsByTime = new Map(data.jobs.map((job) => [job.due, []]));
  data.jobs.forEach((job, index) => jobsByTime.get(job.due).push(index));
  const times = [...jobsByTime.keys()].sort((one, other) => one - other);
  return times.map((time, index) => {
    const jobs = jobsByTime.get(time).sort((one, other) => schedule.tardiness[other] - schedule.tardiness[one]);
    return { time, jobs, tardiness: schedule.tardiness[jobs[0]], next: times[index + 1] ?? Infinity };
  });
}

function fate(job, data, schedule) {
  const tardiness = schedule.tardiness[job];
  const finished = `finished at ${moment(schedule.ends[data.jobs[job].last], data, { isEnd: true })}`;
  return tardiness > 0 ? `${finished}, ${amount(tardiness, data.unit)} late` : `${finished}, on time`;
}

function describeOperation(index, data, schedule) {
  const { job, step, mean, repairs, repairTime } = data.operations[index];
  const [start, end] = [schedule.starts[index], schedule.ends[index]];
  return tooltip(`${data.jobs[job].name}, operation ${step}`, [
    `${data.machines[schedule.machines[index]]}, from ${moment(start, data)} to ${moment(end, data, { isEnd: end > start })}`,
    `Took ${amount(end - start, data.unit)}; expected ${figure(mean)}`,
    repairs > 0 && `Includes ${repairs === 1 ? 'a repair' : `${repairs} repairs`} of ${amount(repairTime, data.unit)}`,
    `The job was due at ${data.jobs[job].dueText} and ${fate(job, data, schedule)}`,
  ]);
}

function describeDue({ jobs }, data, schedule) {
  const shown = jobs.slice(0, MOST_JOBS_IN_A_TOOLTIP);
  return tooltip(`Due at ${data.jobs[jobs[0]].dueText}`, [
    ...shown.map((job) => `${data.jobs[job].name} ${fate(job, data, schedule)}`),
    jobs.length > shown.length && `and ${jobs.length - shown.length} more`,
  ]);
}
