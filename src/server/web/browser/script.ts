// Conveniences only: every page works without this.

const { address } = document.body.dataset;
if (address) history.replaceState(null, '', address);

document.addEventListener('submit', (event) => {
  const [form, button] = [event.target as HTMLFormElement, event.submitter];
  if (form.method !== 'post') return;
  if (form.ariaBusy === 'true') return event.preventDefault();
  form.ariaBusy = 'true';
  const text = button?.textContent ?? '';
  if (button?.dataset.busy) button.textContent = button.dataset.busy;
  // The Back button can show the page just as it was left.
  const restore = (): void => {
    form.ariaBusy = null;
    if (button?.dataset.busy) button.textContent = text;
  };
  addEventListener('pagehide', restore, { once: true });
  addEventListener('keydown', ({ key }) => key === 'Escape' && restore(), { once: true });
});

document.querySelector<HTMLFormElement>('form[data-automatic]')?.requestSubmit();

function takeDrops(zone: HTMLFormElement): void {
  const input = zone.querySelector('input[type=file]') as HTMLInputElement;
  function send(): void {
    const size = input.files?.[0]?.size;
    input.setCustomValidity(size && size > Number(zone.dataset.most) ? (zone.dataset.tooLarge ?? '') : '');
    if (size !== undefined) zone.requestSubmit(zone.querySelector('button'));
  }
  input.addEventListener('change', send);
  // Anywhere on the page, since a near miss would make the browser open the file.
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('over'));
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    if (files.length > 1) {
      input.setCustomValidity('Drop one file at a time.');
      return void input.reportValidity();
    }
    input.files = files;
    send();
  });
}

const zone = document.querySelector<HTMLFormElement>('form.drop');
if (zone) takeDrops(zone);

for (const button of document.querySelectorAll<HTMLButtonElement>('[data-copy]')) {
  const input = button.parentElement?.querySelector('input') as HTMLInputElement;
  input.addEventListener('focus', () => input.select());
  button.hidden = !navigator.clipboard;
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(input.value);
    button.textContent = 'Copied';
  });
}

const question = document.querySelector<HTMLTextAreaElement>('textarea[name=question]');
question?.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  question.form?.requestSubmit(question.form.querySelector('button'));
});
document.querySelector('.turn:last-of-type')?.scrollIntoView({ block: 'nearest' });

// Each of these scrolls sideways on a phone.
for (const current of document.querySelectorAll<HTMLElement>('nav [aria-current=page], nav [aria-current=true]')) {
  const strip = current.parentElement as HTMLElement;
  strip.scrollLeft = current.offsetLeft - (strip.clientWidth - current.clientWidth) / 2;
}
for (const chart of document.querySelectorAll('.family'))
  chart.scrollLeft = (chart.scrollWidth - chart.clientWidth) / 2;
