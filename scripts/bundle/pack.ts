import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import project from '../../package.json' with { type: 'json' };
import { bundleFiles } from './contents.ts';
import { bundleManifest } from './manifest.ts';

/** Runs the official tool, and throws what it said if it fails. */
export function mcpb(...args: string[]): void {
  try {
    execFileSync(process.execPath, ['node_modules/@anthropic-ai/mcpb/dist/cli/cli.js', ...args], { stdio: 'pipe' });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: Buffer; stderr: Buffer };
    throw new Error(`mcpb ${args[0]} failed:\n${stdout}${stderr}`);
  }
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** From the present build. Gives a line about its size. */
export function packBundle(output: string): string {
  const files = bundleFiles();
  const native = files.find((file) => file.endsWith('.node'));
  if (native) throw new Error(`${native} is native code, which would run on one platform at most.`);
  const stage = mkdtempSync(join(tmpdir(), 'goodstanding-stage-'));
  try {
    for (const file of files) cpSync(file, join(stage, file));
    const { name, version, type, imports } = project;
    writeFileSync(join(stage, 'package.json'), JSON.stringify({ name, version, type, imports }, null, 2));
    writeFileSync(join(stage, 'manifest.json'), JSON.stringify(bundleManifest(), null, 2));
    mcpb('validate', join(stage, 'manifest.json'));
    mcpb('pack', stage, output);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  const unpacked = files.reduce((bytes, file) => bytes + statSync(file).size, 0);
  return `${megabytes(statSync(output).size)}; unpacked, ${megabytes(unpacked)} in ${files.length} files`;
}
