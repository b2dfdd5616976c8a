const INTEGERS = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'];
const text = (letters, length) => `''.join(Random.choices(${letters}, k=${length}))`;
const unit = (x) => `(lambda x: x / np.linalg.norm(x, axis=1, keepdims=True))(${x})`;

export default {
  Numbers: [
    ...INTEGERS.flatMap((type) => [
      [
        `rand(typedArray(${type}), N)`,
        `top = np.iinfo('${type}').max; rng.integers(0, top, N, '${type}', True)`,
      ],
      [`rand(typedArray(${type}), N, 0, 99)`, `rng.integers(0, 100, N, '${type}')`],
    ]),
    ['rand(typedArray(int), N, 0, 1e12)', 'rng.integers(0, 10**12, N)'],
    ['rand(typedArray(float64), N)', 'rng.random(N)'],
    ['rand(typedArray(float32), N)', 'rng.random(N, np.float32)'],
    ['rand(typedArray(normal, Float32Array), N)', 'rng.standard_normal(N, np.float32)'],
    ['rand(typedArray(stepped), N, 0, 10, 0.1)', 'rng.integers(0, 100, N) / 10'],
    ['rand(typedArray(stepped(int)), N, 0, 100, 5)', '5 * rng.integers(0, 21, N)'],
    ['rand(array(complex), n)', 'rng.random(2 * n).view(complex).tolist()'],
    ['rand(array(complexNormal), n)', 'rng.normal(0, 0.5**0.5, 2 * n).view(complex).tolist()'],
    ['rand(bigint, 0n, 10n ** 40n)', 'Random.randint(0, 10**40)'],
    ['rand(bignumber)', 'Decimal(Random.randrange(10**64)).scaleb(-64)'],
    [
      'rand(array(bignumber), few, 1, 2)',
      '[Decimal(Random.randrange(10**63, 2 * 10**63)).scaleb(-63) for _ in range(few)]',
    ],
    ['rand(fraction(1000))', 'Fraction(Random.randrange(1000), 1000)'],
    ['rand(np.normal(1, 2))', 'RandomState.normal(1, 2)'],
    ['rand(typedArray(np.random), N)', 'RandomState.random(N)'],
    ['rand(typedArray(np.uniform(2, 5)), N)', 'RandomState.uniform(2, 5, N)'],
    ['rand(typedArray(np.randint(0, 100)), N)', 'RandomState.randint(0, 100, N)'],
    ['rand(typedArray(np.normal(0, 1)), N)', 'RandomState.normal(0, 1, N)'],
    ['rand(typedArray(np.exponential(1)), N)', 'RandomState.exponential(1, N)'],
    ['rand(np.permutation(N))', 'RandomState.permutation(N)'],
  ],
  'Data and combinators': [
    ['rand(array, N)', 'rng.random(N)'],
    ['rand(array(int), N, 1, 6)', 'rng.integers(1, 7, N)'],
    ['rand(array(normal), 3)', 'rng.standard_normal(3)'],
    ['rand(typedArray(normal), 3)', 'rng.standard_normal(3)'],
    ['rand(array(array), n, 10)', 'rng.random((n, 10)).tolist()'],
    ['rand(array(bool), N)', 'rng.integers(0, 2, N, bool)'],
    ['rand(array(bool), N, 0.3)', 'rng.random(N) < 0.3'],
    ['rand(array(char), N)', 'Random.choices(string.printable, k=N)'],
    ['rand(string, 16)', text('string.ascii_letters', 16)],
    ['rand(string(charsets.hex), N)', text("'0123456789abcdef'", 'N')],
    ['rand(bytes, 16)', 'Random.randbytes(16)'],
    ['rand(bytes, N)', 'rng.bytes(N)'],
    ['rand(permutation, N)', 'rng.permutation(N)'],
    ['rand(color)'],
    ['rand(array(direction), n, 3)', `${unit('rng.standard_normal((n, 3))')}.tolist()`],
    ['rand(direction, N)', unit('rng.standard_normal((1, N))')],
    [
      'rand(array(ball), n, 3)',
      `(${unit('rng.standard_normal((n, 3))')} * np.cbrt(rng.random((n, 1)))).tolist()`,
    ],
    ['rand(setOf(int), n)', 'set(rng.integers(0, 2**31, n).tolist())'],
    ['rand(mapOf(int, float), n)', 'dict(zip(rng.integers(0, 2**31, n).tolist(), rng.random(n).tolist()))'],
    [
      'rand(array(tuple(die, float)), n)',
      'list(zip(rng.integers(1, 7, n).tolist(), rng.random(n).tolist()))',
    ],
    [
      'rand(array(record({ x: float, y: float })), n)',
      "[{'x': Random.random(), 'y': Random.random()} for _ in range(n)]",
    ],
    [
      'rand(array(apply(Math.max, float, float)), n)',
      '[max(Random.random(), Random.random()) for _ in range(n)]',
    ],
    [
      'rand(array(oneOf(normal(0, 1), normal(3, 2))), N)',
      'rng.normal(*np.array([[0, 3], [1, 2]])[:, rng.integers(0, 2, N)])',
    ],
    [
      'rand(array(oneOf(constant(0), float, { weights: [3, 1] })), N)',
      'np.where(rng.random(N) < 0.75, 0, rng.random(N))',
    ],
    [
      'rand(array(optional(float)), n)',
      '[Random.random() if Random.random() < 0.5 else None for _ in range(n)]',
    ],
    ['rand(array(pick(ten)), N)', 'rng.choice(ten, N)'],
    ['rand(array(pick(ten, { weights: shares })), N)', 'rng.choice(ten, N, p=shares)'],
    ['rand(array(constant(1)), N)', '[1] * N'],
    ['rand(array(lazy(() => float)), n)', '[Random.random() for _ in range(n)]'],
    ['rand(array(die.map((k) => 10 * k)), N)', '10 * rng.integers(1, 7, N)'],
    ['rand(array(die.chain((k) => poisson(k))), n)', 'rng.poisson(rng.integers(1, 7, n))'],
    [
      'tag = defineTag((s) => s.draw(die) + s.nextDouble()); randomize(doubles, tag)',
      'rng.integers(1, 7, N) + rng.random(N)',
    ],
    ['die.with()'],
    ['String(matrix(normal(0, 2)))'],
    ["parseTag('matrix(normal(0, 2))')"],
  ],
};
