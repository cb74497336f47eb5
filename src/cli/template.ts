import { writeFile } from 'node:fs/promises';
import { TEMPLATE } from '../core/formats/template.ts';
import { InputError } from '../core/input-error.ts';
import { print } from './io.ts';

export async function templateCommand(file: string | undefined): Promise<void> {
  if (file === undefined || file === '-') return print([TEMPLATE]);
  if (/\.xlsx?$/i.test(file)) throw new InputError('The template is CSV, which Excel opens. End its name in .csv.');
  try {
    await writeFile(file, TEMPLATE, { flag: 'wx' });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === 'EEXIST' ? `${file} already exists. Choose another name.` : `${file} cannot be written: ${message}`,
    );
  }
  console.error(`Wrote ${file}. Replace its rows with one for each registration, then run: goodstanding plan ${file}`);
}
