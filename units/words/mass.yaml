# Words for mass that people type, beside CLDR's. docs/formatting.md says where they come from.
# `takes` gives a unit the words that CLDR has for another: to CLDR a tonnellata is the short ton.
extend: mass
amend:
  MILLIGRAM:
    translations:
      ar: { aliases: [ملغ, ملجم, مجم, ملليجرام, مليجرام] }
      bg: { aliases: [мг] }
  GRAM:
    translations:
      ar: { aliases: [جرام, جرامات, جم, غم] }
      bg: { aliases: [г, гр] }
      cs: { aliases: [gr] }
      de: { aliases: [gr] }
      es: { aliases: [gr] }
      fr: { aliases: [gr] }
      id: { aliases: [gr] }
      it: { aliases: [gr] }
      ko: { aliases: [그람] }
      nl: { aliases: [gr] }
      pl: { aliases: [gr] }
      pt: { aliases: [gr] }
      ru: { aliases: [гр, граммов] }
      sv: { aliases: [gr] }
      tr: { aliases: [gr] }
      uk: { aliases: [гр] }
      vi: { aliases: [gr] }
      zh: { aliases: [公克] }
  DECAGRAM:
    translations:
      cs: { aliases: [dkg, deka, dekagramů] }
      de: { aliases: [dkg, Deka, Dekagramm] }
      pl: { aliases: [dkg, deko, deka, dekagramy, dekagramów] }
  KILOGRAM:
    translations:
      ar: { aliases: [كيلو, كيلوجرام, كيلوغرامات, كيلو جرام, كيلو غرام, كجم, كلغ] }
      bg: { aliases: [кг, кило, кила] }
      cs: { aliases: [kila] }
      hi: { aliases: [किलो, केजी] }
      it: { aliases: [chilo, chili, kili, kilogrammo, kilogrammi] }
      ja: { aliases: [キロ] }
      ko: { aliases: [킬로, 키로, 키로그램, 킬로그람] }
      nl: { aliases: [kilo's] }
      pt: { aliases: [quilo, quilos] }
      ru: { aliases: [кило] }
      uk: { aliases: [кіло] }
      vi: { aliases: [ký, kí, ki-lô-gam, ký lô] }
      zh: { aliases: [公斤] }
  TONNE:
    translations:
      am: { takes: ton }
      ar: { takes: ton }
      bg: { aliases: [т, тон, тона] }
      bn: { takes: ton }
      ca: { takes: ton }
      cs: { aliases: [tunu] }
      en-AU: { takes: ton }
      en-GB: { takes: ton }
      es: { aliases: [ton] }
      es-MX: { takes: ton }
      fa: { takes: ton }
      fil: { takes: ton }
      gu: { takes: ton }
      he: { takes: ton }
      hi: { takes: ton }
      id: { aliases: [ton] }
      it: { takes: ton, aliases: [ton] }
      kn: { takes: ton }
      ko: { takes: ton }
      lt: { takes: ton }
      lv: { takes: ton }
      ml: { takes: ton }
      mr: { takes: ton }
      ms: { takes: ton, aliases: [ton] }
      my: { takes: ton }
      nl: { takes: ton, aliases: [ton] }
      pa: { aliases: [ਟਨ] }
      pl: { aliases: [tonę] }
      pt: { aliases: [tonelada, toneladas, ton] }
      ru: { aliases: [тонну] }
      sr: { takes: ton }
      ta: { takes: ton }
      te: { takes: ton }
      th: { takes: ton }
      uk: { takes: ton, aliases: [тонну] }
      ur: { takes: ton }
      vi: { takes: ton }
      zh: { aliases: [公噸], takes: ton }
  LONG_TON:
    translations:
      en-AU: { takes: ton }
      en-GB: { takes: ton }
  SHORT_TON:
    translations:
      pa: { symbol: tn }
      pt-PT: { symbol: tn }
  METRIC_POUND:
    translations:
      de: { aliases: [Pfund, Pfd.] }
