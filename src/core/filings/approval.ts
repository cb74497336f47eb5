import { clearAlerts } from '../alerts/raise.ts';
import { writing } from '../audit/record.ts';
import { InputError } from '../input-error.ts';
import type { Session } from '../store/session.ts';
import type { Workspace } from '../store/workspace.ts';
import { type CaseFile, caseFileFor } from './case-file.ts';
import { type Filing, mayBeWithProvider } from './filing.ts';
import { filingWithId } from './filing-rows.ts';
import { keep } from './opening.ts';
import { refreshed } from './refresh.ts';
import { screeningFor } from './screening.ts';
import { ownWorkRefusal } from './separation.ts';
import { briefOf } from './view.ts';

/** What a person is shown. */
export interface Review {
  filing: Filing;
  /** Names exactly that: the contents, and where they go. */
  seal: string;
  /** Why it cannot be approved now. */
  refusal: string | undefined;
  remarks: string[];
}

async function review(session: Session, workspace: Workspace, id: string): Promise<Review & { file: CaseFile }> {
  const stored = await filingWithId(session, id);
  const file = await caseFileFor(session, workspace, stored);
  const filing = refreshed(stored, file);
  const { status, hash, destination, problems, reason } = filing;
  const blocking = problems.filter(({ severity }) => severity === 'critical').map(({ message }) => message);
  const changed = stored.status === 'validated' && status === 'draft' ? 'It changed after it was validated.' : reason;
  const refusal =
    status !== 'validated'
      ? [
          `It is ${status}, and only a validated filing can be approved.`,
          changed ?? [],
          blocking,
          `Next: ${briefOf(filing).next}`,
        ]
          .flat()
          .join(' ')
      : destination && mayBeWithProvider(filing)
        ? 'The provider may have an earlier version. Wait until the worker has learnt what became of it.'
        : undefined;
  const screening = await screeningFor(session, file, filing);
  return {
    file,
    filing,
    seal: `${hash} ${destination?.digest ?? 'packet'}`,
    refusal:
      refusal ??
      (screening.status === 'likely_match'
        ? screening.message
        : await ownWorkRefusal(session, filing, workspace.actor)),
    remarks: [`Sanctions: ${screening.message}`],
  };
}

export function reviewFiling(workspace: Workspace, id: string): Promise<Review> {
  return workspace.store.transact((session) => review(session, workspace, id));
}

/** `seal` is that of the review that the person saw. */
export function approveFiling(workspace: Workspace, id: string, seal: string): Promise<Filing> {
  let approvedAt: string | undefined;
  return writing(workspace, async (session) => {
    const { file, filing, seal: present, refusal } = await review(session, workspace, id);
    // A transaction that is run again finds its own approval, and the filing perhaps already sent.
    if (filing.approval && filing.approval.at === approvedAt) return filing;
    if (present !== seal)
      throw new InputError('It changed while you were reading, so it is not approved. Validate it and look again.');
    if (filing.status === 'approved') return filing;
    if (refusal) throw new InputError(refusal);
    approvedAt = session.at;
    const { hash, destination, transmission: earlier } = filing;
    const turn = (earlier?.turn ?? 0) + 1;
    const isSame = earlier?.state === 'unsent' && earlier.hash === hash;
    const sending = destination && {
      transmission: {
        key: isSame ? earlier.key : `${id}-${turn}-${hash.slice(0, 16)}`,
        destination,
        hash,
        state: 'unsent' as const,
        turn,
        wait_ms: null,
        fault: null,
      },
      next_attempt_at: session.at,
    };
    await clearAlerts(
      session,
      ['approval_lapsed', 'filing_refused'].map((kind) => ({ kind, subject: id })),
      'It is approved again.',
    );
    return keep(session, file, {
      ...filing,
      ...sending,
      status: 'approved',
      reason: null,
      approval: { by: workspace.actor, at: session.at, hash },
    });
  });
}
