// The loop behind Blaze's randomize on a vector of doubles. Prints the median time of a fill in nanoseconds.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <random>
#include <vector>

int main() {
  std::mt19937 engine(1);
  std::uniform_real_distribution<double> uniform(0, 1);
  std::vector<double> values(1000000), times;
  double kept = 0;
  for (int run = 0; run < 101; run++) {
    const auto start = std::chrono::steady_clock::now();
    for (double& value : values) value = uniform(engine);
    times.push_back(std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
    kept += values[run];
  }
  std::sort(times.begin(), times.end());
  std::printf("%f\n", times[times.size() / 2]);
  return kept < 0;
}
