import { join } from 'node:path';
import { fromCondaForge } from '../provide.js';

const FRAMEWORKS = ['django', 'sqlalchemy', 'pydantic', 'aenum'];
const LIBRARIES = [
  'fastapi',
  'uvicorn',
  'pyzmq',
  'cryptography',
  'rich',
  'matplotlib-base',
  'pillow',
  'psycopg',
  'aiohttp',
  'redis-py',
  'pandas',
  'python-docx',
  'sqlglot',
];

export const VERSIONS = ['3.9', '3.11', '3.14'];
export const FIXTURES = join(import.meta.dirname, 'fixtures');

/** A Python with Django, SQLAlchemy, pydantic and aenum. The newest also has ruff and mypy. */
export function python(version = '3.14') {
  const tools = version === '3.14' ? ['ruff', 'mypy'] : [];
  const specs = [`python=${version}`, ...FRAMEWORKS, ...tools];
  return join(fromCondaForge(`python-${version}`, specs), 'bin/python');
}

export const pythonWithLibraries = () =>
  join(fromCondaForge('python-libraries', ['python=3.13', ...LIBRARIES]), 'bin/python');

export { newestNode } from '../provide.js';
