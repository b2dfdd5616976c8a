import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand';
import { onBothPaths } from '../support/paths.js';
import { expectRefusal, itRefuses } from '../support/refusal.js';
import { twins } from '../support/seeded.js';

const {
  array,
  bool,
  complex,
  float,
  float32,
  int,
  int64,
  matrix,
  normal,
  poisson,
  randomize,
  uint8,
  vector,
} = library;

const OWN_TAGS = {
  Float64Array: 'float',
  Float32Array: 'float32',
  Int8Array: 'int8',
  Int16Array: 'int16',
  Int32Array: 'int32',
  Uint8Array: 'uint8',
  Uint8ClampedArray: 'uint8',
  Uint16Array: 'uint16',
  Uint32Array: 'uint32',
  BigInt64Array: 'int64',
  BigUint64Array: 'uint64',
};

onBothPaths('randomize on typed arrays', () => {
  for (const [name, own] of Object.entries(OWN_TAGS)) {
    it(`fills part of a shared ${name} with ${own}`, () => {
      const Type = globalThis[name];
      for (const bounds of [[], [3, 9]]) {
        const [rng, judge] = twins();
        const whole = new Type(new SharedArrayBuffer(103 * Type.BYTES_PER_ELEMENT));
        const part = whole.subarray(1, 101);
        expect(rng.randomize(part, ...bounds)).to.equal(part);
        const expected = new Type(103);
        for (let i = 1; i < 101; i++) expected[i] = judge.rand(library[own], ...bounds);
        expect([...whole]).to.deep.equal([...expected]);
      }
    });
  }

  it('takes any tag whose values the array holds, in a Buffer or an array of another realm too', () => {
    const cases = [
      [Buffer.alloc(50), int, 0, 255],
      [runInNewContext('new Float64Array(50)'), normal()],
      [new Float64Array(50), float32],
      [new Float32Array(50), int, -5, 5],
      [new Float32Array(50), normal().map(Math.fround)],
      [new Uint8Array(50), poisson(4)],
      [new BigInt64Array(50), int.map(BigInt)],
      [new Float64Array(2), float.map(() => NaN)],
    ];
    for (const [target, tag, ...args] of cases) {
      const [rng, judge] = twins();
      expect([...rng.randomize(target, tag, ...args)]).to.deep.equal(
        judge.rand(array(tag), target.length, ...args),
      );
    }
  });
});

