const MEGABYTE = 2 ** 20;

/** Refuses a file that is too large before it is sent. The server checks again. */
export function limitUploads() {
  for (const input of document.querySelectorAll('input[data-most-megabytes]')) {
    input.addEventListener('change', () => {
      const most = input.dataset.mostMegabytes;
      const isTooLarge = input.files[0]?.size > most * MEGABYTE;
      input.setCustomValidity(isTooLarge ? `The file is larger than the limit of ${most} MB.` : '');
      input.reportValidity();
    });
  }
}
