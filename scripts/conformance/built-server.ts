import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

const PATIENCE_MS = 120_000;

export interface BuiltServer {
  port: number;
  token: string;
  stop(): Promise<void>;
}

/**
 * The built `serve --http` on a free loopback port, with an empty store and none of this machine's settings.
 * Throws unless it announces its address, so that nothing is sent to a port that is not its own.
 */
export async function startBuiltServer(cli: string, home: string): Promise<BuiltServer> {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GOODSTANDING_'))),
    GOODSTANDING_HOME: home,
    GOODSTANDING_BACKGROUND: 'off',
    GOODSTANDING_IDLE_SECONDS: '1',
    GOODSTANDING_LOG: 'info',
  };
  const create = [cli, 'token', 'create', '--role', 'operator'];
  const token = (await promisify(execFile)(process.execPath, create, { env })).stdout.trim();
  const server = spawn(process.execPath, [cli, 'serve', '--http', '--port', '0'], { env });
  const exited = once(server, 'close');
  const patience = setTimeout(() => server.kill('SIGKILL'), PATIENCE_MS);
  const said: string[] = [];
  const port = await new Promise<number>((resolve, reject) => {
    createInterface(server.stderr).on('line', (line) => {
      said.push(line);
      const [, announced] = /Listening on http:\/\/127\.0\.0\.1:([1-9]\d*)/.exec(line) ?? [];
      if (announced) resolve(Number(announced));
    });
    exited.then(() => reject(new Error(`The server announced no address. It said:\n${said.join('\n')}`)), reject);
  }).finally(() => clearTimeout(patience));
  return {
    port,
    token,
    async stop() {
      server.kill();
      await exited;
    },
  };
}
