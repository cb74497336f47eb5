import { createRequire } from 'node:module';
import {
  type CallToolResult,
  CLIENT_INFO_META_KEY,
  type Implementation,
  type Tool as McpTool,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type ServerContext,
} from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { InputError } from '../core/input-error.ts';
import { OperatorError } from '../core/operator-error.ts';
import { plain } from '../core/plain-text.ts';
import { VERSION } from '../core/version.ts';
import type { Context } from '../tools/context.ts';
import { type Background, backgroundFor } from './background.ts';
import { serveLibrary } from './library.ts';

/** In a request's `_meta`: the id of the agent's run, which then shows in the audit events that the request causes. */
export const RUN_META_KEY = 'goodstanding/run';

const INSTRUCTIONS =
  'Company filing deadlines, amounts and citations, computed from dated and sourced rules. A null amount, an undated ' +
  'filing and covered: false each mean unknown, not zero or nothing due.';

function callerContext(context: Context, server: Server, { mcpReq }: ServerContext): Context {
  const envelope = mcpReq.envelope as Record<string, Implementation | undefined> | undefined;
  const { name = 'unnamed', version = '' } = envelope?.[CLIENT_INFO_META_KEY] ?? server.getClientVersion() ?? {};
  const progressToken = mcpReq._meta?.progressToken;
  const run = mcpReq._meta?.[RUN_META_KEY];
  const ofRun = typeof run === 'string' && /^[\w-]{1,40}$/.test(run) ? `, run ${run}` : '';
  let steps = 0;
  return {
    ...context,
    client: plain(`mcp: ${name} ${version}`.slice(0, 100)) + ofRun,
    onProgress(stage, done, total) {
      if (progressToken === undefined) return;
      const params = { progressToken, progress: ++steps, message: `${stage}: ${done} of ${total}` };
      mcpReq.notify({ method: 'notifications/progress', params }).catch(() => {});
    },
  };
}

/** The low-level server, because the tool wrapper validates: its errors say how to correct a call. */
export function createServer(context: Context, background?: Pick<Background, 'wake'>): Server {
  const server = new Server(
    { name: 'goodstanding', version: VERSION },
    { capabilities: { tools: {}, prompts: {}, resources: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', () => {
    background?.wake();
    return { tools: createRequire(import.meta.url)('#tool-list') as McpTool[] };
  });
  server.setRequestHandler('tools/call', async ({ params }, request): Promise<CallToolResult> => {
    const { TOOLS } = await import('../tools/catalogue.ts');
    const tool = TOOLS.find(({ name }) => name === params.name);
    if (!tool)
      throw new ProtocolError(
        ProtocolErrorCode.InvalidParams,
        `No such tool. The tools are ${TOOLS.map(({ name }) => name).join(', ')}.`,
      );
    try {
      const result = await tool.call(params.arguments, callerContext(context, server, request));
      if (!tool.hints.readOnlyHint) background?.wake();
      // Some clients show the model only one of the two.
      return { content: [{ type: 'text', text: JSON.stringify(result) }], structuredContent: result };
    } catch (error) {
      if (!(error instanceof InputError || error instanceof OperatorError)) console.error(error);
      const text =
        error instanceof InputError
          ? error.message
          : `${tool.name} failed through no fault of the input: ${(error as Error).message}`;
      // Text only: a 1.x client throws on structured content that misses the output schema.
      return { content: [{ type: 'text', text }], isError: true };
    }
  });
  serveLibrary(server, context);
  return server;
}

export function serveOnStdio(context: Context): void {
  const background = backgroundFor(context);
  process.stdin.once('end', background.stop);
  serveStdio(() => createServer(context, background), {
    onerror: (error) => console.error(`goodstanding: ${error.message}`),
  });
}
