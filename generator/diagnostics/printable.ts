/** What a terminal acts on, and what ends or reorders a line. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Users' text with each control character written as its JSON escape. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A line of a file with one stand-in for each control character, so that marks under it stay in their columns. */
export function printableInPlace(line: string): string {
  return line.replace(CONTROLS, (control) => (control === '\t' ? '→' : '�'));
}
