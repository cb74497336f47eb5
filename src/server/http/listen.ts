import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import pino from 'pino';
import { InputError } from '../../core/input-error.ts';
import { OperatorError } from '../../core/operator-error.ts';
import { errorCode } from '../../core/private-files.ts';
import { publicOrigin } from '../../core/settings.ts';
import type { Context } from '../../tools/context.ts';
import { createApp } from './app.ts';
import { isLoopback } from './guards.ts';
import { httpLimits, logLevel } from './settings.ts';
import { filingUrl, type Site } from './site.ts';
import { throttleAt } from './throttle.ts';

export type ListenOptions = Partial<Pick<Site, 'personal' | 'wake'>> & {
  host?: string | undefined;
  /** 0 takes a free one. */
  port: number;
};

export interface Listening {
  site: Site;
  server: Server;
  /** The address that it is bound to, which behind a proxy is not its origin. */
  address: string;
  /** Takes no new request, and lets those under way finish. */
  close(): Promise<void>;
}

/** Under the 30 seconds that most supervisors allow. */
const GRACE_MS = 25_000;

export async function listen(context: Context, options: ListenOptions): Promise<Listening> {
  const { host = '127.0.0.1', port, personal = false, wake = () => {} } = options;
  const announced = personal ? undefined : publicOrigin(context.env);
  if (!isLoopback(host) && !announced)
    throw new InputError(`To listen on ${host}, set GOODSTANDING_PUBLIC_URL to the address that users will reach.`);
  const log = pino(
    {
      level: logLevel(context.env, personal ? 'warn' : 'info'),
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    process.stderr,
  );
  const throttle = throttleAt(httpLimits(context.env).requestsPerMinute);

  // Longer than a load balancer's usual 60 seconds, which would otherwise send to a connection just closed.
  const server = createServer({ keepAliveTimeout: 65_000, headersTimeout: 70_000 });
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new OperatorError(`Port ${port} on ${host} cannot be used: ${cause}. Give another with --port.`, {
      cause: error,
    });
  });
  const address = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const origin = announced ?? address;
  const approvalUrl = async (id: string): Promise<string> => filingUrl(origin, id);
  const site: Site = { context: { ...context, approvalUrl }, origin, personal, log, throttle, wake };
  // The global Request and Response stay as they are, since the MCP SDK and model clients use them too.
  const listener = createApp(site).then((app) => getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  server.on('request', async (request, response) => (await listener)(request, response));

  async function close(): Promise<void> {
    const closed = new Promise((done) => server.close(done));
    const idle = setInterval(() => server.closeIdleConnections(), 50);
    const grace = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    await closed;
    clearInterval(idle);
    clearTimeout(grace);
  }
  await listener.catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { site, server, address, close };
}
