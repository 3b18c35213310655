// Numbers as the quick reader takes them: a whole number over another, with at most 15 digits, which doubles hold exactly.

/** Filled in by `scanNumeral`, so that reading a number allocates nothing. */
export interface QuickNumeral {
  top: number;
  bottom: number;
  end: number;
  /** The number of the same form that stands for it in a sample. */
  form: typeof DECIMAL_FORM | typeof FRACTION_FORM | typeof MIXED_FORM;
}

/** A locale's marks, as character codes. */
export interface NumberMarks {
  readonly point: number;
  readonly group: number;
}

export const DECIMAL_FORM = '1';
export const FRACTION_FORM = '1/2';
export const MIXED_FORM = '1 1/2';

export const SPACE_CODE: number = 32;
const SLASH_CODE = 47;
const ZERO_CODE = 48;
const MAX_QUICK_DIGITS = 15;

/** Reads `12`, `1,234.5`, `3/4` or `12 3/4` into `out`. False if there is no such number. */
export function scanNumeral(text: string, start: number, { point, group }: NumberMarks, out: QuickNumeral): boolean {
  let at = start;
  let digits = 0;
  let scale = 0;
  let code = 0;
  for (; at < text.length; at++) {
    code = text.charCodeAt(at);
    if (isDigitCode(code)) {
      digits = digits * 10 + (code - ZERO_CODE);
      scale *= 10;
    } else if (code === point && !scale && at > start) scale = 1;
    else if (code !== group || scale || !separatesGroups(text, start, at)) break;
  }
  out.top = digits;
  out.bottom = scale || 1;
  out.end = at;
  out.form = DECIMAL_FORM;
  const mayGoOn = !scale && (code === SLASH_CODE || code === SPACE_CODE) && isDigitCode(codeAt(text, at + 1));
  return at > start && at - start <= MAX_QUICK_DIGITS && (!mayGoOn || scanFraction(text, start, out));
}

const QUICK_FRACTION = /(?:(\d{1,6}) )?(\d{1,6})\/(\d{1,6})(?!\d)/y;

/** False for a mixed number that the full reader refuses, such as `1 5/4`. Other text leaves `out` as it is. */
function scanFraction(text: string, start: number, out: QuickNumeral): boolean {
  QUICK_FRACTION.lastIndex = start;
  const found = QUICK_FRACTION.exec(text);
  if (!found) return true;
  const [whole, above, below] = [found[1], Number(found[2]), Number(found[3])];
  out.top = Number(whole ?? 0) * below + above;
  out.bottom = below;
  out.end = QUICK_FRACTION.lastIndex;
  out.form = whole ? MIXED_FORM : FRACTION_FORM;
  return whole ? above < below : below > 0;
}

/** Whether exactly three digits follow, after up to three that start the number or after another such group. */
function separatesGroups(text: string, start: number, at: number): boolean {
  const isFirst = at > start && at - start <= 3 && text.charCodeAt(start) !== ZERO_CODE;
  const digitAt = (offset: number): boolean => isDigitCode(codeAt(text, at + offset));
  return (
    (isFirst || (at - start > 4 && text[at - 4] === text[at])) && digitAt(1) && digitAt(2) && digitAt(3) && !digitAt(4)
  );
}

/** Zero past the end, where `charCodeAt` would give NaN and V8 would drop its optimized code. */
export function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : 0;
}

export function isDigitCode(code: number): boolean {
  return code >= ZERO_CODE && code <= ZERO_CODE + 9;
}
