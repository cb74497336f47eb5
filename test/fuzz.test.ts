import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cellTargets } from './fuzz/cells.ts';
import { hostTargets } from './fuzz/host.ts';
import { lawTargets } from './fuzz/law.ts';
import { packTargets } from './fuzz/packs.ts';
import { recordTargets } from './fuzz/records.ts';
import { tableTargets } from './fuzz/tables.ts';
import { toolTargets } from './fuzz/tools.ts';
import { folderWith } from './support/fixtures.ts';
import { ownStore } from './support/own-stores.ts';
import { freshWorkspace } from './support/stores.ts';

const context = () => freshWorkspace('embedded').context;

it.each(
  Object.entries({
    'dates and amounts': cellTargets,
    tables: () => tableTargets(context()),
    packs: () => packTargets(folderWith()),
    'statutes and citations': lawTargets,
    'fixed-width records, backups and audit exports': () => recordTargets(context()),
    'notices, cursors and arguments': () => toolTargets(context()),
    async 'wire messages'() {
      const own = await ownStore('embedded');
      return hostTargets(own.context, own.env.GOODSTANDING_HOME);
    },
  }),
)('%s give a sound result or a refusal', async (_, targets) => {
  for (const { name, property, runs } of await targets()) {
    const result = await fc.check(property, { seed: 1, numRuns: runs });
    expect(result.failed, `${name}: ${fc.defaultReportMessage(result)}\n${result.errorInstance}`).toBe(false);
  }
});
