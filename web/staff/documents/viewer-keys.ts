import type { Shortcut } from '../shortcuts.js';

/** The page lists these, and the viewer listens for them. */
export const viewerKeys = {
  zoom: { keys: ['+', '-', '0'], does: 'Zoom in, zoom out, or fit the page' },
  rotate: { keys: ['t'], does: 'Rotate the page' },
  page: { keys: ['[', ']'], does: 'Previous or next page, or file' },
} satisfies Record<string, Shortcut>;
