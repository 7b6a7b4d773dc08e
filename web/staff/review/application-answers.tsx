import { Stack } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { sectionsOf } from '../../answers/form.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { Hint } from '../../components/text.js';
import { latestAmendments, standingReplies } from '../application/amendments.js';
import type { ApplicationWithTimeline } from '../application/application-query.js';
import { DocumentViewer } from '../documents/document-viewer.js';
import { AnswerSection } from './answer-parts.js';
import { Blockers } from './blockers.js';
import type { ApplicationReview } from './application-review.js';
import { VerdictDialog } from './verdict-dialog.js';
import { ApplicationRow } from './application-row.js';

interface ApplicationAnswersProps {
  details: ApplicationWithTimeline;
  review: ApplicationReview;
  /** Shown above the answers. */
  children: ReactNode;
}

/** The answers, with a document beside them. On a narrow screen the document is shown in its answer's row. */
export function ApplicationAnswers({ details, review, children }: ApplicationAnswersProps): ReactNode {
  const { application, timeline } = details;
  const { form, items, shownFile, dialog, select } = review;
  const wide = useMediaQuery('(min-width: 70em)', undefined, { getInitialValueInEffect: false });
  const changes = (application.status === 'pending' && latestAmendments(timeline)?.answerChanges) || [];
  const replies = standingReplies(timeline);
  const toCheck = items.filter(({ standing }) => standing.state === 'provided').length;

  const owner = items.find(({ files }) => files.some((file) => file === shownFile));
  const viewer = owner && shownFile && (
    <DocumentViewer
      key={shownFile.id}
      file={shownFile}
      among={owner.files}
      title={owner.standing.label}
      onShow={({ id }) => select(owner.standing.key, id)}
    />
  );
  const progress = (
    <Hint role="status">{toCheck === 0 ? 'Nothing left to check' : `${toCheck} of ${items.length} to check`}</Hint>
  );

  return (
    <Loaded query={form}>
      {(requirements) => (
        <>
          <Blockers application={application} onSelect={select} />
          <div className="verification" data-beside={(wide && Boolean(viewer)) || undefined}>
            <Stack>
              {children}
              <Panel title="Answers" action={progress} flush>
                {sectionsOf(requirements, application.requirements).map((section, _index, all) => (
                  <AnswerSection key={section.id} title={all.length > 1 && section.title}>
                    {items
                      .filter(({ field }) => section.requirements.includes(field))
                      .map((item) => (
                        <ApplicationRow
                          key={item.standing.key}
                          item={item}
                          judgement={application.judgements[item.standing.key]}
                          changed={changes.some(({ key }) => key === item.standing.key)}
                          reply={replies.find(({ key }) => key === item.standing.key)?.message}
                          review={review}
                        >
                          {!wide && item === owner && viewer}
                        </ApplicationRow>
                      ))}
                  </AnswerSection>
                ))}
              </Panel>
            </Stack>
            {wide && viewer}
          </div>
          {dialog && <VerdictDialog {...dialog} files={application.files} />}
        </>
      )}
    </Loaded>
  );
}
