import type { ReactNode } from 'react';
import type { Appeal } from '../../client/index.js';
import { Pill, type Tone } from '../components/notice.js';
import { type MessageKey, t } from '../languages/translate.js';

const states: Record<Appeal['state'], { tone: Tone; label: MessageKey }> = {
  open: { tone: 'info', label: 'appeal.state.open' },
  granted: { tone: 'good', label: 'appeal.state.granted' },
  refused: { tone: 'bad', label: 'appeal.state.refused' },
  withdrawn: { tone: 'neutral', label: 'appeal.state.withdrawn' },
};

const titles: Record<Appeal['against'], MessageKey> = {
  rejection: 'appeal.against.rejection',
  suspension: 'appeal.against.suspension',
  closing: 'appeal.against.closing',
};

export function AppealState({ state }: Pick<Appeal, 'state'>): ReactNode {
  return <Pill tone={states[state].tone}>{t(states[state].label)}</Pill>;
}

export const titleOf = ({ against }: Pick<Appeal, 'against'>): string => t(titles[against]);
