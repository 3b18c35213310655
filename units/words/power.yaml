# Words for power that people type, beside CLDR's. docs/formatting.md says where they come from.
# CLDR's horsepower is the British one, but PS, cheval-vapeur and their like are metric.
extend: power
amend:
  METRIC_HORSEPOWER:
    translations:
      ar: { takes: horsepower }
      bg: { takes: horsepower }
      ca: { takes: horsepower }
      cs: { takes: horsepower }
      da: { takes: horsepower }
      de: { takes: horsepower }
      el: { takes: horsepower }
      es: { takes: horsepower }
      es-MX: { takes: [], symbol: CV, one: caballo de vapor, other: caballos de vapor }
      et: { takes: horsepower }
      fa: { takes: horsepower }
      fi: { takes: horsepower }
      fr: { takes: horsepower }
      fr-CA: { takes: [] }
      he: { takes: horsepower }
      hr: { takes: horsepower }
      hu: { takes: horsepower }
      id: { takes: horsepower }
      it: { takes: horsepower, aliases: [CV] }
      ja: { takes: horsepower }
      ko: { takes: horsepower }
      lt: { takes: horsepower }
      lv: { takes: horsepower }
      nb: { takes: horsepower }
      nl: { takes: horsepower }
      pl: { takes: horsepower }
      pt: { takes: horsepower }
      ro: { takes: horsepower }
      ru: { takes: horsepower }
      sk: { takes: horsepower }
      sl: { takes: horsepower }
      sr: { takes: horsepower }
      sv: { takes: horsepower }
      tr: { takes: horsepower }
      uk: { takes: horsepower }
      vi: { takes: horsepower }
      zh: { takes: horsepower }
      zh-Hant: { takes: horsepower }
  HORSEPOWER:
    translations:
      es-MX: { symbol: hp }
