const UNAUTHORIZED = 401;

/** Warns when the server does not answer, the session has ended or a form is refused, and keeps all that was typed. */
export function watchConnection() {
  const offline = document.getElementById('offline');
  const refused = document.getElementById('refused');
  const signedOut = document.getElementById('signed-out');

  document.addEventListener('htmx:sendError', () => (offline.hidden = false));
  document.addEventListener('htmx:responseError', () => (offline.hidden = false));
  document.addEventListener('htmx:beforeOnLoad', ({ detail }) => {
    offline.hidden = true;
    signedOut.hidden = detail.xhr.status !== UNAUTHORIZED;
  });
  document.addEventListener('htmx:beforeSwap', ({ detail }) => {
    if (detail.requestConfig.verb === 'post') {
      const reason = new DOMParser().parseFromString(detail.xhr.responseText, 'text/html').querySelector('#error p');
      refused.textContent = `Nothing was saved. ${reason?.textContent}`;
      refused.hidden = !reason;
      detail.shouldSwap &&= !reason;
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
