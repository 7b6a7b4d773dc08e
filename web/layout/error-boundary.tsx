import { Button } from '@mantine/core';
import { RefreshCw } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Empty } from '../components/states.js';
import { t } from '../languages/translate.js';

/** The usual error is a page's script that could not be fetched, because the service was upgraded or is out of reach. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <main className="auth-layout">
        <Empty
          icon={RefreshCw}
          title={t('page.crashedTitle')}
          action={<Button onClick={() => location.reload()}>{t('page.reload')}</Button>}
        >
          {t('page.crashedText')}
        </Empty>
      </main>
    );
  }
}