describe('randomize', () => {
  it('fills matrices and nested arrays of any rank in place, as rand would', () => {
    for (const shape of [[50], [3, 40], [2, 3, 4], [0], [2, 0]]) {
      for (const [args, [element, ...bounds]] of [
        [[], [float]],
        [
          [2, 4],
          [float, 2, 4],
        ],
        [
          [int, 1, 6],
          [int, 1, 6],
        ],
        [[bool], [bool]],
        [
          [matrix(int), 1, 6],
          [int, 1, 6],
        ],
      ]) {
        for (const target of [math.zeros(math.matrix(shape)), math.zeros(shape)]) {
          const [rng, judge] = twins();
          const first = target.valueOf()[0];
          expect(rng.randomize(target, ...args)).to.equal(target);
          expect(target.valueOf()).to.deep.equal(judge.rand(matrix(element), shape, ...bounds).toArray());
          if (shape.length > 1) expect(target.valueOf()[0]).to.equal(first);
        }
      }
    }
  });

  it('fills the holes of a new array', () => {
    expect(randomize(Array(3), 1, 1)).to.deep.equal([1, 1, 1]);
  });

  it('replaces complex elements, which cells may share, and never mutates them', () => {
    const [rng, judge] = twins();
    const shared = math.complex(1, 2);
    const A = math.matrix().resize([2, 2], shared);
    expect(rng.randomize(A, 0, 1, 5, 6).toArray()).to.deep.equal(
      judge.rand(matrix(complex), 2, 2, 0, 1, 5, 6).toArray(),
    );
    expect(shared).to.deep.equal(math.complex(1, 2));
  });

  it('overwrites a Complex', () => {
    const [rng, judge] = twins();
    const z = math.complex(0, 0);
    expect(rng.randomize(z, 2, 3))
      .to.equal(z)
      .and.deep.equal(judge.rand(complex, 2, 3));
    expect(rng.randomize(z, complex(int), 1, 6)).to.deep.equal(judge.rand(complex(int), 1, 6));
  });

  it('keeps a declared datatype only while it is true', () => {
    const datatypeAfter = (declared, ...args) =>
      randomize(math.matrix([1], 'dense', declared), ...args).datatype();
    expect([
      datatypeAfter('number'),
      datatypeAfter('number', complex),
      datatypeAfter('number', int64),
    ]).to.deep.equal(['number', undefined, undefined]);
  });

  it('refuses an ImmutableDenseMatrix, as shuffle does, and a view of one', () => {
    const A = new math.ImmutableDenseMatrix([
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
    for (const change of [
      () => randomize(A),
      () => randomize(A, matrix),
      () => randomize(library.view.row(A, 0)),
      () => library.shuffle(A),
    ])
      expectRefusal(change, TypeError, 'ImmutableDenseMatrix');
    const [rng, judge] = twins();
    expect(rng.shuffled(A).toArray()).to.deep.equal(
      judge.shuffle([
        [1, 2],
        [3, 4],
        [5, 6],
      ]),
    );
    expect(A.toArray().flat()).to.deep.equal([1, 2, 3, 4, 5, 6]);
  });

  it('leaves the target whole when a late value fails', () => {
    const targets = [
      new Uint8Array(9000),
      math.zeros([90, 100]),
      math.zeros(90, 100),
      math.zeros(90, 100, 'sparse'),
    ];
    for (const target of targets) {
      let calls = 0;
      const tag = uint8.map((value) => (++calls < 8000 ? value : [value]));
      const before = JSON.stringify(target);
      expectRefusal(
        () => randomize(target, tag, ...(target.isSparseMatrix ? [8500] : [])),
        TypeError,
        'an array of 1',
      );
      expect(JSON.stringify(target)).to.equal(before);
    }
  });

  itRefuses([
    [
      () => randomize(5),
      TypeError,
      'randomize: the target must be a matrix, a view, an array, a typed array or a Complex, got 5',
    ],
    [() => randomize(null), TypeError, 'got null'],
    [() => randomize(new DataView(new ArrayBuffer(8))), TypeError, 'got a DataView'],
    [() => randomize(matrix, 2, 2), TypeError, 'got the tag matrix'],
    [() => randomize([0], 'int'), TypeError, "import { int } from 'blaze-rand'"],
    [() => randomize([0], 1), TypeError, 'got 1 argument'],
    [
      () => randomize([[0, 0], [0]]),
      RangeError,
      'ragged: expected an array of 2 at depth 1, got an array of 1',
    ],
    [() => randomize([[0], 0]), TypeError, 'ragged'],
    [() => randomize([0, [0]]), TypeError, 'ragged'],
    [() => randomize([new Float64Array(2)]), TypeError, 'nest plain arrays only'],
    [() => randomize(Array(2).fill([0, 0])), RangeError, 'one array in two places'],
    [() => randomize([[0], Object.freeze([0])]), TypeError, 'frozen'],
    [() => randomize(Object.freeze(math.complex(1, 1))), TypeError, 'frozen'],
    [() => randomize(math.i), TypeError, 'a constant that all of mathjs shares'],
    [() => randomize(math.Complex.ZERO), TypeError, 'a constant'],
    [() => randomize(math.complex(1, 1), float), TypeError, 'such as complex(tag) gives'],
    [() => randomize(math.zeros(2, 2), vector), RangeError, 'must be 1-dimensional'],
    [() => randomize(new Uint8Array(2), 0, 256), RangeError, 'uint8: max must be an integer in [0, 255]'],
    [
      () => randomize(new Uint8Array(2), int, 0, 256),
      RangeError,
      'Uint8Array holds integers in [0, 255], and the tag gives [0, 256]',
    ],
    [() => randomize(new Uint8Array(0), int, -1, 0), RangeError, 'holds integers'],
    [() => randomize(new Int32Array(2), float), TypeError, "Int32Array cannot hold the tag's float64 values"],
    [() => randomize(new Float32Array(2), int), RangeError, 'holds integers'],
    [() => randomize(new Float64Array(2), int64), TypeError, 'bigint values'],
    [() => randomize(new BigUint64Array(2), int64, -1, 1), RangeError, 'holds integers'],
    [
      () =>
        randomize(
          new Int8Array(2),
          float.map(() => 0.5),
        ),
      RangeError,
      'cannot hold 0.5 exactly',
    ],
  ]);
});
