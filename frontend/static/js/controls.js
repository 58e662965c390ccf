/** Menus that close, buttons that ask first, and buttons that copy. */
export function enableControls() {
  const openMenus = () => document.querySelectorAll('.menu[open]');

  document.addEventListener('click', ({ target }) => {
    openMenus().forEach((menu) => (menu.open = menu.contains(target)));
    if (target.dataset.copy) {
      copy(document.getElementById(target.dataset.copy), target);
    }
  });

  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') {
      for (const menu of openMenus()) {
        menu.open = false;
        menu.querySelector('summary').focus();
      }
    }
  });

  document.addEventListener('submit', (event) => {
    const question = event.target.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
    }
  });
}

/** Browsers offer the clipboard only over HTTPS and on this machine. Elsewhere the text is left selected. */
async function copy(text, button) {
  getSelection().selectAllChildren(text);
  try {
    await navigator.clipboard.writeText(text.textContent);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Press Ctrl+C';
  }
}
