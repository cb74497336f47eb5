// Syncs an invented register from a loopback server, at two sizes, each into a new embedded store.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, hostOf, peakOf, timeAndPeak } from './measure.ts';
import { report } from './report.ts';

const LARGE = Number(process.argv[2] ?? 1_000_000);
const SMALL = LARGE / 10;

/** Names come in no order, as in a register sorted by number. */
function row(at: number): object {
  const word = (Math.imul(at, 2_654_435_761) >>> 0).toString(36).toUpperCase();
  return {
    dos_id: String(1_000_000 + at),
    current_entity_name: `${word} HOLDINGS LLC`,
    initial_dos_filing_date: `${1980 + (at % 45)}-03-04T00:00:00.000`,
    county: 'Albany',
    jurisdiction: at % 9 ? 'New York' : 'Delaware',
    entity_type: `${at % 9 ? 'DOMESTIC' : 'FOREIGN'} LIMITED LIABILITY COMPANY`,
    dos_process_name: `${word} HOLDINGS LLC`,
    dos_process_address_1: `${at % 997} ${word} STREET`,
    dos_process_city: 'ALBANY',
    dos_process_state: 'NY',
    dos_process_zip: '12207',
  };
}

let size = 0;
const server = createServer((request, response) => {
  const query = new URL(request.url ?? '', 'http://loopback').searchParams;
  const offset = Number(query.get('$offset'));
  const length = Math.max(0, Math.min(Number(query.get('$limit')), size - offset));
  const rows = query.has('$select') ? [{ total: size }] : Array.from({ length }, (_, at) => row(offset + at));
  response.setHeader('content-type', 'application/json').end(JSON.stringify(rows));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
process.env.GOODSTANDING_REGISTRY_URL_US_NY = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
delete process.env.GOODSTANDING_DATABASE_URL;

async function sync(rows: number): Promise<{ ms: number; megabytes: number; host: string }> {
  const home = mkdtempSync(join(tmpdir(), 'goodstanding-bench-'));
  process.env.GOODSTANDING_HOME = home;
  size = rows;
  try {
    // Making the store is no part of a sync, and would flatter the ratio.
    await timeAndPeak([CLI, 'registry', 'sources']);
    const measured = await timeAndPeak([CLI, 'registry', 'sync', 'us-ny', '--expect', String(rows)]);
    return { ...measured, host: `${peakOf(await hostOf(process.env))?.toFixed(0) ?? 'unknown'} MB` };
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
}

const [small, large] = [await sync(SMALL), await sync(LARGE)];
server.close();
const ratio = large.ms / small.ms;
const times = `${(large.ms / 1000).toFixed(1)} s against ${(small.ms / 1000).toFixed(1)} s`;
const work = `Sync of ${LARGE.toLocaleString('en-US')} rows`;
const peaks = `${large.megabytes.toFixed(0)} MB at peak, and the store's host ${large.host}`;
report(work, peaks, 'under 300 MB', large.megabytes < 300);
report(work, `${ratio.toFixed(1)} times a tenth as many, ${times}`, 'at most 11', ratio <= 11);
