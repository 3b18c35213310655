import type { UnitError } from '../../../generated/index.js';
import { type Answer, answer, dimensionsFor, type Outcome, type Question } from './answer.js';
import { byId, element } from './dom.js';
import { examples } from './examples.js';
import { numberWriter } from './numbers.js';
import { headline, reading, resultLists } from './results.js';
import { forReaders } from './wording.js';

/** Trying every dimension costs more than the answer does, so it waits for a pause in the typing. */
const PAUSE_MS = 150;

const input = byId('_quantity', HTMLInputElement);
const dimension = byId('_dimension', HTMLSelectElement);
const locale = byId('_locale', HTMLSelectElement);
/** A copy of the text behind the input, which can hold a mark as an input cannot. */
const marks = byId('_marks', HTMLElement);
const status = byId('_status', HTMLElement);
const offers = byId('_offers', HTMLElement);
const results = byId('_results', HTMLElement);
const ownExamples: string[] = JSON.parse(input.dataset.examples ?? '[]');
let pause: number | undefined;
/** A dimension that a button chose is for the text of that moment, where one chosen from the list stays. */
let offeredDimension: string | undefined;

export function startConverter(): void {
  byId('_converter', HTMLElement).hidden = false;
  input.value ||= examples(ownExamples)[0] ?? '';
  input.addEventListener('input', releaseDimension);
  dimension.addEventListener('input', () => {
    offeredDimension = undefined;
  });
  for (const control of [input, dimension, locale]) control.addEventListener('input', update);
  input.addEventListener('scroll', alignMarks);
  // Going back to the page restores its controls after this has run, and with no event of theirs.
  addEventListener('pageshow', update);
  update();
}

/** Converts a text from elsewhere on the page, without taking the focus. Undefined, and no change, if it is no quantity. */
export function convertText(text: string): Answer | undefined {
  const outcome = /\p{N}/u.test(text) ? answer({ text, locale: locale.value }) : undefined;
  if (!outcome || !('rows' in outcome)) return undefined;
  input.value = text;
  dimension.value = '';
  update();
  return outcome;
}

function releaseDimension(): void {
  if (dimension.value !== offeredDimension) return;
  const question = { text: input.value, locale: locale.value };
  const isOfAnother = !('rows' in answer({ ...question, dimension: offeredDimension })) && 'rows' in answer(question);
  if (isOfAnother || !input.value.trim()) dimension.value = '';
}

function update(): void {
  clearTimeout(pause);
  for (const part of [marks, status, offers, results]) part.replaceChildren();
  const question = { text: input.value, locale: locale.value, dimension: dimension.value || undefined };
  const outcome = question.text.trim() ? answer(question) : undefined;
  input.setAttribute('aria-invalid', `${!!outcome && 'error' in outcome}`);
  if (!outcome) showExamples();
  else if ('error' in outcome) showRefusal(outcome.error, question.text);
  else if ('request' in outcome) status.append(outcome.request);
  else showAnswer(outcome);
  if (outcome) pause = setTimeout(() => offerOtherReadings(question, outcome), PAUSE_MS);
}

function offerOtherReadings(question: Question, outcome: Outcome): void {
  const shown = 'rows' in outcome ? outcome.dimension : question.dimension;
  for (const name of dimensionsFor(question).filter((each) => each !== shown)) {
    offer(`Read as ${inWords(name)}`, () => {
      offeredDimension = name;
      ask(question.text, name);
    });
  }
  if (!('error' in outcome)) return;
  const one = `1 ${question.text.trim()}`;
  if (!/\p{N}/u.test(question.text) && 'rows' in answer({ ...question, text: one }))
    offer(one, () => ask(one, dimension.value));
  for (const { value, text } of locale.options) {
    if (!('rows' in answer({ ...question, locale: value }))) continue;
    offer(`Read numbers like ${text}`, () => {
      locale.value = value;
      ask(question.text, dimension.value);
    });
  }
}

function showExamples(): void {
  status.append('Type a quantity to see it in every unit of its dimension.');
  for (const text of examples(ownExamples)) offer(text, () => ask(text, ''));
}

function showAnswer(found: Answer): void {
  const write = numberWriter(locale.value);
  const link = element('a', { href: `#${found.dimension}` }, inWords(found.dimension));
  status.append('Read as ', element('strong', {}, ...reading(found, write)), ' · ', link);
  status.append(...headline(found, write));
  results.append(...resultLists(found, write));
}

function showRefusal(error: UnitError, text: string): void {
  const [before, fault, after] = divide(text, error);
  marks.append(before, element('mark', {}, fault), after);
  alignMarks();
  status.append(forReaders(error.message));
  if (error.start !== undefined) {
    for (const spelling of error.suggestions) {
      const mended = before + spelling + after;
      offer(mended, () => ask(mended, dimension.value));
    }
  }
}

function inWords(dimensionName: string): string {
  return dimensionName.replaceAll('-', ' ');
}

function divide(text: string, { start = 0, end = text.length }: UnitError): [string, string, string] {
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

function offer(label: string, onclick: () => void): void {
  offers.append(element('button', { type: 'button', onclick }, label));
}

function ask(text: string, dimensionName: string): void {
  input.value = text;
  dimension.value = dimensionName;
  input.focus();
  update();
}

function alignMarks(): void {
  marks.scrollLeft = input.scrollLeft;
}
