export interface Result {
  work: string;
  value: number;
  unit: string;
  /** What the value is compared with, in the same unit. The target then applies to their ratio. */
  against?: { name: string; value: number };
  target?: { atLeast: number } | { atMost: number };
  /** The size of the table, for the chart. */
  rows?: number;
}

export function holds({ value, against, target }: Result): boolean | undefined {
  const figure = value / (against?.value ?? 1);
  return target && ('atLeast' in target ? figure >= target.atLeast : figure <= target.atMost);
}

const shown = (value: number): string => Number(value.toPrecision(value < 1000 ? 3 : 4)).toLocaleString('en');

export function cellsOf(result: Result): string[] {
  const { work, value, unit, against, target, rows } = result;
  const bound = target && ('atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`);
  return [
    rows ? `${rows.toLocaleString('en')} rows: ${work}` : work,
    `${shown(value)} ${unit}`,
    against ? `${(value / against.value).toFixed(2)} × ${against.name} (${shown(against.value)})` : '',
    bound ? `${bound}: ${holds(result) ? 'holds' : 'MISSED'}` : '',
  ];
}
