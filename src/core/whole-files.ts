import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

type Contents = string | Uint8Array;

/** Throws EEXIST if it is there. A write that fails leaves nothing, which would stand in the way of the next try. */
export function writeNewFile(path: string, contents: Contents, mode?: number): void {
  const file = openSync(path, 'wx', mode);
  try {
    writeFileSync(file, contents);
    fsyncSync(file);
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  } finally {
    closeSync(file);
  }
}

/** None is replaced until all are whole on disk. A link is followed, and a private file stays private. */
export function replaceFiles(files: Record<string, Contents>): void {
  const drafts = new Map<string, string>();
  try {
    for (const [path, contents] of Object.entries(files)) {
      const old = statSync(path, { throwIfNoEntry: false });
      const target = old ? realpathSync(path) : path;
      const draft = `${target}.${randomBytes(6).toString('hex')}.draft`;
      writeNewFile(draft, contents, old && old.mode & 0o777);
      drafts.set(draft, target);
    }
    for (const [draft, target] of drafts) renameSync(draft, target);
  } finally {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  }
}
