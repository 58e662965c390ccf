// A shop while it is edited. Values are text as typed, and an operation holds its group itself, so that it follows a renaming.

export function draftOf(document) {
  const groups = new Map(document.groups.map((group) => [group.name, group]));
  for (const operation of document.jobs.flatMap((job) => job.operations)) {
    operation.group = groups.get(operation.group);
  }
  const { calendar, ...shop } = document;
  return { ...shop, format: 1, hours: calendar?.hours, holidays: calendar?.holidays.join(', ') };
}

export const jsonOf = (draft) => JSON.stringify(draft, (key, value) => (key === 'group' ? value.name : value));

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
