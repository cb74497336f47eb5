import { createRequire } from 'node:module';
import type { Tool as McpTool } from '@modelcontextprotocol/server';
import { refusalOf } from '../core/caller.ts';
import type { Context } from '../tools/context.ts';

let compiled: McpTool[] | undefined;

/** Only what may be called. The list is written at build time, and the tools' code is loaded only for a caller. */
export async function offeredTools({ readOnly, caller }: Pick<Context, 'readOnly' | 'caller'>): Promise<McpTool[]> {
  compiled ??= createRequire(import.meta.url)('#tool-list') as McpTool[];
  const offered = readOnly ? compiled.filter(({ annotations }) => annotations?.readOnlyHint) : compiled;
  if (!caller) return offered;
  const { toolNamed } = await import('../tools/catalogue.ts');
  return offered.filter(({ name }) => !refusalOf(caller, toolNamed(name).permission));
}
