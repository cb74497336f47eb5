import { createMcpHandler } from '@modelcontextprotocol/server';
import type { Handler } from 'hono';
import { type Context, contextFor } from '../../tools/context.ts';
import { createServer, type Surroundings } from '../mcp.ts';
import { httpLimits } from './settings.ts';
import type { HttpEnv, Site } from './site.ts';

/** Streamable HTTP with no session: each request gets a server of its own, so any process can answer it. */
export function mcpRoute({ context, log, wake }: Site): Handler<HttpEnv> {
  const around: Surroundings = { wake, logFault: (err, reference) => log.error({ err, reference }, 'fault') };
  const handler = createMcpHandler(({ authInfo }) => createServer(authInfo?.extra?.context as Context, around), {
    maxRequestBodySize: httpLimits(context.env).bodyBytes,
    onerror: (err) => log.warn({ err }, 'mcp'),
  });
  return (c) => {
    const bearer = c.get('bearer');
    const extra = { context: contextFor(context, bearer, 'mcp') };
    return handler.fetch(c.req.raw, { authInfo: { token: '', clientId: bearer.credential, scopes: [], extra } });
  };
}
