import { Button } from '@mantine/core';
import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SellerLink } from '../../client/index.js';
import { textOf } from '../answers/form.js';
import { Panel, Row } from '../components/panel.js';
import { rich, t } from '../languages/translate.js';

function LinkRow({ link: { label, labels, url } }: { link: SellerLink }): ReactNode {
  const step = textOf(labels ?? label);
  return (
    <Row title={<bdi>{step}</bdi>} detail={rich('link.leadsTo', { host: <b>{new URL(url).host}</b> })}>
      <Button
        component="a"
        href={url}
        target="_blank"
        rel="noopener noreferrer"
        size="xs"
        rightSection={<ArrowUpRight size={14} />}
        aria-label={t('common.actionOn', { action: t('link.open'), label: step })}
      >
        {t('link.open')}
      </Button>
    </Row>
  );
}

/** Pages of other sites that wait for the seller, such as an identity provider's. */
export function WaitingLinks({ links = [] }: { links?: SellerLink[] }): ReactNode {
  if (links.length === 0) return null;
  return (
    <Panel title={t('link.title', { count: links.length })} rows>
      {links.map((link, index) => (
        <LinkRow key={index} link={link} />
      ))}
    </Panel>
  );
}
