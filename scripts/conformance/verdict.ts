import { APPLICABLE, LEFT_OUT } from './scenarios.ts';

/** A scenario in one revision of the protocol. */
export interface Trial {
  scenario: string;
  revision: string;
}

export interface Check {
  id: string;
  status: string;
  errorMessage?: string | undefined;
}

const IN_EVERY_SCENARIO = 'wire-schema-valid';

const leftOut = Object.values(LEFT_OUT).flat();
const namesOf = ({ scenario, revision }: Trial): string[] => [scenario, `${scenario}@${revision}`];

export const applies = (trial: Trial): boolean =>
  trial.scenario in APPLICABLE && !namesOf(trial).some((name) => leftOut.includes(name));

/** Where the suite and our two lists disagree. */
export function listingFaults(trials: Trial[]): string[] {
  const listed = [...Object.keys(APPLICABLE), ...leftOut];
  const unlisted = trials.filter((trial) => !namesOf(trial).some((name) => listed.includes(name)));
  const known = trials.flatMap(namesOf);
  return [
    ...new Set(unlisted.map(({ scenario }) => `${scenario} is neither run nor left out. Add it to scenarios.ts.`)),
    ...listed.filter((name) => !known.includes(name)).map((name) => `${name} is not in the suite. Remove it.`),
  ];
}

/** A warning, which is a SHOULD that is not met, counts as a failure. So does a trial that checked nothing. */
export function faultsIn({ scenario, revision }: Trial, checks: Check[]): string[] {
  const excepted = Object.keys(APPLICABLE[scenario]?.except ?? {});
  const isExcused = ({ id, errorMessage = '' }: Check): boolean =>
    excepted.includes(id) && errorMessage.startsWith('Not testable');
  const faults = [
    ...checks
      .filter((check) => !['SUCCESS', 'INFO', 'SKIPPED'].includes(check.status) && !isExcused(check))
      .map(({ id, status, errorMessage = status }) => `${id}: ${errorMessage}`),
    ...(checks.some(({ id, status }) => status === 'SUCCESS' && id !== IN_EVERY_SCENARIO)
      ? []
      : ['nothing was checked']),
  ];
  return faults.map((fault) => `${scenario} (${revision}): ${fault}`);
}
