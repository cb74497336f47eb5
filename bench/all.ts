// Every speed target, each bench in a process of its own. Usage: npm run bench -- [NAME...]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const REFERENCE_DATA = '../shared/data';

/** With the reference data that each reads, if any. */
const BENCHES: Record<string, string | undefined> = {
  stdio: undefined,
  plan: undefined,
  results: undefined,
  http: undefined,
  pages: undefined,
  agent: undefined,
  store: undefined,
  sweep: undefined,
  'registry-sync': undefined,
  sanctions: REFERENCE_DATA,
  'law-speed': `${REFERENCE_DATA}/obliqa`,
};

const named = process.argv.slice(2);
const unknown = named.filter((name) => !Object.hasOwn(BENCHES, name));
if (unknown.length > 0) {
  console.error(`There is no bench ${unknown.join(', ')}. Name some of ${Object.keys(BENCHES).join(', ')}.`);
  process.exit(2);
}

const unmet: string[] = [];
for (const name of named.length > 0 ? named : Object.keys(BENCHES)) {
  console.log(`\n${name}`);
  const data = BENCHES[name];
  if (data && !existsSync(data)) console.log(`Not run: it reads ${data}, which is absent.`);
  else if (spawnSync(process.execPath, ['--import', 'tsx', `bench/${name}.ts`], { stdio: 'inherit' }).status !== 0)
    unmet.push(name);
}
if (unmet.length > 0) console.log(`\nMissed a target or failed: ${unmet.join(', ')}.`);
process.exitCode = unmet.length > 0 ? 1 : 0;
