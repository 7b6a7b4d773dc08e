import type { Result } from './result.js';

const colours = ['#3b5bdb', '#1098ad', '#2f9e44', '#e8590c', '#9c36b5', '#c2255c', '#5c940d', '#e67700', '#495057'];
const plot = { left: 70, right: 500, top: 40, bottom: 300 };

/** Each read's rate against the number of rows, as SVG. */
export function chartOf(results: Result[]): string {
  const rates = results.filter(({ rows, unit }) => rows && unit === '/s');
  const sizes = [...new Set(rates.map(({ rows }) => rows!))];
  const step = Math.ceil(Math.max(1, ...rates.map(({ value }) => value)) / 500) * 100;
  const x = (rows: number): number =>
    plot.left + 40 + (sizes.indexOf(rows) * (plot.right - plot.left - 80)) / Math.max(sizes.length - 1, 1);
  const y = (rate: number): number => Math.round(plot.bottom - (rate / (5 * step)) * (plot.bottom - plot.top));
  const text = (left: number, top: number, words: string, more = ''): string =>
    `<text x="${left}" y="${top}" ${more}>${words}</text>`;

  const grid = [0, 1, 2, 3, 4, 5].map((line) => {
    const top = y(line * step);
    return `<path d="M${plot.left} ${top}H${plot.right}" stroke="#dee2e6"/>${text(plot.left - 8, top + 4, `${line * step}`, 'text-anchor="end"')}`;
  });
  const axis = sizes.map((rows) =>
    text(x(rows), plot.bottom + 22, `${rows.toLocaleString('en')} rows`, 'text-anchor="middle"'),
  );
  const largest = rates.filter(({ rows }) => rows === sizes.at(-1)).toSorted((a, b) => b.value - a.value);
  const lines = largest.map(({ work }, index) => {
    const colour = colours[index % colours.length];
    const points = rates.filter((result) => result.work === work).map(({ rows, value }) => [x(rows!), y(value)]);
    const dots = points.map(([left, top]) => `<circle cx="${left}" cy="${top}" r="3" fill="${colour}"/>`).join('');
    const label = text(plot.right + 16, plot.top + 12 + index * 22, work, `fill="${colour}"`);
    return `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>${dots}${label}`;
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 340" font-family="sans-serif" font-size="13" fill="#343a40">',
    '<rect width="700" height="340" fill="#fff"/>',
    text(20, 22, 'Answers a second, 16 clients', 'font-weight="bold"'),
    ...[...grid, ...axis, ...lines],
    '</svg>\n',
  ].join('\n');
}
