import type { ListedApplication, Seen } from '../../../client/index.js';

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

/** A new flag stops only an approval. */
export function onScreenWithFlags(application: ListedApplication): OnScreen {
  const { revision, seen } = onScreen(application);
  return { revision, seen: { ...seen, flags: application.flags?.map(({ code }) => ({ code })) } };
}

/** A verdict on one answer holds whatever has become of the others. */
export function answerOnScreen(revision: number, { key, state }: ListedApplication['requirements'][number]): OnScreen {
  return { revision, seen: { requirements: [{ key, state }] } };
}
