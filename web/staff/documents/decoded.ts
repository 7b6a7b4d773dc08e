export interface DecodedPage {
  width: number;
  height: number;
  /** For screen readers. Only a PDF has any. */
  text: string;
  /** Draws onto a canvas that is `scale` times the page's size. */
  draw(canvas: HTMLCanvasElement, scale: number, signal: AbortSignal): Promise<void>;
}

/** A PDF or a photo, ready to be drawn. */
export interface Decoded {
  pageCount: number;
  /** From 1. */
  page(number: number): Promise<DecodedPage>;
}

/** Its message is for the reviewer. */
export class UndecodableError extends Error {}
