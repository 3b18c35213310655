# Words for time that people type, beside CLDR's. docs/formatting.md says where they come from.
extend: time
amend:
  SECOND:
    translations:
      ar: { aliases: [ثواني] }
      cs: { aliases: [vteřina, vteřiny, vteřin, sek, sekundu] }
      es: { aliases: [seg] }
      hi: { aliases: [सेकेंड, सेकण्ड] }
      it: { aliases: [sec] }
      ja: { aliases: [秒間] }
      pl: { aliases: [sekundę, sekundach] }
      pt: { aliases: [seg, segs] }
      ru: { aliases: [сек, секунду] }
      sv: { aliases: [sek] }
      uk: { aliases: [сек, секунду] }
      zh: { aliases: [秒鐘] }
  MINUTE:
    translations:
      cs: { aliases: [minutu, minutách, minutami] }
      fr: { aliases: [mn] }
      hi: { aliases: [मिनटों] }
      ja: { aliases: [分間] }
      nl: { aliases: [minuutje, minuutjes] }
      pl: { aliases: [minutę, minutach] }
      ru: { aliases: [минуту, минутки, минуток, минутку, м] }
      uk: { aliases: [хвилину, хвилинку] }
      zh: { aliases: [分, 分鐘] }
  HOUR:
    translations:
      cs: { aliases: [hod, hodinu, hodinách, hodinami] }
      es: { aliases: [hs] }
      hi: { aliases: [घंटों] }
      nl: { aliases: [uren, uurtje, uurtjes] }
      pl: { aliases: [godzinę, godzinach] }
      ru: { aliases: [часик, часика, часиков] }
      uk: { aliases: [годину] }
      vi: { aliases: [tiếng] }
      zh: { aliases: [个小时, 钟头, 个钟头, 小時, 個小時] }
  DAY:
    translations:
      ar: { aliases: [يوما] }
      bg: { aliases: [дена, денонощие, денонощия] }
      cs: { aliases: [dní, dnech] }
      de: { aliases: [Tagen] }
      fr: { aliases: [journée, journées] }
      hi: { aliases: [दिनों, दिवस] }
      ja: { aliases: [日間] }
      ko: { aliases: [일간] }
      nl: { aliases: [etmalen] }
      pl: { aliases: [doba, doby, dób, dniach] }
      ru: { aliases: [сутки, суток, сут] }
      sv: { aliases: [dag, dagar] }
      uk: { aliases: [доба, доби, діб, добу] }
      zh: { aliases: [日] }
  WEEK:
    translations:
      cs: { aliases: [týdnech] }
      es: { aliases: [sems] }
      hi: { aliases: [हफ़्ता, हफ़्ते, हफ्ता, हफ्ते, हफ्तों] }
      id: { aliases: [pekan] }
      ja: { aliases: [週] }
      ko: { aliases: [주일, 주간] }
      pl: { aliases: [tygodniach] }
      ru: { aliases: [неделю] }
      zh: { aliases: [星期, 个星期, 礼拜, 个礼拜, 週, 個星期] }
  MONTH:
    translations:
      cs: { aliases: [měsících] }
      de: { aliases: [Monaten] }
      hi: { aliases: [महीनों, मास] }
      ja: { aliases: [ヶ月, ヵ月, カ月, ケ月, 箇月] }
      ko: { aliases: [달] }
      pl: { aliases: [miesiącach] }
      ru: { aliases: [м] }
      zh: { aliases: [個月] }
  YEAR:
    translations:
      ar: { aliases: [عام, أعوام, عاما, سنين] }
      cs: { aliases: [roků, letech] }
      de: { aliases: [Jahren] }
      fr: { aliases: [année, années] }
      hi: { aliases: [साल, सालों, वर्षों] }
      ja: { aliases: [年間] }
      ko: { aliases: [년간] }
      nl: { aliases: [jaren] }
      pl: { aliases: [latach] }
      tr: { aliases: [sene] }
