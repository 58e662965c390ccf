// What a Gantt chart says of a bar or a due date that is pointed at.
import { amount, figure, tooltip } from './canvas.js';
import { moment } from './dates.js';
import { lengthOf } from './gantt-spans.js';

const MOST_JOBS = 12;

const capped = (items, describe) => [...items.slice(0, MOST_JOBS).map(describe), items.length > MOST_JOBS && `and ${items.length - MOST_JOBS} more`];
const nameOf = ({ job, step, name }, plant) => `${plant.jobs[job].name}, operation ${step}${name ? ` (${name})` : ''}`;

function verdict(job, plant, schedule) {
  const { isLate, tardiness } = schedule.outcomes[job];
  if (!isLate) {
    return 'on time';
  }
  if (tardiness === 0) {
    return 'late, but by no working time';
  }
  const isInWorkingTime = plant.isOnTheWall && plant.machines.some(({ closed }) => closed.length > 0);
  return `${amount(tardiness, isInWorkingTime ? `working ${plant.unit}` : plant.unit)} late`;
}

function fate(job, plant, schedule) {
  const finished = `finished at ${moment(schedule.outcomes[job].completion, plant, { isEnd: true })}`;
  return plant.jobs[job].due === null ? finished : `${finished}, ${verdict(job, plant, schedule)}`;
}

function repairsOf({ repairs, repairTime, progress }, plant) {
  const includes = progress ? 'Its whole run includes' : 'Includes';
  return repairs > 0 && `${includes} ${repairs === 1 ? 'a repair' : `${repairs} repairs`} of ${amount(repairTime, plant.unit)}`;
}

function workLines(bar, plant) {
  const { work, machine, start, end } = bar;
  const inUnits = (length) => amount(plant.isOnTheWall ? length / plant.millisPerUnit : length, plant.unit);
  const unattended = lengthOf(bar.pauses);
  const closed = plant.isOnTheWall ? end - start - unattended - lengthOf(bar.setupSpans) - lengthOf(bar.runSpans) : 0;
  const before = [work.running && 'Running', work.progress && `${figure(100 * work.progress)}% done`].filter(Boolean);
  return [
    `${machine.name}, from ${moment(start, plant)} to ${moment(end, plant, { isEnd: end > start })}`,
    bar.members.length === 1 && work.mainGroup && `An alternative to ${work.mainGroup}`,
    before.length > 0 && `${before.join(' and ')} at the start`,
    bar.setup > 0 && `Set-up took ${amount(bar.setup, plant.unit)}`,
    `${plant.isFactory ? 'Run took' : 'Took'} ${amount(bar.run, plant.unit)}; expected ${figure(work.mean)}`,
    repairsOf(work, plant),
    unattended > 0 && `Waited ${inUnits(unattended)} for a person`,
    closed > 0 && `Paused while ${machine.name} was closed`,
  ];
}

export function describeBar(bar, plant, schedule) {
  if (bar.members.length > 1) {
    const member = (work) => {
      const { due, goesInto } = plant.jobs[work.job];
      return `${nameOf(work, plant)}: ${due === null ? `part of ${goesInto}` : verdict(work.job, plant, schedule)}`;
    };
    return tooltip(`A load of ${bar.members.length} jobs`, [...workLines(bar, plant), ...capped(bar.members, member)]);
  }
  const { product, goesInto, due, dueText } = plant.jobs[bar.work.job];
  return tooltip(nameOf(bar.work, plant), [
    product,
    ...workLines(bar, plant),
    goesInto && `Part of ${goesInto}`,
    `The job ${due === null ? '' : `was due at ${dueText} and `}${fate(bar.work.job, plant, schedule)}`,
  ]);
}

export function describeDue({ jobs }, plant, schedule) {
  return tooltip(`Due at ${plant.jobs[jobs[0]].dueText}`, capped(jobs, (job) => `${plant.jobs[job].name} ${fate(job, plant, schedule)}`));
}
