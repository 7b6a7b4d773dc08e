import { Group, Loader, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SlugAvailability } from '../../../client/index.js';
import { businessLabels } from '../../components/business.js';
import { SmallButton } from '../../components/buttons.js';
import { api } from '../../data/api.js';
import { fieldErrorsOf } from '../../data/errors.js';
import { t } from '../../languages/translate.js';
import slugify from '@sindresorhus/slugify';

export function slugOf(businessName: string): string {
  return slugify(businessName, { decamelize: false }).slice(0, 255).replace(/-+$/, '');
}

export function useSlugCheck(slug: string, isSettled = true): UseQueryResult<SlugAvailability> {
  return useQuery({
    queryKey: ['slug', slug],
    queryFn: ({ signal }) => api.applications.checkSlug(slug, { signal }),
    enabled: slug !== '' && isSettled,
  });
}

interface SlugFieldProps {
  value: string;
  error?: string;
  /** What the draft says of this very slug, once it is saved. Only that tells a reserved slug from a taken one. */
  saved?: { refusal?: string };
  onChange(slug: string): void;
}

export function SlugField({ value, error, saved, onChange }: SlugFieldProps): ReactNode {
  const slug = value.trim();
  const [settled] = useDebouncedValue(slug, 250);
  const check = useSlugCheck(slug, slug === settled);
  const { available, suggestions = [] } = check.data ?? {};
  const checking = slug !== '' && check.isPending;

  const hint = available ? (
    <Text span inherit c="var(--good)">
      {t('slug.free')}
    </Text>
  ) : available === false ? (
    <Text span inherit c="var(--warn)">
      {saved ? t('slug.taken') : t('slug.unavailable')}
    </Text>
  ) : (
    t('slug.hint')
  );
  const reserved = available === false ? saved?.refusal : undefined;
  // A new name or a suggestion changes the slug without an edit here, so the live check overrides an older error.
  const fault = fieldErrorsOf(check.error).slug ?? reserved ?? (check.data || checking ? undefined : error);

  return (
    <div>
      <TextInput
        name="slug"
        label={businessLabels().slug}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        error={fault}
        description={!fault && <span aria-live="polite">{hint}</span>}
        rightSection={
          checking ? <Loader size={14} color="gray" /> : available ? <Check size={16} color="var(--good)" /> : <span />
        }
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
      />
      {suggestions.length > 0 && (
        <Group gap={6} mt={8} role="group" aria-label={t('slug.suggestions')}>
          {suggestions.map((suggestion) => (
            <SmallButton key={suggestion} maw="100%" onClick={() => onChange(suggestion)}>
              {suggestion}
            </SmallButton>
          ))}
        </Group>
      )}
    </div>
  );
}
