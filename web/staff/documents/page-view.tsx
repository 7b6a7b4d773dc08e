import { VisuallyHidden } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { DecodedPage } from './decoded.js';

/** Safari draws nothing on a larger canvas. */
const mostCanvasPixels = 16_000_000;
const margin = 24;

interface PageViewProps {
  page: DecodedPage;
  label: string;
  /** At 1 the whole page fits. */
  zoom: number;
  quarterTurns: number;
  onDoubleClick(): void;
}

function pan({ currentTarget, buttons, pointerType, movementX, movementY }: PointerEvent): void {
  if (pointerType === 'mouse' && buttons === 1) currentTarget.parentElement?.scrollBy(-movementX, -movementY);
}

/** In a zoomed page the arrow keys scroll, and must not reach the shortcut that selects another answer. */
function stopArrowKeys(event: KeyboardEvent): void {
  if (event.key.startsWith('Arrow')) event.stopPropagation();
}

export function PageView({ page, label, zoom, quarterTurns, onDoubleClick }: PageViewProps): ReactNode {
  const { ref: frame, ...room } = useElementSize<HTMLDivElement>();
  const scroller = useRef<HTMLDivElement>(null);
  const holder = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<DecodedPage>();

  const [across, down] = quarterTurns % 2 === 0 ? [page.width, page.height] : [page.height, page.width];
  const scale = zoom * Math.max(0, Math.min((room.width - margin) / across, (room.height - margin) / down));

  // The old drawing stays, stretched, until the new one is finished.
  useEffect(() => {
    if (scale === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    const resolution = Math.min(scale * devicePixelRatio, Math.sqrt(mostCanvasPixels / (page.width * page.height)));
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(page.width * resolution);
    canvas.height = Math.ceil(page.height * resolution);
    const end = (failed: boolean): void => {
      if (signal.aborted) return;
      holder.current?.replaceChildren(failed ? 'This page cannot be drawn.' : canvas);
      setDrawn(page);
    };
    page.draw(canvas, resolution, signal).then(
      () => end(false),
      () => end(true),
    );
    return () => controller.abort();
  }, [page, scale]);

  // Zooming keeps the same point in the middle of the view.
  const middle = useRef({ x: 0.5, y: 0.5 });
  useLayoutEffect(() => {
    if (!scroller.current) return;
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller.current;
    const { x, y } = middle.current;
    scroller.current.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
  }, [scale]);
  function noteMiddle({ scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight }: Element): void {
    middle.current = {
      x: (scrollLeft + clientWidth / 2) / scrollWidth,
      y: (scrollTop + clientHeight / 2) / scrollHeight,
    };
  }

  return (
    <div ref={frame} className="page-frame" aria-busy={drawn !== page}>
      <div
        ref={scroller}
        className="page-scroller"
        role="group"
        aria-label="Page"
        tabIndex={0}
        data-zoomed={zoom > 1 || undefined}
        onScroll={({ currentTarget }) => noteMiddle(currentTarget)}
        onKeyDown={zoom > 1 ? stopArrowKeys : undefined}
      >
        <div
          style={{ width: across * scale, height: down * scale }}
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={pan}
          onDoubleClick={onDoubleClick}
        >
          <div
            ref={holder}
            className="page"
            role="img"
            aria-label={label}
            style={{ width: page.width * scale, height: page.height * scale, rotate: `${quarterTurns * 90}deg` }}
          />
        </div>
      </div>
      <VisuallyHidden>{page.text}</VisuallyHidden>
    </div>
  );
}
