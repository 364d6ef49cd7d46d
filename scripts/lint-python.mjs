// Checks the oracle with ruff and mypy. With --write, ruff first corrects what it can.
import { needPython, runPython } from "./python.mjs";

const python = needPython();
const writes = process.argv.includes("--write");
runPython(python, ["-m", "ruff", "format", ...(writes ? [] : ["--diff"])]);
runPython(python, ["-m", "ruff", "check", ...(writes ? ["--fix"] : [])]);
runPython(python, ["-m", "mypy", "."]);
