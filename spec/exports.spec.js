import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { LAWS } from './support/laws/index.js';
import { ROOT } from './support/process.js';

// Every name here, and that of every law, is permanent: add with care, and never remove.
const CORE = `
  MsvcRandom apply array bool bytes chance char charsets choice color constant createRandom defineTag
  direction discard float float32 float64 fromCppState getSeed getState int int16 int32 int64 int8 lazy
  mapOf mt19937 mt19937_64 oneOf optional pcg32 pcg64 permutation philox4x32 pick rand randomize record
  reseed sample setOf setSeed setState shuffle shuffled stepped string toCppState tuple typedArray uint16
  uint32 uint64 uint8 view xorshift128 bigint elementwise globalRandom sampler cdf density logDensity
  quantile fromDensity histogram scaled truncated ball matching moments entropy support
  ${Object.keys(LAWS).join(' ')}`;
const CORE_TYPES = `
  Bounds Distribution Engine EngineSeed Random RandomOptions RandomSource Randomize Seed Size State Tag
  TypedTag View Views Copied Elementwise ElementwiseResult Law NumberList SavedState Slice
  DensityOptions RealList Figures`;
const WITH_MATHJS = `
  banded complex correlation diagonal diagonallyDominant dirichlet goe gue hermitian lowRank lower matrix
  multinomial multivariateNormal orthogonal permutationMatrix positiveDefinite sparse specialOrthogonal
  stochastic strictlyLower strictlyUpper symmetric toeplitz uniLower uniUpper unitary upper vector wishart
  withCondition withEigenvalues withSingularValues bignumber fraction sparseVector
  complexNormal gaussianField inverseWishart joint multivariateT parseTag rowwise vonMisesFisher`;

const ENTRIES = {
  '.': {
    values: CORE + WITH_MATHJS,
    types: `${CORE_TYPES} Ensemble ExactBound SquareEnsemble StructureTag VectorDistribution
      CovarianceOptions JointOptions Rowwise`,
  },
  './core': { values: CORE, types: CORE_TYPES },
  './numpy': {
    values: `exponential normal permutation randint random uniform
      Generator MT19937 PCG64 RandomState SeedSequence default_rng PCG64DXSM Philox SFC64`,
    types: `BitGenerator Dimensions Entropy LegacyState MT19937State Method NDArray PCG64State StateInput
      BitGeneratorState ItemMethod NestedArray PhiloxState SFC64State`,
  },
  './python': { values: 'Random range', types: 'Method RandomStateTuple Range StateFile' },
  './qmc': {
    values: 'halton latinHypercube normalQuantile sobol',
    types: 'SequenceOptions VectorDistribution',
  },
  './sketch': { values: 'hadamardSketch implicit sparseSign', types: 'Operator OperatorTag' },
  './cpp': {
    values: `bernoulli_distribution discrete_distribution exponential_distribution gamma_distribution shuffle
      lognormal_distribution normal_distribution poisson_distribution uniform_int_distribution uniform_real_distribution
      binomial_distribution geometric_distribution negative_binomial_distribution weibull_distribution
      extreme_value_distribution chi_squared_distribution cauchy_distribution fisher_f_distribution
      student_t_distribution piecewise_constant_distribution piecewise_linear_distribution`,
    types: 'DiscreteDistribution Distribution DistributionWith',
  },
  './r': { values: 'RNG', types: 'Law Numeric Sample SavedSeed' },
  './show': { values: 'show', types: 'Picture' },
  './mathjs': { values: 'install', types: 'InstallOptions Verbs' },
};

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const names = (...texts) => texts.join(' ').match(/\w+/g);

describe('the exports', () => {
  let program;
  before(() => {
    const files = Object.keys(ENTRIES).map((entry) => join(ROOT, exports[entry].types));
    program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  });

  it('have these entry points', () =>
    expect(exports).to.have.keys(...Object.keys(ENTRIES), './package.json'));

  for (const [entry, { values, types }] of Object.entries(ENTRIES)) {
    const specifier = 'blaze-rand' + entry.slice(1);

    it(`of ${specifier} are these, and each is documented`, async () => {
      expect(Object.keys(await import(specifier))).to.have.members(names(values));
      const checker = program.getTypeChecker();
      const declared = checker.getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, exports[entry].types))),
      );
      expect(declared.map(({ name }) => name)).to.have.members(names(values, types));
      const undocumented = declared.filter(
        (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0,
      );
      expect(undocumented.map(({ name }) => name)).to.deep.equal([]);
    });
  }
});
