# Words for length that people type, beside CLDR's. docs/formatting.md says where they come from.
extend: length
amend:
  MILLIMETER:
    translations:
      ar: { aliases: [ملم, ملليمتر, مليمترات] }
      bg: { aliases: [мм] }
      de: { aliases: [Millimetern] }
      ja: { aliases: [ミリ] }
      vi: { aliases: [mi-li-mét] }
      zh: { aliases: [公釐] }
  CENTIMETER:
    translations:
      ar: { aliases: [سنتيمترات, سنتمتر] }
      bg: { aliases: [см] }
      de: { aliases: [Zentimetern] }
      hi: { aliases: [सेमी, सेन्टीमीटर] }
      id: { aliases: [senti] }
      ja: { aliases: [センチ] }
      ko: { aliases: [센티, 센치, 센치미터] }
      tr: { aliases: [santim] }
      vi: { aliases: [xăng-ti-mét] }
      zh: { aliases: [公分, 釐米] }
  METER:
    translations:
      ar: { aliases: [مترا] }
      bg: { aliases: [м] }
      cs: { aliases: [metrech] }
      de: { aliases: [Metern] }
      es: { aliases: [mts, mt] }
      pt: { aliases: [mts] }
      zh: { aliases: [公尺] }
  KILOMETER:
    translations:
      ar: { aliases: [كيلو متر, كلم] }
      bg: { aliases: [км] }
      de: { aliases: [Kilometern] }
      it: { aliases: [kilometro, kilometri] }
      ja: { aliases: [キロ] }
      ko: { aliases: [킬로, 키로, 키로미터] }
      pt: { aliases: [quilómetro, quilómetros] }
      vi: { aliases: [cây số, ki-lô-mét] }
      zh: { aliases: [千米] }
  INCH:
    translations:
      ar: { aliases: [إنش, بوصات] }
      es: { aliases: [pulg] }
      zh: { aliases: [吋, 英吋] }
  FOOT:
    translations:
      ar: { aliases: [أقدام] }
      de: { aliases: [Fuss] }
      hi: { aliases: [फीट, फुट] }
      zh: { aliases: [呎] }
  MILE:
    translations:
      pl: { aliases: [milę] }
      ru: { aliases: [милю] }
      zh: { aliases: [哩] }
