import { useEffect } from 'react';
import { toast } from 'sonner';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { type MessageKey, t } from '../../languages/translate.js';
import { dropIfFormEnded } from './unsaved.js';

/** The page moves on to where the application stands, so this stays until it is closed. A later one takes its place. */
export function tellFormEnded(message: MessageKey): void {
  const action = { label: t('common.close'), onClick: () => undefined };
  toast.warning(t(message), { id: 'form-ended', duration: Infinity, action });
}

/** For typing that was left on this device, unsaved, while another device sent the form. */
export function useNoticeOfUnsentTyping(): void {
  const { id } = useUser();
  useEffect(() => {
    dropIfFormEnded(id, () => api.applications.draft()).then(
      (hadTyping) => hadTyping && tellFormEnded('apply.endedWhileTyping'),
      // It stays in the storage, so the next visit tells of it.
      () => undefined,
    );
  }, [id]);
}
