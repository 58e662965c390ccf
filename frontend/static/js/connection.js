const UNAUTHORIZED = 401;

/** Warns while the server does not answer or the session has ended, and leaves the page with all that was typed. */
export function watchConnection() {
  const offline = document.getElementById('offline');
  const signedOut = document.getElementById('signed-out');

  document.addEventListener('htmx:sendError', () => (offline.hidden = false));
  document.addEventListener('htmx:responseError', () => (offline.hidden = false));
  document.addEventListener('htmx:beforeOnLoad', ({ detail }) => {
    offline.hidden = true;
    signedOut.hidden = detail.xhr.status !== UNAUTHORIZED;
  });
  document.addEventListener('submit', (event) => {
    if (!signedOut.hidden) {
      event.preventDefault();
      signedOut.querySelector('a').focus();
    }
  });

  // Signing in changes the forms' token, so each new page tells the other tabs.
  const tabs = new BroadcastChannel('form-token');
  const token = document.querySelector('#user-menu [name=csrf]');
  if (token) {
    tabs.postMessage(token.value);
  }
  tabs.addEventListener('message', ({ data }) => {
    document.querySelectorAll('[name=csrf]').forEach((input) => (input.value = data));
    signedOut.hidden = true;
  });
}
