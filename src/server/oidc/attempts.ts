// A sign-in under way is kept in the browser, so that any server can finish it. It holds nothing that its owner could
// gain by changing: who they are comes from the provider.
import { randomBytes } from 'node:crypto';
import type { Context as RequestContext } from 'hono';
import { getCookie } from 'hono/cookie';
import type { Site } from '../http/site.ts';
import { cookieIn, keepCookie, localPath } from '../web/session.ts';

export const ATTEMPT_MINUTES = 15;
/** Each tab has its own. With these limits, all together stay well within what a proxy allows a header. */
const MOST_ATTEMPTS = 4;
const LONGEST_NEXT = 400;

const PREFIX = 'goodstanding_oidc_';
const STATE = /^[\w-]{43}$/;
const VALUE = /^([\w-]{43})\.([\w-]{43})\.([\w-]*)$/;

export interface Attempt {
  state: string;
  nonce: string;
  /** Of PKCE. */
  verifier: string;
  /** A path on this site. */
  next: string;
}

const random = (): string => randomBytes(32).toString('base64url');

export function newAttempt(asked: string | undefined): Attempt {
  const next = localPath(asked);
  return { state: random(), nonce: random(), verifier: random(), next: next.length > LONGEST_NEXT ? '/' : next };
}

const forget = (c: RequestContext, site: Site, state: string): void => keepCookie(c, site, PREFIX + state, '', 0);

export function keepAttempt(c: RequestContext, site: Site, { state, nonce, verifier, next }: Attempt): void {
  // Browsers send the oldest first.
  const earlier = Object.keys(getCookie(c)).map((name) => name.split(PREFIX)[1] ?? '');
  for (const old of earlier.filter((one) => STATE.test(one)).slice(0, 1 - MOST_ATTEMPTS)) forget(c, site, old);
  const value = [nonce, verifier, Buffer.from(next).toString('base64url')].join('.');
  keepCookie(c, site, PREFIX + state, value, ATTEMPT_MINUTES * 60_000);
}

/** The attempt with that state, if this browser began it. It can be taken once. */
export function takeAttempt(c: RequestContext, site: Site, state: string = ''): Attempt | undefined {
  if (!STATE.test(state)) return undefined;
  const [, nonce, verifier, next = ''] = VALUE.exec(cookieIn(c, site, PREFIX + state) ?? '') ?? [];
  if (!nonce || !verifier) return undefined;
  forget(c, site, state);
  return { state, nonce, verifier, next: localPath(Buffer.from(next, 'base64url').toString()) };
}
