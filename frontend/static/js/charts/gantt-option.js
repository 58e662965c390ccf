// One schedule as an ECharts option: a lane of due dates, then the lanes of the machines.
import { rowAxis, valueAxis } from './canvas.js';
import { DAY, moment, tick } from './dates.js';
import { highest } from './gantt-plant.js';
import { barShapes, closedShapes, dueShapes } from './gantt-shapes.js';
import { describeBar, describeDue } from './gantt-tooltips.js';

const LANE_HEIGHT = 19;
const TALLEST = 3000;
const TOP = 4;
const BOTTOM = 44;
const ROOM_FOR_A_DATE = 170;

// An item's values. `index` is its position among the bars, due dates or machines.
const DIMENSIONS = ['from', 'to', 'lane', 'index'];
const ENCODE = { x: ['from', 'to'], y: 'lane' };

/** The jobs of a bar or a due date that was clicked. */
export function jobsOf(item, schedule) {
  const index = item.value[DIMENSIONS.indexOf('index')];
  return item.seriesId === 'dues' ? schedule.dues[index].jobs.slice(0, 1) : schedule.bars[index].members.map(({ job }) => job);
}

export function ganttHeight(plant) {
  return Math.min(TALLEST, LANE_HEIGHT * plant.lanes.length) + TOP + BOTTOM;
}

export function ganttOption(plant, schedule, view, theme, width) {
  const left = Math.min(width / (plant.isFactory ? 3 : 4), 170, 18 + 7 * highest(plant.lanes.map((lane) => lane.length)));
  const scene = { plant, schedule, highlighted: view.job, theme };
  const series = (id, items, place, shapes, describe) => ({
    id,
    type: 'custom',
    clip: true,
    progressive: 0,
    silent: !describe,
    dimensions: DIMENSIONS,
    encode: ENCODE,
    data: items.map((item, index) => [...place(item), index]),
    renderItem: (item, api) => shapes(items[api.value('index')], scene, api, item.coordSys),
    tooltip: { formatter: (item) => describe(items[item.value[DIMENSIONS.indexOf('index')]], plant, schedule) },
  });
  const lateUntil = ({ time, jobs }) => Math.max(time, schedule.outcomes[jobs[0]].completion);
  return {
    useUTC: true,
    // The right margin holds the part of a date that lies past its grid line.
    grid: { left, right: plant.isOnTheWall || plant.shifts.length ? 36 : 12, top: TOP, bottom: BOTTOM, outerBoundsMode: 'none' },
    xAxis: plant.isOnTheWall ? dateAxis(view.range, theme, width - left) : shopTimeAxis(plant, view.range, theme),
    yAxis: rowAxis(theme, plant.lanes, left),
    dataZoom: {
      type: 'inside',
      filterMode: 'weakFilter',
      zoomOnMouseWheel: 'ctrl',
      preventDefaultMouseMove: false,
      start: view.start,
      end: view.end,
    },
    series: [
      series('closed', plant.isFactory ? plant.machines : [], ({ lane }) => [view.range.min, view.range.max, lane], closedShapes),
      series('bars', schedule.bars, ({ start, end, machine }) => [start, end, machine.lane], barShapes, describeBar),
      series('dues', schedule.dues, (due) => [due.time, lateUntil(due), 0], dueShapes, describeDue),
    ],
  };
}

function shopTimeAxis(plant, range, theme) {
  return valueAxis(theme, {
    ...range,
    name: plant.shifts.length ? '' : (plant.unit ?? 'time'),
    axisLabel: { showMinLabel: !plant.period, showMaxLabel: false, lineHeight: 15, formatter: (time) => moment(time, plant, { between: '\n' }) },
  });
}

/** A label stands to the right of its line, under the day that begins there. */
function dateAxis(range, theme, width) {
  const needsYear = range.max - range.min > 300 * DAY;
  return valueAxis(theme, {
    ...range,
    type: 'time',
    splitNumber: Math.max(2, Math.floor(width / ROOM_FOR_A_DATE)),
    splitLine: { show: true, lineStyle: { color: theme.line } },
    axisLabel: { align: 'left', padding: [0, 6, 0, 0], lineHeight: 15, formatter: (time) => tick(time, needsYear) },
  });
}

/** The same for every schedule. A far-off due date is left out of the picture rather than shrinking it. */
export function timeRange(plants) {
  const bars = plants.flatMap((plant) => plant.schedules).flatMap((schedule) => schedule.bars);
  const { zero, isOnTheWall, period } = plants[0];
  if (period?.to > period?.from) {
    return { min: period.from, max: period.to };
  }
  const last = highest(bars.map((bar) => bar.end), zero);
  const first = bars.reduce((least, bar) => Math.min(least, bar.start), last);
  const span = last - first || (isOnTheWall ? DAY : 1);
  const dues = plants.flatMap((plant) => plant.jobs).map((job) => job.due).filter((due) => due !== null && due <= last + 0.3 * span);
  const min = first - zero < 0.3 * span ? zero : Math.floor(first);
  // From midnight, so that the first of several days has its label.
  return { min: isOnTheWall && span > 2 * DAY ? DAY * Math.floor(min / DAY) : min, max: highest(dues, last) + 0.04 * span };
}
