import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import './styles/colors.css';
import './styles/layout.css';
import './styles/components.css';
import './styles/answers.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Toaster } from 'sonner';
import { queryClient } from './data/query-client.js';
import { t, useLanguage } from './languages/translate.js';
import { ErrorBoundary } from './layout/error-boundary.js';
import { AppRoutes } from './routes.js';
import { theme, themeVariables } from './styles/theme.js';

function App(): ReactNode {
  useLanguage();
  return (
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <ErrorBoundary>
        <QueryClientProvider client={queryClient}>
          <BrowserRouter basename="/app">
            <AppRoutes />
          </BrowserRouter>
        </QueryClientProvider>
      </ErrorBoundary>
      {/* At the bottom, a message would cover the button that sends a form. */}
      <Toaster position="top-center" theme="system" visibleToasts={3} containerAriaLabel={t('page.notifications')} />
    </MantineProvider>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
