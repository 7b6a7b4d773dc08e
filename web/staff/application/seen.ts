import type { ApprovalPreview, ListedApplication, Seen } from '../../../client/index.js';

interface OnScreen {
  revision: number;
  seen: Seen;
}

/** What the reviewer saw. The API refuses a request that carries this if the application has changed since. */
export function onScreen({ revision, awaiting, approvals, checks, requirements }: ListedApplication): OnScreen {
  return {
    revision,
    seen: {
      awaiting,
      approvals: approvals.map(({ by }) => ({ by })),
      checks: checks.map(({ key, state }) => ({ key, state })),
      requirements: requirements.map(({ key, state }) => ({ key, state })),
    },
  };
}

/** An approval is also refused if a flag is new, or if it is no longer final or first as its dialog said. */
export function asPreviewed({ application, isFinal }: ApprovalPreview): OnScreen {
  const { revision, seen } = onScreen(application);
  return { revision, seen: { ...seen, isFinal, flags: application.flags?.map(({ code }) => ({ code })) } };
}

/** A verdict on one answer names only that answer, so changes to the others do not refuse it. */
export function answerOnScreen(revision: number, { key, state }: ListedApplication['requirements'][number]): OnScreen {
  return { revision, seen: { requirements: [{ key, state }] } };
}
