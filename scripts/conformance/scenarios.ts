// Every server scenario of the suite is in one of these two lists.

interface Applicable {
  /** Checks within it that are left out, with the reason. Every other must hold. */
  except?: Record<string, string>;
}

const NO_FIXTURE_TOOL = 'needs a fixture tool of the suite’s own server';
const NO_SESSION = 'needs a session, and this server keeps none';

/** Each is judged in every revision of the protocol that the suite has it for. */
export const APPLICABLE: Record<string, Applicable> = {
  'server-initialize': {},
  'server-stateless': {
    except: {
      'sep-2575-server-rejects-undeclared-capability': NO_FIXTURE_TOOL,
      'sep-2575-missing-capability-http-400': NO_FIXTURE_TOOL,
      'sep-2575-http-server-no-independent-requests-on-stream': NO_FIXTURE_TOOL,
      'sep-2575-server-no-log-without-loglevel': NO_FIXTURE_TOOL,
    },
  },
  ping: {},
  'tools-list': {},
  'resources-list': {},
  'sep-2164-resource-not-found': {},
  'prompts-list': {},
  'server-sse-multiple-streams': {},
  'dns-rebinding-protection': {},
  caching: {},
  'http-header-validation': {},
  'input-required-result-unsupported-methods': {},
};

/** By reason. `NAME@REVISION` leaves a scenario out in that revision alone. */
export const LEFT_OUT: Record<string, string[]> = {
  [NO_FIXTURE_TOOL]: [
    'tools-call-simple-text',
    'tools-call-image',
    'tools-call-audio',
    'tools-call-embedded-resource',
    'tools-call-mixed-content',
    'tools-call-with-logging',
    'tools-call-error',
    'tools-call-with-progress',
    'tools-call-sampling',
    'tools-call-elicitation',
    'json-schema-2020-12',
    'elicitation-sep1034-defaults',
    'elicitation-sep1330-enums',
    'input-required-result-basic-elicitation',
    'input-required-result-basic-sampling',
    'input-required-result-basic-list-roots',
    'input-required-result-request-state',
    'input-required-result-multiple-input-requests',
    'input-required-result-multi-round',
    'input-required-result-missing-input-response',
    'input-required-result-result-type',
    'input-required-result-tampered-state',
    'input-required-result-capability-check',
    'input-required-result-ignore-extra-params',
    // It passes, but only because "no such tool" is an error too.
    'input-required-result-validate-input',
  ],
  'needs a fixture prompt or resource of the suite’s own server': [
    'resources-read-text',
    'resources-read-binary',
    'resources-templates-read',
    'prompts-get-simple',
    'prompts-get-with-args',
    'prompts-get-embedded-resource',
    'prompts-get-with-image',
    'input-required-result-non-tool-request',
  ],
  [NO_SESSION]: ['server-session-lifecycle', 'server-sse-polling', 'server-sse-multiple-streams@2025-11-25'],
  'needs an optional feature that this server does not declare': [
    'logging-set-level',
    'completion-complete',
    'resources-subscribe',
    'resources-unsubscribe',
    'http-custom-header-server-validation',
  ],
  'tests the skills or tasks extension, which this server does not declare': [
    'sep-2640-skills-directory',
    'sep-2640-skills-enumeration',
    'sep-2640-skills-manifest',
    'tasks-lifecycle',
    'tasks-capability-negotiation',
    'tasks-wire-fields',
    'tasks-request-state-removal',
    'tasks-mrtr-input',
    'tasks-request-headers',
    'tasks-dispatch-and-envelope',
    'tasks-status-notifications',
    'tasks-required-task-error',
    'tasks-mrtr-composition',
  ],
};
