import { Button, type ButtonProps, Stack, TextInput, type TextInputProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { createContext, type KeyboardEvent, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { describeFailure, type FieldErrors, fieldErrorsOf, statusOf } from '../data/errors.js';
import { Notice } from './notice.js';

interface FormState {
  errors: FieldErrors;
  busy: boolean;
}

const FormContext = createContext<FormState>({ errors: {}, busy: false });

export interface Entries {
  text(name: string): string;
  list(name: string): string[];
}

export interface FormProps {
  /** Leaves all checks to the API, which names every invalid field at once. */
  noValidate?: boolean;
  /** The title of a 409, which means that something changed meanwhile. */
  conflictTitle?: string;
  onSubmit(entries: Entries): Promise<unknown>;
  children: ReactNode | ((state: FormState) => ReactNode);
}

function entriesOf(form: HTMLFormElement): Entries {
  const data = new FormData(form);
  return { text: (name) => String(data.get(name) ?? ''), list: (name) => data.getAll(name).map(String) };
}

function submitOnModEnter(event: KeyboardEvent<HTMLFormElement>): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.currentTarget.requestSubmit();
}

/** A browser gives a half-typed date as an empty one, so the API could not refuse it. Has the browser point one out. */
export function reportHalfTyped(part: HTMLElement | null): boolean {
  const inputs = [...(part?.querySelectorAll('input') ?? [])];
  return inputs.find((input) => input.validity.badInput && input.offsetWidth > 0)?.reportValidity() === false;
}

/** Submits once at a time. A field's error lasts until that field is edited, and any other stands above the fields. */
export function Form({ noValidate, conflictTitle, onSubmit, children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [edited, setEdited] = useState<ReadonlySet<string>>(new Set());
  const { mutate, error, isPending } = useMutation({ mutationFn: onSubmit });
  const refused = Object.entries(fieldErrorsOf(error));
  const state = { errors: Object.fromEntries(refused.filter(([name]) => !edited.has(name))), busy: isPending };

  useEffect(() => {
    if (!error) return;
    const field = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (field) return field.focus();
    // The button was disabled while it was busy, which drops the keyboard out of a dialog.
    // It may be held back still, and a browser takes its time to move the focus off it.
    if (document.activeElement?.matches('body, :disabled'))
      ['[type="submit"]:enabled', 'button:enabled']
        .map((selector) => form.current?.querySelector<HTMLElement>(selector))
        .find(Boolean)
        ?.focus({ preventScroll: true });
    form.current?.querySelector('[role="alert"]')?.scrollIntoView({ block: 'center' });
  }, [error]);

  return (
    <form
      ref={form}
      noValidate={noValidate}
      onKeyDown={submitOnModEnter}
      onChange={({ target }) => setEdited(new Set(edited).add(target.name))}
      onSubmit={(event) => {
        event.preventDefault();
        if (isPending || reportHalfTyped(event.currentTarget)) return;
        setEdited(new Set());
        mutate(entriesOf(event.currentTarget));
      }}
    >
      <Stack gap="md">
        {error && refused.length === 0 && (
          <Notice tone="bad" title={statusOf(error) === 409 && conflictTitle}>
            {describeFailure(error)}
          </Notice>
        )}
        <FormContext value={state}>{typeof children === 'function' ? children(state) : children}</FormContext>
      </Stack>
    </form>
  );
}

/** Why the fields of the surrounding form were refused, by their names. */
export function useFieldErrors(): FieldErrors {
  return use(FormContext).errors;
}

export function TextField(props: TextInputProps & { name: string }): ReactNode {
  return <TextInput error={useFieldErrors()[props.name]} {...props} />;
}

export function SubmitButton(props: ButtonProps): ReactNode {
  return <Button type="submit" loading={use(FormContext).busy} {...props} />;
}
