import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Fact, Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { Hint, Prose } from '../../components/text.js';
import { api } from '../../data/api.js';

export function Disclosure({ id }: { id: string }): ReactNode {
  const query = useQuery({
    queryKey: ['disclosure', id],
    queryFn: ({ signal }) => api.vendors.disclosure(id, { signal }),
  });
  return (
    <Panel title="Disclosure">
      <Loaded query={query}>
        {({ lines }) => (
          <>
            <Hint mb={lines.length > 0 ? 'sm' : 0}>
              {lines.length > 0 ? 'What a storefront shows to buyers.' : 'None of its answers is public.'}
            </Hint>
            <dl className="facts">
              {lines.map(({ key, label, text }) => (
                <Fact key={key} label={label}>
                  <Prose>{text}</Prose>
                </Fact>
              ))}
            </dl>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
