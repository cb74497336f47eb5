import { openConversation } from '../agent/conversation.ts';
import { HOW_TO_ALLOW } from '../agent/engine-words.ts';
import { createTaxIdMask } from '../agent/tax-ids.ts';
import type { Agent } from '../server/slack/agent.ts';
import { planBlocks } from './agent-terminal.ts';

/** Opened for each question, since another process may have answered the one before. */
export const slackAgent: Agent = async (context, { conversation: id, question, signal, confirm, warn }) => {
  const conversation = await openConversation(context, {
    id,
    // The server's other MCP servers act with its own rights, which no role limits.
    mcpConfig: '',
    confirm: (write) => confirm({ ...write, args: createTaxIdMask().hide(write.args) }),
    onWarning: warn,
  });
  const { run_id, status, answer, plan, calls } = await conversation.ask(question, signal).finally(conversation.close);
  return {
    runId: run_id,
    status,
    text: answer.replace(` ${HOW_TO_ALLOW}`, ''),
    report: plan && status === 'answered' ? [...planBlocks(plan, plan.steps.length > 0)] : [],
    results: calls.filter(({ outcome }) => outcome === 'done').map(({ result }) => result),
  };
};
