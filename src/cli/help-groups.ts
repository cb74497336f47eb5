import type { Command } from 'commander';

const GROUPS: Record<string, string> = {
  'Start here:': 'template plan import open install',
  'The portfolio:': 'entities entity deadlines alerts compare export',
  'Filings:': 'filings approve packet waive read',
  'Checks and law:': 'standing statement registry evidence sanctions law packs',
  'The agent:': 'ask chat conversations preferences eval call',
  'For a team:': 'serve worker token workspace slack',
  'Care:': 'doctor audit backup restore keys',
};

/** Help lists groups in the order of their first commands, so the commands are put in that order too. */
export function groupForHelp(program: Command): void {
  const order = Object.values(GROUPS).join(' ').split(' ');
  for (const command of program.commands) {
    const group = Object.keys(GROUPS).find((heading) => GROUPS[heading]?.split(' ').includes(command.name()));
    if (!group) throw new Error(`The command ${command.name()} is in no group of the help.`);
    command.helpGroup(group);
  }
  (program.commands as Command[]).sort((a, b) => order.indexOf(a.name()) - order.indexOf(b.name()));
  program.commandsGroup('Care:').helpCommand(true);
}
