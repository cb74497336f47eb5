import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';

export interface TokenProxy {
  origin: string;
  stop(): void;
}

/** The suite cannot send a token. This adds one, and passes all else as it came, Host and Origin included. */
export async function startTokenProxy(port: number, token: string): Promise<TokenProxy> {
  // Node.js would take port 80 in its place.
  if (!Number.isInteger(port) || port <= 0) throw new Error(`The server’s port is not known: ${port}.`);
  const proxy = createServer((incoming, outgoing) => {
    const headers = [...incoming.rawHeaders, 'Authorization', `Bearer ${token}`];
    const { method, url: path } = incoming;
    const onward = request({ host: '127.0.0.1', port, method, path, headers }, (answer) => {
      outgoing.writeHead(answer.statusCode as number, answer.statusMessage, answer.rawHeaders).flushHeaders();
      pipeline(answer, outgoing, () => {});
    });
    incoming.pipe(onward).on('error', () => outgoing.destroy());
    outgoing.on('close', () => outgoing.writableFinished || onward.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    stop: () => proxy.close().closeAllConnections(),
  };
}
