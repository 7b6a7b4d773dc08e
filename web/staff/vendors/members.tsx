import type { ReactNode } from 'react';
import type { VendorDetail } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { Panel, Row } from '../../components/panel.js';
import { OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { highestRole, roleName } from '../../vendor/team-roles.js';
import { ErasureLink } from '../erased.js';

export function Members({ members }: Pick<VendorDetail, 'members'>): ReactNode {
  return (
    <Panel title="Members" flush={members.length > 0}>
      {members.length === 0 && 'Nobody is left on its team.'}
      <ul className="rows">
        {members.map(({ userId, name, email, role, joinedAt }) => (
          <Row
            key={userId}
            title={<OneLine>{name}</OneLine>}
            detail={
              <>
                <bdi>{email}</bdi> · joined <Time at={joinedAt} />
              </>
            }
          >
            <Pill tone="neutral">{roleName(highestRole(role))}</Pill>
            <ErasureLink user={{ id: userId, name, email }} />
          </Row>
        ))}
      </ul>
    </Panel>
  );
}
