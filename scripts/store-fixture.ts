// Writes test/fixtures/format-N: a small store that every later release must open. Its keys are throwaway.
// Usage: tsx scripts/store-fixture.ts [the dist/cli.js of the release to record]
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, constants } from 'node:zlib';
import { zipSync } from 'fflate';

const [cli = 'dist/cli.js'] = process.argv.slice(2);
const home = mkdtempSync(join(tmpdir(), 'goodstanding-fixture-'));

function run(args: string[], workspace = 'default'): string {
  const settings = { GOODSTANDING_HOME: home, GOODSTANDING_ACTOR: 'fixture', GOODSTANDING_WORKSPACE: workspace };
  const env = { PATH: process.env.PATH, GOODSTANDING_IDLE_SECONDS: '5', ...settings };
  return execFileSync(process.execPath, [cli, ...args], { encoding: 'utf8', env, stdio: 'pipe' });
}

function fill(): void {
  const save = (input: object, workspace?: string): string =>
    run(['call', 'save_entity', JSON.stringify(input)], workspace);
  run(['import', 'examples/portfolio.csv']);
  save({
    entity: 'Larkspur Robotics, Inc.',
    tax_id: '00-0001234',
    former_names: [{ name: 'Łarkspur Labs, Inc.', until: '2022-01-31' }],
    addresses: [{ address: '1 Example Street' }],
    officers: [{ name: 'First Officer', role: 'President', from: '2021-03-15' }],
    owners: [{ name: 'Quillon Studio LLC', percent: 60 }],
    share_classes: [{ authorized_shares: 10_000_000, issued_shares: 8_000_000, par_value: '0.0001' }],
    facts: { gross_assets: 500_000 },
    facts_year: 2025,
    items: [{ title: 'City licence', due: '2027-01-31', every_months: 12, amount: 75 }],
  });
  save({ entity: 'Tidewrack Supply LLC', archived: true });
  save({ name: 'Elsewhere LLC', jurisdiction: 'WY' }, 'second');
  const call = (tool: string, input: object): string => run(['call', tool, JSON.stringify(input)]);
  const entity = 'Quillon Studio LLC';
  call('start_filing', { entity, operation: 'good_standing', filed_on: '2026-12-01', tracking_number: 'T-1' });
  call('start_filing', { entity, operation: 'rename', inputs: { new_name: 'Quillon Labs LLC' } });
  run(['preferences', 'add', 'Give dates in words.']);
  run(['token', 'create', '--role', 'viewer', '--entity', entity]);
  run(['token', 'feed']);
  run(['workspace', '--separate-approver', 'on']);
  run(['worker', '--once']);
  run(['keys', 'rotate']);
  run(['audit', 'key']);
  run(['deadlines']);
}

/** Zipped without compression and then compressed whole, since PostgreSQL's template databases repeat one another. */
function packed(folders: string[]): Buffer {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(home, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const entries = paths.map((path) => {
    const name = path.replaceAll(sep, '/');
    return statSync(join(home, path)).isDirectory()
      ? [`${name}/`, new Uint8Array()]
      : [name, readFileSync(join(home, path))];
  });
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(zipSync(Object.fromEntries(entries), { level: 0 }), { params });
}

try {
  fill();
  run(['backup', join(home, 'backup.jsonl'), '--with-keys']);
  const backup = readFileSync(join(home, 'backup.jsonl'), 'utf8');
  const folder = `test/fixtures/format-${JSON.parse(backup.slice(0, backup.indexOf('\n'))).format}`;
  if (existsSync(folder)) throw new Error(`${folder} exists. The fixture of a released format is never remade.`);
  const files = {
    'backup.jsonl': backup,
    'audit.jsonl': run(['audit', 'export']),
    'portfolio.jsonl': JSON.parse(run(['export', '--format', 'json']))
      .map((row: object) => `${JSON.stringify(row)}\n`)
      .join(''),
  };
  // The host removes its socket once it has closed the database.
  while (readdirSync(join(home, 'store')).some((name) => name.endsWith('.socket'))) await sleep(200);
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of Object.entries({ ...files, 'home.zip.br': packed(['store/data', 'keys']) }))
    writeFileSync(join(folder, name), contents);
  console.log(`Wrote ${folder}.`);
} finally {
  rmSync(home, { recursive: true, force: true });
}
