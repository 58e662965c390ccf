// The shapes of a Gantt chart. Bars are pale in both colour schemes, so what is drawn on them is always dark.
import { portion, within } from './gantt-spans.js';

const INK = '#1c2430';
const REPAIR = '#3b2a55';
const SETUP = '#6b778a';
const LOAD = '#e6dfd0';
const PAUSE = '#e08a00';
const FADED = 0.25;
const LOWEST_LABELLED_BAR = 9;
const MOST_DUE_JOBS_NAMED = 12;
const LETTER_WIDTH = 6.5;
const SHORT_NAME = 6;
const FONT_SIZE = 11;
const RULER = document.createElement('canvas').getContext('2d');
const HATCHING = hatching();

function hatching() {
  const tile = Object.assign(document.createElement('canvas'), { width: 5, height: 5 });
  const pen = tile.getContext('2d');
  pen.strokeStyle = 'rgb(28 36 48 / 55%)';
  pen.moveTo(0, 5);
  pen.lineTo(5, 0);
  pen.stroke();
  return { image: tile, repeat: 'repeat' };
}

/** Golden-ratio steps keep neighbours apart. Red is left for lateness. */
const jobColour = (job) => `hsl(${40 + 260 * ((job * 0.618) % 1)}, 55%, ${job % 2 ? 80 : 72}%)`;

// Without this, a redraw would keep the shapes that a job had while it was highlighted.
const group = (children) => ({ type: 'group', $mergeChildren: false, children: children.filter(Boolean) });

/** "J12" cut to "J1" would name another job, so a short name shows whole or not at all. */
function label(text, x, y, room, style, theme) {
  return room >= LETTER_WIDTH * Math.min(text.length, SHORT_NAME) && {
    type: 'text',
    silent: true,
    style: { text, x, y, width: room + 2, overflow: 'truncate', ellipsis: '…', verticalAlign: 'middle', fontSize: FONT_SIZE, fontFamily: theme.font, ...style },
  };
}

/** The fullest wording that fits whole, since "WO-41…" could be any order. */
function wholeLabel(wordings, x, y, room, style, theme) {
  const fontSize = style.fontSize ?? FONT_SIZE;
  const text = room > fontSize && wordings.find((each) => each && textWidth(each, `${fontSize}px ${theme.font}`) <= room);
  return text && { type: 'text', silent: true, style: { text, x, y, verticalAlign: 'middle', fontSize, fontFamily: theme.font, ...style } };
}

function textWidth(text, font) {
  RULER.font = font;
  return RULER.measureText(text).width;
}

function wordingsOf(jobs) {
  const names = [jobs.map(({ name }) => name), jobs.map(({ name, shortName }) => shortName ?? name)].map((each) => each.join(', '));
  return jobs.length > 1 ? [...names, `${jobs.length} jobs`, `${jobs.length}×`] : names;
}

/** The top and the height of all of a machine's lanes. */
function bandOf(machine, api, area) {
  const laneHeight = api.size([0, 1])[1];
  return [area.y + machine.lane * laneHeight, machine.lanes * laneHeight];
}

/** A machine's closed times and downtime. Each is one shape, since a long schedule has thousands of nights. */
export function closedShapes(machine, { plant, highlighted, theme }, api, area) {
  const [top, height] = bandOf(machine, api, area);
  const bottom = top + height;
  const x = (time) => api.coord([time, machine.lane])[0];
  const [first, last] = [api.value('from'), api.value('to')];
  const timeAt = (pixel) => first + ((pixel - x(first)) * (last - first)) / (x(last) - x(first));
  const shade = (spans, opacity) => {
    const points = within(spans, timeAt(area.x), timeAt(area.x + area.width))
      .flatMap(([from, to]) => [[x(from), bottom], [x(from), top], [x(to), top], [x(to), bottom]]);
    return points.length > 0 && { type: 'polygon', shape: { points }, style: { fill: theme.muted, opacity } };
  };
  const rule = { type: 'line', shape: { x1: area.x, y1: top, x2: area.x + area.width, y2: top }, style: { stroke: theme.line, lineWidth: 0.5 } };
  const beforeTheStart = first < plant.zero ? [[first, plant.zero]] : [];
  return group([shade(beforeTheStart, 0.1), shade(machine.closed, 0.1), shade(machine.down, highlighted < 0 ? 0.26 : 0.12), rule]);
}

