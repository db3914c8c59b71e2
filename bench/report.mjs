export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const medianOf = (results, key) => median(results.map((result) => result[key]));

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const whole = (value) => Math.round(value).toLocaleString('en');

export const ratio = (value) => `${value.toFixed(value < 2 ? 2 : 1)}×`;

/** Progress goes to the error stream, so that the output is Markdown alone. */
export const progress = (text) =>
  console.error(`${process.uptime().toFixed().padStart(4)} s  ${text}`);

export function printTable(title, head, rows) {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`### ${title}\n\n${[head, rule, ...rows].map(line).join('\n')}\n`);
}
