// The lifecycle, written apart from the product's code.
import { isDeepStrictEqual } from 'node:util';

export interface State {
  status: string;
  awaiting: string | null;
  revision: number;
  slugIsTaken: boolean;
  /** Null without a policy. */
  check: string | null;
  takesTwo: boolean;
  firstApprover: string | null;
  decidedBy: string | null;
}

export interface Action {
  kind: string;
  by?: string;
  revision?: number;
  slugIsTaken?: boolean;
  takesTwo?: boolean;
  result?: string;
}

/** What the model's rules stand for. */
export const policy = {
  checks: [{ key: 'registry', label: 'Register' }],
  rules: [
    { name: 'two', when: "application.businessDescription == 'Takes two.'", then: 'second_approval' },
    { name: 'unknown', when: "checks.registry == 'failed'", then: 'reject', reason: 'Not registered.' },
    { name: 'clean', when: "checks.registry == 'passed'", then: 'approve' },
  ],
};

const closed = (state: State, status: string, decidedBy: string | null = null): State => ({
  ...state,
  status,
  awaiting: null,
  decidedBy,
});

function approve(state: State, by: string): [string, State] {
  if (state.takesTwo) {
    if (by === 'program' || by === state.firstApprover) return ['CONFLICT', state];
    if (!state.firstApprover) return ['first', { ...state, firstApprover: by }];
  }
  return state.slugIsTaken ? ['UNIQUE_VIOLATION', state] : ['ok', closed(state, 'approved', by)];
}

/** Gives the answer and the next state. */
function model(state: State, { kind, by, revision, result, ...amended }: Action): [string, State] {
  const conflict: [string, State] = ['CONFLICT', state];
  if (state.status !== 'pending' || (revision && revision !== state.revision)) return conflict;
  if (kind === 'approve') return approve(state, by!);
  if (kind === 'reject') return ['ok', closed(state, 'rejected', by)];
  if (kind === 'withdraw') return ['ok', closed(state, 'withdrawn')];
  if (kind === 'check') return ['ok', { ...state, check: result! }];
  if (kind === 'requestChanges')
    return state.awaiting === 'reviewer' ? ['ok', { ...state, awaiting: 'applicant', firstApprover: null }] : conflict;
  if (state.awaiting !== 'applicant') return conflict;
  const afresh = { revision: state.revision + 1, check: state.check && 'pending', firstApprover: null };
  return ['ok', { ...state, ...amended, ...afresh, awaiting: 'reviewer' }];
}

function afterRules(state: State): State {
  if (state.awaiting !== 'reviewer' || state.takesTwo) return state;
  if (state.check === 'failed') return closed(state, 'rejected', 'rule:unknown');
  return state.check === 'passed' && !state.slugIsTaken ? closed(state, 'approved', 'rule:clean') : state;
}

/** Whether some order of the actions gives each its answer, and ends in the state that was read. A rule may act between any two. */
export function someOrderGives(from: State, done: { action: Action; answer: string }[], to: State): boolean {
  if (done.length === 0) return isDeepStrictEqual({ ...afterRules(from) }, { ...to });
  return [...new Set([from, afterRules(from)])].some((state) =>
    done.some(({ action, answer }, index) => {
      const [expected, next] = model(state, action);
      return expected === answer && someOrderGives(next, done.toSpliced(index, 1), to);
    }),
  );
}
