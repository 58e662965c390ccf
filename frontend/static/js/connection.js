/** Shows the page's warning while the server does not answer, and hides it when it does again. */
export function watchConnection() {
  const warning = document.getElementById('offline');
  document.addEventListener('htmx:sendError', () => (warning.hidden = false));
  document.addEventListener('htmx:responseError', () => (warning.hidden = false));
  document.addEventListener('htmx:beforeOnLoad', () => (warning.hidden = true));
}
