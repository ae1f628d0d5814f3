import { own, type Topic } from '../../case.ts';

export const defineConstantsCases: Topic = [
  own(
    'an object gains constants and stays open',
    ({ defineConstants, skip, AttributeError }, expect) => {
      const target = defineConstants({ free: 1 }, { A: 1, unit: skip('cm') });
      Object.assign(target, { free: 2, more: 3, unit: 'mm' });
      expect.equal({ ...target }, { free: 2, A: 1, more: 3 });
      expect.same(target.unit, 'mm');
      expect.true(Reflect.deleteProperty(target, 'unit'));
      expect.false(Reflect.deleteProperty(target, 'A'));
      expect.throws(
        () => Reflect.set(target, 'A', 2),
        AttributeError,
        'cannot rebind constant <Object.A>',
      );
    },
  ),

  own('the error names the class of the owner', ({ defineConstants, AttributeError }, expect) => {
    for (const [target, name] of [
      [new Date(), 'Date'],
      [Object.create(null), 'Object'],
    ]) {
      defineConstants(target, { A: 1 });
      expect.throws(
        () => Reflect.set(target, 'A', 2),
        AttributeError,
        `cannot rebind constant <${name}.A>`,
      );
    }
  }),

  own(
    'a subclass inherits a constant and may define its own',
    ({ defineConstants, AttributeError }, expect) => {
      const Shape = defineConstants(class {}, { SIDES: 0 });
      class Square extends Shape {}
      expect.same(Square.SIDES, 0);
      expect.throws(() => Reflect.set(Square, 'SIDES', 4), AttributeError);
      expect.equal([defineConstants(Square, { SIDES: 4 }).SIDES, Shape.SIDES], [4, 0]);
    },
  ),

  own(
    'a name in use is refused, and nothing is added',
    ({ defineConstants, AttributeError, ValueError }, expect) => {
      const target = defineConstants({ taken: 'x', set accessor(_: unknown) {} }, { A: 1 });
      expect.throws(
        () => defineConstants(target, { B: 2, A: 3 }),
        AttributeError,
        'cannot rebind constant <Object.A>',
      );
      expect.throws(
        () => defineConstants(target, { B: 2, taken: 3 }),
        TypeError,
        "taken already defined as: 'x'",
      );
      expect.throws(
        () => defineConstants(target, { B: 2, accessor: 3 }),
        TypeError,
        /^accessor already defined/,
      );
      expect.throws(
        () => defineConstants(class {}, { prototype: 3 }),
        TypeError,
        /^prototype already defined/,
      );
      expect.throws(() => defineConstants(target, { B: 2, _c_: 3 }), ValueError);
      expect.equal(Object.keys(target), ['taken', 'accessor', 'A']);
    },
  ),

  own('the target must be open', ({ defineConstants, NamedConstant, AttributeError }, expect) => {
    const text = 'constants need a class or an object that can be extended, not ';
    const K = NamedConstant('K', { name: 'other' });
    expect.throws(() => defineConstants(null, { A: 1 }), TypeError, `${text}null`);
    expect.throws(() => defineConstants(Object.freeze({}), { A: 1 }), TypeError, `${text}{}`);
    expect.throws(() => defineConstants(K, { A: 1 }), TypeError, `${text}<NamedConstant 'K'>`);
    expect.throws(
      () => defineConstants(K, { name: 1 }),
      AttributeError,
      'cannot rebind constant <K.name>',
    );
  }),
];
