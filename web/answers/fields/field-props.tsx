import { Input, Text } from '@mantine/core';
import { createContext, type ReactNode, useId } from 'react';
import type { FieldError } from '../../../client/index.js';
import { type Message, t, translate } from '../../languages/translate.js';
import { type Field, textOf } from '../form.js';

/** What is wrong with an answer, and where inside it. */
export interface Fault extends Message {
  path: (string | number)[];
}

export interface FieldProps<Of extends Field = Field> {
  field: Of;
  value: unknown;
  faults: Fault[];
  /** `null` is no answer. */
  onChange(value: unknown): void;
}

export const HomeCountryContext = createContext<string | undefined>(undefined);

/** A preview of the form uploads nothing. */
export const PreviewContext = createContext(false);

export function faultsOf(errors: FieldError[], key: string): Fault[] {
  return errors
    .filter(({ path }) => path[0] === 'answers' && path[1] === key)
    .map((error) => ({ ...error, path: error.field ?? [] }));
}

export function faultsIn(faults: Fault[], part: string | number): Fault[] {
  return faults.filter(({ path }) => path[0] === part).map((each) => ({ ...each, path: each.path.slice(1) }));
}

/** The first message that none of the answer's `parts` shows by itself. */
export function messageOf(faults: Fault[], parts: (string | number)[] = []): string | undefined {
  const fault = faults.find(({ path }) => !parts.some((part) => part === path[0]));
  return fault && translate(fault);
}

export function labelOf(label: string, required = true): ReactNode {
  return (
    <>
      <bdi>{label}</bdi>
      {!required && (
        <Text span inherit c="dimmed" fw={400}>
          {` ${t('field.optional')}`}
        </Text>
      )}
    </>
  );
}

interface Captions {
  label: ReactNode;
  description?: string;
  error?: string;
  inputWrapperOrder: ('label' | 'description' | 'input' | 'error')[];
}

/** The policy's help says what to give, so it comes before the input. */
export function captionsOf({ label, help, required }: Field, error?: string): Captions {
  return {
    label: labelOf(textOf(label), required),
    description: textOf(help) || undefined,
    error,
    inputWrapperOrder: ['label', 'description', 'input', 'error'],
  };
}

/** Names an answer that has several controls. With an error it can take the focus, as a single input would. */
export function FieldSet({ field, error, children }: { field: Field; error?: string; children: ReactNode }): ReactNode {
  const id = useId();
  const captions = captionsOf(field, error);
  return (
    <Input.Wrapper
      {...captions}
      id={id}
      labelElement="div"
      role="group"
      aria-labelledby={`${id}-label`}
      aria-describedby={[captions.description && `${id}-description`, error && `${id}-error`].filter(Boolean).join(' ')}
      tabIndex={error ? -1 : undefined}
      data-invalid={error ? true : undefined}
    >
      <div className="field-set">{children}</div>
    </Input.Wrapper>
  );
}
