import { installed } from '../installed.ts';

export const PUBLINT = installed('publint', 'src/cli.js').path;
export const ATTW = installed('@arethetypeswrong/cli', 'dist/index.js').path;
