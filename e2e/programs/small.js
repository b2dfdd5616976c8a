import { float, int, rand, setSeed } from 'blaze-rand';

setSeed(12345);
console.log(rand(float), rand(int, 1, 1000000));
