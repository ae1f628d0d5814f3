// Leniency may change how a thing is spelt, never what it means. Both forms run these cases.
import { own, type Topic } from '../../case.ts';
import { expectRefusal, expectValue, type TextForm } from './text-form.ts';

const INVALID = /is not a valid E/;
const AMBIGUOUS = /is ambiguous in E/;

export const safeTextCases = (define: TextForm): Topic => [
  own('parse keeps the hyphen of a range', (api, expect) => {
    const Age = define(api, 'strEnum', { YOUNG: '1-5', OLD: '6-12' });
    expectValue(expect, Age, '1-5', '1-5', ' 1 - 5 ', '1\u20115', 'young');
    expectRefusal(expect, Age, INVALID, '15', '612', '1-', '-5', '1--5');
    const Group = define(api, 'intEnum', { AGE_1_5: 1, OLD: 2 }, { OLD: '6-12' });
    expectValue(expect, Group, 1, 'age 1-5', 'age-1-5');
    expectValue(expect, Group, 2, '6-12');
    expectRefusal(expect, Group, INVALID, '612', 'age 15');
    expectRefusal(expect, define(api, 'strEnum', { TEEN: '15' }), INVALID, '1-5', '1 5', '1_5');
  }),

  own('parse takes a hyphen between words for a space', (api, expect) => {
    const E = define(api, 'strEnum', { IN_REVIEW: 'r', UTF_8: 'u', LATIN: 'iso-8859-1' });
    expectValue(expect, E, 'r', 'in-review', 'In - Review', 'inReview', '--in-review');
    expectValue(expect, E, 'u', 'utf-8', 'UTF8', 'utf 8');
    expectValue(expect, E, 'iso-8859-1', 'ISO_8859_1', 'iso8859-1');
  }),

  own('parse never adds or drops a sign', (api, expect) => {
    const Grade = define(api, 'strEnum', { A: 'A', B: 'B' });
    expectRefusal(
      expect,
      Grade,
      INVALID,
      'A-',
      'a -',
      'A+',
      '-A',
      '- A',
      'A\u2212',
      'A\u2013',
      'E.A-',
    );
    const Blood = define(api, 'strEnum', { O_POS: 'O+', O_: 'O-' });
    expectValue(expect, Blood, 'O-', 'O-', 'o -', 'o\u2212', 'O_');
    expectRefusal(expect, Blood, INVALID, 'O', 'o ', 'O+-');
    const Zone = define(api, 'strEnum', { GMT_3: 'GMT+3', WEST: 'GMT-5' });
    expectValue(expect, Zone, 'GMT+3', 'gmt +3', 'gmt_3');
    expectValue(expect, Zone, 'GMT-5', 'gmt-5', 'GMT -5');
    expectRefusal(expect, Zone, INVALID, 'GMT-3', 'gmt - 3', 'E.GMT-3', 'GMT5', 'GMT+5');
    const Step = define(api, 'intEnum', { _5: -5, UP: 1 }, { UP: 'C+' });
    expectRefusal(expect, Step, INVALID, '5', '+5', '-1', 'C', 'C-', '-UP');
  }),

  own('a label finds its own member or is an error', (api, expect) => {
    const Role = define(
      api,
      'intEnum',
      { ADMIN: 1, MANAGER: 2 },
      { ADMIN: 'Owner', MANAGER: 'Admin' },
    );
    expectRefusal(expect, Role, AMBIGUOUS, 'Admin', ' admin ');
    expectValue(expect, Role, 1, 'ADMIN', 'Owner', 'E.ADMIN');
    expectValue(expect, Role, 2, 'manager');
    const Twins = define(api, 'strEnum', { A: 'a', B: 'b' }, { A: 'Same', B: 'Same' });
    expectRefusal(expect, Twins, AMBIGUOUS, 'Same');
    const Size = define(api, 'intEnum', { S: 1, M: 2 }, { S: '02', M: '1' });
    expectRefusal(expect, Size, AMBIGUOUS, '02');
    expectValue(expect, Size, 1, '1');
  }),

  own('a value finds its own member whatever else is spelt so', (api, expect) => {
    const body = { A: 'B', B: 'E.C', C: ' B', D: 'e\u0301', F: 'é', G: '' };
    const E = define(api, 'strEnum', body, { A: 'E.C', C: 'B', D: 'é' });
    for (const value of Object.values(body)) expectValue(expect, E, value, value);
  }),
];

