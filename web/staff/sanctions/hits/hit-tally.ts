import type { StoredHit } from '../../../../client/index.js';
import { counted } from '../../../components/text.js';

const gravestFirst = ['confirmed', 'open', 'outdated', 'dismissed'] as const;

/** Such as "1 confirmed hit and 2 open hits". It is empty where there is none. */
export function tallyOf(hits: Pick<StoredHit, 'state'>[]): string {
  const counts = gravestFirst.flatMap((state) => {
    const count = hits.filter((hit) => hit.state === state).length;
    return count === 0 ? [] : counted(count, `${state} hit`);
  });
  return new Intl.ListFormat('en').format(counts);
}
