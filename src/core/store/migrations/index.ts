import { ACCESS } from './access.ts';
import { AGENT } from './agent.ts';
import { FILINGS } from './filings.ts';
import { LAW } from './law.ts';
import { LAW_WATCHING } from './law-watching.ts';
import { PORTFOLIO } from './portfolio.ts';
import { REGISTRIES } from './registries.ts';
import { SANCTIONS } from './sanctions.ts';
import { WEB } from './web.ts';

/** Tables that are rebuilt on demand, and so are left out of a backup. */
export const CACHES = [
  'agendas',
  'agenda_rows',
  'agenda_sums',
  'handled_events',
  'hosts',
  'registry_matches',
  'slack_questions',
];

/** The store's format is the number of these that have run. A released one is never edited. */
export const MIGRATIONS: string[] = [PORTFOLIO, FILINGS, AGENT, REGISTRIES, SANCTIONS, LAW, LAW_WATCHING, ACCESS + WEB];
