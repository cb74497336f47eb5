import { readdirSync, readFileSync } from 'node:fs';

export function packageFolderOf(file: string): string | undefined {
  return /node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];
}

export function licenceNotice(folder: string): string {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!licence) throw new Error(`${folder} is bundled but has no licence file.`);
  return `## ${folder.replace('node_modules/', '')}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
}
