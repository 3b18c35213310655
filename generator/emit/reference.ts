import { count } from '../diagnostics/count.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { codesByUnit, type UnitCodes } from '../resolve/codes/by-unit.js';
import { ownFirst } from '../resolve/own-first.js';
import { visible } from './literals.js';

/** UNITS.md, below its header. */
export function reference(catalogue: Catalogue): string {
  const { dimensions, units, codeSystems } = catalogue;
  const codes = codesByUnit(catalogue);
  const ordered = ownFirst(catalogue);
  const contents = ordered.map(({ name }) => `[${name}](#${name})`).join(', ');
  const sections = ordered.map((dimension) => section(dimension, codes));
  const notices = [...(codeSystems?.values() ?? [])].flatMap(({ notice }) => (notice ? paragraph(notice) : []));
  if (notices.length) sections.push('---', ...notices);
  return `${['# Units', `${count(units.size, 'unit')} in ${count(dimensions.size, 'dimension')}: ${contents}.`, ...sections].join('\n\n')}\n`;
}

function section(
  { name, description, source, units, best }: ResolvedDimension,
  codes: ReadonlyMap<string, UnitCodes>,
): string {
  const hasCodes = units.some(({ id }) => codes.has(id));
  const table: string[] = [
    `| Id | Symbol | Names | Other spellings | Definition | Notes |${hasCodes ? ' Codes |' : ''}`,
    `|---|---|---|---|---|---|${hasCodes ? '---|' : ''}`,
    ...units.map((unit) => row(unit) + (hasCodes ? ` ${codesCell(codes.get(unit.id))} |` : '')),
  ];
  const systems = [...best].map(
    ([system, members]) =>
      `- Best in ${system}: ${members.map(({ spellings }) => plain(spellings.symbol.text)).join(', ')}`,
  );
  return [
    `## ${name}`,
    description && paragraph(description),
    source && `Source: ${plain(source)}`,
    table.join('\n'),
    systems.join('\n'),
  ]
    .filter((part) => part)
    .join('\n\n');
}

function row({ id, spellings, definition, exact, description, source }: ResolvedUnit): string {
  const others: string[] = [
    ...[...spellings.otherSymbols, ...spellings.otherNames].map(({ text }) => text),
    ...spellings.informal.map(({ text }) => `${text} (informal)`),
  ];
  const notes = [!exact && 'Not exact.', description, source && `Source: ${source}`].filter((part) => part).join(' ');
  const cells: string[] = [
    spellings.symbol.text,
    `${spellings.singular.text}, ${spellings.plural.text}`,
    others.join(', '),
    definition,
    notes,
  ];
  return `| \`${id}\` | ${cells.map(plain).join(' | ')} |`;
}

function codesCell(codes: UnitCodes = new Map()): string {
  return plain([...codes].map(([system, list]) => `${system}: ${list.join(', ')}`).join('\n'));
}

/** A web address. Brackets within it come in pairs, and punctuation at its end belongs to the sentence. */
const ADDRESS = /(\bhttps?:\/\/(?:[^\s<>()"]|\([^\s<>()"]*\))*(?:[^\s<>()".,;:!?']|\([^\s<>()"]*\)))/;

/** Users' text on one line, with nothing in it that Markdown or HTML would act on, but for links to its addresses. */
function plain(text: string): string {
  const lines = text.split('\n').map((line) => visible(line.replaceAll('\t', ' ')));
  const parts = (line: string): string[] =>
    line.split(ADDRESS).map((part, position) => (position % 2 ? link(part) : escaped(part)));
  return lines.map((line) => parts(line).join('')).join('<br>');
}

function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** Within angle brackets nothing is escaped. A bar would still end a table's cell, and so is written as an address may. */
function link(address: string): string {
  return `<${address.replace(/[|`\\]/g, encodeURIComponent)}>`;
}

/** At the start of a line, headings and lists can begin too. */
function paragraph(text: string): string {
  return plain(text)
    .replace(/^[#+=-]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}
