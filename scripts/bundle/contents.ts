// What the bundle's entry point can load, out of the build and the installed packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import project from '../../package.json' with { type: 'json' };

/** Files of needed packages that nothing loads. Licences stay. */
const UNUSED = [
  /\.(map|[cm]?ts)$/,
  /\/(readme|changelog|history)[^/]*$/i,
  // Extensions that the store does not use.
  /^node_modules\/@electric-sql\/pglite\/dist\/[^/]+\.tar\.gz$/,
  // Builds for browsers.
  /^node_modules\/(pdfkit\/js\/pdfkit\.standalone|read-excel-file\/bundle\/|yaml\/browser\/)/,
];

function chunksFrom(entries: string[]): Map<string, string> {
  const chunks = new Map<string, string>();
  const names = new Set(entries);
  for (const name of names) {
    const code = readFileSync(join('dist', name), 'utf8');
    chunks.set(name, code);
    for (const [, next] of code.matchAll(/(?:from |import ?\(?)"\.\/([^"]+\.js)"/g)) names.add(next as string);
  }
  return chunks;
}

/** As Node.js would find it from that folder. */
function installed(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  return from === '.' ? undefined : installed(name, dirname(from));
}

function withDependencies(names: string[]): Set<string> {
  const folders = new Set(names.map((name) => join('node_modules', name)));
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = name.startsWith('@types/') ? undefined : installed(name, folder);
      if (found) folders.add(found);
    }
  }
  return folders;
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((one) => {
    const path = join(folder, one.name).replaceAll('\\', '/');
    if (one.isDirectory()) return one.name === 'node_modules' ? [] : filesUnder(path);
    return path;
  });
}

export function bundleFiles(): string[] {
  const chunks = chunksFrom(['bundle.js', 'host.js', 'initdb.js', 'pdf-reader.js']);
  const code = [...chunks.values()].join('\n');
  const isLoaded = (name: string): boolean => new RegExp(`(from |import |\\()["\`]${name}["/]`).test(code);
  const packages = Object.keys(project.dependencies).filter(isLoaded);
  const isOtherChunk = (file: string): boolean => /^dist\/[^/]+\.js$/.test(file) && !chunks.has(file.slice(5));
  return ['LICENSE', ...['dist', ...withDependencies(packages)].flatMap(filesUnder)].filter(
    (file) => !isOtherChunk(file) && !UNUSED.some((pattern) => pattern.test(file)),
  );
}
