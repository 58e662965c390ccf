// The list of jobs, in which one job at a time has its routing open.
import { copyOfStep, freeName } from './draft.js';
import { List } from './list.js';

const STEPS_IN_A_SUMMARY = 12;
const MOST_GROUPS_OFFERED_UNASKED = 200;

export class Jobs {
  #draft;
  #report;
  #template;
  #list;
  #open = null;

  constructor(form, draft, report) {
    this.#draft = draft;
    this.#report = report;
    this.#template = form.querySelector('#routing');
    const copyOf = (job) => ({ ...job, name: freeName(job.name, draft.jobs), operations: job.operations.map(copyOfStep) });
    const kind = {
      create: () => this.#opened({ name: freeName(draft.jobs.at(-1)?.name ?? 'J0', draft.jobs), operations: [this.#newStep()].filter(Boolean) }),
      copy: copyOf,
      text: (job) => [job.name, ...job.operations.map((step) => step.group.name)].join('\n'),
      fill: (row, job) => this.#fill(row, job),
      objection: (job) => {
        const user = draft.jobs.find((other) => other.operations.some((step) => step.needs?.includes(job)));
        return user && `Job ${user.name} needs ${job.name}. Remove that job first, or change its needs in the JSON document.`;
      },
    };
    this.#list = new List(form.querySelector('#jobs'), draft.jobs, kind, report);
    if (draft.jobs.length === 1) {
      this.#opened(draft.jobs[0]);
    }
  }

  draw() {
    this.#list.draw();
  }

  /** Puts the focus on a field of the job, or of one of its operations. */
  show(job, operation, field) {
    if (operation) {
      this.#opened(job);
    }
    this.#list.show(job, `[data-field=${operation ? 'name' : field}]`);
    if (operation) {
      this.#open.list.show(operation, `[data-field=${field}]`);
    }
  }

  #fill(row, job) {
    const toggle = row.querySelector('[data-do=open]');
    const isOpen = this.#open?.job === job;
    const refresh = () => (toggle.querySelector('[data-summary]').textContent = summary(job));
    refresh();
    toggle.querySelector('.unseen').textContent = `Routing of job ${job.name}:`;
    toggle.ariaExpanded = isOpen;
    toggle.onclick = () => {
      this.#open = null;
      this.#list.show(isOpen ? job : this.#opened(job), '[data-do=open]');
    };
    if (isOpen) {
      this.#open.refresh = refresh;
      row.after(this.#open.row);
      this.#open.list.draw();
    }
  }

  #opened(job) {
    const row = this.#template.content.firstElementChild.cloneNode(true);
    const kind = {
      create: () => this.#newStep() ?? this.#report('Add a machine group first.'),
      copy: copyOfStep,
      isNumbered: true,
      fill: (stepRow, step) => {
        stepRow.querySelector('[data-number]').textContent = job.operations.indexOf(step) + 1;
        offerGroups(stepRow.querySelector('select'), step, this.#draft.groups);
        stepRow.querySelector('[data-state]')?.replaceChildren([step.name, stateOf(step)].filter(Boolean).join(', '));
      },
    };
    const report = (message, undo) => {
      this.#open?.refresh?.();
      // The routing may have been closed by the time of an undo.
      this.#report(message, undo && (() => {
        undo();
        this.#list.show(this.#opened(job), '[data-do=open]');
      }));
    };
    row.addEventListener('input', () => this.#open.refresh());
    this.#open = { job, row, list: new List(row.querySelector('[data-list]'), job.operations, kind, report) };
    return job;
  }

  #newStep() {
    return this.#draft.groups[0] && { group: this.#draft.groups[0] };
  }
}

function offerGroups(select, step, groups) {
  const offer = (some) => select.replaceChildren(...some.map((group) => new Option(group.name, '', false, group === step.group)));
  // Thousands of groups in each of twenty rows would take seconds to draw.
  offer(groups.length > MOST_GROUPS_OFFERED_UNASKED ? [step.group] : groups);
  select.onpointerdown = select.onfocus = () => select.length < groups.length && offer(groups);
  select.oninput = () => (step.group = groups[select.selectedIndex]);
}

function stateOf({ progress, running }) {
  if (running) {
    return 'running';
  }
  return progress === 1 ? 'done' : progress && 'begun';
}

function summary({ operations }) {
  const steps = operations.slice(0, STEPS_IN_A_SUMMARY).map(({ group, time }) => `${group.name} ${time ?? ''}`.trim());
  return steps.join(' → ') + (operations.length > steps.length ? ' → …' : '') || 'No operations';
}
