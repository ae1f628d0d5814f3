import { own, type Topic } from '../../case.ts';

export const errorCases: Topic = [
  own('ValueError and KeyError are range errors', ({ ValueError, KeyError }, expect) => {
    expect.true(new ValueError('bad') instanceof RangeError);
    expect.true(new KeyError('bad') instanceof RangeError);
    expect.false(new KeyError('bad') instanceof ValueError);
  }),

  own('AttributeError is a type error', ({ AttributeError }, expect) => {
    expect.true(new AttributeError('bad') instanceof TypeError);
    expect.false(new TypeError('bad') instanceof AttributeError);
  }),
];
