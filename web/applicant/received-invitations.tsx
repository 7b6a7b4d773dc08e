import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SmallLinkButton } from '../components/buttons.js';
import { Notice } from '../components/notice.js';
import { answerOf, auth } from '../data/auth.js';
import { useUser } from '../data/session.js';
import { rich, t } from '../languages/translate.js';

/** Listed only for a verified address. Until then, the link in the invitation's mail is the way in. */
export function ReceivedInvitations(): ReactNode {
  const { data = [] } = useQuery({
    queryKey: ['received-invitations'],
    queryFn: async () => {
      const all = await answerOf(auth.organization.listUserInvitations());
      return all.filter(
        (each) => each.status === 'pending' && new Date(each.expiresAt) > new Date() && !('lapsed' in each),
      );
    },
    enabled: useUser().emailVerified,
  });
  return data.map(({ id, organizationName }) => (
    <Notice
      key={id}
      tone="info"
      action={<SmallLinkButton to={`/invitations/${id}`}>{t('invitation.see')}</SmallLinkButton>}
    >
      {rich('invitation.received', { name: <bdi>{organizationName}</bdi> })}
    </Notice>
  ));
}
