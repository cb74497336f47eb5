import { ProtocolError, ProtocolErrorCode, type Server } from '@modelcontextprotocol/server';
import { InputError } from '../core/input-error.ts';
import type { Context } from '../tools/context.ts';
import { type FaultLog, faultText } from './faults.ts';

/** Prompts and resources. Their code and files are loaded on the first request for one. */
export function serveLibrary(server: Server, context: Context, logFault?: FaultLog): void {
  function refuse(error: unknown): never {
    if (error instanceof ProtocolError) throw error;
    throw error instanceof InputError
      ? new ProtocolError(ProtocolErrorCode.InvalidParams, error.message)
      : new ProtocolError(ProtocolErrorCode.InternalError, faultText(error, context, logFault));
  }
  const prompts = (): Promise<typeof import('../prompts/prompts.ts')> => import('../prompts/prompts.ts');
  const resources = (): Promise<typeof import('./resources.ts')> => import('./resources.ts');

  server.setRequestHandler('prompts/list', async () => ({
    prompts: (await prompts()).taskPrompts().map(({ name, title, description, arguments: given }) => ({
      name,
      title,
      description,
      arguments: given.map(({ default: fallback, ...argument }) => ({ ...argument, required: fallback === undefined })),
    })),
  }));
  server.setRequestHandler('prompts/get', ({ params }) =>
    prompts()
      .then(({ taskPrompt, render }) => {
        const prompt = taskPrompt(params.name);
        const content = { type: 'text' as const, text: render(prompt, params.arguments ?? {}) };
        return { description: prompt.description, messages: [{ role: 'user' as const, content }] };
      })
      .catch(refuse),
  );
  server.setRequestHandler('resources/list', async () => ({
    resources: await (await resources()).listResources(context).catch(refuse),
  }));
  server.setRequestHandler('resources/templates/list', async () => ({
    resourceTemplates: (await resources()).RESOURCE_TEMPLATES,
  }));
  server.setRequestHandler('resources/read', async ({ params }) =>
    (await resources()).readResource(params.uri, context).catch(refuse),
  );
}
