import load from 'libheif-js/libheif-wasm/libheif.js';
import wasmUrl from 'libheif-js/libheif-wasm/libheif.wasm?url';

/** A small file can claim any size, so pixels are limited. The limit admits the 48-megapixel photos of phones. */
const mostPixels = 64_000_000;

async function decode(content: Blob): Promise<ImageBitmap | null> {
  const { HeifDecoder } = load({ wasmBinary: await (await fetch(wasmUrl)).arrayBuffer() });
  const images = new HeifDecoder().decode(new Uint8Array(await content.arrayBuffer()));
  const image = images.find((each) => each.is_primary()) ?? images[0];
  if (!image || image.get_width() * image.get_height() > mostPixels) return null;
  const target = new ImageData(image.get_width(), image.get_height());
  const pixels = await new Promise<ImageData | null>((resolve) => image.display(target, resolve));
  return pixels && createImageBitmap(pixels);
}

onmessage = async ({ data }: MessageEvent<Blob>) => {
  const photo = await decode(data);
  postMessage(photo, { transfer: photo ? [photo] : [] });
};

// The decoder also fails inside a timer of its own, where no caller can catch it.
onunhandledrejection = (event) => {
  event.preventDefault();
  postMessage(null);
};
