/** An exam seldom counts with the homework, so an assignment that becomes one cannot stay in the first category unasked. */
export function mustChooseCategory(
  categories: readonly { key: string }[],
  present: { timeLimitMinutes?: number | null; categoryKey?: string },
  willBeTimed: boolean,
): boolean {
  return (
    willBeTimed && !present.timeLimitMinutes && categories.length > 1 && present.categoryKey === categories[0]?.key
  );
}
