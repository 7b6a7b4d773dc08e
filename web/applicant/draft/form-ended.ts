import { useEffect } from 'react';
import { toast } from 'sonner';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { type MessageKey, t } from '../../languages/translate.js';
import { dropIfFormEnded } from './unsaved.js';

/** The page changes right after this, so the toast stays until it is closed. A later one replaces it. */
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
      // The typing stays in the browser's storage, so the next visit reports it.
      () => undefined,
    );
  }, [id]);
}
