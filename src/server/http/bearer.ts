import type { MiddlewareHandler } from 'hono';
import { type TokenCheck, tokenCheckFor } from '../../core/access/tokens.ts';
import { Problem } from './problems.ts';
import type { HttpEnv, Site } from './site.ts';

/** Lets in only a request with a good token in its Authorization header. Cookies count for nothing here. */
export async function tokenRequired({ context, throttle }: Site): Promise<MiddlewareHandler<HttpEnv>> {
  const check: TokenCheck = tokenCheckFor(await context.store(), context.now);
  return async (c, next) => {
    const [, token] = /^Bearer +(\S+)$/i.exec(c.env.incoming.headers.authorization ?? '') ?? [];
    const bearer = token && (await check(token));
    if (!bearer) {
      throttle(`address ${c.env.incoming.socket.remoteAddress}`);
      const cause = token
        ? 'The token is unknown, expired or revoked.'
        : 'Send a token, as Authorization: Bearer TOKEN.';
      throw new Problem(401, `${cause} An admin makes one with: goodstanding token create --role ROLE`, {
        'www-authenticate': `Bearer realm="goodstanding"${token ? ', error="invalid_token"' : ''}`,
      });
    }
    c.set('bearer', bearer);
    throttle(bearer.credential);
    await next();
  };
}
