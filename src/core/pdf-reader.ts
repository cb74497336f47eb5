// The process that runs PDF.js. See pdf-process.ts.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { getResolvedPDFJS } from 'unpdf';
import { InputError } from './input-error.ts';
import { linesOfPage } from './pdf-lines.ts';
import { MOST_PIXELS, pictureOfPage } from './pdf-pictures.ts';
import { MOST_PDF_MEGABYTES, type PdfAnswer, type PdfJob } from './pdf-process.ts';

const MOST_BYTES = MOST_PDF_MEGABYTES * 1e6;

// PDF.js may never yield this thread, and its buffers lie outside the heap that V8 can cap.
const watch = new Worker(
  `let timer;
  require('node:worker_threads').parentPort.on('message', (seconds) => {
    clearInterval(timer);
    const end = performance.now() + seconds * 1000;
    if (seconds > 0) timer = setInterval(() => {
      if (process.memoryUsage.rss() > ${MOST_BYTES} || performance.now() > end) process.kill(process.pid, 'SIGKILL');
    }, 10);
  });`,
  { eval: true },
);
const isWatched = once(watch, 'online');

function refusalOf(error: unknown, name: string): string {
  if (error instanceof InputError) return error.message;
  return error instanceof Error && error.name === 'PasswordException'
    ? `${name} is encrypted. Open it with its password, save a copy without one, and give that.`
    : `${name} is damaged, or is not a PDF. Download or export it again.`;
}

async function resultOf({ wanted, bytes, name, pages }: PdfJob): Promise<unknown[]> {
  const isText = wanted === 'text';
  const options = isText ? { stopAtErrors: true, useSystemFonts: true } : { maxImageSize: MOST_PIXELS };
  const task = (await getResolvedPDFJS()).getDocument({ data: new Uint8Array(bytes), verbosity: 0, ...options });
  try {
    const pdf = await task.promise;
    if (pdf.numPages > pages) {
      const cure = isText ? 'Split it' : 'Split it, or run it through OCR';
      throw new InputError(`${name} has ${pdf.numPages} pages, and ${pages} is the most. ${cure}.`);
    }
    const results: unknown[] = [];
    for (let page = 1; page <= pdf.numPages; page++)
      results.push(await (isText ? linesOfPage : pictureOfPage)(pdf, page));
    return results;
  } finally {
    await task.destroy();
  }
}

const send = (answer: PdfAnswer): Promise<unknown> => new Promise((sent) => process.send?.(answer, sent));

process.on('disconnect', () => process.exit(0));
// PDF.js leaves some promises of a damaged file without a handler. The one that is awaited tells of the damage.
process.on('unhandledRejection', () => {});
process.on('message', async (job: PdfJob) => {
  await Promise.all([isWatched, getResolvedPDFJS()]);
  watch.postMessage(job.seconds);
  await send('started');
  const outcome = await resultOf(job).then(
    (result) => ({ result }),
    (error: unknown) => ({ refusal: refusalOf(error, job.name) }),
  );
  watch.postMessage(0);
  await send({ ...outcome, isSpent: process.memoryUsage.rss() > MOST_BYTES / 3 });
});
