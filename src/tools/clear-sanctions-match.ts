import { z } from 'zod';
import { plainText } from '../core/plain-text.ts';
import { mapping } from '../core/rules/schema/parts.ts';
import { screeningSchema } from '../core/sanctions/screening-schema.ts';
import { entityName } from './arguments.ts';
import { workspaceOf } from './context.ts';
import { defineTool, WRITES } from './tool.ts';

export const clearanceInput = mapping({
  entity: entityName,
  matches: z.array(plainText).min(1),
  names: z.array(plainText).default([]),
  reason: plainText.refine(
    (text) => text.length >= 10,
    'Say how you know that it is someone else, in 10 characters or more.',
  ),
});

/** A person's act: it is never in the catalogue. */
export const clearSanctionsMatch = defineTool({
  name: 'clear_sanctions_match',
  title: 'Clear a sanctions match',
  description: 'Records that a person found a likely match to be someone else, and why.',
  hints: WRITES,
  permission: { role: 'approver', inPerson: true },
  input: clearanceInput,
  output: screeningSchema,
  async handler({ reason, ...choice }, context) {
    const { clearMatches } = await import('../core/sanctions/clearance.ts');
    return clearMatches(await workspaceOf(context), choice, reason);
  },
});
