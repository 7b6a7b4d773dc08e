import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import './look/colors.css';
import './look/frame.css';
import './look/parts.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { Toaster } from 'sonner';
import { CrashBoundary } from './frame/crash-boundary.js';
import { theme, themeVariables } from './look/theme.js';
import { AppRoutes } from './routes.js';
import { cache } from './service/cache.js';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <CrashBoundary>
        <QueryClientProvider client={cache}>
          <BrowserRouter basename="/app">
            <AppRoutes />
          </BrowserRouter>
        </QueryClientProvider>
      </CrashBoundary>
      <Toaster theme="system" visibleToasts={3} />
    </MantineProvider>
  </StrictMode>,
);
