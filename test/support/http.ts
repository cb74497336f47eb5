import { onTestFinished } from 'vitest';
import { type ListenOptions, listen } from '../../src/server/http/listen.ts';
import { createSignInLink, createToken } from '../../src/tools/access-acts.ts';
import type { freshWorkspace } from './stores.ts';

type Desk = ReturnType<typeof freshWorkspace>;

/** The real server on a free loopback port, in this process, until the test ends. */
export async function serving({ context }: Desk, options: Partial<ListenOptions> = {}) {
  const listening = await listen(
    { ...context, env: { GOODSTANDING_LOG: 'error', ...context.env } },
    { port: 0, ...options },
  );
  onTestFinished(listening.close);
  return listening;
}

export const tokenFor = async ({ context }: Desk, role: string, more: object = {}) =>
  (await createToken.call({ role, actor: role, ...more }, context)).secret;

/** The secret of a sign-in link. */
export const linkFor = async ({ context }: Desk, role: string, more: object = {}) =>
  (await createSignInLink.call({ role, actor: role, ...more }, context)).secret;
