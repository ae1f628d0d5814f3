import { describe } from 'vitest';
import { testCases } from '../harness/from-source/cases.ts';

describe('importing as the judge', () => testCases(() => 'pyodide'));
