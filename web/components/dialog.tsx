import { Button, type ButtonProps, Group, Modal } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { toast } from 'sonner';
import { describeFailure, type FieldErrors, statusOf } from '../data/errors.js';
import { t } from '../languages/translate.js';
import { Form, type FormProps } from './form.js';

interface DialogProps {
  title: ReactNode;
  size?: number;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Focus then goes back to where it was. */
export function Dialog({ title, size = 480, onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  return (
    <Modal
      opened
      title={title}
      onClose={onClose}
      size={size}
      padding="lg"
      yOffset="12vh"
      returnFocus={false}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close') }}
      overlayProps={{ backgroundOpacity: 0.45 }}
    >
      {children}
    </Modal>
  );
}

interface FormDialogProps extends Omit<DialogProps, 'children'>, Omit<FormProps, 'children'> {
  confirm: string;
  danger?: boolean;
  /** A function gives fields, one of which should have `data-autofocus`. Anything else is a plain question. */
  children: ReactNode | ((errors: FieldErrors) => ReactNode);
}

/** Closes once `onSubmit` has succeeded. */
export function FormDialog({ title, size, confirm, danger, onSubmit, onClose, children }: FormDialogProps): ReactNode {
  const hasFields = typeof children === 'function';
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <Form onSubmit={(entries) => onSubmit(entries).then(onClose)}>
        {({ errors, busy }) => (
          <>
            {hasFields ? children(errors) : <div>{children}</div>}
            <Group justify="flex-end" gap="xs" mt={4}>
              <Button variant="default" onClick={onClose}>
                {t('common.cancel')}
              </Button>
              <Button
                type="submit"
                color={danger ? 'red' : undefined}
                loading={busy}
                data-autofocus={!hasFields || undefined}
              >
                {confirm}
              </Button>
            </Group>
          </>
        )}
      </Form>
    </Dialog>
  );
}

interface DialogButtonProps extends Omit<FormDialogProps, 'onClose'> {
  label: string;
  button?: ButtonProps;
}

function toastConflict(error: Error): void {
  if (statusOf(error) === 409) toast.error(describeFailure(error));
}

/** When someone else acted first, the page catches up and may drop the button with its dialog. A toast then says why. */
export function DialogButton({ label, button, onSubmit, ...dialog }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const sent = useRef<Promise<unknown>>(null);
  useEffect(() => () => void sent.current?.catch(toastConflict), []);

  function close(): void {
    sent.current = null;
    setOpen(false);
  }

  return (
    <>
      <Button variant="default" {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <FormDialog {...dialog} onSubmit={(entries) => (sent.current = onSubmit(entries))} onClose={close} />}
    </>
  );
}
