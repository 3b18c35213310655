/** What stands between a piece of text and the one before it. `field` joins the fields of a clock or an ISO duration. */
export type Joiner = 'space' | 'comma' | 'and' | 'or' | 'plus' | 'dash' | 'to' | 'times' | 'tolerance' | 'field';

/** A joiner and the sign of the number after it. */
export interface Joint {
  readonly joiner: Joiner;
  readonly sign: string;
  readonly written: string;
}

const PATTERNS: readonly (readonly [Joiner, string])[] = [
  ['tolerance', ' ?(?:±|\\+/?-) ?'],
  ['and', ',? (?:and|&) '],
  ['or', ',? or | ?[;=|] ?'],
  ['comma', ', ?'],
  ['plus', ',? plus | ?\\+ ?'],
  ['to', '-? to |-to-| ?(?:~|\\.\\.\\.?|…) ?'],
  // A dash that leans on the number after it is that number's sign.
  ['dash', ' - |- ?'],
  ['times', ' ?[x×] ?'],
  ['space', ' ?'],
];

const AT_END = /* @__PURE__ */ anyAtEnd();

function anyAtEnd(): RegExp {
  return new RegExp(`(?:${PATTERNS.map(([, pattern]) => `(${pattern})`).join('|')})([+-]?)$`, 'i');
}

/** The longest joint that ends the text before a number. */
export function jointEnding(text: string): Joint {
  const [written = '', ...groups] = AT_END.exec(text.slice(-10)) ?? [];
  const [joiner = 'space'] = PATTERNS[groups.findIndex((group) => group !== undefined)] ?? [];
  return { joiner, sign: groups[PATTERNS.length] ?? '', written };
}
