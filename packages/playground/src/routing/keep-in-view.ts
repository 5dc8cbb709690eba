/**
 * Scrolls a box to the middle of a row in it, unless that is in view.
 * Not `scrollIntoView`, which in a narrow window would take the page away from what is being typed.
 */
export function keepInView(box: Element | null, rowSelector: string): void {
  const row = box?.querySelector(rowSelector)?.getBoundingClientRect();
  if (!box || !row) return;
  const { top, bottom } = box.getBoundingClientRect();
  if (row.top < top || row.bottom > bottom) box.scrollBy({ top: (row.top + row.bottom - top - bottom) / 2 });
}
