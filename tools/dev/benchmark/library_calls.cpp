// library_calls FILE COUNT: checks one record so many times through the installed header.

#include <sigconform/sigconform.h>

#include <fstream>
#include <iterator>

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::ifstream file(argv[1], std::ios::binary);
  const std::vector<std::uint8_t> record{std::istreambuf_iterator<char>(file), {}};
  const sigconform::Checker checker;
  for (int left = std::stoi(argv[2]); left > 0; --left) {
    if (!checker.check(record).passed()) return 1;
  }
}
