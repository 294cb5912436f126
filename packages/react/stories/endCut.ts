/** What plain truncation leaves. The stories and the playground show it for comparison. */
export function endCut(text: string, maxLength: number): string {
  const characters: string[] = [];
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (characters.push(segment) > maxLength)
      return `${characters.slice(0, Math.max(0, maxLength - 3)).join("")}...`;
  }
  return text;
}
