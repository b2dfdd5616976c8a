// The options of sample and choice beyond weights and replace, and samples long enough for each way to make them.
export function samplingCalls({ choice, sample }) {
  const items = Array.from({ length: 500 }, (_, i) => i);
  const logWeights = items.map((i) => (i % 7) / 3 - 2000);
  const schemes = [{ logWeights }, { method: 'systematic' }, { method: 'systematic', logWeights }];
  return [
    ...schemes.flatMap((scheme) => [false, true].map((replace) => sample(items, 40, { ...scheme, replace }))),
    ...[...schemes, { method: 'reservoir' }].map((scheme) => choice(items, scheme)),
    sample(items.values(), 40, { method: 'reservoir' }),
    sample(1e5, 9000),
  ];
}
