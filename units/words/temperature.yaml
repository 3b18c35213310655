# Words for temperature that people type, beside CLDR's. docs/formatting.md says where they come from.
extend: temperature
amend:
  CELSIUS:
    translations:
      ar: { aliases: [مئوية] }
      bg: { aliases: [Целзий, градуса по Целзий] }
      cs: { aliases: [Celsia] }
      es: { aliases: [centígrados, grados centígrados, grado centígrado, centígrado, grados C] }
      fr: { aliases: [degré centigrade, degrés C] }
      hi: { aliases: [सेल्सियस] }
      id: { aliases: [Celcius, derajat Celcius] }
      it: { aliases: [gradi centigradi, grado centigrado, centigradi, gradi C] }
      ja: { aliases: [摂氏] }
      ko: { aliases: [섭씨] }
      pl: { aliases: [Celsjusza] }
      pt: { aliases: [graus centígrados, grau centígrado, centígrados, graus C] }
      ru: { aliases: [Цельсия, по Цельсию, градусов по Цельсию, градуса по Цельсию, °С] }
      tr: { aliases: [santigrat] }
      uk: { aliases: [Цельсія, за Цельсієм, градусів за Цельсієм, °С] }
      zh: { aliases: [摄氏, 攝氏度] }
  FAHRENHEIT:
    translations:
      ar: { aliases: [فهرنهايت] }
      bg: { aliases: [Фаренхайт] }
      cs: { aliases: [Fahrenheita] }
      es: { aliases: [grados F] }
      fr: { aliases: [degrés F] }
      hi: { aliases: [डिग्री फारेनहाइट] }
      ja: { aliases: [華氏] }
      ko: { aliases: [화씨] }
      pl: { aliases: [Fahrenheita] }
      ru: { aliases: [Фаренгейта, по Фаренгейту, градусов по Фаренгейту, градуса по Фаренгейту, градус по Фаренгейту] }
      tr: { aliases: [fahrenhayt] }
      uk: { aliases: [Фаренгейта, за Фаренгейтом, градусів за Фаренгейтом] }
      zh: { aliases: [华氏, 華氏度] }
