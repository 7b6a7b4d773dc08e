import { Group, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Application, Membership, OwnApplication } from '../../client/index.js';
import { formQuery } from '../answers/form.js';
import { Problems } from '../answers/standing.js';
import { useOwnAppeals } from '../appeals/own-appeals-query.js';
import { LinkButton } from '../components/buttons.js';
import { DialogButton } from '../components/dialog.js';
import { Pill, type Tone } from '../components/notice.js';
import { Panel } from '../components/panel.js';
import { Quote } from '../components/text.js';
import { api } from '../data/api.js';
import { type MessageKey, t, translateStored } from '../languages/translate.js';
import { highestRole } from '../vendor/team-roles.js';
import { describeWait, isAutomatic, reasonOf, useReapplyAt } from './rejection.js';

const stages = {
  reviewer: {
    label: 'status.inReview',
    tone: 'info',
    heading: 'progress.reviewer.heading',
    text: 'progress.reviewer.text',
  },
  applicant: {
    label: 'progress.applicant.label',
    tone: 'warn',
    heading: 'progress.applicant.heading',
    text: 'progress.applicant.text',
  },
  incomplete: {
    label: 'progress.incomplete.label',
    tone: 'warn',
    heading: 'progress.incomplete.heading',
    text: 'progress.incomplete.text',
  },
  approved: {
    label: 'progress.approved.label',
    tone: 'good',
    heading: 'progress.wasApproved.heading',
    text: 'progress.wasApproved.text',
  },
  rejected: {
    label: 'progress.rejected.label',
    tone: 'bad',
    heading: 'progress.rejected.heading',
    text: 'progress.rejected.text',
  },
  rejectedAutomatically: {
    label: 'progress.rejected.label',
    tone: 'bad',
    heading: 'progress.automatic.heading',
    text: 'progress.automatic.text',
  },
  withdrawn: {
    label: 'progress.withdrawn.label',
    tone: 'neutral',
    heading: 'progress.withdrawn.heading',
    text: 'progress.withdrawn.text',
  },
} satisfies Record<string, { label: MessageKey; tone: Tone; heading: MessageKey; text: MessageKey }>;

function stageOf(application: Application): (typeof stages)[keyof typeof stages] {
  const { status, awaiting, changeRequest } = application;
  if (status === 'rejected' && isAutomatic(application)) return stages.rejectedAutomatically;
  if (awaiting === 'applicant' && !changeRequest) return stages.incomplete;
  return stages[status === 'pending' ? (awaiting ?? 'reviewer') : status];
}

/** The vendor that an approved application made. Null if the user is no longer on its team, and undefined until known. */
function useVendorOf({ id, slug, status }: Application): Membership | null | undefined {
  // Under a key of its own, since memberships that were read before the approval lack it.
  return useQuery({
    queryKey: ['vendor-of', id],
    queryFn: async ({ signal }) =>
      (await api.profile.memberships({ signal })).find((each) => each.slug === slug) ?? null,
    enabled: status === 'approved',
    gcTime: 0,
  }).data;
}

/** An application stays approved whatever becomes of its vendor, so the vendor's state decides the page's text. */
function approvalWordsOf(vendor: Membership | null | undefined): { heading?: MessageKey; text?: MessageKey } {
  if (vendor === null) return { heading: 'progress.left.heading', text: 'progress.left.text' };
  if (vendor?.status === 'closed') return { heading: 'progress.closed.heading', text: 'vendor.closedForGood' };
  if (vendor?.status === 'suspended') return { heading: 'vendor.suspended' };
  if (!vendor || highestRole(vendor.role) === 'member') return {};
  const needsNothing = vendor.standing === 'good' && !vendor.closesAt;
  return { heading: 'progress.approved.heading', ...(needsNothing && { text: 'progress.approved.text' }) };
}

export function StagePill({ application }: { application: Application }): ReactNode {
  const { tone, label } = stageOf(application);
  return <Pill tone={tone}>{t(label)}</Pill>;
}

function ApplyAgain({ application }: { application: Application }): ReactNode {
  const reapplyAt = useReapplyAt(application);
  if (reapplyAt) return <Text fw={500}>{describeWait(reapplyAt)}</Text>;
  return reapplyAt === null && <LinkButton to="/apply">{t('apply.again')}</LinkButton>;
}

function NextSteps({ application, vendor }: { application: Application; vendor?: Membership | null }): ReactNode {
  const { id, status, awaiting, slug } = application;
  if (status === 'approved') {
    return (
      <>
        {vendor !== null && <LinkButton to={`/vendor?slug=${slug}`}>{t('progress.openVendor')}</LinkButton>}
        <LinkButton to="/apply" variant="default">
          {t('progress.applyForAnother')}
        </LinkButton>
      </>
    );
  }
  if (status !== 'pending') return <ApplyAgain application={application} />;
  return (
    <>
      {awaiting === 'applicant' && <LinkButton to="/apply">{t('progress.amend')}</LinkButton>}
      <DialogButton
        label={t('withdraw.open')}
        title={t('withdraw.title')}
        confirm={t('withdraw.confirm')}
        danger
        onSubmit={() => api.applications.withdraw(id)}
      >
        {t('withdraw.text')}
      </DialogButton>
    </>
  );
}

/** Where an application stands, and what its applicant can do about it. */
export function Progress({ application }: { application: OwnApplication }): ReactNode {
  const vendor = useVendorOf(application);
  const { appealable, appeals } = useOwnAppeals(application);
  // The usual text says to reply to the mail, but here the way to a person is the appeal beneath.
  const withAppeal =
    isAutomatic(application) && application.status === 'rejected' && appealable.length + appeals.length > 0;
  const { tone, label, heading, text } = {
    ...stageOf(application),
    ...approvalWordsOf(vendor),
    ...(withAppeal && ({ text: 'progress.automatic.appealable' } as const)),
  };
  const isAsked = application.awaiting === 'applicant';
  const form = useQuery({ ...formQuery(application.policyVersion), enabled: isAsked }).data;
  const pending = application.status === 'pending';
  const current = pending ? 1 : 2;
  const { changeRequest } = application;
  const message = changeRequest ? translateStored({ message: changeRequest }) : reasonOf(application);
  return (
    <Panel>
      <Stack gap="md">
        <ol className="steps" aria-label={t('progress.title')}>
          {[t('progress.submitted'), t('progress.review'), pending ? t('progress.decision') : t(label)].map(
            (step, index) => (
              <li
                key={index}
                data-tone={index <= current ? tone : undefined}
                aria-current={index === current ? 'step' : undefined}
              >
                {step}
              </li>
            ),
          )}
        </ol>
        <div aria-live="polite">
          <Title order={2} fz="lg">
            {t(heading)}
          </Title>
          <Text c="dimmed" mt={2}>
            {t(application.links && application.awaiting === 'reviewer' ? 'progress.link.text' : text)}
          </Text>
        </div>
        {message && <Quote>{message}</Quote>}
        {isAsked && <Problems requirements={application.requirements} form={form} />}
        <Group gap="xs">
          <NextSteps application={application} vendor={vendor} />
        </Group>
      </Stack>
    </Panel>
  );
}
