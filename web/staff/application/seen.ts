import type { ApprovalPreview, ListedApplication, Seen } from '../../../client/index.js';

interface OnScreen {
  revision: number;
  seen: Seen;
}

/** For a request that the API is to refuse if the application is no longer as it was on screen. */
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

/** An approval must also meet no new flag, and be as final as its question said. */
export function asPreviewed({ application, isFinal }: ApprovalPreview): OnScreen {
  const { revision, seen } = onScreen(application);
  return { revision, seen: { ...seen, isFinal, flags: application.flags?.map(({ code }) => ({ code })) } };
}

/** A verdict on one answer holds whatever has become of the others. */
export function answerOnScreen(revision: number, { key, state }: ListedApplication['requirements'][number]): OnScreen {
  return { revision, seen: { requirements: [{ key, state }] } };
}
