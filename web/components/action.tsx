import type { ButtonProps } from '@mantine/core';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { describeFailure } from '../data/errors.js';
import { SmallButton } from './buttons.js';

/** A write without a form of its own. A toast reports its success or failure. */
export function useAction<Input = void>(
  act: (input: Input) => Promise<unknown>,
  done?: string,
): UseMutationResult<unknown, Error, Input> {
  return useMutation({
    mutationFn: act,
    onSuccess: () => done && toast.success(done),
    onError: (error) => toast.error(describeFailure(error)),
  });
}

interface ActionButtonProps extends ButtonProps {
  act(): Promise<unknown>;
  done?: string;
}

export function ActionButton({ act, done, ...button }: ActionButtonProps): ReactNode {
  const { mutate, isPending } = useAction(act, done);
  return <SmallButton {...button} loading={isPending} onClick={() => mutate()} />;
}
