// libFuzzer's entry points. FUZZ_TARGET chooses the target, and its seeds are written to the folder FUZZ_SEEDS.

#include <cstdlib>
#include <fstream>
#include <iostream>

#include "tools/dev/fuzz/targets.h"

namespace {

std::function<void(sigconform::ByteView)> chosen_target;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* const name = std::getenv("FUZZ_TARGET");
  const char* const folder = std::getenv("FUZZ_SEEDS");
  for (const sigconform::FuzzTarget& target : sigconform::fuzz_targets()) {
    if (name == nullptr) std::cout << target.name << '\n';
    if (name == nullptr || target.name != name) continue;
    chosen_target = target.run;
    if (folder == nullptr) return 0;
    int number = 0;
    for (const sigconform::Bytes& seed : target.seeds()) {
      std::ofstream(folder + ("/seed-" + std::to_string(++number)), std::ios::binary) << sigconform::as_text(seed);
    }
    return 0;
  }
  if (name != nullptr) std::cerr << "there is no target " << name << '\n';
  std::exit(name == nullptr ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen_target({data, size});
  return 0;
}
