// Remembers which runs are ticked while the reader pages, searches, or goes to another list.

const KEY = 'ticked-runs';
const BOXES = 'input[form="ticked"]';

const read = () => JSON.parse(sessionStorage.getItem(KEY) ?? '[]');

function write(ids) {
  sessionStorage.setItem(KEY, JSON.stringify(ids.toSorted((one, other) => one - other)));
  showTicks();
}

function describe(ids) {
  if (ids.length < 2) {
    return ids.length ? `Run ${ids[0]} is ticked. Tick another.` : 'Tick two or more finished runs.';
  }
  return `Runs ${ids.slice(0, -1).join(', ')} and ${ids.at(-1)} are ticked.`;
}

export function showTicks() {
  const ids = read();
  for (const box of document.querySelectorAll(BOXES)) {
    box.checked = ids.includes(Number(box.value));
  }
  const form = document.getElementById('ticked');
  if (form) {
    const message = describe(ids);
    const status = form.querySelector('[data-ticked]');
    if (status.textContent !== message) {
      status.textContent = message;
    }
    form.querySelector('button').disabled = ids.length < 2;
    form.querySelector('[data-untick]').hidden = !ids.length;
  }
}

export function enableTicks() {
  document.addEventListener('change', ({ target }) => {
    if (target.matches(BOXES)) {
      const others = read().filter((id) => id !== Number(target.value));
      write(target.checked ? [...others, Number(target.value)] : others);
    }
  });
  document.addEventListener('click', ({ target }) => target.matches('[data-untick]') && write([]));
  document.addEventListener('submit', (event) => {
    if (event.target.id === 'ticked') {
      event.preventDefault();
      // The oldest is the baseline.
      const url = `${event.target.action}?runs=${read().join(',')}`;
      write([]);
      location.assign(url);
    }
  });
}
