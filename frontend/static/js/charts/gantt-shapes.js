// The shapes of a Gantt chart. Bars are pale in both colour schemes, so what is drawn on them is always dark.
const INK = '#1c2430';
const REPAIR = '#3b2a55';
const FADED = 0.25;
const LETTER_WIDTH = 6.5;
const SHORT_NAME = 6;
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
    style: { text, x, y, width: room + 2, overflow: 'truncate', ellipsis: '…', verticalAlign: 'middle', fontSize: 11, fontFamily: theme.font, ...style },
  };
}

/** An operation: its bar, hatched past its expected time, with its repairs spread evenly along the foot. */
export function barShapes(work, data, schedule, highlighted, theme, api, area) {
  const [start, end, lane] = ['from', 'to', 'lane'].map((dimension) => api.value(dimension));
  const x = (time) => api.coord([time, lane])[0];
  const height = 0.8 * api.size([0, 1])[1];
  const top = api.coord([start, lane])[1] - height / 2;
  const opacity = highlighted < 0 || highlighted === work.job ? 1 : FADED;
  const box = (from, to, style, drop = 0) => ({
    type: 'rect',
    shape: { x: x(from), y: top + drop, width: Math.max(1, x(to) - x(from)), height: height - drop },
    style: { opacity, ...style },
  });
  // A full outline would leave nothing of a narrow bar's colour.
  const lateWidth = Math.min(1.5, Math.max(0.5, (x(end) - x(start)) / 10));
  const stretch = (end - start - work.repairs * work.repairTime) / (work.repairs + 1);
  const repairs = Array.from({ length: work.repairs }, (_, before) => {
    const from = start + (before + 1) * stretch + before * work.repairTime;
    return box(from, from + work.repairTime, { fill: REPAIR }, 0.62 * height);
  });
  const outline = schedule.tardiness[work.job] > 0 ? { stroke: theme.bad, lineWidth: lateWidth } : { stroke: theme.surface, lineWidth: 0.5 };
  const labelStart = Math.max(x(start), area.x) + 3;
  return group([
    box(start, end, { fill: jobColour(work.job) }),
    x(end) - x(start + work.mean) >= 1 && box(start + work.mean, end, { fill: HATCHING }),
    ...repairs,
    box(start, end, { fill: 'none', ...outline }),
    label(data.jobs[work.job].name, labelStart, top + height / 2, x(end) - labelStart, { fill: opacity === FADED ? theme.muted : INK }, theme),
  ]);
}

/** A due date: a diamond, a line as long as its lateness and, for the highlighted job, a rule down the chart. */
export function dueShapes(due, data, schedule, highlighted, theme, api, area) {
  const isHighlighted = due.jobs.includes(highlighted);
  const jobs = isHighlighted ? [highlighted] : due.jobs;
  const tardiness = schedule.tardiness[jobs[0]];
  const [x, y] = api.coord([due.time, 0]);
  const colour = tardiness > 0 ? theme.bad : theme.muted;
  const opacity = highlighted < 0 || isHighlighted ? 1 : FADED;
  const line = (x1, y1, x2, y2, style) => ({ type: 'line', silent: true, shape: { x1, y1, x2, y2 }, style: { stroke: colour, opacity, ...style } });
  const name = data.jobs[jobs[0]].name + (jobs.length > 1 ? ` +${jobs.length - 1}` : '');
  const room = isHighlighted || due.next === Infinity ? 120 : api.coord([due.next, 0])[0] - x - 14;
  return group([
    tardiness > 0 && line(x, y + 7, api.coord([due.time + tardiness, 0])[0], y + 7, { lineWidth: 2 }),
    isHighlighted && line(x, y, x, area.y + area.height, { lineWidth: 1.5, lineDash: [4, 3] }),
    { type: 'polygon', shape: { points: [[x - 5, y], [x, y - 5], [x + 5, y], [x, y + 5]] }, style: { fill: colour, opacity } },
    label(name, x + 8, y, room, { fill: colour, opacity }, theme),
  ]);
}
