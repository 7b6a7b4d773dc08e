import { Code } from '@mantine/core';
import { ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../../../components/states.js';

export function NotSetUp(): ReactNode {
  return (
    <Empty icon={ListPlus} title="Sanctions screening is not set up">
      Whoever runs this service loads lists with <Code>sanctions load</Code>, or has them fetched daily with{' '}
      <Code>SANCTIONS_DOWNLOAD</Code>. A check with <Code>provider: sanctions</Code> in the policy then screens sellers.
    </Empty>
  );
}
