// Ties inputs to the fields of an item, and shows the faults that the server found in them.
let faults = new WeakMap();

export function forgetFaults() {
  faults = new WeakMap();
}

export function noteFault(item, field, message) {
  faults.set(item, { ...faults.get(item), [field]: message });
}

export function bind(container, item) {
  for (const input of container.querySelectorAll('[data-field]')) {
    const { field } = input.dataset;
    const mark = () => {
      input.title = faults.get(item)?.[field] ?? '';
      input.ariaInvalid = input.title ? 'true' : null;
    };
    input.value = item[field] ?? '';
    mark();
    input.oninput = () => {
      item[field] = input.value.trim();
      delete faults.get(item)?.[field];
      mark();
    };
  }
}
