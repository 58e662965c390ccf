// A shop while it is edited. Values are text as typed, and the fields that have no input stay as they came.
// An operation holds its groups and the jobs that it needs themselves, so that it follows a renaming.

/** The parts of an operation that name a group. */
export const groupUsersIn = (step) => [step, ...(step.alternatives ?? []), step.running].filter((user) => user?.group);

export function draftOf(document) {
  const byName = (items) => new Map(items.map((item) => [item.name, item]));
  const groups = byName(document.groups);
  const jobs = byName(document.jobs);
  for (const step of document.jobs.flatMap((job) => job.operations)) {
    groupUsersIn(step).forEach((user) => (user.group = groups.get(user.group)));
    step.needs &&= step.needs.map((name) => jobs.get(name));
  }
  const { calendar, ...shop } = document;
  return { ...shop, format: 1, hours: calendar?.hours, holidays: calendar?.holidays.join(', ') };
}

export const jsonOf = (draft) => JSON.stringify(draft, withNames);

function withNames(key, value) {
  if (key === 'group') {
    return value.name;
  }
  return key === 'needs' ? value.map((job) => job.name) : value;
}

/** A copy is work that is still to be done. */
export const copyOfStep = ({ progress, running, ...step }) => step;

/** A name like this one that none of the items has: J8 after J7, or Saw 2 after Saw. */
export function freeName(like, items) {
  const taken = new Set(items.map((item) => item.name));
  const [, stem, digits] = like.match(/^(.*?)(\d{0,9})$/s);
  for (let number = Number(digits || 1) + 1; ; number++) {
    const name = digits ? stem + String(number).padStart(digits.length, '0') : `${stem} ${number}`;
    if (!taken.has(name)) {
      return name;
    }
  }
}
