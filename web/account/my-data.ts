import type { UseMutationResult } from '@tanstack/react-query';
import { toast } from 'sonner';
import { useAction } from '../components/action.js';
import { api } from '../data/api.js';
import { t } from '../languages/translate.js';

/** Long enough for any browser to have begun saving the file. */
const keepForMs = 60_000;

async function download(): Promise<void> {
  const preparing = toast.loading(t('nav.preparingData'));
  const zip = await api.privacy.myData().finally(() => toast.dismiss(preparing));
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(zip), download: 'my-data.zip' });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepForMs);
}

/** The page fetches the file itself, since with a plain link a refusal would never reach it. */
export function useDownloadMyData(): UseMutationResult<unknown, Error, void> {
  return useAction(download);
}
