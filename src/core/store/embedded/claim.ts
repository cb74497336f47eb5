import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { uptime } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { isFullDisk } from '../../full-disk.ts';
import { createOnce, errorCode } from '../../private-files.ts';

/** Raise this when a client needs something that earlier hosts lack. It then asks such a host to leave. */
export const HOST_REVISION = 1;

/** The database name that asks a host to leave. */
export const RETIRE = 'retire';

const claimSchema = z.object({
  /** Relative where the socket lies in the store's folder. */
  address: z.string(),
  password: z.string(),
  pid: z.number(),
  started: z.number(),
  revision: z.number(),
  folder_id: z.string(),
});

/**
 * A host owns the folder while it holds the highest-numbered claim. A claim never expires by time, since a busy host
 * looks no different from a silent one. It is superseded only once its host is provably gone.
 */
export type Claim = z.output<typeof claimSchema>;

const claimFile = (folder: string, generation: number): string => join(folder, `host.${generation}`);

function generations(folder: string): number[] {
  return readdirSync(folder).flatMap((name) => (/^host\.\d+$/.test(name) ? Number(name.slice(5)) : []));
}

/** Differs in a copy of the folder, whose claim must not lead to the original's host. */
export function fileId(path: string): string {
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${found?.dev}:${found?.ino}`;
}

export function socketOf(folder: string, { address }: Pick<Claim, 'address'>): string {
  return address.startsWith('\\\\') ? address : resolve(folder, address);
}

function isRunning({ pid, started }: Claim): boolean {
  if (started < Date.now() - uptime() * 1000) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function isAlive(folder: string, claim: Claim): Promise<boolean> {
  if (claim.folder_id !== fileId(folder)) return false;
  const refusal = await new Promise<string | undefined>((settle) => {
    const socket = connect(socketOf(folder, claim));
    socket.on('error', (error) => settle(errorCode(error)));
    socket.on('connect', () => {
      socket.destroy();
      settle(undefined);
    });
  });
  // Only on Linux does a refusal prove it: macOS also refuses when a busy listener's backlog is full.
  if (refusal === 'ECONNREFUSED' && process.platform === 'linux') return false;
  return refusal === 'ECONNREFUSED' || refusal === 'ENOENT' ? isRunning(claim) : true;
}

function readClaim(file: string): Claim | undefined {
  try {
    return claimSchema.safeParse(JSON.parse(readFileSync(file, 'utf8'))).data;
  } catch (error) {
    if (error instanceof SyntaxError || errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

export async function currentHost(folder: string): Promise<{ generation: number; claim: Claim | undefined }> {
  const generation = Math.max(0, ...generations(folder));
  const claim = readClaim(claimFile(folder, generation));
  return { generation, claim: claim && (await isAlive(folder, claim)) ? claim : undefined };
}

export interface Tenure {
  /** False once the folder has been deleted, moved or replaced. */
  holds(): boolean;
  release(): void;
}

/** Gives undefined where another host has the folder. */
export async function takeClaim(folder: string, claim: Claim): Promise<Tenure | undefined> {
  const { generation, claim: living } = await currentHost(folder);
  const file = claimFile(folder, generation + 1);
  if (living || !createOnce(file, JSON.stringify(claim))) return undefined;
  // A slow racer can take a number that a later host has already used and cleared away.
  if (Math.max(...generations(folder)) > generation + 1) return undefined;
  for (const old of generations(folder).filter((one) => one <= generation)) {
    // A host that was killed leaves its socket behind.
    const { address = '' } = readClaim(claimFile(folder, old)) ?? {};
    if (/^\w+\.socket$/.test(address)) rmSync(join(folder, address), { force: true });
    rmSync(claimFile(folder, old), { force: true });
  }
  return {
    holds: () => readClaim(file)?.password === claim.password && fileId(folder) === claim.folder_id,
    release() {
      // In place, which needs no room. Should the write fail all the same, an empty file is no claim either.
      try {
        writeFileSync(file, '{}');
      } catch (error) {
        if (!isFullDisk(error)) throw error;
      }
    },
  };
}
