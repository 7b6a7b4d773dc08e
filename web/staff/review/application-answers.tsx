import { Stack, Text, Title } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { Fragment, type ReactNode } from 'react';
import { sectionsOf } from '../../answers/form.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { latestAmendments, standingReplies } from '../application/amendments.js';
import type { ApplicationWithTimeline } from '../application/application-query.js';
import { DocumentViewer } from '../documents/document-viewer.js';
import { Blockers } from './blockers.js';
import type { Checking } from './application-review.js';
import { JudgementDialog } from './verdict-dialog.js';
import { RequirementRow } from './application-row.js';

interface VerificationProps {
  details: ApplicationWithTimeline;
  checking: Checking;
  /** Stands above the answers. */
  children: ReactNode;
}

/** The answers, with a document beside them. Where there is no room beside them, it stands in its answer's row. */
export function Verification({ details: { application, timeline }, checking, children }: VerificationProps): ReactNode {
  const { form, items, shownFile, question, select } = checking;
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
    <Text c="dimmed" size="xs" role="status">
      {toCheck === 0 ? 'Nothing left to check' : `${toCheck} of ${items.length} to check`}
    </Text>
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
                  <Fragment key={section.id}>
                    {all.length > 1 && (
                      <Title order={3} className="section-title">
                        <bdi>{section.title}</bdi>
                      </Title>
                    )}
                    <ul className="rows">
                      {items
                        .filter(({ requirement }) => section.requirements.includes(requirement))
                        .map((item) => (
                          <RequirementRow
                            key={item.standing.key}
                            item={item}
                            judgement={application.judgements[item.standing.key]}
                            changed={changes.some(({ key }) => key === item.standing.key)}
                            reply={replies.find(({ key }) => key === item.standing.key)?.message}
                            checking={checking}
                          >
                            {!wide && item === owner && viewer}
                          </RequirementRow>
                        ))}
                    </ul>
                  </Fragment>
                ))}
              </Panel>
            </Stack>
            {wide && viewer}
          </div>
          {question && (
            <JudgementDialog
              question={question}
              about="application"
              onAnswer={(message, code) => checking.answer(question, message, code)}
              onClose={checking.dismiss}
            />
          )}
        </>
      )}
    </Loaded>
  );
}
