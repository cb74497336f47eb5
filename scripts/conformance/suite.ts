import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Check, Trial } from './verdict.ts';

const FOLDER = 'scripts/conformance';
const PACKAGE = '@modelcontextprotocol/conformance';
const INSTALLED = join(FOLDER, 'node_modules', PACKAGE);
const NODE_MAJOR = 22;

const checksSchema = z.array(z.object({ id: z.string(), status: z.string(), errorMessage: z.string().optional() }));

export interface Suite {
  version: string;
  trials: Trial[];
  /** Gives the checks of each scenario, whose files it leaves in `folder`. */
  run(url: string, revision: string, folder: string): Promise<(scenario: string) => Check[]>;
}

/** Apart from the project's own packages, since it does not run on every Node.js that the project does. */
function install(): string {
  const manifest = (folder: string): { version: string; dependencies: Record<string, string> } =>
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!existsSync(INSTALLED) || manifest(INSTALLED).version !== manifest(FOLDER).dependencies[PACKAGE]) {
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    execFileSync('npm', ['ci', ...flags], { cwd: FOLDER, stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return manifest(INSTALLED).version;
}

function recentNode(): string {
  if (Number.parseInt(process.versions.node, 10) >= NODE_MAJOR) return process.execPath;
  const prefix = join(process.cwd(), FOLDER, 'node_modules/.cache/node');
  const node = join(prefix, 'bin/node');
  const create = ['create', '-q', '-y', '-p', prefix, '--override-channels', '-c', 'conda-forge'];
  try {
    if (!existsSync(node)) execFileSync('micromamba', [...create, `nodejs=${NODE_MAJOR}`], { stdio: 'inherit' });
  } catch (cause) {
    const cure = 'Run the check with that version, or install micromamba, which gets it from conda-forge.';
    throw new Error(`The suite needs Node.js ${NODE_MAJOR} or newer. ${cure}`, { cause });
  }
  return node;
}

export function openSuite(): Suite {
  const version = install();
  const [node, program] = [recentNode(), join(INSTALLED, 'dist/index.js')];
  const listing = execFileSync(node, [program, 'list', '--server'], { encoding: 'utf8' });
  const trials = [...listing.matchAll(/^ +- (\S+)(?: \[(.*)\])?/gm)].flatMap(([, scenario = '', revisions = '']) =>
    revisions.split(',').map((revision) => ({ scenario, revision })),
  );
  return {
    version,
    trials,
    async run(url, revision, folder) {
      // All in one process, which is quicker than one for each. Its exit status counts those left out too.
      const args = [program, 'server', '--url', url, '--suite', 'all', '--spec-version', revision, '-o', folder];
      const said = await new Promise((done) => execFile(node, args, { maxBuffer: 2 ** 26 }, (_, __, err) => done(err)));
      if (!existsSync(folder)) throw new Error(`The suite gave no results for ${revision}. It said:\n${said}`);
      return (scenario) =>
        readdirSync(folder)
          .filter((name) => name.replace(/-\d{4}-\d\d-\d\dT.*/, '') === `server-${scenario}`)
          .flatMap((name) => checksSchema.parse(JSON.parse(readFileSync(join(folder, name, 'checks.json'), 'utf8'))));
    },
  };
}
