# Words for speed that people type, beside CLDR's. docs/formatting.md says where they come from.
extend: speed
amend:
  KILOMETER_PER_HOUR:
    translations:
      zh: { aliases: [千米每小时, 公里每小时] }
  METER_PER_SECOND:
    translations:
      zh: { aliases: [米每秒] }
