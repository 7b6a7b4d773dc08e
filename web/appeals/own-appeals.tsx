import { Button, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Appeal, AppealableDecision } from '../../client/index.js';
import { Dialog, DialogButton, useOpenDialog } from '../components/dialog.js';
import { Panel } from '../components/panel.js';
import { Hint, Quote } from '../components/text.js';
import { ExactTime } from '../components/time.js';
import { api } from '../data/api.js';
import { rich, t } from '../languages/translate.js';
import { ComposeForm } from '../messages/compose-form.js';
import { FileLinks } from '../messages/message-item.js';
import { AppealState, titleOf } from './states.js';

function Offer({ decision, mayAppeal }: { decision: AppealableDecision; mayAppeal: boolean }): ReactNode {
  const { applicationId, vendorId, against, decidedAt, until } = decision;
  const subject = vendorId ? { vendorId } : { applicationId };
  const openDialog = useOpenDialog();
  const ask = (): void =>
    openDialog((close) => (
      <Dialog title={titleOf(decision)} size={560} onClose={close}>
        <ComposeForm
          name={`appeal:${applicationId}:${against}`}
          label={t('appeal.field')}
          description={[t('appeal.once'), against === 'closing' ? t('appeal.closingWaits') : ''].join(' ')}
          confirm={t('appeal.send')}
          onSend={(composed) => api.appeals.open({ ...subject, against, decidedAt, ...composed }).then(close)}
        />
      </Dialog>
    ));
  return (
    <Panel title={titleOf(decision)}>
      <Group justify="space-between">
        <Text flex="1 1 14rem">
          {rich(mayAppeal ? 'appeal.offer' : 'appeal.offerToOwner', { time: <ExactTime at={until} /> })}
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

interface OwnAppealsProps {
  /** Of an application or a vendor. */
  id: string;
  /** The state of its decisions. When it changes, the appeals are read again at once. */
  standing: unknown;
  mayAppeal?: boolean;
}

/** What can be appealed and until when, and what has been. */
export function OwnAppeals({ id, standing, mayAppeal = true }: OwnAppealsProps): ReactNode {
  const { data: [appealable = [], appeals = []] = [], dataUpdatedAt } = useQuery({
    queryKey: ['own-appeals', id, standing],
    queryFn: ({ signal }) => Promise.all([api.appeals.appealable({ signal }), api.appeals.mine({ signal })]),
    refetchInterval: ({ state }) => (state.error || state.data?.flat().length ? 10_000 : false),
  });
  const isAbout = ({ applicationId, vendorId }: Appeal | AppealableDecision): boolean =>
    (vendorId ?? applicationId) === id;
  return (
    <>
      {appealable.filter(isAbout).map((decision) => (
        <Offer key={decision.against} decision={decision} mayAppeal={mayAppeal} />
      ))}
      {appeals
        .filter((appeal) => isAbout(appeal) || appeal.newApplicationId === id)
        .map((appeal) => (
          <OwnAppeal key={appeal.id} appeal={appeal} now={dataUpdatedAt} />
        ))}
    </>
  );
}
