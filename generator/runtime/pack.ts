/** A language's words for units: the default export of a file in `locales/`. */
export interface LocalePack {
  /** Decides digits, plural forms and the region. For another region, copy the pack: `{ ...de, tag: 'de-CH' }`. */
  readonly tag: string;
  /** The likely region of the language, which serves where the tag has none. */
  readonly region?: string;
}

/** A BCP 47 tag, or a pack. */
export type Locale = string | LocalePack;
