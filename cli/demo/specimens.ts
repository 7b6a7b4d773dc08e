import { type Color, createPicture } from './picture.js';

/** A made-up document. Letters outside Latin-1 show as question marks, and a picture has only capitals. */
export interface Specimen {
  title: string;
  fields?: Record<string, string>;
}

const disclaimer = 'Made for a demonstration. Not a real document.';

function pdfText(text: string, font: string, size: number, x: number, y: number): string {
  const escaped = text.replace(/[^ -~\xa0-\xff]/gu, '?').replace(/[\\()]/g, '\\$&');
  return `BT /${font} ${size} Tf ${x} ${y} Td (${escaped}) Tj ET`;
}

function pdfPage({ title, fields = {} }: Specimen, footer: string): string {
  const rows = Object.entries(fields).flatMap(([label, value], row) => [
    `0.4 g ${pdfText(label, 'Plain', 10, 72, 680 - row * 44)}`,
    `0 g ${pdfText(value, 'Plain', 14, 72, 662 - row * 44)}`,
  ]);
  return [
    `q 0.98 0.85 0.85 rg 0.82 0.57 -0.57 0.82 130 200 cm ${pdfText('SPECIMEN', 'Bold', 96, 0, 0)} Q`,
    '0.12 0.23 0.45 rg 0.12 0.23 0.45 RG 2 w 36 36 523 770 re S 72 724 451 2 re f',
    pdfText(title, 'Bold', 22, 72, 740),
    ...rows,
    `0.4 g ${pdfText(footer, 'Plain', 9, 72, 60)}`,
  ].join('\n');
}

/** An A4 page for each specimen. Its text is not compressed, so it can be searched for in the bytes. */
export function specimenPdf(...pages: Specimen[]): Buffer {
  const font = (name: string): string =>
    `<< /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`;
  const pageObject = (index: number): number => 3 + index * 2;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => `${pageObject(index)} 0 R`).join(' ')}]
/MediaBox [0 0 595 842] /Resources << /Font << /Plain ${font('Helvetica')} /Bold ${font('Helvetica-Bold')} >> >> >>`,
    ...pages.flatMap((page, index) => {
      const drawing = pdfPage(page, `${disclaimer} Page ${index + 1} of ${pages.length}.`);
      return [
        `<< /Type /Page /Parent 2 0 R /Contents ${pageObject(index) + 1} 0 R >>`,
        `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`,
      ];
    }),
  ];

  let pdf = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`;
  return Buffer.from(pdf + index + trailer, 'latin1');
}

/** An identity card with a blank portrait, and room for four fields. */
export function specimenPng({ title, fields = {} }: Specimen): Buffer {
  const card = createPicture(1_012, 638, [238, 242, 247]);
  const [navy, grey, white]: [Color, Color, Color] = [
    [31, 58, 115],
    [104, 114, 130],
    [255, 255, 255],
  ];
  card.rectangle(0, 0, 1_012, 104, navy);
  card.text(title, 40, 34, 5, white);
  card.rectangle(40, 144, 260, 330, [208, 216, 228]);
  card.disc(170, 270, 66, grey);
  card.disc(170, 474, 116, grey);
  card.rectangle(40, 474, 260, 120, [238, 242, 247]);
  for (const [row, [label, value]] of Object.entries(fields).slice(0, 4).entries()) {
    card.text(label, 340, 146 + row * 86, 2, grey);
    card.text(value, 340, 172 + row * 86, 4, navy);
  }
  card.text('SPECIMEN', 40, 506, 9, [200, 60, 60]);
  card.text(disclaimer, 40, 596, 2, grey);
  return card.toPng();
}