/**
 * An operation or a load: its set-up, then its run, hatched past its expected time and with its repairs spread evenly
 * along the foot. Where it holds the machine without advancing, it narrows to a line.
 */
export function barShapes(bar, { plant, schedule, highlighted, theme }, api, area) {
  const { start, end, machine, members, work, setupSpans, runSpans } = bar;
  const x = (time) => api.coord([time, machine.lane])[0];
  const [bandTop, bandHeight] = bandOf(machine, api, area);
  const height = (machine.rows > 1 ? 0.9 : 0.8) * (bandHeight / machine.rows);
  const middle = bandTop + ((bar.row + 0.5) * bandHeight) / machine.rows;
  const top = middle - height / 2;
  const opacity = highlighted < 0 || members.some(({ job }) => job === highlighted) ? 1 : FADED;
  const box = ([from, to], style, y = top, tall = height) => ({
    type: 'rect',
    shape: { x: x(from), y, width: Math.max(1, x(to) - x(from)), height: tall },
    style: { opacity, ...style },
  });
  const widthOf = ([from, to]) => x(to) - x(from);
  const isWide = (span) => widthOf(span) >= 1;

  const fill = members.length > 1 ? LOAD : jobColour(plant.jobs[work.job].number);
  const isLate = members.some(({ job }) => schedule.outcomes[job].isLate);
  // A full outline would leave nothing of a narrow bar's colour.
  const lateWidth = (span) => Math.min(1.5, Math.max(0.5, Math.min(widthOf(span), machine.rows > 1 ? height : Infinity) / 10));
  const outline = (span) => {
    // Among hundreds of narrow bars, a pale colour alone would not stand out.
    if (plant.isFactory && highlighted >= 0 && opacity !== FADED) {
      return { stroke: isLate ? theme.bad : theme.text, lineWidth: 1.5 };
    }
    return isLate ? { stroke: theme.bad, lineWidth: lateWidth(span) } : { stroke: members.length > 1 ? SETUP : theme.surface, lineWidth: 0.5 };
  };
  const pieces = joined([...setupSpans, ...runSpans], start, end);
  return group([
    (pieces.length > 1 || pieces[0][0] > start) && box([start, end], { fill }, middle - 1, 2),
    ...bar.pauses.map((span) => box(span, { fill: PAUSE }, middle - 0.2 * height, 0.4 * height)),
    ...pieces.map((span) => box(span, { fill })),
    ...setupSpans.map((span) => widthOf(span) >= 0.5 && box(span, { fill: SETUP })),
    ...portion(runSpans, work.mean / bar.run, 1).filter(isWide).map((span) => box(span, { fill: HATCHING })),
    ...repairSpans(bar).map((span) => box(span, { fill: REPAIR }, top + 0.62 * height, 0.38 * height)),
    ...pieces.map((span) => box(span, { fill: 'none', ...outline(span) })),
    work.running && { type: 'polygon', shape: { points: [[x(start), middle - height / 3], [x(start) + 6, middle], [x(start), middle + height / 3]] }, style: { fill: INK, opacity } },
    (machine.rows === 1 || height >= LOWEST_LABELLED_BAR) && barLabel(bar, { plant, theme }, { x, middle, height, area }, opacity === FADED ? theme.muted : INK),
  ]);
}

