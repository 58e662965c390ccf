// Turns the server's lists into what is drawn: lanes, and for each schedule its bars and due dates.
import { within, without } from './gantt-spans.js';

const MOST_SUPPLIER_LANES = 8;
const MOST_SUPPLIER_ROWS = 30;
const LANES_FOR_A_ROW = 0.65;
const SHORT_NAME_LENGTHS = [3, 4, 5];

export const highest = (values, least = 0) => values.reduce((one, other) => Math.max(one, other), least);

/** On the wall clock, times become milliseconds of the epoch, as ECharts wants them. */
export function plantOf(data) {
  const isOnTheWall = data.origin !== null;
  const at = (time) => (isOnTheWall && time !== null ? 1000 * (data.origin + time) : time);
  const calendars = data.hours?.calendars.map((closed) => closed.map((span) => span.map(at)));
  const machines = data.machines.map((name, index) => {
    const closed = calendars?.[data.hours.ofMachines[index]] ?? [];
    const down = without(closed, calendars?.[data.hours.ofGroups[index]] ?? []);
    return { name, closed, down, isSupplier: data.suppliers.includes(index), rows: 1 };
  });
  const isFactory = data.schedules[0].details !== null;
  // The end of a name may tell a job from those in this period, but not from the rest.
  const shortName = isFactory && !data.period ? shortener(data.jobs.map((job) => job.name)) : () => null;
  const jobs = data.jobs.map((job) => ({ ...job, due: at(job.due), shortName: shortName(job.name) }));
  const schedules = data.schedules.map((placed) => {
    const outcomes = jobs.map((job, index) => ({ completion: at(placed.completions[index]), tardiness: placed.tardiness[index], isLate: placed.late[index] }));
    return { outcomes, bars: barsOf(placed, data.operations, machines, at), dues: dueDates(jobs, outcomes) };
  });
  for (const machine of machines.filter(({ isSupplier }) => isSupplier)) {
    machine.rows = highest(schedules.map(({ bars }) => stack(bars.filter((bar) => bar.machine === machine))), 1);
  }
  const { unit, shifts, millisPerUnit } = data;
  const period = data.period && { from: at(data.period.from), to: at(data.period.to), lastEnd: at(data.period.lastEnd) };
  const hoursKnownUntil = at(data.hours?.knownUntil ?? null);
  return { unit, shifts, millisPerUnit, isOnTheWall, isFactory, zero: at(0), period, hoursKnownUntil, machines, lanes: lanesOf(machines), jobs, schedules };
}

/** Order numbers differ at their ends, so "WO-41017" may stand as "017" where no other job would. */
function shortener(names) {
  const length = SHORT_NAME_LENGTHS.find((each) => new Set(names.map((name) => name.slice(-each))).size === names.length);
  return (name) => (length && name.length > length + 1 ? name.slice(-length) : null);
}

/** Gives each machine its lanes, below that of the due dates, and returns their labels. */
function lanesOf(machines) {
  const labels = ['Due dates'];
  for (const machine of machines) {
    machine.lane = labels.length;
    machine.lanes = Math.min(MOST_SUPPLIER_LANES, Math.ceil(machine.rows * LANES_FOR_A_ROW));
    labels.push(machine.name, ...Array(machine.lanes - 1).fill(''));
  }
  return labels;
}

/** Puts each of a supplier's bars in the first free row, and returns how many rows that takes. Past the most, bars overlap. */
function stack(bars) {
  const ends = [];
  for (const bar of bars.sort((one, other) => one.start - other.start)) {
    const free = ends.findIndex((end) => end <= bar.start);
    bar.row = free >= 0 ? free : ends.length < MOST_SUPPLIER_ROWS ? ends.length : ends.indexOf(Math.min(...ends));
    ends[bar.row] = Math.max(bar.end, ends[bar.row] ?? bar.end);
  }
  return ends.length;
}

/** A bar is an operation or a load. Its `work` is the member whose run it takes, and its spans are when it advanced. */
function barsOf({ operations: placed, machines: placedOn, starts, ends, details }, operations, machines, at) {
  const works = placed?.map((position) => operations[position]) ?? [...operations];
  details?.alternatives.forEach((used) => (works[used.position] = { ...works[used.position], ...used }));
  const loads = new Map(details?.loads.flatMap((load) => load.map((position) => [position, load])));
  const pausesOn = machines.map(() => []);
  details?.pauses.forEach(([machine, from, to]) => pausesOn[machine].push([at(from), at(to)]));

  return works.flatMap((own, position) => {
    const load = loads.get(position);
    if (load && load[0] !== position) {
      return [];
    }
    const members = load?.map((member) => works[member]) ?? [own];
    const machine = machines[placedOn[position]];
    const [start, end] = [at(starts[position]), at(ends[position])];
    const setupEnd = details ? at(details.setupEnds[position]) : start;
    const pauses = within(pausesOn[placedOn[position]], start, end);
    const worked = (from, to) => without(without([[from, to]], machine.closed), pauses);
    return {
      members,
      work: members.reduce((longest, member) => (member.mean > longest.mean ? member : longest)),
      machine,
      row: 0,
      start,
      end,
      pauses,
      setup: details?.setups[position] ?? 0,
      run: details?.runs[position] ?? end - start,
      setupSpans: worked(start, setupEnd),
      runSpans: load ? [[setupEnd, end]] : worked(setupEnd, end),
    };
  });
}

/** The distinct due dates in order, each with its jobs, the latest of them first, and the time of the next. */
function dueDates(jobs, outcomes) {
  const jobsByTime = new Map(jobs.map((job) => [job.due, []]));
  jobs.forEach((job, index) => jobsByTime.get(job.due).push(index));
  jobsByTime.delete(null);
  const times = [...jobsByTime.keys()].sort((one, other) => one - other);
  const lateness = (job) => (outcomes[job].isLate ? outcomes[job].completion - jobs[job].due : 0);
  return times.map((time, index) => ({
    time,
    jobs: jobsByTime.get(time).sort((one, other) => lateness(other) - lateness(one)),
    next: times[index + 1] ?? Infinity,
  }));
}

/** The keys of the legend that the plants have a use for. */
export function keysIn(plants) {
  const schedules = plants.flatMap((plant) => plant.schedules);
  const bars = schedules.flatMap((schedule) => schedule.bars);
  const machines = plants.flatMap((plant) => plant.machines);
  return {
    due: schedules.some(({ dues }) => dues.length > 0),
    late: schedules.some(({ outcomes }) => outcomes.some(({ isLate }) => isLate)),
    overrun: bars.some(({ run, work }) => run > 1.001 * work.mean),
    repair: bars.some(({ work }) => work.repairs > 0),
    setup: bars.some(({ setup }) => setup > 0),
    load: bars.some(({ members }) => members.length > 1),
    running: bars.some(({ work }) => work.running),
    pause: bars.some(({ pauses }) => pauses.length > 0),
    closed: machines.some(({ closed }) => closed.length > 0),
    down: machines.some(({ down }) => down.length > 0),
  };
}
