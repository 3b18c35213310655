// The keys under `code-systems`.
import { LOG } from './log.js';
import { choice, described, entries, flag, list, orText, type Read, record, text } from './shape.js';
import { CODE, CODE_SYSTEM } from './text-rules.js';

const SIZE = {
  equals: described('Its size. If that is one id, the code is that unit.', text()),
  log: described('Makes it a level: reading = multiplier × log(quantity / equals).', LOG),
};

const DEFINITION = orText(
  'equals',
  record({
    ...SIZE,
    tangent: described('Makes the reading this many times the tangent of quantity / equals.', text()),
    root: described('Makes the reading this many times the square root of quantity / equals.', text()),
  }),
);

const ENTRY = orText(
  'equals',
  record({
    ...SIZE,
    own: described("What it is in the system's own convert, where that differs.", DEFINITION),
    note: described('Said when it cannot be converted. A code with a note and no size is a kind of its own.', text()),
  }),
);

const SYSTEM = record({
  codes: described('By code, its unit or its size.', entries(CODE, ENTRY)),
  aliases: described('By a code that is no longer written, the code that it stands for.', entries(CODE, text(CODE))),
  grammar: described('How codes are built from atoms.', choice('grammar', ['ucum', 'cldr'])),
  atoms: described('What the grammar builds codes from.', entries(CODE, ENTRY)),
  prefixes: described('By prefix, its size.', entries(CODE, text())),
  prefixed: described('The atoms that take prefixes. Beside grammar, all of them by default.', list(text(CODE))),
  notice: described("What the system's licence asks to be passed on.", text()),
  replaces: described('True to stand in place of the built-in system of this name, and not add to it.', flag()),
});

export const CODE_SYSTEMS = described('Code systems, and additions to them, by name.', entries(CODE_SYSTEM, SYSTEM));

export type CodeDefinition = Read<typeof DEFINITION>;
export type CodeEntry = Read<typeof ENTRY>;
export type SystemDeclaration = Read<typeof SYSTEM>;
