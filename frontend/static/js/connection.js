const UNAUTHORIZED = 401;

/** A form comes back with these to show its faults, and the other notices tell of the rest. */
const EXPLAINED = [UNAUTHORIZED, 409, 422, 429, 502, 503, 504];

// Looked up each time, since the answer to a form can replace them.
const notice = (id) => document.getElementById(id);

/** Why a form was refused outright, if it was. A proxy's refusal is no page of ours. */
function refusalIn({ status, responseText }) {
  const reason = new DOMParser().parseFromString(responseText, 'text/html').querySelector('#error p')?.textContent;
  return reason ?? (status >= 400 && !EXPLAINED.includes(status) ? `The server answered with status ${status}.` : '');
}

/** Warns when the server does not answer, the session has ended or a form is refused, and keeps all that was typed. */
export function watchConnection() {
  let refusedAt = 0;
  document.addEventListener('htmx:sendError', () => (notice('offline').hidden = false));
  document.addEventListener('htmx:responseError', () => (notice('offline').hidden = false));
  document.addEventListener('htmx:beforeOnLoad', ({ detail }) => {
    notice('offline').hidden = true;
    notice('signed-out').hidden = detail.xhr.status !== UNAUTHORIZED;
  });
  document.addEventListener('htmx:beforeSwap', ({ detail }) => {
    if (detail.requestConfig.verb === 'post') {
      const reason = refusalIn(detail.xhr);
      // One change can send two requests, and the second must not take the first one's refusal away.
      if (!reason && detail.requestConfig.triggeringEvent?.timeStamp < refusedAt) {
        return;
      }
      refusedAt = reason ? performance.now() : 0;
      notice('refused').textContent = `Nothing was saved. ${reason}`;
      notice('refused').hidden = !reason;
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
    notice('signed-out').hidden = true;
  });
}
