// The manual's examples that import another library.
import { join } from 'node:path';
import { WITH_LIBRARIES } from '../../harness/manual/programs.ts';
import { testPrograms } from '../../harness/manual/test-programs.ts';

testPrograms(WITH_LIBRARIES, join(import.meta.dirname, '..'));
