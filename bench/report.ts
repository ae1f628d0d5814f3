/** The middle one of some measurements. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** A target, marked if the figure misses it. */
export function verdict(figure: number, target: number | undefined, unit: string): string {
  if (target === undefined) return 'none';
  return figure <= target ? `${target}${unit}` : `**${target}${unit}, missed**`;
}

/** Prints a Markdown table. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}
