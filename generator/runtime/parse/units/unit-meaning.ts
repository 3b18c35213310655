import { sameRatio } from '../../exact/measure.js';
import { measureOf } from '../../lookup/expressions/compose.js';
import { swapsUnit } from '../../lookup/loose/case-repair.js';
import { type Meaning, meaningOf } from '../../lookup/loose/meaning.js';
import { rewordings } from '../../lookup/loose/reword.js';
import { entriesLike } from '../../lookup/loose/spellings.js';
import { bestRanked } from '../../lookup/matching/disambiguate.js';
import { fits, fitting, isComposed, isDeclared, sameUnit } from '../../lookup/registry/compatible.js';
import type { Reading } from '../../lookup/registry/registry.js';
import { fold, normalize } from '../../lookup/registry/spelling.js';
import { isLinear } from '../../unit.js';
import type { Scan } from '../request/scan.js';
import { translatedMeaning } from './translated-meaning.js';

/** What a unit's text means under the options. With `among`, the readings are all on the list. */
export function meaningIn(scan: Scan, text: string): Meaning {
  const meaning = scan.meanings.get(text) ?? (scan.among ? listedMeaning(scan, text) : preferredMeaning(scan, text));
  scan.meanings.set(text, meaning);
  return meaning;
}

/** The readings that the quantity could be stated in. */
export function usableReadings(scan: Scan, text: string): readonly Reading[] {
  const { readings, rivals } = meaningIn(scan, text);
  if (scan.context.length) return [...fitting(readings, scan.context), ...rivals];
  const signatures = [...scan.index.dimensions.values()].map(({ signature }) => signature);
  return readings.filter(({ signature }) => signatures.includes(signature));
}

function preferredMeaning(scan: Scan, text: string): Meaning {
  const english = englishMeaning(scan, text);
  return scan.language ? translatedMeaning(scan, scan.language, text, english) : english;
}

function englishMeaning({ index, context, preferredUnits }: Scan, text: string): Meaning {
  for (const prefers of preferredUnits.slice(0, -1)) {
    const meaning = meaningOf(index, text, context, prefers);
    if (meaning.readings.some((reading) => isDeclared(reading) && prefers(reading))) return meaning;
  }
  return meaningOf(index, text, context, preferredUnits[preferredUnits.length - 1]);
}

function listedMeaning(scan: Scan, text: string): Meaning {
  const allowed = scan.among?.flatMap(({ readings }) => readings) ?? [];
  const onList = (reading: Reading): Reading[] => allowed.filter((other) => isSameSize(reading, other));
  const meaning = preferredMeaning(scan, text);
  const readings = meaning.readings.flatMap((reading) =>
    onList(reading).map((unit) => ({ ...unit, rank: reading.rank })),
  );
  const rivals = meaning.rivals.filter((rival) => onList(rival).length);
  if (readings.length || rivals.length) return { readings: bestRanked(readings), rivals, doubts: [] };
  return { readings: inAnyCase(scan, normalize(text)).map((unit) => ({ ...unit, rank: 0 })), rivals: [], doubts: [] };
}

function inAnyCase({ index, among = [] }: Scan, text: string): Reading[] {
  const texts = [text, ...rewordings(index, text)];
  return among.flatMap(({ input, readings }) =>
    readings.filter((reading) =>
      texts.some((typed) => {
        const declared = entriesLike(index, typed).filter((entry) => sameUnit(entry.reading, reading));
        const spellings = [
          ...declared.map(({ spelling }) => spelling),
          normalize(typeof input === 'string' ? input : ''),
        ];
        const alike = spellings.filter(
          (spelling, position) => position < declared.length || fold(spelling) === fold(typed),
        );
        return alike.some((spelling) => !swapsUnit(index, typed, spelling));
      }),
    ),
  );
}

/** An expression is the same as any plain unit of its size. */
function isSameSize(a: Reading, b: Reading): boolean {
  if (isDeclared(a) && isDeclared(b)) return sameUnit(a, b);
  const [one, other] = [a, b].map((each) =>
    isComposed(each) ? each.measure : isLinear(each.unit) ? measureOf(each) : undefined,
  );
  return !!one && !!other && fits(a, b) && sameRatio(one.size, other.size);
}
