import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { ActionButton } from '../components/action.js';
import { SmallLinkButton } from '../components/buttons.js';
import { DialogButton } from '../components/dialog.js';
import type { Entries } from '../components/form.js';
import { Notice, Pill } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { Hint, OneLine } from '../components/text.js';
import { answerOf, auth } from '../data/auth.js';
import { useSignInOptions, useUser } from '../data/session.js';
import { signInMethodsQuery } from '../data/user-queries.js';
import { t } from '../languages/translate.js';
import { ChangeAddress } from './address-change.js';
import { NameField } from './fields.js';
import { ChangePassword } from './password.js';
import { sendVerification } from './verification.js';

function NameRow(): ReactNode {
  const { name } = useUser();
  async function rename({ text }: Entries): Promise<void> {
    await answerOf(auth.updateUser({ name: text('name') }));
    toast.success(t('account.nameChanged'));
  }
  return (
    <Row title={t('account.name')} detail={<OneLine>{name}</OneLine>}>
      <DialogButton
        label={t('account.changeName')}
        button={{ size: 'xs' }}
        confirm={t('common.save')}
        onSubmit={rename}
        withFields
      >
        <NameField defaultValue={name} maxLength={255} pattern=".*\S.*" data-autofocus />
      </DialogButton>
    </Row>
  );
}

interface AddressRowProps {
  hasPassword: boolean;
  usesProvider: boolean;
  /** The new address to which a link is on its way. */
  asked?: string;
  onAsked(email: string): void;
}

function AddressRow({ hasPassword, usesProvider, asked, onAsked }: AddressRowProps): ReactNode {
  const { email, emailVerified } = useUser();
  const remark = usesProvider ? (
    <Hint>{t('newAddress.fromProvider')}</Hint>
  ) : (
    asked && asked.toLowerCase() !== email && <Notice tone="info">{t('newAddress.sent', { email: asked })}</Notice>
  );
  return (
    <Row
      title={t('account.email')}
      detail={<OneLine>{email}</OneLine>}
      below={
        remark && (
          <Group grow mt="xs">
            {remark}
          </Group>
        )
      }
    >
      {!emailVerified && (
        <>
          <Pill tone="warn">{t('account.notVerified')}</Pill>
          <ActionButton act={() => sendVerification(email, '/account')} done={t('verify.sent', { email })}>
            {t('verify.submit')}
          </ActionButton>
        </>
      )}
      {hasPassword && !usesProvider && <ChangeAddress onAsked={onAsked} />}
    </Row>
  );
}

function TwoFactorRow(): ReactNode {
  const { twoFactorEnabled } = useUser();
  return (
    <Row title={t('twoFactor.title')} detail={t(twoFactorEnabled ? 'twoFactor.isOn' : 'twoFactor.lead')}>
      <SmallLinkButton to="/two-factor">{t(twoFactorEnabled ? 'change.change' : 'twoFactor.setUp')}</SmallLinkButton>
    </Row>
  );
}

export default function AccountPage(): ReactNode {
  const options = useSignInOptions();
  const [asked, setAsked] = useState<string>();
  return (
    <Page title={t('account.title')}>
      <Panel flush>
        <Loaded query={useQuery(signInMethodsQuery)}>
          {(held) => {
            const hasPassword = options.password && held.includes('credential');
            return (
              <ul className="rows">
                <NameRow />
                <AddressRow
                  hasPassword={hasPassword}
                  usesProvider={options.oidc !== null && held.includes('oidc')}
                  asked={asked}
                  onAsked={setAsked}
                />
                <Row title={t('account.password')} detail={!hasPassword && t('password.none')}>
                  {/* A new password ends the link to a new address. */}
                  {hasPassword && <ChangePassword onChanged={() => setAsked(undefined)} />}
                </Row>
                <TwoFactorRow />
              </ul>
            );
          }}
        </Loaded>
      </Panel>
    </Page>
  );
}
