import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { CLI } from './fixtures.ts';

const REPORT_PEAK = `import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** In kilobytes. Only Linux tells, and only while the process lives. */
function peakOfPdfReader(parent: number) {
  try {
    const children = readFileSync(`/proc/${parent}/task/${parent}/children`, 'utf8').trim().split(' ');
    const reader = children.find((pid) => pid && readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('pdf-reader'));
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${reader}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

/** Runs the built command with a cap on its heap, and gives its peak resident memory in MB, which counts buffers too. */
export async function runCapped(args: string[], heap: number, env: object, input: Iterable<Uint8Array> = []) {
  const flags = [`--max-old-space-size=${heap}`, '--import', `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`];
  const child = spawn(process.execPath, [...flags, CLI, ...args], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  Readable.from(input).pipe(child.stdin.on('error', () => {}));
  let pdfPeak = 0;
  const sampling = setInterval(() => {
    pdfPeak = Math.max(pdfPeak, peakOfPdfReader(child.pid as number));
  }, 5);
  const [[status], stdout, stderr, peak] = await Promise.all([once(child, 'exit'), ...child.stdio.slice(1).map(text)]);
  clearInterval(sampling);
  return { status, said: stderr + stdout, peak: Number(peak || Number.NaN) / 1000, pdfPeak: pdfPeak / 1000 };
}
