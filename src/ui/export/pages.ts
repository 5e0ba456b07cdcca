/** The most pages of a PDF, or frames of a GIF. */
export const MAX_PAGES = 60;

/** All of `iterates` if they fit, and otherwise evenly spaced ones, the first and the last among them. */
export function pagesOf<Iterate>(iterates: readonly Iterate[]): readonly Iterate[] {
  if (iterates.length <= MAX_PAGES) return iterates;
  return Array.from(
    { length: MAX_PAGES },
    (_, i) => iterates[Math.round((i * (iterates.length - 1)) / (MAX_PAGES - 1))],
  );
}
