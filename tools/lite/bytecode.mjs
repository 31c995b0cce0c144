// node bytecode.mjs PYODIDE FOLDER: run bytecode.py on the archives in a folder.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, folder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const python = await loadPyodide();
python.mountNodeFS("/archives", folder);
python.runPython(readFileSync(new URL("bytecode.py", import.meta.url), "utf-8"));
python.runPython("compile_folder(Path('/archives'))");
