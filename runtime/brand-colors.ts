import { colord } from 'colord';
import type { Palette } from '../domain/languages/page-setup.js';

/** WCAG's relative luminance. colord's own is rounded to two places, which is too coarse for dark shades. */
function luminanceOf(color: string): number {
  const { r, g, b } = colord(color).toRgb();
  const linear = (part: number): number => (part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

function contrastOf(one: string, other: string): number {
  const [a = 1, b = 1] = [one, other].map((color) => luminanceOf(color) + 0.05);
  return Math.max(a / b, b / a);
}

/** The same hue, made lighter or darker. Contrast follows from luminance alone, so it is the same for every brand. */
function shadeOf(color: string, luminance: number): string {
  const at = (l: number): string => colord({ ...colord(color).toHsl(), l }).toHex();
  let [low, high] = [0, 100];
  while (high - low > 0.05) {
    const middle = (low + high) / 2;
    if (luminanceOf(at(middle)) < luminance) low = middle;
    else high = middle;
  }
  // Pure yellow is bright enough for the palest shade, and would glare as a background.
  return at(Math.max(high, luminance * 100));
}

/** The luminances of our default shades. The sixth contrasts with a dark page, and also with white text. */
const luminances = [0.9, 0.78, 0.6, 0.49, 0.39, 0.172, 0.12, 0.08, 0.055, 0.033];
const [white, black, darkSurface] = ['#ffffff', '#000000', '#18191d'];

/** A button gets the brand's colour itself. Links and focus rings get a shade with enough contrast. */
export function paletteOf(color: string): Palette {
  const text = contrastOf(color, white) >= 4.5 ? white : black;
  const edgeOn = (surface: string): string => (contrastOf(color, surface) >= 3 ? color : shadeOf(color, 0.172));
  return {
    shades: luminances.map((luminance) => shadeOf(color, luminance)),
    darkWash: shadeOf(color, 0.02),
    button: {
      fill: color,
      text,
      hover: colord(color)
        .lighten(text === white ? -0.06 : 0.06)
        .toHex(),
      lightEdge: edgeOn(white),
      darkEdge: edgeOn(darkSurface),
    },
  };
}
