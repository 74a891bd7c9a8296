// Reads records of "<length>\n<bytes>" from standard input and prints a line for each: its hashes,
// or the code of its failure. The one argument is the engine's options as JSON.
#include <iostream>
#include <string>

#include "harness.h"

int main(int argc, char** argv) {
  faultprint::testing::Harness harness;
  if (const auto status = harness.configure(argc > 1 ? argv[1] : "{}"); status.failed()) {
    std::cerr << status.failure().message << '\n';
    return 1;
  }
  for (std::streamsize length = 0; std::cin >> length && std::cin.ignore();) {
    std::string input(length, '\0');
    std::cin.read(input.data(), length);
    faultprint::Fingerprint result;
    const auto status = harness.fingerprint(input, result);
    std::string line(status.failed() ? status.failure().code : "");
    for (const auto& record : result.hashes) {
      line.append(line.empty() ? "" : " ").append(record.hash);
    }
    std::cout << line << '\n';
  }
  return 0;
}
