import { Anchor, Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation, useParams } from 'react-router';
import type { VendorDetail } from '../../../client/index.js';
import { AnswerPanels } from '../../answers/answer-panels.js';
import { BusinessFacts, staffLabels } from '../../components/business.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice, Pill } from '../../components/notice.js';
import { BackLink, Page } from '../../components/page.js';
import { Panel } from '../../components/panel.js';
import { Row } from '../../components/row.js';
import { Loaded } from '../../components/states.js';
import { OneLine, Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { VendorStatus } from '../../components/vendor-status.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { highestRole, teamRoles } from '../../vendor/team-roles.js';
import { MessageField } from '../message-field.js';

function SuspensionButton({ vendor: { id, status, businessName } }: { vendor: VendorDetail }): ReactNode {
  const name = <bdi>{businessName}</bdi>;
  return status === 'suspended' ? (
    <DialogButton
      label="Reinstate"
      title={<>Reinstate {name}?</>}
      confirm="Reinstate"
      onSubmit={() => api.vendors.reinstate(id)}
    >
      Its profile and team open again at once, and its owners get a mail.
    </DialogButton>
  ) : (
    <DialogButton
      label="Suspend"
      title={<>Suspend {name}?</>}
      confirm="Suspend"
      danger
      onSubmit={({ text }) => api.vendors.suspend(id, { reason: text('reason') })}
    >
      {(errors) => (
        <MessageField
          name="reason"
          label="Reason"
          description="Its profile closes and its team is frozen at once. Its owners get the reason by mail."
          error={errors.reason}
        />
      )}
    </DialogButton>
  );
}

export default function VendorDetailPage(): ReactNode {
  const { id = '' } = useParams();
  const { search } = useLocation();
  const { may } = useUser();
  const query = useQuery({ queryKey: ['vendor', id], queryFn: ({ signal }) => api.vendors.get(id, { signal }) });
  return (
    <Loaded query={query}>
      {(vendor) => (
        <Page
          title={vendor.businessName}
          status={<VendorStatus {...vendor} />}
          lead={
            <>
              Approved <Time at={vendor.createdAt} />
            </>
          }
          above={<BackLink to={{ pathname: '/vendors', search }}>Vendors</BackLink>}
          actions={
            <>
              <Button component={Link} to={`/review/${vendor.applicationId}`} variant="default">
                Application and timeline
              </Button>
              {may.suspend && <SuspensionButton vendor={vendor} />}
            </>
          }
        >
          {vendor.suspensionReason && (
            <Notice tone="warn" title="Suspended for this reason">
              <Prose>{vendor.suspensionReason}</Prose>
            </Notice>
          )}
          <Panel title="Profile">
            <BusinessFacts business={vendor} labels={staffLabels} />
          </Panel>
          <AnswerPanels
            of={vendor}
            showFile={() => (
              <Anchor component={Link} to={`/review/${vendor.applicationId}`}>
                File, on the application
              </Anchor>
            )}
          />
          <Panel title="Members" flush>
            <ul className="rows">
              {vendor.members.map(({ userId, name, email, role, joinedAt }) => (
                <Row
                  key={userId}
                  title={<OneLine>{name}</OneLine>}
                  detail={
                    <>
                      <bdi>{email}</bdi> · joined <Time at={joinedAt} />
                    </>
                  }
                >
                  <Pill tone="neutral">{teamRoles[highestRole(role)]}</Pill>
                </Row>
              ))}
            </ul>
          </Panel>
        </Page>
      )}
    </Loaded>
  );
}
