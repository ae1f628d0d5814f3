/** What `--help` prints. */
export const USAGE = `Usage: pyenum-from-python [target...] [options]

Keeps TypeScript in step with the enums of Python code. The Python code is run.

  pyenum-from-python backend/shop --no-import --compare src
  pyenum-from-python backend/shop --no-import --values --out src/enums.ts
  pyenum-from-python backend/shop --no-import --values --out src/enums.ts --check

Compare copies that were written by hand:
  --compare PATH        List the enums under PATH that differ from Python, and write nothing

Generate a file:
  --out FILE            The TypeScript to write. Without it, standard output
  --values              Write value enums, whose members are strings or integers
  --plain               Write objects, union types and label tables that import nothing
  --fields              With --values or --plain, also write members' attributes as a table
  --name DOTTED=NAME    Choose an export's name. Equal enums of one name are merged
  --member-case pascal  Write IN_REVIEW as InReview

Keep them in step:
  --check               Write nothing, and list how FILE differs from Python. For CI
  --watch               Run again whenever a source file changes

Choose the enums:
  backend/shop          A target: a folder, or a .py file
  shop.models           A target: a module, or a package with its submodules
  billing:Plan          A target: one class, Literal alias, list of choices or function
  --choices             Also take every list of choices, such as Order.STATUS_CHOICES
  --literals            Also take every Literal alias
  --by-name GLOB        Use these enums' names as their values, as GraphQL does
  --exclude GLOB        Leave out modules, classes or attributes, by dotted name

Run the Python:
  --no-import           Run all the application's top-level code under a guard, with
                        placeholders for its libraries, so that none need be installed
  --assume settings.NAME=JSON, --assume env.NAME=TEXT
                        Give a Django setting or an environment variable
  --python PATH         The interpreter, its environment's folder, or pyodide. Without it: the
                        active environment, .venv, python3, and then pyodide if it is installed
  --path DIR            Add a folder to sys.path, as the current one is
  --keep-going          Only warn of a module or an enum that cannot be read
  --timeout SECONDS     The longest that one module may take to import. 60 unless given

--compare, --name, --by-name, --exclude, --assume and --path may be repeated.
Options may also stand in package.json: "pyenum": { "targets": ["shop"], "out": "src/enums.ts" }
Exit code: 0 written, or no drift; 1 drift; 2 an error, and FILE is untouched.
--help prints this, and --version the version.`;
