// Imports point down this list, never up, and the layers from `operations` down stay pure.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const LAYERS = [
  'index.ts',
  'cli/',
  'evals/',
  'agent/',
  'server/',
  'tools/',
  'prompts/',
  'core/care/',
  'core/jobs/',
  'core/documents/',
  'core/filings/',
  'core/law/',
  'core/sanctions/',
  'core/registries/',
  'core/alerts/',
  'core/models/',
  'core/outbound/',
  'core/formats/',
  'core/agenda/',
  'core/entities/',
  'core/access/',
  'core/audit/',
  'core/keys/',
  'core/store/',
  'core/portfolio/',
  'core/tables/',
  'core/pdf/',
  'core/packs/',
  'core/operations/',
  'core/planning/',
  'core/rules/',
];
const FIRST_PURE = LAYERS.indexOf('core/operations/');
const PURE_PACKAGES = ['zod', 'decimal.js', 'node:crypto'];

/** Files that lie directly in `core/` serve every layer. */
function layerOf(file: string): number {
  return /^core\/[^/]+$/.test(file) ? LAYERS.length : LAYERS.findIndex((layer) => file.startsWith(layer));
}

function faultsIn(file: string, source: string): string[] {
  const layer = layerOf(file);
  if (layer < 0) return [`${file} is in no layer. Add its folder to LAYERS.`];
  return ts.preProcessFile(source).importedFiles.flatMap(({ fileName }) => {
    if (!fileName.startsWith('.')) {
      const isPure = layer >= FIRST_PURE && layer < LAYERS.length;
      return isPure && !PURE_PACKAGES.includes(fileName) ? `${file} must stay pure, but imports ${fileName}.` : [];
    }
    const target = posix.join(posix.dirname(file), fileName);
    return target.endsWith('.ts') && layerOf(target) < layer ? `${file} imports ${target}, which is above it.` : [];
  });
}

const [root = 'src'] = process.argv.slice(2);
const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
const faults = files.flatMap((file) => faultsIn(file.replaceAll('\\', '/'), readFileSync(`${root}/${file}`, 'utf8')));
console.log(faults.join('\n') || `Imports point down in all ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
