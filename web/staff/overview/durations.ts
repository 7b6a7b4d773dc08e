const units = [
  { name: 'd', seconds: 86_400 },
  { name: 'h', seconds: 3_600 },
  { name: 'min', seconds: 60 },
];

/** The largest unit of which there are at least two. */
export function unitFor(seconds: number): { name: string; seconds: number } {
  return units.find((unit) => seconds >= 2 * unit.seconds) ?? { name: 's', seconds: 1 };
}

export function describeDuration(seconds: number | null): string {
  if (seconds === null) return '–';
  const unit = unitFor(seconds);
  return `${Number((seconds / unit.seconds).toFixed(1))} ${unit.name}`;
}
