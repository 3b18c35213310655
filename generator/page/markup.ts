import { printable } from '../diagnostics/printable.js';

/** HTML that is safe to write as it stands. Anything else that reaches a template is text. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A tag for templates: it escapes what is put in, and drops the template's own line breaks and indentation. */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(strings.map((part, position) => part.replace(/\n\s*/g, '') + sourceOf(values[position])).join(''));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  const lines = `${content}`.replaceAll('\t', ' ').split('\n').map(printable);
  return lines.join('\n').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
