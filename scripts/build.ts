// Builds dist. npm runs this on every install, pack and test, so with --if-changed it first looks for a change.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const INPUTS = ['src', 'packs', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', 'tsdown.config.ts'];
const STAMP = 'dist/inputs.sha256';

function filesAt(path: string): string[] {
  if (!existsSync(path) || path.endsWith('node_modules')) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

const digest = createHash('sha256');
for (const file of INPUTS.flatMap(filesAt).sort()) digest.update(`${file}\0`).update(readFileSync(file));
const inputs = digest.digest('hex');

if (!process.argv.includes('--if-changed') || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== inputs) {
  execFileSync(process.execPath, ['node_modules/tsdown/dist/run.mjs', '--log-level', 'error'], { stdio: 'inherit' });
  await import('./compile-packs.ts');
  if (process.exitCode) process.exit();
  await import('./compile-tool-list.ts');
  await import('./bundled-licences.ts');
  await import('./copy-assets.ts');
  await import('./build-timeline.ts');
  await import('./build-web.ts');
  writeFileSync(STAMP, inputs);
}
