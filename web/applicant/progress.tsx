import { Button, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Application } from '../../client/index.js';
import { Problems } from '../answers/standing.js';
import { DialogButton } from '../components/dialog.js';
import { Pill, type Tone } from '../components/notice.js';
import { Panel } from '../components/panel.js';
import { Quote } from '../components/text.js';
import { api } from '../data/api.js';
import { describeWait, isAutomatic, useReapplyAt, wayToAPerson } from './rejection.js';

const stages = {
  reviewer: {
    label: 'In review',
    tone: 'info',
    heading: 'Your application is with a reviewer',
    text: 'There is nothing to do for now. This page updates by itself, and we mail you when there is news.',
  },
  applicant: {
    label: 'Changes requested',
    tone: 'warn',
    heading: 'The reviewer asks for changes',
    text: 'The review goes on once you have answered.',
  },
  incomplete: {
    label: 'Incomplete',
    tone: 'warn',
    heading: 'We need more from you',
    text: 'The review goes on once you have sent what is listed here.',
  },
  approved: {
    label: 'Approved',
    tone: 'good',
    heading: 'You are a vendor',
    text: 'Welcome. You can now edit your profile and invite your colleagues.',
  },
  rejected: {
    label: 'Rejected',
    tone: 'bad',
    heading: 'We cannot accept this application',
    text: 'The reviewer gave this reason:',
  },
  rejectedAutomatically: {
    label: 'Rejected',
    tone: 'bad',
    heading: 'This application was rejected automatically',
    text: `No person made this decision. ${wayToAPerson} The reason:`,
  },
  withdrawn: {
    label: 'Withdrawn',
    tone: 'neutral',
    heading: 'You withdrew this application',
    text: 'You can apply again at any time, starting from these details.',
  },
} satisfies Record<string, { label: string; tone: Tone; heading: string; text: string }>;

function stageOf(application: Application): (typeof stages)[keyof typeof stages] {
  const { status, awaiting, changeRequest } = application;
  if (status === 'rejected' && isAutomatic(application)) return stages.rejectedAutomatically;
  if (awaiting === 'applicant' && !changeRequest) return stages.incomplete;
  return stages[status === 'pending' ? (awaiting ?? 'reviewer') : status];
}

export function StagePill({ application }: { application: Application }): ReactNode {
  const { tone, label } = stageOf(application);
  return <Pill tone={tone}>{label}</Pill>;
}

function ApplyAgain({ application }: { application: Application }): ReactNode {
  const reapplyAt = useReapplyAt(application);
  if (reapplyAt) return <Text fw={500}>{describeWait(reapplyAt)}</Text>;
  return (
    reapplyAt === null && (
      <Button component={Link} to="/apply">
        Apply again
      </Button>
    )
  );
}

function NextSteps({ application }: { application: Application }): ReactNode {
  const { id, status, awaiting, slug } = application;
  if (status === 'approved') {
    return (
      <>
        <Button component={Link} to={`/vendor?slug=${slug}`}>
          Open your vendor
        </Button>
        <Button component={Link} to="/apply" variant="default">
          Apply for another
        </Button>
      </>
    );
  }
  if (status !== 'pending') return <ApplyAgain application={application} />;
  return (
    <>
      {awaiting === 'applicant' && (
        <Button component={Link} to="/apply">
          Amend application
        </Button>
      )}
      <DialogButton
        label="Withdraw"
        title="Withdraw your application?"
        confirm="Withdraw application"
        danger
        onSubmit={() => api.applications.withdraw(id)}
      >
        This ends its review for good. You can apply again afterwards.
      </DialogButton>
    </>
  );
}

/** Where an application stands, and what its applicant can do about it. */
export function Progress({ application }: { application: Application }): ReactNode {
  const { tone, label, heading, text } = stageOf(application);
  const pending = application.status === 'pending';
  const current = pending ? 1 : 2;
  const message = application.changeRequest ?? application.rejectionReason;
  return (
    <Panel>
      <Stack gap="md">
        <ol className="steps" aria-label="Progress">
          {['Submitted', 'Review', pending ? 'Decision' : label].map((step, index) => (
            <li
              key={index}
              data-tone={index <= current ? tone : undefined}
              aria-current={index === current ? 'step' : undefined}
            >
              {step}
            </li>
          ))}
        </ol>
        <div aria-live="polite">
          <Title order={2} fz="lg">
            {heading}
          </Title>
          <Text c="dimmed" mt={2}>
            {text}
          </Text>
        </div>
        {message && <Quote>{message}</Quote>}
        {application.awaiting === 'applicant' && <Problems requirements={application.requirements} />}
        <Group gap="xs">
          <NextSteps application={application} />
        </Group>
      </Stack>
    </Panel>
  );
}
