// Compiled by types.spec.js, and never run.
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { float, int, matrix, rand, randomize } from 'blaze-rand';

// @ts-expect-error only one bound
rand(int, 1);
// @ts-expect-error three bounds
rand(float, 1, 2, 3);
// @ts-expect-error a bound of the wrong kind
rand(int, 1n, 6n);
// @ts-expect-error a name for a tag
rand('int');
// @ts-expect-error mathjs's own matrix
rand(math.matrix, 2, 2);
// @ts-expect-error a law with no parameters
rand(L.poisson);
// @ts-expect-error parameters twice
rand(L.normal(), 0, 1);
// @ts-expect-error no size given
rand(matrix);
// @ts-expect-error a lone size leaves no place for the element's arguments
rand(matrix(gamma), 3);
// @ts-expect-error one bound for the element
rand(matrix, 3, 3, 1);
// @ts-expect-error bounds for an element that takes none
rand(matrix(L.normal()), 3, 3, 0, 1);
// @ts-expect-error three bounds for a complex
rand(L.complex, 1, 2, 3);
// @ts-expect-error parts that are not numbers
L.complex(L.bool);
// @ts-expect-error elements that no typed array holds
L.typedArray(L.complex);
// @ts-expect-error elements that are not numeric
L.symmetric(L.char);
// @ts-expect-error a count beside a density
rand(L.sparse(float, { density: 0.1 }), 9, 9, 5);
// @ts-expect-error one bound in with
int.with(1);
// @ts-expect-error bounds twice
rand(int.with(1, 6), 1, 6);
// @ts-expect-error a part that still needs arguments
L.tuple(L.string);
// @ts-expect-error a field that is no tag
L.record({ n: 5 });
// @ts-expect-error a function that does not take the tag's values
L.apply((text: string) => text, int);
// @ts-expect-error a missing argument of a user's tag
rand(L.defineTag((_, n: number) => n));
// @ts-expect-error not a target
randomize(5);
// @ts-expect-error one bound for a typed array
randomize(new Float64Array(3), 1);
// @ts-expect-error bigints into doubles
randomize(new Float64Array(3), L.int64);
// @ts-expect-error a bound too few for the tag
randomize([0], int, 1);
// @ts-expect-error an engine by name
L.createRandom({ engine: 'pcg32' });
// @ts-expect-error a seed of the wrong kind
L.setSeed(true);
// @ts-expect-error a tag's insides
void int.spec;
