import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { Page } from '../../components/page.js';
import { useOpenHitCount } from './hits/hit-queries.js';
import { HitsTab } from './hits/hits-tab.js';
import { ListWarnings } from './lists/list-warnings.js';
import { ListsTab } from './lists/lists-tab.js';
import { SearchTab } from './search-tab.js';

const tabs = { hits: HitsTab, search: SearchTab, lists: ListsTab };

export default function SanctionsPage({ tab }: { tab: keyof typeof tabs }): ReactNode {
  const openHits = useOpenHitCount();
  const Tab = tabs[tab];
  return (
    <Page title="Sanctions" lead="Sellers whose names are like an entry of a sanctions list. No seller is shown a hit.">
      <ListWarnings withLink={tab !== 'lists'} />
      <nav className="tabs" aria-label="Tabs">
        <NavLink to="/sanctions" end>
          Hits {openHits ? <span className="count">{openHits.toLocaleString('en')} open</span> : null}
        </NavLink>
        <NavLink to="/sanctions/search">Search</NavLink>
        <NavLink to="/sanctions/lists">Lists</NavLink>
      </nav>
      <Tab />
    </Page>
  );
}
