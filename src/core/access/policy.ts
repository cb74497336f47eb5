import { z } from 'zod';
import { writing } from '../audit/record.ts';
import type { Session } from '../store/session.ts';
import type { Workspace } from '../store/workspace.ts';

export const policySchema = z.object({
  /** Nobody may approve a filing that they started or edited. */
  separate_approver: z.boolean(),
});
export type Policy = z.infer<typeof policySchema>;

export async function policyOf(session: Session): Promise<Policy> {
  return (await session.rows<Policy>('SELECT separate_approver FROM policies'))[0] ?? { separate_approver: false };
}

export function setPolicy(workspace: Workspace, policy: Policy): Promise<Policy> {
  return writing(workspace, async (session) => {
    const [from, to] = [(await policyOf(session)).separate_approver, policy.separate_approver];
    if (from === to) return policy;
    await session.rows(
      'INSERT INTO policies (separate_approver) VALUES ($1) ON CONFLICT (workspace) DO UPDATE SET separate_approver = $1',
      [to],
    );
    await session.record({ action: 'access.policy_changed', changes: [{ path: 'separate_approver', from, to }] });
    return policy;
  });
}
