// Keeps what was typed into any form: a refused form stays on its page, and leaving an unsaved one asks first.
const BAD_REQUEST = 400;
const NOT_TYPED = ['csrf', 'formId'];

/** What each form held when it had nothing to lose. Null for one that came back refused. */
const savedContent = new WeakMap();

/** Signed out, there are only the forms that sign in, which password managers expect the browser itself to send. */
function typedForms(within = document) {
  const hasField = (form) => [...form.elements].some((control) => control.matches('input:not([type=hidden]), select, textarea'));
  return document.getElementById('user-menu') ? [...within.querySelectorAll('form[method=post]')].filter(hasField) : [];
}

/** Without passwords, which a browser may fill in unasked. */
function contentOf(form) {
  const fields = [...new FormData(form)].filter(([name]) => !NOT_TYPED.includes(name) && form.elements[name].type !== 'password');
  return JSON.stringify(fields.map(([name, value]) => [name, value instanceof File ? value.name : value]));
}

const isUnsaved = (form) => savedContent.has(form) && savedContent.get(form) !== contentOf(form);

export function markSaved(form) {
  savedContent.set(form, contentOf(form));
}

/** Takes on the forms that have just arrived, with the page or in the answer to a request. */
export function adoptForms(request) {
  for (const form of typedForms().filter((each) => !savedContent.has(each))) {
    savedContent.set(form, request?.status >= BAD_REQUEST ? null : contentOf(form));
    if (!form.matches('[hx-post], [data-confirm]')) {
      sendInPlace(form);
    }
  }
}

/** Sent by the browser, the form would be gone by the time that its sign-in turns out to have ended. */
function sendInPlace(form) {
  const attributes = { post: form.getAttribute('action'), target: '#main', select: '#main', swap: 'outerHTML show:window:top', sync: 'this:drop' };
  Object.entries(attributes).forEach(([name, value]) => form.setAttribute(`hx-${name}`, value));
  htmx.process(form);
}

export function guardForms() {
  addEventListener('beforeunload', (event) => typedForms().some(isUnsaved) && event.preventDefault());

  // A search or a page of a list can replace a form too.
  document.addEventListener('htmx:confirm', (event) => {
    const { verb, target, triggeringEvent } = event.detail;
    if (verb === 'get' && typedForms(target).some(isUnsaved) && !(triggeringEvent && confirm('Your changes here are not saved. Discard them?'))) {
      event.preventDefault();
    }
  });

  document.addEventListener('htmx:beforeOnLoad', ({ target, detail }) => {
    if (savedContent.has(target) && detail.xhr.status < BAD_REQUEST) {
      markSaved(target);
    }
  });

  // By the second click of a double click, another button may be under the pointer: Resume after Pause, or Done.
  document.addEventListener('click', (event) => {
    if (event.detail > 1 && event.target.matches('form[method=post] button:not([type=button]), [data-after-reload]')) {
      event.preventDefault();
    }
  });

  // Cancel says what it does, so it does not ask.
  document.addEventListener('click', ({ target }) => {
    if (target.matches('form .actions a, a[data-discards]')) {
      typedForms().forEach(markSaved);
    }
  });

  // Back can show a page just as it was left. Sending one of its forms again is then meant, and no double click.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) {
      document.querySelectorAll('[name=formId]').forEach((input) => (input.value = newFormId(input.value.length)));
    }
  });
}

function newFormId(length) {
  return [...crypto.getRandomValues(new Uint8Array(length))].map((byte) => (byte % 32).toString(32)).join('');
}
