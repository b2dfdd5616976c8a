import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { compilerVersion, pythonVersion } from './processes.js';

const path = (relative) => new URL(relative, import.meta.url);
export const row = (...cells) => `| ${cells.join(' | ')} |`;
export const header = (...titles) => [row(...titles), row(...titles.map(() => '---'))];
export const figure = (x) => (x >= 100 ? x.toFixed(0) : x >= 10 ? x.toFixed(1) : x.toFixed(2));

/** A virtual machine's processor often has a vague name, and only its family and model tell which it is. */
export function familyAndModel(cpuinfo) {
  return ['cpu family', 'model', 'CPU implementer', 'CPU part'].flatMap((field) => {
    const value = new RegExp(`^${field}\\s*: (.+)`, 'm').exec(cpuinfo)?.[1];
    return value ? [`${field.replace(/^cpu /i, '')} ${value}`] : [];
  });
}

export function describeProcessor() {
  const details = familyAndModel(existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8') : '');
  const name = cpus()[0].model + (details.length > 0 ? ` (${details.join(', ')})` : '');
  return `${name}, ${cpus().length} cores, ${process.platform} ${process.arch}`;
}

export function describeMachine() {
  const version = (folder, name) =>
    `${name} ${JSON.parse(readFileSync(path(`${folder}/node_modules/${name}/package.json`))).version}`;
  const peers = [
    'pure-rand',
    'numpy-ts',
    'd3-random',
    'd3-array',
    'random-js',
    'ml-matrix',
    '@stdlib/random-base-mt19937',
  ];
  const python = ['numpy', 'scipy'].map((name) => pythonVersion(name) && `${name} ${pythonVersion(name)}`);
  const software = [
    `Node ${process.versions.node}`,
    version('..', 'mathjs'),
    ...peers.map((name) => version('.', name)),
  ];
  const tools = [...software, ...python, compilerVersion()].filter(Boolean).join(', ');
  return `${describeProcessor()}; ${tools}.`;
}

export const CASE_HEADER = header('Work', 'Time', 'Against JavaScript', 'Against native code');

export const isNative = (peer) => Boolean(peer.python ?? peer.cpp);

export function caseRow({ item, rows: [ours, ...peers] }) {
  const timed = ({ time }) => `${figure(time)} ${item.whole ?? 'ns'}`;
  const standing = (peer) => {
    const ratio = peer.ratio >= 1 ? `${figure(peer.ratio)}× faster` : `**${figure(1 / peer.ratio)}× slower**`;
    return `${ratio} than ${peer.name} (${timed(peer)})`;
  };
  const ranked = peers.toSorted((a, b) => a.ratio - b.ratio);
  const [native, others] = [true, false].map((kind) =>
    ranked.filter(({ name }) => isNative(item.peers[name]) === kind),
  );
  return row(item.title, timed(ours), others.slice(0, 1).map(standing), native.map(standing).join('; '));
}

export const SCALING_HEADER = header('Result', 'Values', 'Time per value', 'Size', 'Peak growth');

const byValues = (name) => ({ name, counts: [1e5, 1e6, 1e7] });
const byRows = (name) => ({ name: `sparse ${name}, counted in rows`, counts: [1e5, 1e6] });

/** By the kinds of scaling.js. */
export const SCALED = {
  fill: byValues('existing Float64Array'),
  typed: byValues('`typedArray`'),
  dense: byValues('`matrix`, 1000 columns'),
  columnMajor: byValues('`sparse` by columns, 10 a column'),
  sparse: byValues('`sparse` by rows, 10 a row'),
  tridiagonal: byRows('`banded(1, 1)`'),
  positiveDefinite: byRows('`positiveDefinite`'),
  diagonallyDominant: byRows('`diagonallyDominant`'),
  uniLower: byRows('`uniLower`'),
};

export function scalingRow(kind, count, { time, size, peak }) {
  const { name } = SCALED[kind];
  const megabytes = (bytes) => `${(Math.max(bytes, 0) / 1e6).toFixed(1)} MB`;
  return row(name, count.toLocaleString('en'), `${figure(time)} ns`, megabytes(size), megabytes(peak));
}
