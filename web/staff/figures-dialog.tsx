import { useQuery } from '@tanstack/react-query';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { statusOf } from '../data/errors.js';
import { FormDialog } from '../components/dialog.js';
import type { Entries } from '../components/form.js';
import { Loaded } from '../components/states.js';

type Frame = Pick<ComponentProps<typeof FormDialog>, 'title' | 'size' | 'confirm' | 'danger' | 'onClose'>;

interface FiguresDialogProps<Figures> extends Frame {
  /** Asks the server what the action would do. */
  read(signal: AbortSignal): Promise<Figures>;
  /** By default, any figures can be confirmed. */
  canConfirm?(figures: Figures): boolean;
  /** Gets the figures on screen, to send with the request. The server answers 409 if they no longer hold. */
  onSubmit(figures: Figures, entries: Entries): Promise<unknown>;
  /** Fields that need no figures. They come first, and can be typed in while the figures load. */
  fields?: ReactNode;
  children(figures: Figures): ReactNode;
}

/**
 * A dialog that first loads what its action would do, and cannot be confirmed until then. The figures never change while
 * they are being read. Only a 409 reloads them, and its message is then shown above the new ones.
 */
export function FiguresDialog<Figures>(props: FiguresDialogProps<Figures>): ReactNode {
  const { read, canConfirm, onSubmit, fields, children, ...frame } = props;
  const query = useQuery({
    queryKey: ['figures', useId()],
    queryFn: ({ signal }) => read(signal),
    staleTime: 'static',
    gcTime: 0,
  });
  const isReady = query.isSuccess && !query.isFetching && (canConfirm?.(query.data) ?? true);

  async function submit(entries: Entries): Promise<void> {
    try {
      if (isReady) await onSubmit(query.data, entries);
    } catch (error) {
      if (statusOf(error) === 409) await query.refetch();
      throw error;
    }
  }

  return (
    <FormDialog {...frame} disabled={!isReady} onSubmit={submit} withFields>
      {fields}
      {/* Figures that could not be read again are no longer true, so they are not left on screen. */}
      <Loaded query={(query.isError ? { ...query, data: undefined } : query) as typeof query}>{children}</Loaded>
    </FormDialog>
  );
}
