export interface DecodedPage {
  width: number;
  height: number;
  /** The page's text, for screen readers. It is empty for a photo. */
  text: string;
  /** Draws onto a canvas that is `scale` times the page's size. */
  draw(canvas: HTMLCanvasElement, scale: number, signal: AbortSignal): Promise<void>;
}

/** A PDF or a photo, ready to be drawn. */
export interface Decoded {
  pageCount: number;
  /** Pages are numbered from 1. */
  page(number: number): Promise<DecodedPage>;
}

/** The error's message is shown to the reviewer. */
export class UndecodableError extends Error {}
