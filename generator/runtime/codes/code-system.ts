import { memoize, memoizePairs } from '../cache.js';
import { type Converted, convertOther } from '../convert/convert.js';
import { memoizeLinked } from '../convert/linked-plan.js';
import { applyPlan } from '../exact/plan.js';
import { MAX_LENGTH } from '../lookup/expressions/grammar.js';
import type { Registry } from '../lookup/registry/registry.js';
import { normalize } from '../lookup/registry/spelling.js';
import type { ViaOptions } from '../lookup/via/links.js';
import type { UnitLike } from '../spelling-types.js';
import type { UnitClass } from '../unit.js';
import { notANumber, show, UnitError } from '../unit-error.js';
import { type Classes, linkClasses } from './classes.js';
import { incompatibleCodes, planCodes } from './convert-codes.js';
import { createFlyweight } from './flyweight.js';
import { planLinked } from './link-codes.js';
import { type CodeMeaning, meaningOfCode } from './meaning.js';
import { type CodeTable, vocabularyOf } from './table.js';
import type { Vocabulary } from './vocabulary.js';

/** The codes by which one system names units. None of its functions needs a `this`. */
export interface CodeSystem {
  /** The class of a code, or a flyweight if it has none. Throws `unknown-unit` for an unknown or malformed code. */
  unit(code: string): UnitClass;
  /** As `unit`, but gives undefined instead of throwing. */
  find(code: string): UnitClass | undefined;
  /** The code of a class, a spelling or an expression; undefined if the system cannot name it. */
  code(unit: UnitLike): string | undefined;
  /** Converts exactly between two codes, by the system's own rules. */
  convert<V extends number | bigint | null | undefined>(
    value: V,
    from: string,
    to: string,
    options?: ViaOptions,
  ): Converted<V>;
  isValid(code: string): boolean;
  /** What the system's licence asks to be passed on with its codes. */
  readonly notice: string | undefined;
}

export function createCodeSystem(registry: Registry, table: CodeTable): CodeSystem {
  const flyweights: WeakSet<object> = new WeakSet();
  const vocabulary = memoize((): Vocabulary => vocabularyOf(table));
  const classes = memoize((): Classes => linkClasses(registry(), table.units, vocabulary()));

  const readText = memoize((code: string) => meaningOfCode(code, vocabulary()));
  const read = (code: unknown): CodeMeaning | string =>
    typeof code === 'string' && code.length <= MAX_LENGTH ? readText(code) : meaningOfCode(code, vocabulary());
  const isValid = (code: unknown): boolean => typeof read(code) !== 'string';
  const known = (code: unknown): CodeMeaning => {
    const meaning = read(code);
    if (typeof meaning !== 'string') return meaning;
    throw unknownCode(code, meaning, table.name, typeof code === 'string' ? intended(code) : undefined);
  };
  /** No code is offered for being like another, as the next one in a list is some other unit. */
  const intended = (text: string): string | undefined => {
    if (text.length > MAX_LENGTH) return undefined;
    if (isValid(text.trim())) return text.trim();
    const [spelled, rival] = registry().spellings.get(normalize(text)) ?? [];
    return spelled && !rival ? classes().codeFor(spelled.unit) : undefined;
  };

  const unit = memoize(
    (code: string): UnitClass => {
      const { terms, sense } = known(code);
      const declared = classes().classFor(code, terms);
      if (declared) return declared;
      const symbol = vocabulary().atoms.get(code)?.symbol ?? classes().symbolFor(terms);
      const flyweight = createFlyweight(registry(), table.name, code, sense, symbol);
      flyweights.add(flyweight);
      return flyweight;
    },
    { keysOf: (keys, code) => keys.and(code) },
  );

  const find = (code: string): UnitClass | undefined => (isValid(code) ? unit(code) : undefined);

  const planFor = memoizePairs((from, to) => {
    const [source, target] = [known(from), known(to)];
    const plan = planCodes(source.own, target.own, vocabulary());
    if (plan) return plan;
    throw incompatibleCodes([from, to], [source, target], vocabulary());
  });

  const linkedPlanFor = memoizeLinked((from, to, via) =>
    planLinked({ index: registry(), vocabulary: vocabulary(), known, find }, from, to, via),
  );

  const convert = (value: unknown, from: unknown, to: unknown, options?: ViaOptions): unknown => {
    const via = options?.via;
    const { plan, curved } = via === undefined ? planFor(from, to) : linkedPlanFor(from, to, via);
    if (typeof value === 'number') return curved ? curved(value) : applyPlan(plan, value);
    return curved && value != null ? notANumber(value) : convertOther(value, plan, from, to);
  };

  return {
    unit,
    find,
    code: (input) => (typeof input !== 'string' && flyweights.has(input) ? input.id : classes().codeFor(input)),
    convert: convert as CodeSystem['convert'],
    isValid,
    notice: table.notice,
  };
}

function unknownCode(code: unknown, cause: string, system: string, intended: string | undefined): UnitError {
  const suggestions = intended ? [intended] : [];
  const hint = intended ? `. Did you mean ${show(intended)}?` : '';
  const isEcho = !cause || cause === `${show(code)} is not a unit`;
  return new UnitError('unknown-unit', `Unknown ${system} code ${show(code)}${isEcho ? '' : `: ${cause}`}${hint}`, {
    suggestions,
  });
}
