import { Button, type ButtonProps, Group, Modal } from '@mantine/core';
import { type AriaAttributes, createContext, type ReactNode, use, useEffect, useState } from 'react';
import { useLocation } from 'react-router';
import { RefusedEntries, useRefusedEntries } from '../data/refused-entries.js';
import { t } from '../languages/translate.js';
import { type Entries, Form, type FormProps, SubmitButton } from './form.js';

interface DialogProps {
  title: ReactNode;
  size?: number;
  /** Without it, the dialog cannot be closed. */
  onClose?(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Focus then goes back to where it was. */
export function Dialog({ title, size = 480, onClose, children }: DialogProps): ReactNode {
  useEffect(() => {
    // Read in the effect, since a dialog that this one replaces has by then given the focus back.
    const opener = document.activeElement as HTMLElement | null;
    return () => opener?.focus({ preventScroll: true });
  }, []);
  return (
    <Modal
      opened
      title={title}
      onClose={() => onClose?.()}
      size={size}
      padding="lg"
      yOffset="12vh"
      returnFocus={false}
      closeOnClickOutside={false}
      closeButtonProps={{ 'aria-label': t('common.close'), disabled: !onClose }}
      overlayProps={{ backgroundOpacity: 0.45 }}
    >
      {children}
    </Modal>
  );
}

export interface FormDialogProps extends Omit<DialogProps, 'children'>, Omit<FormProps, 'children'> {
  confirm: string;
  onClose(): void;
  danger?: boolean;
  /** Disables the confirm button. */
  disabled?: boolean;
  /** The key for keeping refused text. Set it if the label `confirm` changes, or another dialog on the page has it too. */
  name?: string;
  /** The children are fields, one of which should have `data-autofocus`. Otherwise they are a plain question. */
  withFields?: boolean;
  children: ReactNode;
}

/**
 * Closes once `onSubmit` has succeeded. After a refusal it stays, and what was typed comes back if it is opened again.
 * It cannot be cancelled while it waits for the answer, since that would not stop the request.
 */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, size, confirm, danger, disabled, name, conflictTitle, withFields, onSubmit, onClose, children } =
    props;
  const refused = useRefusedEntries(name ?? confirm);
  const [isSending, setIsSending] = useState(false);

  async function send(entries: Entries): Promise<void> {
    if (disabled) return;
    setIsSending(true);
    await refused.keepIfRefused(entries, onSubmit(entries)).finally(() => setIsSending(false));
    onClose();
  }

  return (
    <Dialog title={title} size={size} onClose={isSending ? undefined : onClose}>
      <Form conflictTitle={conflictTitle} onSubmit={send}>
        <RefusedEntries value={refused.entries}>
          {withFields ? children : <div>{children}</div>}
          <Group justify="flex-end" gap="xs" mt={4}>
            <Button
              variant="default"
              disabled={isSending}
              data-autofocus={(disabled && !withFields) || undefined}
              onClick={onClose}
            >
              {t('common.cancel')}
            </Button>
            <SubmitButton
              color={danger ? 'red' : undefined}
              disabled={disabled}
              data-autofocus={!(disabled || withFields) || undefined}
            >
              {confirm}
            </SubmitButton>
          </Group>
        </RefusedEntries>
      </Form>
    </Dialog>
  );
}

type RenderDialog = (close: () => void) => ReactNode;

const OpenDialog = createContext<(render: RenderDialog) => void>(() => undefined);

/** Shows the dialog that anything beneath it opens, until that is closed or another page is opened. */
export function DialogHost({ children }: { children: ReactNode }): ReactNode {
  const { pathname } = useLocation();
  const [open, setOpen] = useState<{ pathname: string; render: RenderDialog }>();
  if (open && open.pathname !== pathname) setOpen(undefined);
  const close = (): void => setOpen((latest) => (latest === open ? undefined : latest));
  return (
    <OpenDialog value={(render) => setOpen({ pathname, render })}>
      {children}
      {open?.render(close)}
    </OpenDialog>
  );
}

/**
 * The dialog keeps the props of the moment at which it was opened, and stays when its button goes. So the page can
 * catch up with a colleague behind it, without changing the question or dropping what was typed. It is rendered
 * by `DialogHost`, so a context of the page reaches it only if the dialog provides it itself.
 */
export function useOpenDialog(): (render: RenderDialog) => void {
  return use(OpenDialog);
}

interface DialogButtonProps extends Omit<FormDialogProps, 'title' | 'confirm' | 'onClose'> {
  /** Also the dialog's `title` and `confirm`, unless they are given. */
  label: string;
  title?: ReactNode;
  confirm?: string;
  button?: ButtonProps & Pick<AriaAttributes, 'aria-label'>;
}

export function DialogButton({ label, button, ...question }: DialogButtonProps): ReactNode {
  const openDialog = useOpenDialog();
  const ask = (): void =>
    openDialog((close) => <FormDialog title={label} confirm={label} {...question} onClose={close} />);
  return (
    <Button variant="default" {...button} onClick={ask}>
      {label}
    </Button>
  );
}
