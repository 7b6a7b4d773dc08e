import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Application, Draft } from '../../../client/index.js';
import { formQuery } from '../../answers/form.js';
import { Notice } from '../../components/notice.js';
import { Loaded } from '../../components/states.js';
import { t } from '../../languages/translate.js';
import { draftQuery } from '../draft/draft-editor.js';
import { describeWait } from '../rejection.js';
import { SteppedForm } from './stepped-form.js';

function FormOfDraft({ draft, latest }: { draft: Draft; latest?: Application }): ReactNode {
  const query = useQuery({ ...formQuery(draft.policyVersion), placeholderData: keepPreviousData });
  return (
    <Loaded query={query}>
      {(form) => <SteppedForm key={draft.formId} form={form} read={draft} latest={latest} />}
    </Loaded>
  );
}

/** Amends the user's latest application if it is pending, and otherwise makes a new one. */
export function ApplicationForm({ latest }: { latest?: Application }): ReactNode {
  const query = useQuery({ ...draftQuery, refetchInterval: ({ state }) => Boolean(state.data?.reapplyAt) && 60_000 });
  return (
    <Loaded query={query}>
      {(draft) =>
        draft.reapplyAt ? (
          <Notice tone="info" title={t('apply.notYet')}>
            {describeWait(draft.reapplyAt)} {t('apply.opensThen')}
          </Notice>
        ) : (
          <FormOfDraft draft={draft} latest={latest} />
        )
      }
    </Loaded>
  );
}
