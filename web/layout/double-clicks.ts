const controls = 'a, button, label, [type="checkbox"], [type="radio"], [role="menuitem"]';

/**
 * The first click of a double click can put another control under the pointer, such as the next answer's Accept or a
 * dialog's confirm button. So the second counts only inside `data-repeatable`, which marks paging, zooming and the like.
 */
export function ignoreSecondClick(event: MouseEvent): void {
  const control = event.detail > 1 && event.target instanceof Element && event.target.closest(controls);
  if (!control || control.closest('[data-repeatable]')) return;
  event.preventDefault();
  event.stopPropagation();
}
