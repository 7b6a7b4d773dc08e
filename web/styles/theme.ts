import {
  createTheme,
  type CSSVariablesResolver,
  defaultVariantColorsResolver,
  type MantineColorsTuple,
  type VariantColorsResolver,
} from '@mantine/core';
import { setup } from '../data/setup.js';

const hintBelow = { inputWrapperOrder: ['label', 'input', 'error', 'description'] };

const { palette } = setup;

const withBrandButtons: VariantColorsResolver = (input) => {
  const isPrimary = input.variant === 'filled' && (input.color ?? 'brand') === 'brand';
  if (!palette || !isPrimary) return defaultVariantColorsResolver(input);
  const { fill, hover, text } = palette.button;
  return { background: fill, hover, color: text, hoverColor: text, border: '1px solid var(--button-edge)' };
};

export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontSizes: { xs: '0.78125rem', sm: '0.875rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.375rem', lineHeight: '1.35' }, h2: { fontSize: '0.9375rem', lineHeight: '1.5' } },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  black: '#1a1c23',
  primaryColor: 'brand',
  primaryShade: 6,
  variantColorResolver: withBrandButtons,
  // prettier-ignore
  colors: {
    brand: (palette?.shades as MantineColorsTuple | undefined) ??
      ['#f0f1fe', '#e0e2fc', '#c5c8f8', '#b0b4f7', '#9ca1f5', '#6b6fe3', '#4f52d3', '#4244b8', '#363896', '#2b2d73'],
    red: ['#fef1f1', '#fde0e0', '#fac3c3', '#f7a3a3', '#f58a8a', '#e05252', '#c62f35', '#ab252b', '#8d1f24', '#6e1a1e'],
    gray: ['#f7f7f9', '#f0f1f4', '#e7e8ec', '#e2e3e8', '#d3d5dc', '#9a9eab', '#646876', '#4b4f5c', '#33363f', '#1a1c23'],
    dark: ['#e6e7eb', '#c3c5cd', '#9fa2ae', '#8b8e9a', '#34363f', '#292b32', '#202127', '#18191d', '#131417', '#0d0e10'],
  },
  components: {
    // Mantine asks the resolver only about a button that names its variant.
    Button: { defaultProps: { fw: 500, ...(palette && { variant: 'filled' }) } },
    TextInput: { defaultProps: { ...hintBelow, withAsterisk: false } },
    PasswordInput: { defaultProps: { ...hintBelow, withAsterisk: false } },
    Textarea: { defaultProps: hintBelow },
    NativeSelect: { defaultProps: hintBelow },
    Table: { defaultProps: { layout: 'fixed', verticalSpacing: 10, horizontalSpacing: 'sm' } },
  },
});

/** Mantine's own shades for these fall short of WCAG's contrast. */
const textColors = { '--mantine-color-error': 'var(--bad)', '--mantine-color-placeholder': 'var(--dimmed)' };

function accents(shade: number, wash: string, edge: string): Record<string, string> {
  return { '--accent': `var(--mantine-color-brand-${shade})`, '--accent-wash': wash, '--button-edge': edge };
}

export const themeVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { ...textColors, ...(palette && accents(7, 'var(--mantine-color-brand-0)', palette.button.lightEdge)) },
  dark: {
    ...textColors,
    ...(palette && accents(3, palette.darkWash, palette.button.darkEdge)),
    // For focus and ticks. `primaryShade` would lighten the red buttons too.
    ...(palette && { '--mantine-color-brand-filled': 'var(--mantine-color-brand-5)' }),
  },
});
