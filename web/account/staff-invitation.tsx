import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { toast } from 'sonner';
import type { ReceivedStaffInvitation } from '../../client/index.js';
import { roleTerms } from '../admin/roles.js';
import { ActionButton } from '../components/action.js';
import { LinkButton } from '../components/buttons.js';
import { type Entries, Form, SubmitButton } from '../components/form.js';
import { api } from '../data/api.js';
import { answerOf, auth } from '../data/auth.js';
import { describeFailure, statusOf } from '../data/errors.js';
import { enterSession, sessionQuery, useSignInOptions } from '../data/session.js';
import { language, t } from '../languages/translate.js';
import { AuthLayout, AuthLink } from './auth-layout.js';
import { NameField, PasswordField } from './fields.js';
import { SwitchAccountButton } from './sign-out.js';

function Answer({
  token,
  invitation: { email, account },
}: {
  token: string;
  invitation: ReceivedStaffInvitation;
}): ReactNode {
  const { data: user, isPending } = useQuery(sessionQuery);
  const { password } = useSignInOptions();
  const navigate = useNavigate();
  const here = `/staff-invitation?${new URLSearchParams({ token })}`;

  async function accept(chosen?: { name: string; password?: string }): Promise<void> {
    await api.staff.acceptInvitation({ token, ...chosen });
    if (chosen?.password) await answerOf(auth.signIn.email({ email, password: chosen.password }));
    else if (chosen) toast.success(t('staffInvitation.accepted', { email }));
    await enterSession();
    await navigate('/', { replace: true });
  }

  if (isPending) return null;
  if (account !== 'verified') {
    return (
      <Form onSubmit={({ text }: Entries) => accept({ name: text('name'), password: text('password') || undefined })}>
        {account === 'unverified' && (
          <span>
            {t(password ? 'staffInvitation.unverified' : 'staffInvitation.takesOver')}{' '}
            {t('staffInvitation.removesFactor')}
          </span>
        )}
        <NameField autoFocus />
        {password && <PasswordField label={t('account.newPassword')} isNew />}
        <SubmitButton mt={4}>{t('invitation.accept')}</SubmitButton>
      </Form>
    );
  }
  if (!user) {
    return (
      <LinkButton to={`/sign-in?${new URLSearchParams({ next: here })}`}>{t('staffInvitation.signIn')}</LinkButton>
    );
  }
  if (user.email !== email) return <SwitchAccountButton variant="filled" next={here} />;
  return (
    <ActionButton variant="filled" size="sm" act={accept}>
      {t('invitation.accept')}
    </ActionButton>
  );
}

export function StaffInvitationPage(): ReactNode {
  const token = useSearchParams()[0].get('token') ?? '';
  const { data: invitation, error } = useQuery({
    queryKey: ['staff-invitation', token],
    queryFn: ({ signal }) => api.staff.lookUpInvitation(token, { signal }),
    // An accepted invitation is deleted, so a refetch would flash an error while the next page loads.
    staleTime: 'static',
    gcTime: 0,
  });
  if (error) {
    const footer = <AuthLink to="/">{t('common.continue')}</AuthLink>;
    return (
      <AuthLayout
        title={t('invitation.cannotOpen')}
        lead={statusOf(error) === 400 ? t('page.badLink') : describeFailure(error)}
        footer={footer}
      />
    );
  }
  if (!invitation) return null;
  const roles = new Intl.ListFormat(language()).format(invitation.roles.map((role) => roleTerms[role].label));
  return (
    <AuthLayout title={t('staffInvitation.title')} lead={t('staffInvitation.lead', { email: invitation.email, roles })}>
      <Answer token={token} invitation={invitation} />
    </AuthLayout>
  );
}
