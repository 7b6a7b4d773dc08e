import { ActionIcon, Box, Button, Group, Loader } from '@mantine/core';
import {
  ChevronLeft,
  ChevronRight,
  Download,
  FileWarning,
  Lock,
  RotateCw,
  ShieldAlert,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { StoredFile } from '../../../client/index.js';
import { scanNoteOf, sizeOf } from '../../answers/files/own-files.js';
import { IconButton } from '../../components/buttons.js';
import { Empty } from '../../components/states.js';
import { Hint, OneLine } from '../../components/text.js';
import { describeFailure } from '../../data/errors.js';
import { useUser } from '../../data/session.js';
import { type Shortcut, useShortcuts } from '../shortcuts.js';
import { PageView } from './page-view.js';
import { useContent, useDecoded } from './use-decoded.js';

/** The viewer handles these keys itself. They are exported so that the application's page can list them. */
export const viewerKeys = {
  zoom: { keys: ['+', '-', '0'], does: 'Zoom in, zoom out, or fit the page' },
  rotate: { keys: ['t'], does: 'Rotate the page' },
  page: { keys: ['[', ']'], does: 'Previous or next page, or file' },
} satisfies Record<string, Shortcut>;

const zooms = [1, 1.5, 2, 3, 4, 6];

interface DocumentViewerProps {
  file: StoredFile;
  /** The files of the same answer. Their pages follow one another. */
  among: StoredFile[];
  title: string;
  onShow(file: StoredFile): void;
}

export function DocumentViewer({ file, among, title, onShow }: DocumentViewerProps): ReactNode {
  const { may } = useUser();
  const [pageNumber, setPageNumber] = useState(1);
  const [zoomStep, setZoomStep] = useState(0);
  const [quarterTurns, setQuarterTurns] = useState(0);
  const withheld = scanNoteOf(file);
  const content = useContent(file, may.approve && !withheld);
  const { page, pageCount = 1, failure } = useDecoded(file, content.data, pageNumber);
  const position = among.indexOf(file);

  function leafing(by: number): (() => void) | undefined {
    const neighbour = among[position + by];
    if (pageNumber + by >= 1 && pageNumber + by <= pageCount) return () => setPageNumber(pageNumber + by);
    return neighbour && (() => onShow(neighbour));
  }
  const zooming = (step: number): (() => void) | undefined =>
    page && zooms[step] ? () => setZoomStep(step) : undefined;
  const [previous, next] = [leafing(-1), leafing(1)];
  const [zoomIn, zoomOut, fit] = [zooming(zoomStep + 1), zooming(zoomStep - 1), zooming(0)];
  const rotate = page && (() => setQuarterTurns((quarterTurns + 1) % 4));
  useShortcuts([
    { ...viewerKeys.zoom, run: (index) => [zoomIn, zoomOut, fit][index]?.() },
    // On many keyboards + needs Shift, and this is the same key without it.
    { ...viewerKeys.zoom, keys: ['='], run: zoomIn },
    { ...viewerKeys.rotate, run: rotate },
    { ...viewerKeys.page, run: (index) => [previous, next][index]?.() },
  ]);

  function body(): ReactNode {
    if (!may.approve) return <Empty icon={Lock} title="Only reviewers can open documents" />;
    if (withheld)
      return (
        <Empty icon={ShieldAlert} title="This file cannot be opened">
          {withheld}
        </Empty>
      );
    if (content.error) {
      const retry = (
        <Button variant="default" onClick={() => void content.refetch()}>
          Try again
        </Button>
      );
      return (
        <Empty icon={FileWarning} title="This file could not be loaded" action={retry}>
          {describeFailure(content.error)}
        </Empty>
      );
    }
    if (failure)
      return (
        <Empty icon={FileWarning} title="This file cannot be shown">
          {failure} You can download it, or ask for another.
        </Empty>
      );
    if (!page) return <Loader role="status" aria-label="Loading" aria-busy color="gray" size="sm" m="auto" />;
    return (
      <PageView
        key={pageNumber}
        page={page}
        label={`${file.name}, page ${pageNumber} of ${pageCount}`}
        zoom={zooms[zoomStep] ?? 1}
        quarterTurns={quarterTurns}
        onDoubleClick={() => setZoomStep(zoomStep === 0 ? 2 : 0)}
      />
    );
  }

  const place = [
    among.length > 1 && `File ${position + 1} of ${among.length}`,
    pageCount > 1 && `Page ${pageNumber} of ${pageCount}`,
  ];
  return (
    <section className="panel viewer" aria-label="Document">
      <Group className="viewer-bar" gap="6px 12px">
        <Box flex="1 1 9rem" miw={0}>
          <Box fw={600}>
            <OneLine>{title}</OneLine>
          </Box>
          <Hint truncate>
            {[...place, sizeOf(file.size)].filter(Boolean).join(' · ')} · <bdi>{file.name}</bdi>
          </Hint>
        </Box>
        <Group gap={6}>
          {(previous ?? next) && (
            <ActionIcon.Group>
              <IconButton icon={ChevronLeft} label="Previous page" title="Previous page ([)" onClick={previous} />
              <IconButton icon={ChevronRight} label="Next page" title="Next page (])" onClick={next} />
            </ActionIcon.Group>
          )}
          <ActionIcon.Group>
            <IconButton icon={ZoomOut} label="Zoom out" title="Zoom out (-)" onClick={zoomOut} />
            <IconButton icon={ZoomIn} label="Zoom in" title="Zoom in (+)" onClick={zoomIn} />
          </ActionIcon.Group>
          <IconButton icon={RotateCw} label="Rotate" title="Rotate (T)" onClick={rotate} />
          {content.data && (
            <ActionIcon
              component="a"
              href={`/admin/vendor/files/${file.id}`}
              download
              variant="default"
              size={30}
              aria-label="Download"
              title="Download"
            >
              <Download size={16} />
            </ActionIcon>
          )}
        </Group>
      </Group>
      <div className="viewer-body">{body()}</div>
    </section>
  );
}
