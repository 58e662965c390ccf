/** Starts a new batch in the reader's own time zone, which only the browser knows. */
export function start(form) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const select = form.elements.timeZone;
  if (select.value === 'UTC' && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
    select.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
