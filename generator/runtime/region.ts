import { withIntl } from './locale.js';
import { isPack, type Locale, tagOf } from './pack.js';
import { show, UnitError } from './unit-error.js';

/** What a locale says of its reader's units, by UTS 35, part 6. */
export interface LocalePreferences {
  readonly region: string;
  /** From `-u-ms-`: `metric`, `us` or `imperial`. */
  readonly system: string | undefined;
  /** From `-u-mu-`: the `bcp47` of a temperature scale. */
  readonly scale: string | undefined;
}

/** The region whose lists stand for each system that a tag can ask for. */
export const HOME_REGIONS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['metric', 'default'],
  ['us', 'US'],
  ['imperial', 'GB'],
]);

const TAG = /^([a-z]{2,3}|[a-z]{5,8})(?:-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?((?:-[a-z\d]{1,8})*)$/i;

export function localePreferences(locale: Locale = 'en'): LocalePreferences {
  const tag = tagOf(locale);
  const [, language, named, rest = ''] = TAG.exec(tag.toLowerCase()) ?? [];
  if (!language) {
    throw new UnitError('invalid-quantity', `Cannot use the locale ${show(tag)}: it is no tag such as "en-GB"`);
  }
  const keys = /-u((?:-[a-z\d]{2,8})+)/.exec(rest.replace(/-x-.*/, ''))?.[1] ?? '';
  const region = /-rg-([a-z]{2})[a-z\d]{1,4}\b/.exec(keys)?.[1] ?? named ?? likelyRegion(language, tag, locale);
  const system = /-ms-(metric|ussystem|uksystem)\b/.exec(keys)?.[1];
  return {
    region: region.toUpperCase().replace('UK', 'GB'),
    system: system?.replace('uksystem', 'imperial').replace('system', ''),
    scale: /-mu-([a-z]{3,8})\b/.exec(keys)?.[1],
  };
}

/** The system of a region's everyday measures, by CLDR's measurement data. */
export function systemIn(region: string): string {
  return /^(?:US|LR)$/.test(region) ? 'us' : /^(?:GB|MM)$/.test(region) ? 'imperial' : 'metric';
}

function likelyRegion(language: string, tag: string, locale: Locale): string {
  if (language === 'en') return 'US';
  if (isPack(locale) && locale.region) return locale.region;
  if (typeof Intl === 'undefined' || !Intl.Locale) {
    const message = `The region of ${show(tag)} needs Intl.Locale, which this engine lacks. Add it to the tag, or use a pack`;
    throw new UnitError('invalid-quantity', message);
  }
  return withIntl(tag, () => new Intl.Locale(tag).maximize().region) ?? 'default';
}
