// The loop behind Blaze's randomize on a vector of doubles, timed turn by turn as in measure.js.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <random>
#include <vector>

int main() {
  using Clock = std::chrono::steady_clock;
  std::mt19937 engine(1);
  std::uniform_real_distribution<double> uniform(0, 1);
  std::vector<double> values(1000000);
  double kept = 0;
  for (int milliseconds; std::cin >> milliseconds;) {
    std::vector<double> times;
    for (const auto end = Clock::now() + std::chrono::milliseconds(milliseconds); times.empty() || Clock::now() < end;) {
      const auto start = Clock::now();
      for (double& value : values) value = uniform(engine);
      times.push_back(std::chrono::duration<double, std::nano>(Clock::now() - start).count());
      kept += values[times.size()];
    }
    std::sort(times.begin(), times.end());
    std::cout << times[times.size() / 2] << std::endl;
  }
  return kept < 0;
}
