/** Keeps the messages of the scenario and batch forms current without replacing anything that the user may be typing in. */
export function assistDrafts() {
  document.addEventListener('htmx:afterRequest', ({ target, detail }) => {
    const form = target.closest('#scenario, #batch');
    const draft = form && new DOMParser().parseFromString(detail.xhr.responseText, 'text/html');
    if (!draft?.getElementById(form.id)) {
      return;
    }
    for (const fault of form.querySelectorAll('.fault')) {
      fault.textContent = draft.getElementById(fault.id)?.textContent ?? '';
    }
    for (const input of form.querySelectorAll('.field :is(input, select)')) {
      input.ariaInvalid = draft.getElementById(input.id)?.ariaInvalid ?? null;
    }
    if (!draft.getElementById('unsaved')) {
      document.getElementById('unsaved')?.remove();
    }
  });

  document.addEventListener('change', ({ target }) => {
    for (const setting of target.closest('.policy-row')?.querySelectorAll('[data-switched-by]') ?? []) {
      setting.hidden = document.getElementById(setting.dataset.switchedBy).value !== setting.dataset.shownAt;
    }
  });

  document.addEventListener('click', ({ target }) => {
    if (target.matches('[data-remove-policy]')) {
      const form = target.form;
      const row = target.closest('.policy-row');
      (row.nextElementSibling?.querySelector('[data-remove-policy]') ?? form.querySelector('.adders button')).focus();
      row.remove();
      form.dispatchEvent(new Event('input'));
    }
  });
}
