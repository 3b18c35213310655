import { TOTALS } from '../../diagnostics/limits.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Declarations } from '../../read/declarations.js';
import type { SystemDeclaration } from '../../read/keys/code-systems.js';
import type { Text } from '../../read/tree.js';
import { cldrGrammar } from '../../runtime/codes/cldr-grammar.js';
import { meaningOfCode } from '../../runtime/codes/meaning.js';
import { ucumGrammar } from '../../runtime/codes/ucum-grammar.js';
import type { Grammar } from '../../runtime/codes/vocabulary.js';
import type { Catalogue, ResolvedSystem, ResolvedUnit, Spelling } from '../catalogue.js';
import { countListed } from '../spellings.js';
import { checkSynonyms, claimCode, identityOf, type SystemDraft } from './claims.js';
import { composeCodes } from './compose.js';
import { numberIn, resolveEntry, type Scope } from './entries.js';

export const GRAMMARS: ReadonlyMap<string, Grammar> = new Map([
  ['ucum', ucumGrammar],
  ['cldr', cldrGrammar],
]);

/** The parts of each system that the definitions name, under `code-systems` or under a unit's `codes`. */
export type NamedSystems = ReadonlyMap<string, readonly SystemDeclaration[]>;

export function namedSystems({ documents, codeSystems }: Declarations, problems: Problems): NamedSystems {
  const named = new Map<string, SystemDeclaration[]>();
  const partsOf = ({ value, place }: Text): SystemDeclaration[] => {
    const parts = named.get(value) ?? [];
    if (!named.has(value)) problems.spend(TOTALS.codeSystems, 1, place);
    named.set(value, parts);
    return parts;
  };
  for (const { units = [], amend = [] } of documents)
    for (const [, { codes = [] }] of [...units, ...amend]) for (const [name] of codes) partsOf(name);
  for (const [name, part] of codeSystems) partsOf(name).push(part);
  return named;
}

/** Whether the systems rest on the built-in catalogue, so that the user's base dimensions must be related to its own. */
export function needBuiltIn(
  named: NamedSystems,
  isDeclared: (id: string) => boolean,
  builtIn: () => Catalogue,
): boolean {
  const texts = (part: SystemDeclaration): (Text | undefined)[] =>
    [...(part.atoms ?? []), ...(part.codes ?? [])].flatMap(([, { equals, own }]) => [equals, own?.equals]);
  const namesOther = (text: Text | undefined): boolean =>
    !!text?.value.match(/\b[A-Z]\w*/g)?.some((id) => !isDeclared(id));
  return [...named].some(
    ([name, parts]) => parts.flatMap(texts).some(namesOther) || (!replaces(parts) && builtIn().codeSystems?.has(name)),
  );
}

/** The systems that are declared, or that have a code for one of the module's units, in name order. */
export function resolveSystems(
  named: NamedSystems,
  module: Catalogue,
  builtIn: Catalogue,
  isFaulty: (id: string) => boolean,
  problems: Problems,
): Map<string, ResolvedSystem> {
  const isInModule = (unit: ResolvedUnit): boolean => {
    const namesake = module.units.get(unit.id);
    return !!namesake && identityOf(namesake) === identityOf(unit);
  };
  const scope: Scope = {
    units: new Map([...builtIn.units, ...module.units]),
    dimensionOf: (unit) => (isInModule(unit) ? module : builtIn).dimensions.get(unit.dimension),
    builtIn,
    isInModule,
    isFaulty,
    problems,
  };
  const systems = new Map<string, ResolvedSystem>();
  const hasBuiltInUnits = [...builtIn.units.values()].some(isInModule);
  for (const name of [
    ...new Set([...named.keys(), ...((hasBuiltInUnits && builtIn.codeSystems?.keys()) || [])]),
  ].sort()) {
    const parts = named.get(name) ?? [];
    const base = replaces(parts) ? undefined : builtIn.codeSystems?.get(name);
    const system = resolveSystem(name, parts, base, [...module.units.values()], scope);
    if (parts.length || system.rows.length) systems.set(name, system);
  }
  return systems;
}

function replaces(parts: readonly SystemDeclaration[]): boolean {
  return parts.some((part) => part.replaces?.value);
}

function resolveSystem(
  name: string,
  parts: readonly SystemDeclaration[],
  base: ResolvedSystem | undefined,
  units: readonly ResolvedUnit[],
  scope: Scope,
): ResolvedSystem {
  const system: SystemDraft = {
    name,
    grammar: grammarOf(parts, base, scope.problems),
    prefixes: new Map(base?.prefixes),
    atoms: new Map(base?.atoms),
    aliases: new Map(base?.aliases),
    claims: new Map(base?.claims),
    inherited: new Set(base?.claims.values()),
    bases: new Set(),
    links: new Map(),
  };
  defineAtoms(system, parts, scope);
  for (const { sense } of system.atoms.values())
    for (const each of sense.measure.exponents.keys()) system.bases.add(each);
  for (const unit of units) {
    const inherited = scope.builtIn.units.get(unit.id)?.codes?.get(name) ?? [];
    for (const code of unit.codes?.get(name) ?? [])
      if (!inherited.includes(code)) claimCode(system, code.text, code.place, unit, scope);
  }
  if (system.grammar) claimCompounds(system, parts, scope);
  defineAliases(system, parts, scope.problems);
  const composed = new Map(base?.composed);
  if (system.grammar) composeCodes(system, checkSynonyms(system, scope), composed, units, scope);
  const notice = [base?.notice, ...parts.map((part) => part.notice?.value)].filter((text) => text).join('\n');
  const { grammar, prefixes, atoms, aliases, claims } = system;
  const rows = rowsOf(system, composed).filter(([unit]) => scope.isInModule(unit));
  return { name, notice, grammar, prefixes, atoms, aliases, claims, composed, rows };
}

