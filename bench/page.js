// The part of the benchmark that docs/performance.md shows.
import { readFileSync, writeFileSync } from 'node:fs';
import { SECTIONS } from './cases/index.js';

const TITLES = {
  'Filling a typed array': [
    '`randomize(Float64Array)`',
    'the same without WebAssembly',
    '`randomize(Int32Array, 1, 100)`',
    '`normal(0, 1)`',
    '`exponential(1)`',
    '`gamma(2)`',
    '`beta(2, 5)`',
    '`poisson(100)`',
    '`binomial(100, 0.4)`',
    '`hypergeometric(30, 70, 20)`',
    '`complexNormal` into a Float64Array',
    '`elementwise(normal)` into a Float64Array',
    '`dirichlet` of 10, into a Float64Array',
    '`sobol(16)`, 2¹⁶ points into a Float64Array',
  ],
  'Matrices and arrays': [
    '`rand(matrix, 1000, 1000)`',
    'a new 1000×1000 complex matrix',
    '`randomize` of a 10⁵×10 matrix',
    '`randomize` of nested arrays, 333,333×3',
    '`sparse`, 10⁶ nonzeros in 10⁵×10⁵, by columns',
    '`sparse`, 10⁶ nonzeros in 10⁵×10⁵, by rows',
    '`rand(array(bool), 1e6)`',
    '`shuffle` of 10⁶ items',
    '`sample(1e7, 1e6)`',
  ],
  'Products and fields': [
    '`multivariateNormal`, 10⁴ rows of 100',
    '`orthogonal`, 500×500',
    '`unitary`, 300×300',
    '`wishart`, 500×500',
    '`inverseWishart`, 500×500',
    '`lowRank(50)`, 1000×1000, into a Float64Array',
    'Order 500, `withCondition`',
    'Order 500, complex, `withCondition`',
    '`gaussianField`, 1024×1024',
    '`implicit`, 500×50,000 times 50,000×50',
    'the same by `sparseSign(1)`',
  ],
  Formulas: [
    '`logDensity` of `normal(1, 2)`',
    '`logDensity` of `gamma(2.5, 0.2)`',
    '`logDensity` of `gamma(40, 0.01)`',
    '`logDensity` of `studentT(5)`',
    '`logDensity` of `elementwise(normal).with(means, 2)`, with the binding',
    '`density` of `normal(1, 2)`',
    '`cdf` of `normal(0.5, 0.2)`',
    '`cdf` of `exponential(0.5)`',
    '`quantile` of `normal(0, 1)`',
    '`quantile` of `gamma(2.5)`',
    '`quantile` of `beta(30, 70)`',
  ],
  'Single calls': [
    '`rand(float)`',
    '`sampler(normal)`',
    '`rand(normal, m, s)`',
    '`rand(normal(m, s))`',
    '`logDensity(normal(m, 1), x)`, one call for each m',
    'importing `blaze-rand/core`',
  ],
  "NumPy's numbers": [
    '`default_rng().standard_normal({ out })`',
    '`default_rng().normal(0, 1, n)`',
    '`default_rng().integers(0, 100, n)`',
  ],
};

export function pageSections(titles = TITLES) {
  const all = Object.values(SECTIONS).flat();
  function caseOf(title) {
    const found = all.find((item) => item.title === title);
    if (!found) throw new Error(`The page lists a case that the benchmark lacks: ${title}`);
    return found;
  }
  return Object.fromEntries(Object.entries(titles).map(([section, list]) => [section, list.map(caseOf)]));
}

/** Replaces everything after the page's "Results" heading. */
export async function writePage(lines) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const [introduction] = readFileSync(page, 'utf8').split('\n## Results\n');
  const { format, resolveConfig } = await import('prettier');
  const text = `${introduction}\n## Results\n\n${lines.join('\n')}\n`;
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
}
