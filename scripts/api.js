// Compares each entry's built declarations with its report in api/. `--update` rewrites the reports.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PACKAGES, ROOT } from './packages.js';

const isUpdate = process.argv.includes('--update');
const reportFolder = join(ROOT, 'api');
mkdirSync(reportFolder, { recursive: true });

function matchesReport({ name, folder, manifest }, entry) {
  const declarations = join(folder, manifest.exports[entry.replace(name, '.')].import.types);
  const compilerOptions = { target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: declarations,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
    apiReport: {
      enabled: true,
      reportFileName: entry.replace('/', '-'),
      reportFolder,
      reportTempFolder: join(ROOT, 'reports/api'),
      // A type without an export still decides what users' code compiles.
      includeForgottenExports: true,
    },
  };
  const packageJsonFullPath = join(folder, 'package.json');
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: isUpdate,
    printApiReportDiff: !isUpdate,
    messageCallback(message) {
      message.handled = message.logLevel === 'info';
    },
  });
  return errorCount === 0 && (isUpdate || !apiReportChanged);
}

const stale = PACKAGES.flatMap((item) => item.entries.filter((at) => !matchesReport(item, at)));
if (stale.length > 0) {
  console.error(`The interface of ${stale.join(', ')} differs from api/.`);
  console.error('If that is meant, run `npm run api:update` and add a changeset.');
  process.exitCode = 1;
}
