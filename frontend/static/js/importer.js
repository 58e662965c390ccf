// The import page: takes files by choice or by drop, and asks for a new preview after each correction.
const MEGABYTE = 2 ** 20;

export function start(form) {
  const input = form.querySelector('#file');
  const corrections = form.querySelector('#corrections');

  async function take(files) {
    const most = input.dataset.mostMegabytes;
    const refusal = Object.assign(document.createElement('p'), { className: 'notice bad', role: 'alert' });
    // Corrections were about the files before.
    form.querySelector('#preview').replaceChildren();
    if (files.reduce((size, file) => size + file.size, 0) > most * MEGABYTE) {
      refusal.textContent = `That is larger than the limit of ${most} MB.`;
    } else if (files.length) {
      await hold(files).catch(() => (refusal.textContent = 'That cannot be read. Choose files, and not a folder.'));
    }
    if (refusal.textContent) {
      input.value = '';
      form.querySelector('#preview').append(refusal);
    } else if (files.length) {
      corrections.dispatchEvent(new Event('refresh'));
    }
  }

  /** A browser refuses to send a file that has changed on disk since it was chosen, so the form keeps copies. */
  async function hold(files) {
    const copies = new DataTransfer();
    for (const file of files) {
      copies.items.add(new File([await file.arrayBuffer()], file.name));
    }
    input.files = copies.files;
  }

  input.addEventListener('change', () => take([...input.files]));
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    if (event.dataTransfer.files.length) {
      event.preventDefault();
      take([...event.dataTransfer.files]);
    }
  });

  // Enter applies a correction. It must not save before the result has been seen.
  corrections.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target.matches('input')) {
      event.preventDefault();
      corrections.dispatchEvent(new Event('refresh'));
    }
  });

  // A wide sheet has more lists than a request may have fields, and nearly all are left as detected.
  form.addEventListener('htmx:configRequest', ({ detail }) => {
    const chosen = detail.formData.getAll('column').filter(Boolean);
    detail.formData.delete('column');
    chosen.forEach((choice) => detail.formData.append('column', choice));
  });
  form.addEventListener('click', (event) => {
    const place = event.target.matches('#problems a') && form.querySelector(event.target.hash);
    const control = place && (place.querySelector('[aria-invalid="true"]') ?? place.querySelector('select') ?? place);
    if (control) {
      event.preventDefault();
      control.focus();
    }
  });
  keepInput(form);
}

/** What was typed or chosen while a preview was on its way outlives that preview, and the control in use stays where it is. */
function keepInput(form) {
  let values = [];
  let scrolled = [];
  let top = 0;
  const topOfFocus = () => (document.activeElement.closest('#preview') ? document.activeElement.getBoundingClientRect().top : 0);
  const scrollers = () => [...form.querySelectorAll('.sheet .scroll')];
  form.addEventListener('htmx:beforeSwap', () => {
    values = [...form.querySelectorAll('#preview :is(input, select)')].map(({ id, value }) => ({ id, value }));
    scrolled = scrollers().map((scroller) => scroller.scrollLeft);
    top = topOfFocus();
  });
  form.addEventListener('htmx:afterSwap', () => {
    for (const { id, value } of values) {
      const control = document.getElementById(id);
      if (control && control.value !== value) {
        control.value = value;
      }
    }
    scrollers().forEach((scroller, index) => (scroller.scrollLeft = scrolled[index] ?? 0));
    scrollBy(0, topOfFocus() ? topOfFocus() - top : 0);
  });
}
