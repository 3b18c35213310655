import { FieldApi, FormApi } from '@tanstack/form-core';
import { describe, expect, test } from 'vitest';
import { convert, parse, quantitySchema, tryParse } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

test.each([
  ['5 ft 3 incehs', 'cm', 'incehs', ['inches']],
  ['  5\u200e   kgg ', 'kg', 'kgg', []],
  ['５ ft 3 kg', 'cm', 'kg', []],
  ['5 mb', 'B', 'mb', ['MB', 'Mbit']],
  ['10 MT', 'kg', 'MT', ['tonnes', 'megatonnes']],
  ['2 kg 1,5 g', 'g', '1,5', []],
  ['10 cm, 20 cm', 'cm', '20 cm', []],
  ['1m8', 'cm', '8', []],
  ['2-3 cups', 'cup', '2-3 cups', []],
  ['about 5 m', 'm', 'about 5 m', []],
  ['', 'm', '', []],
])('the error of %j in %s lies at %j', (text, to, stretch, suggestions) => {
  const { error } = tryParse(text, to);
  expect([typeof error.start, text.slice(error.start, error.end), error.suggestions]).toEqual([
    'number',
    stretch,
    suggestions,
  ]);
});

test('an error in the target or an option has no place in the text', () => {
  expect(tryParse('5 m', 'metr').error).toMatchObject({ start: undefined, suggestions: ['meter'] });
  expect(tryParse('5 m', 'm', { defaultUnit: 'nope' }).error.start).toBeUndefined();
});

test.each(['\u202e', '\u2066', '\u001b', '\u009b', '\u2028'])('%j is escaped wherever text is echoed', (mark) => {
  const calls = [() => parse(`5 k${mark}z`, 'g'), () => parse(`${mark}x`, 'g'), () => convert(1, `a${mark}z`, 'g')];
  for (const call of calls) expect(failure(call).message).not.toContain(mark);
});

describe('quantitySchema', () => {
  const height = quantitySchema('cm', { defaultUnit: 'cm', min: '0.5 m', max: 272, locale: 'de' });

  test.each([
    ['1,8 m', { value: 180 }],
    ['50', { value: 50 }],
    ['49', { issues: [{ code: 'too-small', message: 'Must be at least 0.5 m', start: 0, end: 2 }] }],
    ['9 ft', { issues: [{ code: 'too-large', message: 'Must be at most 272 cm' }] }],
    ['5 kg', { issues: [{ code: 'incompatible-units', start: 2, end: 4 }] }],
    ...[undefined, null, 180, Symbol('x'), Object.create(null)].map((input) => [
      input,
      { issues: [{ code: 'invalid-quantity' }] },
    ]),
  ])('input %#', (input, result) => {
    expect(height['~standard'].validate(input)).toMatchObject(result);
  });

  test.each([
    [{ min: '5 kg' }, /mass/],
    [{ min: 3, max: '2 cm' }, /above the max/],
    [{ max: Number.NaN }, /max must be/],
  ])('the options %j are refused when the schema is made', (options, message) => {
    expect(failure(() => quantitySchema('cm', options)).message).toMatch(message);
  });

  test('a form library takes it', () => {
    const form = new FormApi({ defaultValues: { height: '' } });
    form.mount();
    const field = new FieldApi({ form, name: 'height', validators: { onChange: height } });
    field.mount();
    const messages = (text) => {
      field.handleChange(text);
      return field.state.meta.errors.map(({ message }) => message);
    };
    expect(messages('3 m')).toEqual(['Must be at most 272 cm']);
    expect(messages('2 apples')).toEqual(['Unknown unit "apples"']);
    expect(messages(`5'11`)).toEqual([]);
  });
});
