import { Button, type ButtonProps } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAction } from '../components/action.js';
import { FormDialog } from '../components/dialog.js';
import { readLocalDrafts } from '../data/drafts.js';
import { sessionQuery, signOut } from '../data/session.js';
import { t } from '../languages/translate.js';

interface SigningOut {
  start(): void;
  isPending: boolean;
  /** For the caller to render. */
  question: ReactNode;
}

/** Signing out removes the typing that waits in the browser, so the user is asked first if there is any. */
export function useSignOut(next?: string): SigningOut {
  const userId = useQuery(sessionQuery).data?.id;
  const [isAsked, setIsAsked] = useState(false);
  const { mutate, isPending } = useAction(() => signOut(next));
  const question = isAsked && (
    <FormDialog
      title={t('account.unsavedTitle')}
      confirm={t('nav.signOut')}
      danger
      onSubmit={() => signOut(next)}
      onClose={() => setIsAsked(false)}
    >
      {t('account.unsavedText')}
    </FormDialog>
  );
  return { start: () => (readLocalDrafts(`${userId}:`).length > 0 ? setIsAsked(true) : mutate()), isPending, question };
}

/** `next` is opened once the other account has signed in. */
export function SwitchAccountButton({ next, ...button }: ButtonProps & { next: string }): ReactNode {
  const { start, isPending, question } = useSignOut(next);
  return (
    <>
      <Button variant="default" {...button} loading={isPending} onClick={start}>
        {t('account.useAnother')}
      </Button>
      {question}
    </>
  );
}
