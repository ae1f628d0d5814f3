import { join } from 'node:path';
import { fromCondaForge } from '../provide.js';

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

export const VERSIONS = ['3.9', '3.11', '3.14', '3.15'];
export const FIXTURES = join(import.meta.dirname, 'fixtures');

/** The frameworks that a Python has. SQLAlchemy and pydantic have no build for 3.15 yet. */
export const frameworksOf = (version) =>
  version === '3.15' ? ['django'] : ['django', 'sqlalchemy', 'pydantic'];

/** A Python with those frameworks and aenum. The default one also has ruff and mypy. */
export function python(version = '3.14') {
  const tools = version === '3.14' ? ['ruff', 'mypy'] : [];
  const specs = [`python=${version}`, ...frameworksOf(version), 'aenum', ...tools];
  return join(fromCondaForge(`python-${version}`, specs), 'bin/python');
}

export const pythonWithLibraries = () =>
  join(fromCondaForge('python-libraries', ['python=3.13', ...LIBRARIES]), 'bin/python');

export const pythonWithGraphene = () =>
  join(fromCondaForge('python-graphene', ['python=3.13', 'graphene']), 'bin/python');

export { newestNode } from '../provide.js';
