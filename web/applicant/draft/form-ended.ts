import { toast } from 'sonner';
import { type MessageKey, t } from '../../languages/translate.js';

/** The page moves on to where the application stands, so this stays until it is closed. A later one takes its place. */
export function tellFormEnded(message: MessageKey): void {
  const action = { label: t('common.close'), onClick: () => undefined };
  toast.warning(t(message), { id: 'form-ended', duration: Infinity, action });
}
