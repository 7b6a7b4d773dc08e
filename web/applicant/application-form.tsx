import { Button, Group, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Application, Submission } from '../../client/index.js';
import { businessLabels } from '../components/business.js';
import { ContactFields } from '../components/contact-fields.js';
import { Form } from '../components/form.js';
import { api } from '../data/api.js';
import { useDraft } from '../data/drafts.js';
import { queryClient } from '../data/query-client.js';
import { useUser } from '../data/session.js';
import { myApplicationsQuery } from '../data/user-queries.js';
import { SlugField, slugOf } from './slug-field.js';

type Typed = Submission & { slugEdited: boolean };

function startingFrom(latest: Application | undefined): Typed {
  const earlier = latest?.status === 'approved' ? undefined : latest;
  const {
    businessName = '',
    slug = '',
    businessEmail = '',
    businessPhone = '',
    businessDescription = '',
  } = earlier ?? {};
  return {
    businessName,
    slug,
    businessEmail,
    businessPhone,
    businessDescription,
    slugEdited: slug !== slugOf(businessName),
  };
}

/** Amends the user's latest application if it is pending, and otherwise makes a new one. */
export function ApplicationForm({ latest }: { latest?: Application }): ReactNode {
  const navigate = useNavigate();
  const draft = useDraft(`${useUser().id}:application:${latest?.id}:${latest?.revision}`, startingFrom(latest));
  const { slugEdited, ...business } = draft.value;
  const edit = (fields: Partial<Typed>): void => draft.set({ ...draft.value, ...fields });
  const amending = latest?.status === 'pending';

  async function send(): Promise<void> {
    const sent = await (amending ? api.applications.amend(latest.id, business) : api.applications.submit(business));
    draft.forget();
    queryClient.setQueryData(myApplicationsQuery.queryKey, (mine = []) => [
      sent,
      ...mine.filter(({ id }) => id !== sent.id),
    ]);
    await navigate('/application', { replace: true });
  }

  return (
    <Form noValidate onSubmit={send}>
      {({ errors, busy }) => (
        <>
          <TextInput
            name="businessName"
            label={businessLabels.businessName}
            value={business.businessName}
            error={errors.businessName}
            onChange={({ target: { value } }) =>
              edit({ businessName: value, ...(!slugEdited && { slug: slugOf(value) }) })
            }
            autoComplete="organization"
            dir="auto"
          />
          <SlugField
            value={business.slug}
            error={errors.slug}
            onChange={(slug) => edit({ slug, slugEdited: slug !== '' })}
          />
          <ContactFields value={business} errors={errors} onChange={edit} />
          <Group justify="space-between" mt={4}>
            <Text c="dimmed" size="xs">
              Your draft is saved on this device.
            </Text>
            <Group gap="xs" ml="auto">
              {latest && (
                <Button component={Link} to="/application" variant="default">
                  Back
                </Button>
              )}
              <Button type="submit" loading={busy}>
                {amending ? 'Send changes' : 'Submit application'}
              </Button>
            </Group>
          </Group>
        </>
      )}
    </Form>
  );
}
