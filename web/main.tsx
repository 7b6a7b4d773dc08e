import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import './styles/colors.css';
import './styles/layout.css';
import './styles/components.css';
import './styles/answers.css';
import './styles/messages.css';
import './styles/touch.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Toaster } from 'sonner';
import { queryClient } from './data/query-client.js';
import { t, useLanguage } from './languages/translate.js';
import { ignoreSecondClick } from './layout/double-clicks.js';
import { ErrorBoundary } from './layout/error-boundary.js';
import { PageKeeper } from './layout/kept-page.js';
import { AppRoutes } from './routes.js';
import { theme, themeVariables } from './styles/theme.js';

function App(): ReactNode {
  useLanguage();
  return (
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <ErrorBoundary>
        <QueryClientProvider client={queryClient}>
          <BrowserRouter basename="/app">
            <PageKeeper routes={(location) => <AppRoutes location={location} />} />
          </BrowserRouter>
        </QueryClientProvider>
      </ErrorBoundary>
      {/* At the bottom, a message would cover the button that sends a form. */}
      <Toaster position="top-center" theme="system" visibleToasts={3} containerAriaLabel={t('page.notifications')} />
    </MantineProvider>
  );
}

addEventListener('click', ignoreSecondClick, { capture: true });

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
