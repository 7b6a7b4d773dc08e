import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Application, Draft } from '../../../client/index.js';
import { formQuery } from '../../answers/form.js';
import { Loaded } from '../../components/states.js';
import { draftQuery } from './draft-editor.js';
import { SteppedForm } from './stepped-form.js';

function FormOfDraft({ draft, latest }: { draft: Draft; latest?: Application }): ReactNode {
  const query = useQuery({ ...formQuery(draft.policyVersion), placeholderData: keepPreviousData });
  return <Loaded query={query}>{(form) => <SteppedForm form={form} read={draft} latest={latest} />}</Loaded>;
}

/** Amends the user's latest application if it is pending, and otherwise makes a new one. */
export function ApplicationForm({ latest }: { latest?: Application }): ReactNode {
  return <Loaded query={useQuery(draftQuery)}>{(draft) => <FormOfDraft draft={draft} latest={latest} />}</Loaded>;
}
