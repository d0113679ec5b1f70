#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/campaign/delivery.h"
#include "engine/input/unpack_archive.h"
#include "engine/os/file.h"
#include "tools/workbench/requests/requests.h"

namespace sigconform {

Reply plans_of_delivery(const std::string& folder) {
  Reply plans = Reply::array();
  for (const std::string& path : plans_in(folder)) plans.push_back(valid_utf8(path));
  return plans;
}

bool unpack_if_archive(const std::string& path, const std::string& folder) {
  if (!starts_as_archive(path)) return false;
  const TemporaryFolder unpacked;
  unpack_archive(path, unpacked, {});
  if (replace_file(unpacked.root(), folder) != 0) throw RunError("cannot unpack " + path);
  return true;
}

}  // namespace sigconform
