import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { useIsMutating } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Appeal, AppealableDecision, Application } from '../../client/index.js';
import { Dialog, DialogButton, useOpenDialog } from '../components/dialog.js';
import { Panel } from '../components/panel.js';
import { StaleNotice } from '../components/states.js';
import { Hint, Quote } from '../components/text.js';
import { ExactTime } from '../components/time.js';
import { api } from '../data/api.js';
import { rich, t } from '../languages/translate.js';
import { ComposeForm } from '../messages/compose-form.js';
import { FileLinks } from '../messages/message-item.js';
import { type Subject, useOwnAppeals } from './own-appeals-query.js';
import { AppealState, titleOf } from './states.js';

function AppealDialog({ decision, onClose }: { decision: AppealableDecision; onClose(): void }): ReactNode {
  const { applicationId, vendorId, against, decidedAt } = decision;
  const subject = vendorId ? { vendorId } : { applicationId };
  // Closing it would drop an upload, or hide a refusal.
  const isBusy = useIsMutating() > 0;
  return (
    <Dialog title={titleOf(decision)} size={560} onClose={isBusy ? undefined : onClose}>
      <ComposeForm
        name={`appeal:${applicationId}:${against}`}
        label={t('appeal.field')}
        description={[t('appeal.once'), against === 'closing' ? t('appeal.closingWaits') : ''].join(' ')}
        confirm={t('appeal.send')}
        onSend={(composed, once) =>
          api.appeals.open({ ...subject, against, decidedAt, ...composed }, once).then(onClose)
        }
      />
    </Dialog>
  );
}

function Offer({ decision, mayAppeal }: { decision: AppealableDecision; mayAppeal: boolean }): ReactNode {
  const openDialog = useOpenDialog();
  const ask = (): void => openDialog((close) => <AppealDialog decision={decision} onClose={close} />);
  return (
    <Panel title={titleOf(decision)}>
      <Group justify="space-between">
        <Text flex="1 1 14rem">
          {rich(mayAppeal ? 'appeal.offer' : 'appeal.offerToOwner', { time: <ExactTime at={decision.until} /> })}
        </Text>
        {mayAppeal && <Button onClick={ask}>{t('appeal.open')}</Button>}
      </Group>
    </Panel>
  );
}

function WhileOpen({ appeal: { id, against, dueAt }, now }: { appeal: Appeal; now: number }): ReactNode {
  return (
    <Group justify="space-between">
      <Text flex="1 1 14rem">
        {rich(Date.parse(dueAt) < now ? 'appeal.isLate' : 'appeal.due', { time: <ExactTime at={dueAt} /> })}{' '}
        {against === 'closing' && t('appeal.closingWaits')}
        {against === 'rejection' && t('appeal.notWhilePending')}
      </Text>
      <DialogButton label={t('appeal.withdraw')} danger onSubmit={() => api.appeals.withdraw(id)}>
        {t('appeal.withdrawText')} {against === 'closing' && t('appeal.withdrawClosing')}
      </DialogButton>
    </Group>
  );
}

function OwnAppeal({ appeal, now }: { appeal: Appeal; now: number }): ReactNode {
  const { state, text, files, reason, createdAt, newApplicationId } = appeal;
  return (
    <Panel title={titleOf(appeal)} action={<AppealState state={state} />}>
      <Stack gap="xs">
        <Hint>
          <ExactTime at={createdAt} />
        </Hint>
        <Quote>{text}</Quote>
        <FileLinks files={files} />
        {state === 'open' && <WhileOpen appeal={appeal} now={now} />}
        {reason && <Hint>{t('appeal.answer')}</Hint>}
        {reason && <Quote>{reason}</Quote>}
        {newApplicationId && <Text>{t('appeal.reopened')}</Text>}
        {state === 'refused' && <Text>{t('appeal.isFinal')}</Text>}
        {state === 'withdrawn' && <Text>{t('appeal.withdrawn')}</Text>}
      </Stack>
    </Panel>
  );
}

/** What can be appealed and until when, and what has been. */
export function OwnAppeals({ of, mayAppeal = true }: { of: Subject; mayAppeal?: boolean }): ReactNode {
  const { appealable, appeals, readAt, error } = useOwnAppeals(of);
  return (
    <>
      {error && <StaleNotice error={error} />}
      {appealable.map((decision) => (
        <Offer key={decision.against} decision={decision} mayAppeal={mayAppeal} />
      ))}
      {appeals.map((appeal) => (
        <OwnAppeal key={appeal.id} appeal={appeal} now={readAt} />
      ))}
    </>
  );
}

/** For where a rejection is shown away from its own page. Without an appeal to point to, it shows its children. */
export function AppealLink({ of, children }: { of: Application; children?: ReactNode }): ReactNode {
  const {
    appealable: [decision],
    open,
  } = useOwnAppeals(of);
  if (!decision && open.length === 0) return children;
  return (
    <Anchor component={Link} to={`/application?id=${of.id}`}>
      {decision ? rich('appeal.hintUntil', { time: <ExactTime at={decision.until} /> }) : t('appeal.hintOpen')}
    </Anchor>
  );
}
