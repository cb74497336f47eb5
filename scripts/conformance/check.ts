// Holds the built `serve --http` to the official MCP conformance suite.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startBuiltServer } from './built-server.ts';
import { APPLICABLE, LEFT_OUT } from './scenarios.ts';
import { openSuite } from './suite.ts';
import { startTokenProxy } from './token-proxy.ts';
import { applies, faultsIn, listingFaults } from './verdict.ts';

const CLI = 'dist/cli.js';
if (!existsSync(CLI)) throw new Error(`There is no ${CLI}. Make it with: npm run build`);

const suite = openSuite();
const trials = suite.trials.filter(applies);
const faults = listingFaults(suite.trials);
const scratch = mkdtempSync(join(tmpdir(), 'goodstanding-conformance-'));
const cleanUps: (() => unknown)[] = [() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })];
let passed = 0;

try {
  const server = await startBuiltServer(CLI, join(scratch, 'home'));
  cleanUps.unshift(server.stop);
  const proxy = await startTokenProxy(server.port, server.token);
  cleanUps.unshift(proxy.stop);
  for (const revision of new Set(trials.map((trial) => trial.revision).sort())) {
    const checksOf = await suite.run(`${proxy.origin}/mcp`, revision, join(scratch, revision));
    for (const trial of trials.filter((one) => one.revision === revision)) {
      const checks = checksOf(trial.scenario);
      const [found, held] = [faultsIn(trial, checks), checks.filter(({ status }) => status === 'SUCCESS').length];
      console.log(`${found.length > 0 ? 'FAIL' : 'pass'}  ${revision}  ${trial.scenario}: ${held} checks held`);
      faults.push(...found);
      passed += held;
    }
  }
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}

for (const [reason, names] of Object.entries(LEFT_OUT)) console.log(`\nLeft out, ${reason}: ${names.join(', ')}`);
console.log();
for (const [scenario, { except = {} }] of Object.entries(APPLICABLE))
  for (const [check, reason] of Object.entries(except)) console.log(`Left out of ${scenario}, ${reason}: ${check}`);
const [judged, all] = [trials, suite.trials].map((some) => new Set(some.map(({ scenario }) => scenario)).size);
console.log(
  `\nSuite ${suite.version}: ${judged} of ${all} scenarios apply. ${passed} checks held, ${faults.length} faults.`,
);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