function grammarOf(
  parts: readonly SystemDeclaration[],
  base: ResolvedSystem | undefined,
  problems: Problems,
): Grammar | undefined {
  let grammar = base?.grammar;
  for (const { grammar: name } of parts) {
    if (!name) continue;
    if ((grammar || base) && grammar !== GRAMMARS.get(name.value))
      problems.error(
        name.place,
        'this system is already declared without this grammar',
        'remove it, or add replaces: true',
      );
    else grammar = GRAMMARS.get(name.value);
  }
  for (const { atoms, prefixes, prefixed } of grammar ? [] : parts) {
    const first = atoms?.[0]?.[0] ?? prefixes?.[0]?.[0] ?? prefixed?.[0];
    if (first) problems.error(first.place, 'atoms and prefixes need a grammar', 'a plain list has only codes');
  }
  return grammar;
}

/** In a plain list, every code is an atom. */
function defineAtoms(system: SystemDraft, parts: readonly SystemDeclaration[], scope: Scope): void {
  const { problems } = scope;
  const defined = new Map<string, Text>();
  for (const [prefix, text] of parts.flatMap(({ prefixes }) => prefixes ?? [])) {
    problems.spend(TOTALS.codePrefixes, 1, prefix.place);
    const size = numberIn(text, 'prefix', scope);
    if (system.prefixes.has(prefix.value)) problems.error(prefix.place, `the prefix ${prefix.value} is defined twice`);
    else if (size && size[0] < 0n) problems.error(text.place, 'the prefix is negative');
    else if (size) system.prefixes.set(prefix.value, size);
  }
  for (const [code, entry] of parts.flatMap((part) => (system.grammar ? part.atoms : part.codes) ?? [])) {
    countListed(code.value.length, code.place, problems);
    const first = defined.get(code.value);
    if (first || system.atoms.has(code.value)) {
      const hint = 'to give it to a unit of the same size, write it under the codes of that unit';
      problems.error(code.place, `the ${system.name} code ${code.value} is defined twice`, hint, first?.place);
      continue;
    }
    defined.set(code.value, code);
    system.aliases.delete(code.value);
    const { atom, unit } = resolveEntry(code, entry, scope) ?? {};
    if (atom) system.atoms.set(code.value, atom);
    if (unit) system.claims.set(code.value, { code: code.value, place: code.place, unit });
  }
  const prefixed = parts.flatMap((part) => part.prefixed ?? []);
  if (!prefixed.length && parts.some((part) => part.grammar))
    for (const [code, atom] of system.atoms)
      if (defined.has(code)) system.atoms.set(code, { ...atom, takesPrefixes: true });
  for (const { value, place } of prefixed) {
    const atom = system.atoms.get(value);
    if (atom) system.atoms.set(value, { ...atom, takesPrefixes: true });
    else if (system.grammar && !defined.has(value)) problems.error(place, `${value} is not an atom of ${system.name}`);
  }
}

function defineAliases(system: SystemDraft, parts: readonly SystemDeclaration[], problems: Problems): void {
  for (const [alias, code] of parts.flatMap(({ aliases }) => aliases ?? [])) {
    countListed(alias.value.length, alias.place, problems);
    const isCode = !system.aliases.has(code.value) && typeof meaningOfCode(code.value, system) !== 'string';
    if (system.atoms.has(alias.value) || system.claims.has(alias.value)) {
      problems.error(alias.place, `${alias.value} is a code of ${system.name} already`, 'remove one of the two');
    } else if (isCode) system.aliases.set(alias.value, code.value);
    else
      problems.error(
        code.place,
        `${code.value} is not a code of ${system.name}`,
        'an alias stands for a code that is defined',
      );
  }
}

/** With a grammar, `codes` says which unit a code is, and the grammar says what it means. */
function claimCompounds(system: SystemDraft, parts: readonly SystemDeclaration[], scope: Scope): void {
  for (const [code, entry] of parts.flatMap(({ codes }) => codes ?? [])) {
    countListed(code.value.length, code.place, scope.problems);
    const found = resolveEntry(code, entry, scope);
    if (found?.unit && !entry.own && !entry.note) claimCode(system, code.value, code.place, found.unit, scope);
    else if (found)
      scope.problems.error(code.place, `${code.value} must be the id of one unit`, 'define it under atoms');
  }
}

function rowsOf({ claims }: SystemDraft, composed: ResolvedSystem['composed']): ResolvedSystem['rows'] {
  const rows = new Map<Spelling, [ResolvedUnit, string[]]>();
  for (const { unit, code } of claims.values()) {
    if (!rows.has(identityOf(unit))) rows.set(identityOf(unit), [unit, []]);
    rows.get(identityOf(unit))?.[1].push(code);
  }
  for (const [identity, { unit, code }] of composed) if (!rows.has(identity)) rows.set(identity, [unit, [code]]);
  return [...rows.values()];
}
