import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand';

export function readJson(path) {
  const revive = (_, value) =>
    typeof value === 'string' && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value;
  return JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'), revive);
}

/** A result as plain data: matrices as nested arrays, complex values as { re, im }. */
export function plain(value) {
  if (math.isMatrix(value)) return plain(value.toArray());
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  return math.isComplex(value) ? { re: value.re, im: value.im } : value;
}

function numbersOf(value) {
  return typeof value === 'object' ? Object.values(value).flatMap(numbersOf) : [value];
}

/** A sparse matrix does not store its zeros, so it cannot say that they are complex. */
const zerosAlike = (value) =>
  Array.isArray(value) ? value.map(zerosAlike) : value.re === 0 && value.im === 0 ? 0 : value;

export function itMatches(vector, extraScope = {}) {
  it(`seed ${vector.seed}: ${vector.call}`, () => {
    const A = vector.zeros && math.zeros(...vector.zeros);
    const scope = { ...library, ...extraScope, A };
    const call = new Function(...Object.keys(scope), `return ${vector.call}`);
    library.setSeed(vector.seed);
    const results = Array.from({ length: vector.times }, () => {
      const value = call(...Object.values(scope));
      return plain(A ?? value);
    });

    if (vector.sha256) {
      const bytes = Float64Array.from(results.flat(Infinity));
      expect(createHash('sha256').update(bytes).digest('hex')).to.equal(vector.sha256);
    } else if (vector.relativeTolerance) {
      const [actual, expected] = [numbersOf(results), numbersOf(vector.results)];
      const tolerance = vector.relativeTolerance * Math.max(...expected.map(Math.abs));
      expect(actual).to.have.length(expected.length);
      actual.forEach((value, i) => expect(value).to.be.closeTo(expected[i], tolerance));
    } else if (vector.group === 'sparse') {
      expect(zerosAlike(results)).to.deep.equal(zerosAlike(vector.results));
    } else {
      expect(results).to.deep.equal(vector.results);
    }
    expect(library.rand(library.uint32)).to.equal(vector.nextWord);
  });
}
