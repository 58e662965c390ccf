// The shop editor: holds the draft, sends it, and leads to the faults that come back.
import { draftOf, freeName, groupUsersIn, jsonOf } from './draft.js';
import { bind, forgetFaults, noteFault } from './fields.js';
import { Jobs } from './jobs.js';
import { List } from './list.js';

const NEW_SHOP = {
  name: 'New shop',
  timeUnit: 'minutes',
  groups: [{ name: 'Machine 1', machines: 1 }],
  jobs: [{ name: 'J1', operations: [{ group: 'Machine 1' }] }],
};

export async function start(form) {
  const { source, name } = form.dataset;
  const draft = draftOf(source ? { ...(await fetchShop(source)), name } : NEW_SHOP);
  const report = reporter(form);
  const jobs = new Jobs(form, draft, report);
  const groups = new List(form.querySelector('#groups'), draft.groups, groupKind(draft), (message, undo) => {
    report(message, undo);
    jobs.draw();
  });
  const draw = () => {
    bind(form.querySelector('#shop-fields'), draft);
    groups.draw();
    jobs.draw();
  };
  let saved = jsonOf(draft);
  let sent = saved;

  // On input, since drawing on change would replace the control that the user has just clicked.
  form.querySelector('#groups').addEventListener('input', ({ target }) => target.dataset.field === 'name' && jobs.draw());
  // Each save is a version, so Enter must not make one by accident.
  form.addEventListener('keydown', (event) => event.key === 'Enter' && event.target.matches('input') && event.preventDefault());
  form.addEventListener('htmx:configRequest', ({ detail }) => {
    sent = jsonOf(draft);
    detail.formData.set('draft', new File([sent], 'draft.json'));
  });
  form.addEventListener('htmx:beforeOnLoad', ({ detail }) => {
    saved = detail.xhr.getResponseHeader('HX-Redirect') ? sent : saved;
  });
  form.addEventListener('htmx:afterSettle', () => {
    forgetFaults();
    form.querySelectorAll('[data-path]').forEach(link);
    draw();
    form.querySelector('#messages section')?.focus();
  });
  addEventListener('beforeunload', (event) => jsonOf(draft) !== saved && event.preventDefault());
  draw();

  /** A path such as "jobs.3.operations.0.time" is followed at once, before any row can move. */
  function link(button) {
    const steps = button.dataset.path.split('.');
    const field = steps.pop();
    const owner = draft[steps[0]]?.[steps[1]];
    const operation = owner?.operations?.[steps[3]];
    noteFault(operation ?? owner ?? draft, field, button.textContent);
    button.onclick = () => {
      if (steps[0] === 'jobs') {
        jobs.show(owner, operation, field);
      } else if (owner) {
        groups.show(owner, `[data-field=${field}]`);
      } else {
        form.querySelector(`#shop-${field}`).focus();
      }
    };
  }
}

/** If it fails, the form stays inert, so that an empty draft cannot be saved. */
async function fetchShop(url) {
  const notice = document.getElementById('loading');
  const slow = setTimeout(() => Object.assign(notice, { hidden: false, textContent: 'Loading the shop…' }), 500);
  try {
    // A lapsed sign-in and a refusal both answer with a page, which is no JSON.
    const shop = await (await fetch(url)).json();
    notice.hidden = true;
    return shop;
  } catch (failure) {
    Object.assign(notice, { hidden: false, className: 'notice bad', textContent: 'The shop could not be loaded. Load this page again.' });
    throw failure;
  } finally {
    clearTimeout(slow);
  }
}

function groupKind(draft) {
  return {
    create: () => ({ name: freeName('Machine 0', draft.groups), machines: 1 }),
    copy: (group) => ({ ...group, name: freeName(group.name, draft.groups) }),
    text: (group) => group.name,
    fill: (row, group) => {
      if (group.outside) {
        Object.assign(row.querySelector('[data-field=machines]'), { disabled: true, placeholder: 'outside' });
      }
    },
    objection: (group) => {
      const jobWith = (isUse) => draft.jobs.find((job) => job.operations.some(isUse));
      const user = jobWith((step) => step.group === group);
      if (user) {
        return `${group.name} is in the routing of job ${user.name}. Change that first.`;
      }
      const other = jobWith((step) => groupUsersIn(step).some((option) => option.group === group));
      return other && `${group.name} is an alternative in job ${other.name}. Change that first, in the JSON document.`;
    },
  };
}

/** Tells of each change, and keeps removals so that they can be undone, the last one first. */
function reporter(form) {
  const undos = [];
  const button = form.querySelector('#undo');
  const report = (message, undo) => {
    undos.push(...(undo ? [undo] : []));
    form.querySelector('#status').textContent = message;
    button.hidden = !undos.length;
  };
  button.onclick = () => undos.pop()();
  return report;
}