export const safeFlagTextCases = (define: TextForm): Topic => [
  own('parse refuses a negative flag', (api, expect) => {
    const Perm = define(api, 'intFlag', { R: 1, W: 2, X: 4 });
    expectRefusal(expect, Perm, /cannot be negative/, '-1', ' -1.0', '\u22121', '-8', -1, -2n);
    expectRefusal(
      expect,
      Perm,
      INVALID,
      '-R',
      '- R',
      'R-',
      'W|-R',
      'W -R',
      'W - R',
      'R|-1',
      '-0x1',
    );
    expectRefusal(expect, Perm, INVALID, ['R', '-1'], [-1]);
  }),

  own('parse reads a negative flag as a signed column returns it', (api, expect) => {
    for (const width of [32n, 64n]) {
      const top = 1n << (width - 1n);
      const Wide = define(api, 'intFlag', { LOW: 1n, TOP: top });
      expectValue(expect, Wide, top | 1n, `${1n - top}`, 1n - top);
      expectValue(expect, Wide, top, `${-top}`);
      expectRefusal(expect, Wide, /cannot be negative/, `${-top - 1n}`);
      for (const other of [top >> 1n, top << 1n]) {
        const Other = define(api, 'intFlag', { LOW: 1n, TOP: other });
        expectRefusal(expect, Other, /cannot be negative/, `${-other}`);
      }
    }
  }),

  own('parse does not take thousands for a list of bits', (api, expect) => {
    const bits = Array.from({ length: 20 }, (_, bit) => [`B${bit}`, 2 ** bit]);
    const F = define(api, 'intFlag', Object.fromEntries(bits));
    expectRefusal(expect, F, AMBIGUOUS, '16,384', '1,000', '16 384', '2,62,144', 'B0|16,384');
    expectValue(expect, F, 3, '1,2');
    expectValue(expect, F, 400, '16, 384', '16|384');
    expectValue(expect, F, 131, '1,2,128');
  }),

  own('parse does not take the numbers of a list for bits', (api, expect) => {
    const labels = { WRITE: '2FA', ADMIN: '🔒' };
    const Perm = define(api, 'intFlag', { READ: 1, WRITE: 2, ADMIN: 4 }, labels);
    const why = /is ambiguous in E: it has a list's numbers or bits/;
    const lists = ['1. read\n2. admin', '1.\tread\r\n2.\tadmin', '1 read 2 admin', '1. 4\n2. 4'];
    const items = ['1. admin', '1 admin', '01 admin', '1.0 admin', '１． admin', '1 2fa', '1 🔒'];
    const rows = ['1\tadmin', '1\nadmin', '1.;admin', '1,read\n2,admin', '1 | read\n2 | admin'];
    const sentences = ['1, read; 2, admin', 'read, 2 admin', 'admin 1 admin', ['1. admin']];
    expectRefusal(expect, Perm, why, ...lists, ...items, ...rows, ...sentences);
    expectRefusal(expect, Perm, INVALID, '1) admin', '#1 admin', '1.admin', '1: admin');
    expectRefusal(expect, Perm, INVALID, '(1) admin', '[1] admin', '"1","admin"');
    expectRefusal(expect, Perm, /in E|valid E/, '1 - admin', '- 1\n- admin');
  }),

  own("parse does not take a row's number for bits, before or after its name", (api, expect) => {
    const Perm = define(api, 'intFlag', { READ: 1, WRITE: 2, ADMIN: 4, X509: 8, TOP: 16 });
    const why = /is ambiguous in E: it has a list's numbers or bits/;
    const before = ['1, admin', '1,admin\r\n', '1;admin', '8, admin', '24, admin', '01, admin'];
    const after = ['admin 1', 'admin,1', 'admin;2', 'admin\t1\r\n', 'admin\n1', 'x509 1.0'];
    const several = ['1,read,2,admin', '1, write, admin', 'admin\t1\t128', 'write admin １'];
    expectRefusal(expect, Perm, why, ...before, ...after, ...several);
  }),

  own('parse reads an integer that cannot be the number of an item', (api, expect) => {
    const Perm = define(api, 'intFlag', { B1: 1, B2: 2, ADMIN: 4 }, { B2: '1. Write' });
    expectValue(expect, Perm, 5, '1|admin', 'admin|1', '1 + admin', '0x1 admin', ['1', 'admin']);
    expectValue(expect, Perm, 5, 'admin, 0x1', 'admin, +1', '1 4', '1, 4', '1.0\n4.0', '5.');
    expectValue(expect, Perm, 7, 'b1,2+admin');
    expectValue(expect, Perm, 6, '1. Write\nadmin', 'admin, 1. write');
  }),

  own('parse does not join the lines of a list into another name', (api, expect) => {
    const F = define(api, 'intFlag', { RUN: 1, ALL: 2, RUN_ALL: 4, READ_ALL: 8, ALL_RUN: 3 });
    expectRefusal(expect, F, AMBIGUOUS, 'run\nall', 'run\tall', '- run\n- all', 'all, run\r\nall');
    expectRefusal(expect, F, INVALID, '- run - all');
    expectValue(expect, F, 4, 'run all', 'run all\n');
    expectValue(expect, F, 8, 'read\nall');
    expectValue(expect, F, 3, 'all\nrun');
  }),

  own('parse refuses a bullet before a long run of spaces', (api, expect) => {
    const Perm = define(api, 'intFlag', { R: 1, W: 2 });
    expectRefusal(expect, Perm, INVALID, `- ${' '.repeat(100_000)}x`);
  }),

  own('the label of a flag finds its own member or is an error', (api, expect) => {
    const labels = { ADMIN: 'Owner', MANAGER: 'Admin', BOTH: 'R, W' };
    const F = define(api, 'intFlag', { R: 1, W: 2, ADMIN: 4, MANAGER: 8, BOTH: 16 }, labels);
    expectRefusal(expect, F, AMBIGUOUS, 'Admin', 'R|Admin', 'R, W');
    expectValue(expect, F, 5, 'R|Owner', 'R|ADMIN', ['r', 'owner']);
  }),
];
