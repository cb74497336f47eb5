import type { Session } from '../store/session.ts';

const MOST_REMEMBERED = 500;
const remembered = new Map<string, unknown[]>();

/**
 * Runs a query that counts, or gives its last result if nothing has changed since. Whatever adds a row or changes
 * its status is an event, so the head of the audit chain names the state. Not for use within `writing`.
 */
export async function counted<Row>(session: Session, sql: string, values: unknown[]): Promise<Row[]> {
  const [head] = await session.rows('SELECT audit_hash FROM workspaces');
  const key = JSON.stringify([session.workspace, session.entities, head, sql, values]);
  const rows = (remembered.get(key) as Row[] | undefined) ?? (await session.rows<Row>(sql, values));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, rows);
  return rows;
}
