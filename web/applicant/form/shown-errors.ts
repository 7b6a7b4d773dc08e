import { useState } from 'react';
import type { FieldError } from '../../../client/index.js';
import type { Editing } from '../draft/use-draft-editor.js';
import { blockingErrorsOf, placeOf } from './steps.js';

export interface ShownErrors {
  errors: FieldError[];
  /** The applicant is typing here. */
  enter(place: string): void;
  leave(place: string): void;
  /** The applicant tried to go on, so these errors show even where nothing was typed. */
  reveal(errors: FieldError[]): void;
}

/** An error that appeared at once would move what the applicant is in the middle of clicking. */
const afterClickMs = 300;

/** Hides the errors of an answer that the applicant is still typing, or has not reached yet. */
export function useShownErrors({ draft, edits }: Editing): ShownErrors {
  const [typingIn, setTypingIn] = useState<string>();
  const [revealed, setRevealed] = useState<FieldError[]>([]);
  const unsaved = [...Object.keys(edits), ...Object.keys(edits.answers ?? {}).map((key) => `answers.${key}`)];

  const isBegun = ({ path: [name] }: FieldError): boolean => name === 'answers' || Boolean(draft[name as 'slug']);
  const errors = blockingErrorsOf(draft).filter((error) => {
    const place = placeOf(error);
    if (place === typingIn || unsaved.includes(place)) return false;
    return revealed.some((each) => placeOf(each) === place) || (draft.errors.includes(error) && isBegun(error));
  });

  return {
    errors,
    enter: setTypingIn,
    leave: (place) => setTimeout(() => setTypingIn((now) => (now === place ? undefined : now)), afterClickMs),
    reveal(more) {
      setTypingIn(undefined);
      setRevealed((earlier) => [...earlier, ...more]);
    },
  };
}
