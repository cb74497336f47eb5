import { readdirSync, readFileSync } from 'node:fs';

export function packageFolderOf(file: string): string | undefined {
  return /node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];
}

export function licenceNotice(folder: string): string {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license, repository } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  if (licence) return `## ${name}\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}`;
  const home = repository?.url ?? repository;
  if (license !== 'MIT' || !home) throw new Error(`${folder} is bundled but has no licence file.`);
  return `## ${name}\n\nMIT License. The package holds no notice of its own; see ${home}\n`;
}
