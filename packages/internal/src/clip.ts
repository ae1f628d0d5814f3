/** Cuts text that an error message quotes at 200 characters. */
export function clip(text: string): string {
  return text.length > 200 ? `${text.slice(0, 197)}...` : text;
}
