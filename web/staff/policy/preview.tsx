import { Stack, Title } from '@mantine/core';
import { ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Answers, PolicyCheck } from '../../../client/index.js';
import { homeCountryOf } from '../../answers/countries.js';
import { AnswerField } from '../../answers/fields/answer-field.js';
import { faultsOf, HomeCountryContext, PreviewContext } from '../../answers/fields/field-props.js';
import { sectionsOf } from '../../answers/form.js';
import { Empty } from '../../components/states.js';

interface PreviewProps {
  check?: PolicyCheck;
  answers: Answers;
  onChange(answers: Answers): void;
}

/** The applicant's form with all steps on one page. Answers typed here decide what applies, and are never saved. */
export function Preview({ check, answers, onChange }: PreviewProps): ReactNode {
  if (!check?.form)
    return (
      <Empty icon={ListChecks} title="No form to show yet">
        It appears once the text has no faults.
      </Empty>
    );
  const { requirements } = check.form;
  if (requirements.length === 0)
    return (
      <Empty icon={ListChecks} title="This policy asks nothing">
        Applicants give only their name, shop address, contact details and a description.
      </Empty>
    );
  return (
    <PreviewContext value>
      <HomeCountryContext value={homeCountryOf(requirements, answers)}>
        {sectionsOf(requirements, check.requirements).map((section) => (
          <section key={section.id} className="preview-step">
            <Title order={3} className="section-title">
              <bdi>{section.title}</bdi>
            </Title>
            <Stack p="md" gap="lg">
              {section.requirements.map((field) => (
                <AnswerField
                  key={field.key}
                  field={field}
                  value={answers[field.key]}
                  faults={faultsOf(check.errors, field.key)}
                  onChange={(value) => onChange({ ...answers, [field.key]: value })}
                />
              ))}
            </Stack>
          </section>
        ))}
      </HomeCountryContext>
    </PreviewContext>
  );
}
