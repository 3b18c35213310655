import { described, entries, flag, list, type Read, record, type Shape, type TextRule, text } from './shape.js';
import { DIMENSION, ID, SPELLING } from './text-rules.js';

const USAGE: TextRule = { ...DIMENSION, noun: 'usage', hint: 'a usage is named in kebab-case, like person-height' };

const REGIONS: TextRule = {
  noun: 'list of regions',
  pattern: /^(default|[A-Z]{2})( +(default|[A-Z]{2}))*$/,
  maxLength: 1000,
  hint: 'write default, or two-letter region codes in capitals with spaces between them, like CA US',
};

const IN_FULL = record(
  {
    unit: described('A unit, or units from large to small to divide the value among.', list(text(ID))),
    from: described('The least value, in the first unit, that takes this entry. By default 1.', text()),
    as: described("One of the unit's spellings, to write in place of its symbol.", text(SPELLING)),
    written: described('False for units that only come first when text is read.', flag()),
  },
  { type: 'object', required: ['unit'] },
);

export type PreferenceDeclaration = Read<typeof IN_FULL>;

/** An id alone stands for `{ unit: id }`. */
const PREFERENCE: Shape<PreferenceDeclaration> = {
  schema: { anyOf: [text(ID).schema, IN_FULL.schema] },
  read(node, key, problems) {
    if (node.kind === 'list')
      return problems.error(node.place, 'an entry cannot be a list', 'for several parts, write { unit: [FOOT, INCH] }');
    if (node.kind === 'mapping') return IN_FULL.read(node, { ...key, place: node.place }, problems);
    const id = text(ID).read(node, key, problems);
    return id && { unit: [id], faulty: false, place: id.place };
  },
};

export const USAGES = described(
  'For each usage and region, the units that readers expect: the first entry that the value reaches.',
  entries(USAGE, entries(REGIONS, list(PREFERENCE))),
);

export const TOLERANCES = described(
  'For each usage, the share by which two measures of one amount may differ, such as 1/5.',
  entries(USAGE, text()),
);