/** On the widest stretch of the run that is in view. */
function barLabel({ members, work, runSpans, start, end }, { plant, theme }, { x, middle, height, area }, fill) {
  const jobs = members.map(({ job }) => plant.jobs[job]);
  if (!plant.isFactory) {
    const left = Math.max(x(start), area.x) + 3;
    return label(jobs[0].name, left, middle, x(end) - left, { fill }, theme);
  }
  const [left, room] = runSpans
    .map(([from, to]) => [Math.max(x(from), area.x) + (work.running && from === start ? 8 : 3), Math.min(x(to), area.x + area.width)])
    .map(([from, to]) => [from, to - from])
    .reduce((one, other) => (other[1] > one[1] ? other : one), [0, 0]);
  const style = { fill, opacity: fill === INK ? 1 : 2 * FADED, fontSize: Math.min(FONT_SIZE, Math.floor(height)) };
  const mayBeCut = jobs.length === 1 && !jobs[0].shortName;
  return wholeLabel(wordingsOf(jobs), left, middle, room, style, theme) || (mayBeCut && label(jobs[0].name, left, middle, room, style, theme));
}

/** A set-up and the run that follows it at once share an outline. Work of no time still has a piece. */
function joined(spans, start, end) {
  const pieces = [];
  for (const [from, to] of spans) {
    pieces.push([pieces.at(-1)?.[1] === from ? pieces.pop()[0] : from, to]);
  }
  return pieces.length > 0 ? pieces : [[start, end]];
}

function repairSpans({ work, run, runSpans }) {
  const share = (work.repairTime * (1 - (work.progress ?? 0))) / run;
  const between = (1 - work.repairs * share) / (work.repairs + 1);
  return Array.from({ length: work.repairs }, (_, before) => (before + 1) * between + before * share).flatMap((from) => portion(runSpans, from, from + share));
}

/** A due date: a diamond, a line as long as its lateness and, for the highlighted job, a rule down the chart. */
export function dueShapes(due, { plant, schedule, highlighted, theme }, api, area) {
  const isHighlighted = due.jobs.includes(highlighted);
  const jobs = isHighlighted ? [highlighted] : due.jobs;
  const { isLate, completion } = schedule.outcomes[jobs[0]];
  const [x, y] = api.coord([due.time, 0]);
  const colour = isLate ? theme.bad : theme.muted;
  const opacity = highlighted < 0 || isHighlighted ? 1 : FADED;
  const line = (x1, y1, x2, y2, style) => ({ type: 'line', silent: true, shape: { x1, y1, x2, y2 }, style: { stroke: colour, opacity, ...style } });
  const room = isHighlighted || due.next === Infinity ? 120 : api.coord([due.next, 0])[0] - x - 14;
  // The lines of many late jobs would run into one, and one name among many says little.
  const isCrowded = plant.isFactory && plant.jobs.length > MOST_DUE_JOBS_NAMED && !isHighlighted;
  const late = jobs.filter((job) => schedule.outcomes[job].isLate).length;
  const counts = late > 0 ? [`${late} of ${jobs.length} late`, `${late} late`] : [`${jobs.length} on time`];
  const style = { fill: colour, opacity };
  const name = isCrowded
    ? highlighted < 0 && wholeLabel(jobs.length > 1 ? counts : wordingsOf([plant.jobs[jobs[0]]]), x + 8, y, room, style, theme)
    : label(plant.jobs[jobs[0]].name + (jobs.length > 1 ? ` +${jobs.length - 1}` : ''), x + 8, y, room, style, theme);
  return group([
    isLate && !isCrowded && line(x, y + 7, api.coord([completion, 0])[0], y + 7, { lineWidth: 2 }),
    isHighlighted && line(x, y, x, area.y + area.height, { lineWidth: 1.5, lineDash: [4, 3] }),
    { type: 'polygon', shape: { points: [[x - 5, y], [x, y - 5], [x + 5, y], [x, y + 5]] }, style: { fill: colour, opacity } },
    name,
  ]);
}
