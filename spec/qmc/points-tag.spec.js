import { expect } from 'chai';
import * as math from 'mathjs';
import { constant, createRandom, rand, randomize, view } from 'blaze-rand';
import { halton, latinHypercube, sobol } from 'blaze-rand/qmc';
import { upTo } from '../support/lists.js';
import { expectRefusal, itRefuses } from '../support/refusal.js';
import { expectCdf } from '../support/statistics.js';
import { integrationErrors, pointsOf, rootMeanSquare } from './support.js';

const fresh = () => createRandom({ seed: 1 });

for (const design of [sobol, halton, latinHypercube]) {
  describe(`${design.name}, as a tag`, () => {
    const tag = design(3);

    it('gives one point a row, or one point as a vector', () => {
      expect([rand(tag, 5), rand(tag, 0), rand(tag, constant(2))].map((A) => A.size())).to.deep.equal([
        [5, 3],
        [0, 3],
        [2, 3],
      ]);
      expect(fresh().rand(tag).toArray()).to.deep.equal(pointsOf(tag, 1)[0]);
    });

    it('fills a matrix, a view, nested arrays and a Float64Array with the same points', () => {
      const rows = pointsOf(tag, 6);
      expect(fresh().randomize(math.zeros(6, 3), tag).toArray()).to.deep.equal(rows);
      expect(fresh().randomize(math.zeros([6, 3]), tag)).to.deep.equal(rows);
      const A = math.zeros(2, 3);
      fresh().randomize(view.row(A, 1), tag);
      expect(A.toArray()).to.deep.equal([[0, 0, 0], ...pointsOf(tag, 1)]);
      const flat = new Float64Array(20).fill(NaN);
      fresh().randomize(flat.subarray(1, 19), tag);
      expect([...flat]).to.deep.equal([NaN, ...rows.flat(), NaN]);
    });

    it('gives each point the uniform law', () => {
      const rng = fresh();
      const draws = upTo(2000).map(() => rng.rand(tag, 6).toArray());
      for (const i of [0, 5]) {
        for (const j of upTo(3))
          expectCdf(
            draws.map((rows) => rows[i][j]),
            (u) => u,
          );
        expectCdf(
          draws.map((rows) => Math.max(...rows[i])),
          (u) => u ** 3,
        );
      }
    });

    it('estimates an integral without bias', () => {
      const errors = integrationErrors(design(5), 8, 4000);
      expect(Math.abs(math.mean(errors))).to.be.below(
        (4 * rootMeanSquare(errors)) / Math.sqrt(errors.length),
      );
    });

    it('fills a long Float64Array to its end', () => {
      const target = new Float64Array(3e6);
      randomize(target, tag);
      expect(target.indexOf(0)).to.equal(-1);
    });

    it('leaves a Float64Array of the wrong length as it was', () => {
      const target = new Float64Array(7);
      const message = `${design.name}: the target's length must be a multiple of the dimension 3, got 7`;
      expectRefusal(() => randomize(target, tag), RangeError, message);
      expect(target).to.deep.equal(new Float64Array(7));
    });

    itRefuses([
      [() => rand(tag, -1), RangeError, 'count must be a safe integer of at least 0, got -1'],
      [() => rand(tag, 1.5), RangeError, 'got 1.5'],
      [() => rand(tag, 4, 3), TypeError, 'expected no arguments or (count)'],
      [() => rand(tag, 2 ** 32 + 1), RangeError, 'count must be at most 4294967296, got'],
      [() => rand(tag, 2 ** 26), RangeError, 'the limit on the JavaScript heap is 100000000'],
      [() => randomize(math.zeros(3, 4), tag), RangeError, 'size [3] or [count, 3]'],
      [() => randomize(new Int32Array(6), tag), TypeError, 'Float32Array'],
    ]);
  });
}
