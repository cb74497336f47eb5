import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Act, later, type Writing, writing } from '../audit/record.ts';
import type { Role } from '../caller.ts';
import { NotFoundError } from '../not-found-error.ts';
import { quoted } from '../spelling.ts';
import { insertRows, type Session, where } from '../store/session.ts';
import type { Workspace } from '../store/workspace.ts';
import { type Credential, type CredentialKind, credentialSchema, type StoredCredential } from './credential.ts';

/** How long a server may go on what it last read of a token. */
export const TOKEN_TRUST_MS = 1000;

export interface Grant {
  actor: string;
  role: Role;
  /** Ids, or null for all. */
  entities: string[] | null;
  name?: string | undefined;
  lifetimeMs: number;
}

export const newCredentialId = (): string => randomBytes(8).toString('hex');

export function actOn(action: string, { id, kind, actor, role, entities, expires_at }: Credential): Act {
  const to = { actor, role, entities, expires_at };
  return { action: `access.${kind}_${action}`, subject: id, changes: [{ path: kind, to }] };
}

export async function addCredential(
  session: Writing,
  created_by: string,
  { id, kind, proof }: Pick<StoredCredential, 'id' | 'kind' | 'proof'>,
  { actor, role, entities, name, lifetimeMs }: Grant,
): Promise<Credential> {
  const credential: Credential = {
    ...{ id, kind, name: name ?? null, actor, role, entities, created_by },
    ...{ created_at: session.at, expires_at: later(session, lifetimeMs), revoked_at: null },
  };
  // A transaction that is run again finds its own row.
  if (await credentialWithId(session, id)) return credential;
  await insertRows(session, 'credentials', [{ ...credential, proof }]);
  await session.record(actOn('created', credential));
  return credential;
}

export async function credentialWithId(session: Session, id: string): Promise<StoredCredential | undefined> {
  return (await session.rows<StoredCredential>('SELECT * FROM credentials WHERE id = $1', [id]))[0];
}

export interface CredentialFilter {
  id?: string | undefined;
  actor?: string | undefined;
  kind?: CredentialKind | undefined;
  /** Also those that have expired or been revoked. */
  all?: boolean | undefined;
}

async function matching(
  session: Session,
  { id, actor, kind, all }: CredentialFilter,
  now: Date,
): Promise<Credential[]> {
  const { sql, values } = where({
    'id = ?': id,
    'actor = ?': actor,
    'kind = ?': kind,
    'revoked_at IS NULL AND expires_at > ?': all ? undefined : now.toISOString(),
  });
  const rows = await session.rows(`SELECT * FROM credentials WHERE ${sql} ORDER BY created_at DESC, id`, values);
  return rows.map((row) => credentialSchema.parse(row));
}

export function listCredentials({ store, now }: Workspace, filter: CredentialFilter = {}): Promise<Credential[]> {
  return store.transact((session) => matching(session, filter, now()));
}

/** When it returns, no server honours them any more. */
export async function revokeCredentials(workspace: Workspace, filter: CredentialFilter): Promise<Credential[]> {
  const revoked = await writing(workspace, async (session) => {
    const found = await matching(session, { ...filter, all: true }, workspace.now());
    if (found.length === 0)
      throw new NotFoundError(
        `No credential has the ${filter.id ? `id ${quoted(filter.id)}` : `actor ${quoted(filter.actor ?? '')}`}. List them with: goodstanding token list`,
      );
    const live = found.filter(({ revoked_at }) => revoked_at === null);
    await session.rows('UPDATE credentials SET revoked_at = $1 WHERE id = ANY($2)', [
      session.at,
      live.map(({ id }) => id),
    ]);
    await session.record(...live.map((credential) => actOn('revoked', credential)));
    return found.map((credential) => ({ ...credential, revoked_at: credential.revoked_at ?? session.at }));
  });
  if (revoked.some(({ kind }) => kind === 'token')) await sleep(TOKEN_TRUST_MS + 10);
  return revoked;
}
