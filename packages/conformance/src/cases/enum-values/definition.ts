import { own, type Topic } from '../../case.ts';

export const definitionCases: Topic = [
  own(
    'a bare name is its lower case, a count or a bit',
    ({ strEnum, intEnum, intFlag }, expect) => {
      expect.equal(strEnum('Status', 'DRAFT IN_REVIEW'), {
        DRAFT: 'draft',
        IN_REVIEW: 'in_review',
      });
      expect.equal(intEnum('Step', 'ONE TWO'), { ONE: 1, TWO: 2 });
      expect.equal(intFlag('Perm', 'READ WRITE ADMIN'), { READ: 1, WRITE: 2, ADMIN: 4 });
    },
  ),
];
