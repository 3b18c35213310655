# Words for volume that people type, beside CLDR's. docs/formatting.md says where they come from.
# A word for a spoon stands for the English one, so that the usage cooking gives it the size of the region.
extend: volume
amend:
  MILLILITER:
    translations:
      ar: { aliases: [مل, ملليلتر, ملليلترات] }
      bg: { aliases: [мл] }
      hi: { aliases: [एमएल] }
      ko: { aliases: [씨씨, 미리리터] }
  DECILITER:
    translations:
      cs: { aliases: [dcl] }
  LITER:
    translations:
      ar: { aliases: [لترات] }
      bg: { aliases: [л] }
      de: { aliases: [Litern] }
      es: { aliases: [lts] }
      ja: { aliases: [リッター] }
      pt: { aliases: [lts] }
      zh: { aliases: [公升] }
  TABLESPOON:
    translations:
      ar: { aliases: [ملاعق كبيرة, ملعقة طعام] }
      bg: { aliases: [с.л.] }
      cs: { aliases: [pl, PL, lžíci, polévková lžíce, polévkové lžíce, polévkových lžic] }
      de: { aliases: [Eßlöffel, Essl, Esslöffeln] }
      es: { aliases: [cdas, cucharada sopera, cucharadas soperas] }
      fr:
        aliases:
          - càs
          - c.à.s.
          - cs
          - c. à soupe
          - cuillerée à soupe
          - cuillerées à soupe
          - cuil. à soupe
          - cuiller à soupe
      hi: { aliases: [बड़ा चम्मच, बड़े चम्मच] }
      it: { aliases: [cucchiaio, cucchiai] }
      ja: { aliases: [大匙, おおさじ] }
      ko: { aliases: [큰술, 큰 술, 큰스푼] }
      nl: { aliases: [eetl] }
      pl: { aliases: [łyżka, łyżki, łyżek, łyżkę] }
      pt: { aliases: [colher (sopa), colheres (sopa)] }
      ru: { aliases: [ст.л., ст л, ст. ложка, ст. ложки, ст. ложек, столовых ложки, столовую ложку] }
      sk: { aliases: [PL, pl] }
      tr: { aliases: [çorba kaşığı] }
      uk: { aliases: [ст. л.] }
      vi: { aliases: [thìa canh] }
      zh: { aliases: [大匙, 湯匙] }
  TEASPOON:
    translations:
      ar: { aliases: [ملاعق صغيرة] }
      bg: { aliases: [ч.л., чаена лъжичка, чаени лъжички] }
      cs: { aliases: [čl, ČL, lžičku, čajová lžička, čajové lžičky, čajových lžiček] }
      de: { aliases: [Teel, Teelöffeln] }
      es: { aliases: [cdtas, cdita, cditas] }
      fr:
        aliases:
          - càc
          - c.à.c.
          - c. à café
          - cuillerée à café
          - cuillerées à café
          - cuil. à café
          - cuillère à thé
          - cuillères à thé
          - c. à thé
      hi: { aliases: [छोटा चम्मच] }
      it: { aliases: [cucchiaino, cucchiaini] }
      ja: { aliases: [小匙, こさじ] }
      ko: { aliases: [작은술] }
      pl: { aliases: [łyżeczkę] }
      pt: { aliases: [colher (chá), colheres (chá)] }
      ru: { aliases: [ч.л., ч. ложка, ч. ложки, ч. ложек, чайных ложки, чайную ложку] }
      sk: { aliases: [ČL, čl] }
      uk: { aliases: [ч. л.] }
      vi: { aliases: [thìa cà phê] }
      zh: { aliases: [小匙] }
  IMPERIAL_PINT:
    translations:
      en-AU: { takes: pint }
      en-CA: { takes: pint }
      en-GB: { takes: pint }
      fr-CA: { takes: pint }
  IMPERIAL_QUART:
    translations:
      fr-CA: { takes: quart }
  IMPERIAL_GALLON:
    translations:
      fr-CA: { takes: gallon }
  IMPERIAL_FLUID_OUNCE:
    translations:
      en-AU: { aliases: [fl oz, fluid ounce, fluid ounces] }
      fr-CA: { takes: fluid-ounce }
  PINT:
    translations:
      en-AU: { symbol: US pt, one: US pint, other: US pints }
      en-CA: { symbol: US pt, one: US pint, other: US pints }
      en-GB: { symbol: US pt, one: US pint, other: US pints }
      fr-CA: { symbol: chop US, one: chopine américaine, other: chopines américaines }
  QUART:
    translations:
      fr-CA: { symbol: pte US, one: pinte américaine, other: pintes américaines }
  GALLON:
    translations:
      fr-CA: { symbol: gal US, one: gallon américain, other: gallons américains }
  FLUID_OUNCE:
    translations:
      fr-CA: { symbol: oz liq. US, one: once liquide américaine, other: onces liquides américaines }
