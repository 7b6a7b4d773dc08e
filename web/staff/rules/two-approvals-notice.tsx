import type { ReactNode } from 'react';
import type { Approval } from '../../../client/index.js';
import { Notice } from '../../components/notice.js';
import { Time } from '../../components/time.js';
import { useUser } from '../../data/session.js';

interface Props {
  first: Approval | undefined;
  /** Shown to whoever gave the first approval. */
  withdrawal: ReactNode;
  /** What it is meanwhile, such as "pending". */
  stays: string;
}

/** Where an application or a proposal that takes two approvals stands. */
export function TwoApprovalsNotice({ first, withdrawal, stays }: Props): ReactNode {
  const user = useUser();
  if (!first)
    return (
      <Notice tone="info" title="It takes the approval of two people">
        Nobody has given the first yet.
      </Notice>
    );
  const isMine = first.by === user.id;
  return (
    <Notice
      tone="info"
      title={
        <>
          <bdi>{isMine ? 'You' : first.name}</bdi> gave the first of two approvals <Time at={first.at} />
        </>
      }
      action={isMine && withdrawal}
    >
      It stays {stays} until {isMine ? 'a colleague' : 'someone else'} gives the second.
    </Notice>
  );
}
