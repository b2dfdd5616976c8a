export default {
  Pictures: [
    ['show(A)'],
    ["show(A, { as: 'table' })"],
    ['Z = rand(matrix(complex), side, side); show(Z)'],
    ['show(S)'],
    ['show(operator)'],
    ['show(doubles)'],
    ['show(doubles, { law: float })'],
    ['P = rand(matrix, n, 2); show(P)'],
    ['show(gamma(3))'],
  ],
};
