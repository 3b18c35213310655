import { TOTALS } from '../diagnostics/limits.js';
import type { Place, Problems } from '../diagnostics/problems.js';
import type { UnitDeclaration } from '../read/keys/document.js';
import { PREFIXES, type Prefix } from '../read/prefixes.js';
import type { Text } from '../read/tree.js';
import type { Spellings } from './catalogue.js';
import type { Group } from './documents-by-dimension.js';
import { type Formula, parseFormula } from './formula.js';
import { countSpellings, spellingsOf, withPrefix } from './spellings.js';

const FORMULA_KEYS = ['factor', 'equals', 'offset', 'base', 'multiplier'] as const;

type FormulaKey = (typeof FORMULA_KEYS)[number];

/** A unit with everything checked that can be without knowing other units. */
export interface Draft {
  readonly id: string;
  readonly place: Place;
  readonly group: Group;
  readonly declaration: UnitDeclaration;
  readonly spellings: Spellings;
  readonly formulas: { readonly [K in FormulaKey]?: Formula };
  readonly prefixed?: { readonly parent: string; readonly prefix: Prefix };
  /** False if a fault in it has been reported. */
  readonly sound: boolean;
}

/** e to 40 decimals. */
const EULER = '2.7182818284590452353602874713526624977572';

export function baseText(base: Text): Text {
  return base.value === 'e' ? { ...base, value: EULER } : base;
}

/** Every unit of the groups by id, prefixed ones included, in the order declared. */
export function draftUnits(groups: readonly Group[], problems: Problems): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  const add = (draft: Draft): void => {
    problems.spend(TOTALS.units, 1, draft.place);
    countSpellings(draft.spellings, problems);
    const first = drafts.get(draft.id);
    if (first) reportRepeatedId(draft.id, draft.place, first.place, problems);
    else drafts.set(draft.id, draft);
  };
  for (const group of groups) {
    for (const [id, declaration] of group.documents.flatMap(({ units }) => units ?? [])) {
      const unit = draftUnit(id, declaration, group, problems);
      add(unit);
      for (const name of declaration.prefixes ?? []) {
        const prefix = PREFIXES.get(name.value);
        if (prefix) add(draftPrefixed(unit, prefix, name));
      }
    }
  }
  return drafts;
}

export function reportRepeatedId(id: string, place: Place, first: Place, problems: Problems): void {
  problems.error(
    place,
    `the unit id ${id} is used twice`,
    'ids name the classes of one module, so rename or remove one',
    first,
  );
}

function draftUnit(id: Text, declaration: UnitDeclaration, group: Group, problems: Problems): Draft {
  const before = problems.errorCount;
  const spellings = spellingsOf(id, declaration);
  checkKeys(id, declaration, group, problems);
  checkPrefixes(declaration, spellings, problems);
  const { factor, equals, offset, log } = declaration;
  const base = log?.base && baseText(log.base);
  const formulas: { [K in FormulaKey]?: Formula } = {};
  const texts = { factor, equals, offset, base, multiplier: log?.multiplier };
  for (const key of FORMULA_KEYS) {
    const text = texts[key];
    const formula = text && parseFormula(text, problems);
    if (formula) formulas[key] = formula;
  }
  return {
    id: id.value,
    place: id.place,
    group,
    declaration,
    spellings,
    formulas,
    sound: !declaration.faulty && problems.errorCount === before,
  };
}

function draftPrefixed(parent: Draft, prefix: Prefix, name: Text): Draft {
  const spellings = withPrefix(parent.spellings, prefix, name);
  return {
    ...parent,
    id: spellings.id.text,
    place: name.place,
    spellings,
    formulas: {},
    prefixed: { parent: parent.id, prefix },
  };
}

function checkKeys(id: Text, unit: UnitDeclaration, group: Group, problems: Problems): void {
  const { factor, equals, offset, log } = unit;
  const reciprocal = unit.reciprocal?.value ? unit.reciprocal : undefined;
  if (id.value === group.standard && !group.builtIn) {
    for (const [key, value] of Object.entries({ factor, offset, reciprocal, log })) {
      if (value)
        problems.error(
          value.place,
          `the standard ${id.value} cannot have ${key}`,
          'the other units are measured against it; remove this',
        );
    }
    return;
  }
  if (factor && equals) problems.error(equals.place, `${id.value} has both factor and equals`, 'keep one of them');
  // Without a known standard, any unit might be the one that needs neither.
  if (!factor && !equals && !unit.faulty && group.standard) {
    problems.error(
      id.place,
      `${id.value} has neither factor nor equals`,
      `add its size, such as \`equals: 12 ${group.standard}\``,
    );
  }
  const second = [offset, reciprocal, log].filter((value) => value)[1];
  if (second) problems.error(second.place, `${id.value} can have only one of offset, reciprocal and log`, 'remove one');
  if (log && !log.faulty && !(log.base && log.multiplier)) {
    problems.error(log.place, 'log needs a base and a multiplier', 'write log: { base: 10, multiplier: 10 }');
  }
}

function checkPrefixes(
  { prefixes, reciprocal, log }: UnitDeclaration,
  { id, symbol }: Spellings,
  problems: Problems,
): void {
  const place = prefixes?.[0]?.place;
  if (!place) return;
  const hint = 'declare each such unit with its own equals';
  if (log || reciprocal?.value)
    problems.error(place, `${id.text} is ${log ? 'logarithmic' : 'reciprocal'}, and takes no prefixes`, hint);
  // km² is a million m², not a thousand.
  else if (/^[^\s/*·]*[\^⁻²³⁴⁵⁶⁷⁸⁹]|^\p{Ll}+[2-9](?![\p{L}\d])|^1?\//u.test(symbol.text)) {
    problems.error(place, `a prefix on ${symbol.text} would be read as raised to its power too`, hint);
  }
}
