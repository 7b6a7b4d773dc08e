// The package's own types leave out its decoder.
declare module 'libheif-js/libheif-wasm/libheif.js' {
  interface HeifImage {
    get_width(): number;
    get_height(): number;
    is_primary(): boolean;
    display(target: ImageData, done: (filled: ImageData | null) => void): void;
  }

  export default function load(options: { wasmBinary: ArrayBuffer }): {
    /** Gives no images for a file that it cannot read. */
    HeifDecoder: new () => { decode(content: Uint8Array): HeifImage[] };
  };
}
