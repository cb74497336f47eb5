import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { InputError } from '../core/input-error.ts';
import { isOpenToOthers } from '../core/private-files.ts';
import type { Environment } from '../core/settings.ts';
import { inPackage } from '../evals/package-files.ts';
import { carriedSettings } from './desktop/carried-settings.ts';
import { clientNamed, type DesktopClient } from './desktop/clients.ts';
import { type ConfigFile, readConfig, writeConfig } from './desktop/config-file.ts';
import { valueAt } from './desktop/config-text.ts';
import { lastingNode, pathWarnings } from './desktop/launch-paths.ts';
import { type Edited, type EntryChange, type ServerEntry, withEntry } from './desktop/server-entry.ts';
import { printLine } from './io.ts';

export interface InstallFlags {
  config?: string;
  project?: boolean;
  readOnly?: boolean;
  withSecrets?: boolean;
  dryRun?: boolean;
}

function fileFor(client: DesktopClient, { config, project, withSecrets }: InstallFlags, env: Environment): string {
  if (config !== undefined && project) throw new InputError('Give --config or --project, not both.');
  if (config !== undefined) return resolve(config);
  if (!project) return client.userFile({ platform: process.platform, home: homedir(), env });
  if (!client.projectFile) throw new InputError(`${client.title} has no settings for a project. Leave out --project.`);
  if (withSecrets)
    throw new InputError('A project’s file is often committed, so it takes no secret. Leave out one of the two flags.');
  return resolve(client.projectFile);
}

function edit(path: string, section: string, entry: ServerEntry): Edited & { file: ConfigFile } {
  try {
    const file = readConfig(path);
    return { ...withEntry(file.text, section, entry), file };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path} is left as it is. ${error.message}`) : error;
  }
}

function changeLines({ path, from, to }: EntryChange, secrets: Record<string, string>): string[] {
  const hidden = (key: string, value: unknown): unknown =>
    Object.hasOwn(secrets, key || `${path.at(-1)}`) ? '…' : value;
  const lines = (sign: string, value: unknown): string[] =>
    value === undefined ? [] : [`${path.join('.')}: ${JSON.stringify(value, hidden, 2)}`.replace(/^/gm, `${sign} `)];
  return [...lines('-', from), ...lines('+', to)];
}

function isPlainJson(text: string): boolean {
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

export async function installCommand(name: string, flags: InstallFlags, env: Environment): Promise<void> {
  const client = clientNamed(name);
  const path = fileFor(client, flags, env);
  const section = client.section(path);
  const { plain, secret } = carriedSettings(env);
  const settings = { ...plain, ...(flags.withSecrets && secret) };
  const [command, script] = [lastingNode(process.execPath, env), inPackage('dist/cli.js')];
  const { file, text, changes, differing } = edit(path, section, {
    ...(client.isTyped && { type: 'stdio' }),
    command,
    args: [script, 'serve', ...(flags.readOnly ? ['--read-only'] : [])],
    ...(Object.keys(settings).length > 0 && { env: settings }),
  });

  const shown = changes.flatMap((change) => changeLines(change, secret)).join('\n');
  if (changes.length === 0) await printLine(`${path} already has the server. Nothing changed.`);
  else if (flags.dryRun) await printLine(`Would ${file.bytes ? 'change' : 'create'} ${path}:\n${shown}`);
  else {
    const backup = writeConfig(file, text);
    const done = `${backup ? 'Changed' : 'Created'} ${path}:\n${shown}\n`;
    await printLine(`${done}${backup ? `The file as it was: ${backup}\n` : ''}${client.next}`);
  }

  const withheld = Object.keys(secret).filter(
    (one) => valueAt(text, [section, 'goodstanding', 'env', one]) === undefined,
  );
  const wasReadOnly = changes.some(({ from }) => Array.isArray(from) && from.includes('--read-only'));
  const warnings = [
    ...pathWarnings(command, script),
    differing.length > 0 && `The entry keeps its own ${differing.join(', ')}, where this shell has another value.`,
    withheld.length > 0 &&
      `Left out, as they may be secret: ${withheld.join(', ')}. --with-secrets writes them into the file, in plain text.`,
    withheld.includes('GOODSTANDING_DATABASE_URL') &&
      'Without GOODSTANDING_DATABASE_URL the client uses the embedded store, and will not see your data.',
    flags.withSecrets && file.bytes && isOpenToOthers(path) && `Other users may read ${path}. Change its mode to 600.`,
    wasReadOnly && !flags.readOnly && 'The entry was read-only. Give --read-only to keep it so.',
    flags.project && 'The entry’s paths are of this machine, and will not work for others who share the file.',
    !client.takesComments &&
      !isPlainJson(file.byteOrderMark + text) &&
      `${client.title} may refuse the file’s comments, trailing commas or byte-order mark, which were kept.`,
  ];
  for (const warning of warnings) if (warning) console.error(`Warning: ${warning}`);
}
