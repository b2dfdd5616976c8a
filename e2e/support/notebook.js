// Executes notebooks through nbconvert, in a project that has the packed build and the packages they import.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectWith, readJson, tarball } from './project.js';
import { E2E, newFolder, once, onPath, ROOT, run, tool } from './shell.js';

export const NOTEBOOKS = ['examples/tour.ipynb', 'examples/tslab.ipynb', 'examples/asian-option.ipynb'];

const KERNELS = {
  deno: [tool('deno'), 'jupyter', '--kernel', '--conn', '{connection_file}'],
  tslab: [process.execPath, tool('tslab'), 'kernel', '--config-path', '{connection_file}'],
};

/** Each package, and the folder whose lockfile pins it. */
const LINKED = {
  tslab: E2E,
  '@types/node': E2E,
  mathjs: ROOT,
  'ml-matrix': ROOT,
};

function prepared(...path) {
  mkdirSync(dirname(join(...path)), { recursive: true });
  return join(...path);
}

const workplace = once(async () => {
  const cwd = await projectWith('--legacy-peer-deps', await tarball());
  for (const [name, owner] of Object.entries(LINKED))
    symlinkSync(join(owner, 'node_modules', name), prepared(cwd, 'node_modules', name));
  const home = newFolder('jupyter');
  for (const [name, argv] of Object.entries(KERNELS)) {
    const spec = { argv, display_name: name, language: 'typescript' };
    writeFileSync(prepared(home, 'kernels', name, 'kernel.json'), JSON.stringify(spec));
  }
  const folders = ['JUPYTER_PATH', 'JUPYTER_DATA_DIR', 'JUPYTER_CONFIG_DIR', 'JUPYTER_RUNTIME_DIR'];
  return { cwd, env: Object.fromEntries(folders.map((name) => [name, home])) };
});

/** Deno's kernel may call a cell done before its last output is sent, and nbconvert then drops that output. */
const DENO_PAUSE = '\nawait new Promise((resolve) => setTimeout(resolve, 500));';

/** No pause can follow a cell's last value, so patient.py waits for that. */
const PATIENT = ['--Exporter.preprocessors=patient.Patient', '--Patient.iopub_timeout=30'];
const PYTHON = { PYTHONPATH: import.meta.dirname, PYTHONDONTWRITEBYTECODE: '1' };

/** The notebook with fresh outputs, and otherwise as it was. A cell that throws is an error. */
export async function execute(notebook) {
  const { cwd, env } = await workplace();
  const path = join(cwd, 'notebook.ipynb');
  const isDeno = notebook.metadata.kernelspec.name === 'deno';
  const paused = notebook.cells.map((cell) =>
    isDeno && cell.source.join('').includes('console.')
      ? { ...cell, source: [...cell.source, DENO_PAUSE] }
      : cell,
  );
  writeFileSync(path, JSON.stringify({ ...notebook, cells: paused }));
  await run(onPath('jupyter-nbconvert'), [...PATIENT, '--inplace', path], {
    cwd,
    env: { ...env, ...PYTHON },
  });
  const cells = readJson(path).cells.map(({ outputs, execution_count }, i) => ({
    ...notebook.cells[i],
    ...(outputs && { execution_count, outputs: withStreamsJoined(outputs) }),
  }));
  return { ...notebook, cells };
}

/** How a kernel cuts printed text into messages depends on timing. */
function withStreamsJoined(outputs) {
  const joined = [];
  for (const output of outputs) {
    const last = joined.at(-1);
    if (output.output_type !== 'stream' || last?.name !== output.name) joined.push(output);
    else last.text = [...last.text, ...output.text].join('').split(/(?<=\n)/);
  }
  return joined;
}

/** The SVG text of each picture. */
export const picturesOf = ({ cells }) =>
  cells
    .flatMap(({ outputs = [] }) => outputs.map(({ data }) => [data?.['image/svg+xml']].flat().join('')))
    .filter(Boolean);
