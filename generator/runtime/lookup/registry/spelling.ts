/** Makes look-alike characters one: the mu signs and `u`, the ohm signs, the deltas, quotes, dots and spaces. */
export function normalize(text: string): string {
  if (/^[!-&(-~]*$/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[µμ](?=[\p{L}°℧])/gu, 'u')
    .replace(/μ/g, 'µ')
    .replace(/∆/g, 'Δ')
    .replace(/[º˚]/g, '°')
    .replace(/℃/g, '°C')
    .replace(/℉/g, '°F')
    .replace(/[⋅∙]/g, '·')
    .replace(/−/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]|''/g, '"')
    .replace(/′′/g, '″');
}

/** The key under which a normalized name matches in any letter case, with hyphens or spaces, and as `meter` or `metre`. */
export function fold(normalized: string): string {
  return normalized
    .toLowerCase()
    .replace(/[-_]/g, ' ')
    .replace(/(met|lit)re/g, '$1er');
}

/** Whether text has an operator or a power in it, and so can be read as an expression whatever else it spells. */
export function hasOperator(text: string): boolean {
  return /[/*·^⁰¹²³⁴⁵⁶⁷⁸⁹]/.test(text);
}
