// The build copies these packages into dist, and their licences ask that the notice go with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { licenceNotice } from './licence-notice.ts';

const sources = readdirSync('dist')
  .filter((name) => name.endsWith('.js'))
  .map((name) => readFileSync(`dist/${name}`, 'utf8'));
const regions = sources.flatMap((text) => [...text.matchAll(/^\/\/#region (.*node_modules\/(?:@[^/]+\/)?[^/]+)/gm)]);
const notices = [...new Set(regions.map(([, folder]) => folder as string))].sort().map(licenceNotice);
writeFileSync('dist/THIRD-PARTY-LICENCES.md', `# Bundled packages\n\n${notices.join('\n')}`);
