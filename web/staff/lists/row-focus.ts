const rowLinks = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('.row-link')];

/** The cursor of a list is the browser's own focus, so that Enter, Tab and screen readers agree with it. */
export function focusedRowIndex(): number {
  return rowLinks().findIndex((link) => link.closest('tr')?.contains(document.activeElement));
}

export function moveRowFocus(step: 1 | -1): void {
  rowLinks()[Math.max(focusedRowIndex() + step, 0)]?.focus();
}
