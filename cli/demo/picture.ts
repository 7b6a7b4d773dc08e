import { crc32, deflateSync } from 'node:zlib';

export type Color = [red: number, green: number, blue: number];

/** Just enough drawing for a specimen, which does not justify an image library. */
export interface Picture {
  rectangle(left: number, top: number, width: number, height: number, color: Color): void;
  disc(x: number, y: number, radius: number, color: Color): void;
  /** In capitals of 5 by 7 dots, each `dot` pixels wide. */
  text(text: string, left: number, top: number, dot: number, color: Color): void;
  toPng(): Buffer;
}

/** Each is a character and its seven rows. A row is one digit in base 32, whose five bits are its dots. */
const glyphs = `Aehhvhhh Buhhuhhu Cehggghe Duhhhhhu Evgguggv Fvgguggg Gehgnhhf Hhhhvhhh Ie44444e J72222ic Khikokih Lggggggv
  Mhrllhhh Nhpljhhh Oehhhhhe Puhhuggg Qehhhlid Ruhhukih Sfgge11u Tv444444 Uhhhhhhe Vhhhhha4 Whhhllrh Xhha4ahh Yhha4444
  Zv1248gv 0ehjlphe 14c4444e 2eh1248v 3u11e11u 426aiv22 5vgu11he 668guhhe 7v124888 8ehhehhe 9ehhf12c -000e000 .00000cc
  ,0000c48 /11248gg '4480000 ?eh12404`;
const font = new Map(
  glyphs.split(/\s+/).map(([character, ...rows]) => [character, rows.map((row) => parseInt(row, 32))]),
);

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

export function createPicture(width: number, height: number, background: Color): Picture {
  // As PNG wants it: each row starts with a zero, which stands for no filter.
  const rowBytes = 1 + width * 3;
  const pixels = Buffer.alloc(rowBytes * height);

  const rectangle: Picture['rectangle'] = (left, top, across, down, color) => {
    const [from, to] = [Math.min(left, width), Math.min(left + across, width)];
    for (let y = top; y < Math.min(top + down, height); y++) {
      pixels.fill(Buffer.from(color), y * rowBytes + 1 + from * 3, y * rowBytes + 1 + to * 3);
    }
  };
  rectangle(0, 0, width, height, background);

  return {
    rectangle,
    disc(x, y, radius, color) {
      for (let down = -radius; down <= radius; down++) {
        const half = Math.round(Math.sqrt(radius ** 2 - down ** 2));
        rectangle(x - half, y + down, half * 2, 1, color);
      }
    },
    text(text, left, top, dot, color) {
      for (const [place, character] of [...text.toUpperCase().normalize('NFD').replace(/\p{M}/gu, '')].entries()) {
        const rows = character === ' ' ? [] : (font.get(character) ?? font.get('?') ?? []);
        for (const [row, bits] of rows.entries()) {
          const columns = [0, 1, 2, 3, 4].filter((column) => bits & (16 >> column));
          for (const column of columns) rectangle(left + (place * 6 + column) * dot, top + row * dot, dot, dot, color);
        }
      }
    },
    toPng() {
      // After the size: 8 bits a channel, in RGB.
      const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
      header.writeUInt32BE(width, 0);
      header.writeUInt32BE(height, 4);
      const chunks = [
        pngChunk('IHDR', header),
        pngChunk('IDAT', deflateSync(pixels)),
        pngChunk('IEND', Buffer.alloc(0)),
      ];
      return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks]);
    },
  };
}
