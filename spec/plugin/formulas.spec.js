import { createRequire } from 'node:module';
import { expect } from 'chai';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { all, create } from 'mathjs';

describe("a law's formulas in expressions", () => {
  let math;
  before(() => (math = install(create(all))));

  it('take the text of a law, its marks, points and options', () => {
    expect(math.evaluate('cdf("normal(0, 1)", 1.96)')).to.be.closeTo(0.9750021048517795, 1e-15);
    expect(math.evaluate('cdf("exponential(?)", 2, 4, { upper: true })')).to.be.closeTo(Math.exp(-2), 1e-15);
    expect(math.evaluate('logDensity("exponential", 3)')).to.equal(-3);
    expect(math.evaluate('quantile(die, 1/2)', { die: L.int.with(1, 6) })).to.equal(3);
    expect(math.evaluate('density("float.with(0, 4)", [1, 5; 2, 3]) * [1, 1]').toArray()).to.deep.equal([
      0.25, 0.5,
    ]);
    expect(math.evaluate('density("multivariateNormal([0, 0], ?)", identity(2), [0, 0])')).to.be.closeTo(
      1 / (2 * Math.PI),
      1e-15,
    );
  });

  it('take the numbers of an instance of BigNumbers', () => {
    const exact = install(create(all, { number: 'BigNumber' }));
    expect(exact.evaluate('cdf("float.with(0, 4)", 0.5)')).to.equal(0.125);
    expect(exact.evaluate('cdf("float", 1/3)')).to.equal(1 / 3);
  });

  it('refuse what the functions refuse', () => {
    expect(() => math.evaluate('cdf("normal")')).to.throw(TypeError, 'expected (law, x');
    expect(() => math.evaluate('quantile("normal", 2)')).to.throw(RangeError, 'p must be');
  });

  it('leave the user a name that is taken, before the plugin or after', () => {
    const take = (instance) => {
      instance.import({ density: 7, cdf: () => 'mine' });
      instance.createUnit('quantile', '2 m');
      return instance;
    };
    for (const instance of [install(take(create(all))), take(install(create(all)))]) {
      expect(install(instance).evaluate('[density, cdf(), number(3 quantile, m)]').toArray()).to.deep.equal([
        7,
        'mine',
        6,
      ]);
      expect(instance.evaluate('logDensity("float", 0.5)')).to.equal(0);
    }
    expect(math.evaluate('density = 3; 2 density').entries).to.deep.equal([6]);
  });
});

describe("the plugin on an instance from require('mathjs')", () => {
  it("gives values of the instance's own Complex class", () => {
    const required = createRequire(import.meta.url)('mathjs');
    const math = install(required.create(required.all));
    expect(L.rand(L.complex)).not.to.be.instanceOf(math.Complex);
    const results = [
      ...['"complex"', '"unitary", 2', '"array(hermitian)", 2, 2', '"sparse(complexNormal)", 2, 2, 4'].map(
        (call) => math.evaluate(`rand(${call})`),
      ),
      math.evaluate('randomize(zeros(2, 2), "complex")'),
      math.rand(L.matrix(L.complex), 2, 2),
    ];
    const cellsOf = (value) => (value.isComplex ? [value] : value.valueOf().flatMap(cellsOf));
    for (const cell of results.flatMap(cellsOf)) expect(cell).to.be.instanceOf(math.Complex);
    const A = math.zeros(2, 2);
    math.randomize(L.view.row(A, 1), L.complex);
    expect(A.get([1, 1])).to.be.instanceOf(math.Complex);
  });
});
