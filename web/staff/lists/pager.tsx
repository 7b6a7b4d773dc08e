import { Group } from '@mantine/core';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { PageMetadata } from '../../../client/index.js';
import { IconButton } from '../../components/buttons.js';
import { Hint } from '../../components/text.js';

interface PagerProps {
  metadata: PageMetadata;
  /** True while the metadata is still that of the previous page. */
  stale: boolean;
  onChange(page: number, options?: { replace: boolean }): void;
}

/** Only ever scrolls up, and leaves room above the list for its heading and tabs. */
function showTopOf(list?: Element | null): void {
  if (list) scrollBy(0, Math.min(0, list.getBoundingClientRect().top - innerHeight / 2));
}

export function Pager({ metadata, stale, onChange }: PagerProps): ReactNode {
  const { page, totalPages, total, offset, limit, hasMore } = metadata;
  // The last page disappears when its rows leave the list.
  const pastTheEnd = total > 0 && page > totalPages;
  useEffect(() => {
    if (pastTheEnd && !stale) onChange(totalPages, { replace: true });
  }, [pastTheEnd, stale, totalPages, onChange]);

  const bar = useRef<HTMLDivElement>(null);
  const shownPage = useRef(page);
  useEffect(() => {
    if (page !== shownPage.current) showTopOf(bar.current?.parentElement);
    shownPage.current = page;
  }, [page]);

  if (totalPages <= 1 || pastTheEnd) return null;
  const [first, last, all] = [offset + 1, Math.min(offset + limit, total), total].map((count) =>
    count.toLocaleString('en'),
  );
  return (
    <Group ref={bar} gap="xs" px="md" py="xs" style={{ borderTop: '1px solid var(--line)' }} data-pager>
      <Hint mr="auto">
        {first}–{last} of {all}
      </Hint>
      <IconButton icon={ChevronLeft} label="Previous page" onClick={page > 1 ? () => onChange(page - 1) : undefined} />
      <IconButton icon={ChevronRight} label="Next page" onClick={hasMore ? () => onChange(page + 1) : undefined} />
    </Group>
  );
}
