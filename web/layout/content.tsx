import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import { Outlet, useLocation } from 'react-router';
import { Loading } from '../components/states.js';
import { t } from '../languages/translate.js';

export function SkipLink(): ReactNode {
  return (
    <a className="skip-link" href="#content">
      {t('nav.skip')}
    </a>
  );
}

/** Starts each page at its top, for the eye and for the keyboard, as a page load would. */
export function Content({ className }: { className: string }): ReactNode {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  useEffect(() => {
    scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, [pathname]);
  return (
    <main id="content" ref={main} tabIndex={-1} className={className}>
      <Suspense fallback={<Loading />}>
        <Outlet />
      </Suspense>
    </main>
  );
}
