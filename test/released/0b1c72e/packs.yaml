# What each pack writes, for the quantities in observe.ts.
# Beside those, a pack no longer writes a unit with a word that its readers take for another: the short ton as
# tonnellata, the British horsepower as PS, a US pint as pint in Britain, the grain as gr, or Fahrenheit as a bare °.
# Such a word was also read as that unit, which was wrong. test/runtime/language/everyday-words.test.ts has the results.
am: 1 ሰዓት | 2 ሰዓቶች | 5 ሰዓቶች | 2.5 kWh | 3 ኪሜ | 3 ሊ
ar: ساعة | ساعتان | 5 ساعات | 2.5 كيلو واط/ساعة | 3 كم | 3 ل
bg: "1 час | 2 часа | 5 часа | 2,5 киловатчаса | 3 km | 3 l"
bn: ১ ঘণ্টা | ২ ঘণ্টা | ৫ ঘণ্টা | ২.৫ কিলোওয়াট ঘন্টা | ৩ কিমি | ৩ লিটার
ca: "1 hora | 2 hores | 5 hores | 2,5 quilowatts hora | 3 km | 3 l"
cs: "1 hodina | 2 hodiny | 5 hodin | 2,5 kilowatthodiny | 3 km | 3 l"
da: "1 time | 2 timer | 5 timer | 2,5 kilowatt-timer | 3 km | 3 l"
de-CH: 1 Stunde | 2 Stunden | 5 Stunden | 2.5 Kilowattstunden | 3 km | 3 l
de: "1 Stunde | 2 Stunden | 5 Stunden | 2,5 Kilowattstunden | 3 km | 3 l"
el: "1 ώρα | 2 ώρες | 5 ώρες | 2,5 κιλοβατώρες | 3 χλμ. | 3 λ."
en-AU: 1 hour | 2 hours | 5 hours | 2.5 kilowatt hours | 3 km | 3L
en-CA: 1 hour | 2 hours | 5 hours | 2.5 kilowatt-hours | 3 km | 3L
en-GB: 1 hour | 2 hours | 5 hours | 2.5 kilowatt-hours | 3 km | 3l
en: 1 hour | 2 hours | 5 hours | 2.5 kilowatt-hours | 3 km | 3L
es-MX: 1 hora | 2 horas | 5 horas | 2.5 kilowatts-hora | 3 km | 3l
es: "1 hora | 2 horas | 5 horas | 2,5 kilovatios hora | 3 km | 3l"
et: "1 tund | 2 tundi | 5 tundi | 2,5 kilovatt-tundi | 3 km | 3 l"
fa: ۱ ساعت | ۲ ساعت | ۵ ساعت | ۲٫۵ کیلووات‌ساعت | ۳ کیلومتر | ۳L
fi: "1 tunti | 2 tuntia | 5 tuntia | 2,5 kilowattituntia | 3 km | 3l"
fil: 1 oras | 2 oras | 5 oras | 2.5 kilowatt hour | 3 km | 3L
fr-CA: "1 heure | 2 heures | 5 heures | 2,5 kilowattheures | 3 km | 3l"
fr: "1 heure | 2 heures | 5 heures | 2,5 kilowatt-heures | 3 km | 3l"
gu: 1 કલાક | 2 કલાક | 5 કલાક | 2.5 કિલોવૉટ-કલાક | 3 કિમી | 3 લિ
he: 1 שעה | שעתיים | 5 שעות | 2.5 קילוואט-שעה | 3 ק״מ | 3 ל׳
hi: 1 घंटा | 2 घंटे | 5 घंटे | 2.5 किलोवॉट घंटे | 3 कि॰मी॰ | 3 ली
hr: "1 sat | 2 sata | 5 sati | 2,5 kilovatsati | 3 km | 3 l"
hu: "1 óra | 2 óra | 5 óra | 2,5 kilowattóra | 3 km | 3 l"
id: "1 jam | 2 jam | 5 jam | 2,5 kilowatt-jam | 3 km | 3 L"
it: "1 ora | 2 ore | 5 ore | 2,5 chilowattora | 3 km | 3l"
ja: 1 時間 | 2 時間 | 5 時間 | 2.5 キロワット時 | 3 km | 3L
kn: 1 ಗಂಟೆ | 2 ಗಂಟೆಗಳು | 5 ಗಂಟೆಗಳು | 2.5 ಕಿಲೋವ್ಯಾಟ್‌-ಗಂಟೆಗಳು | 3 ಕಿಮೀ | 3ಲೀ
ko: 1시간 | 2시간 | 5시간 | 2.5킬로와트시 | 3km | 3L
lt: "1 valanda | 2 valandos | 5 valandos | 2,5 kilovatvalandės | 3 km | 3 l"
lv: "1 stunda | 2 stundas | 5 stundas | 2,5 kilovatstundas | 3 km | 3 l"
ml: 1 മണിക്കൂർ | 2 മണിക്കൂർ | 5 മണിക്കൂർ | 2.5 കിലോവാട്ട്/മണിക്കൂർ | 3 കി.മീ. | 3 ലി.
mr: १ तास | २ तास | ५ तास | २.५ किलोवॉट-तास | ३ किमी | ३ली
ms: 1 jam | 2 jam | 5 jam | 2.5 kilowatt jam | 3 km | 3 l
my: ၁ နာရီ | ၂ နာရီ | ၅ နာရီ | ၂.၅ ကီလိုဝပ်-နာရီ | ၃ km | ၃L
nb: "1 time | 2 timer | 5 timer | 2,5 kilowattimer | 3 km | 3l"
nl: "1 uur | 2 uur | 5 uur | 2,5 kilowattuur | 3 km | 3 l"
pa: 1 ਘੰਟਾ | 2 ਘੰਟੇ | 5 ਘੰਟੇ | 2.5 ਕਿਲੋਵਾਟ ਘੰਟੇ | 3 ਕਿ.ਮੀ. | 3 ਲਿ.
pl: "1 godzina | 2 godziny | 5 godzin | 2,5 kilowatogodziny | 3 km | 3 l"
pt-PT: "1 hora | 2 horas | 5 horas | 2,5 quilowatts-hora | 3 km | 3 l"
pt: "1 hora | 2 horas | 5 horas | 2,5 quilowatts-hora | 3 km | 3l"
ro: "1 oră | 2 ore | 5 ore | 2,5 kilowați-oră | 3 km | 3 l"
ru: "1 час | 2 часа | 5 часов | 2,5 киловатт-часа | 3 км | 3 л"
sk: "1 hodina | 2 hodiny | 5 hodín | 2,5 kilowatthodiny | 3 km | 3 l"
sl: "1 ura | 2 uri | 5 ur | 2,5 kilovatne ure | 3 km | 3 l"
sr: "1 сат | 2 сата | 5 сати | 2,5 киловат-сати | 3 km | 3 l"
sv: "1 timme | 2 timmar | 5 timmar | 2,5 kilowattimmar | 3 km | 3l"
sw: saa 1 | saa 2 | saa 5 | kilowati 2.5 kwa saa | km 3 | lita 3
ta: 1 ம. | 2 ம. | 5 ம. | 2.5 கிலோவாட் மணிநேரம் | 3 கி.மீ. | 3லி.
te: 1 గంట | 2 గంటలు | 5 గంటలు | 2.5 కిలోవాట్-గంటలు | 3 కి.మీ. | 3లీ
th: 1 ชั่วโมง | 2 ชั่วโมง | 5 ชั่วโมง | 2.5 กิโลวัตต์-ชั่วโมง | 3 กม. | 3ล.
tr: "1 saat | 2 saat | 5 saat | 2,5 kilovatsaat | 3 km | 3 l"
uk: "1 година | 2 години | 5 годин | 2,5 кіловат-години | 3 км | 3л"
ur: 1 گھنٹہ | 2 گھنٹے | 5 گھنٹے | 2.5 کلو واٹ آور | 3 کلو میٹر | 3 لیٹر
vi: "1 giờ | 2 giờ | 5 giờ | 2,5 kilôoát giờ | 3 km | 3L"
zh-Hant: 1 小時 | 2 小時 | 5 小時 | 2.5 千瓦小時 | 3 公里 | 3升
zh: 1小时 | 2小时 | 5小时 | 2.5千瓦时 | 3公里 | 3升
