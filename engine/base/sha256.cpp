#include "engine/base/sha256.h"

#include <nettle/sha2.h>

namespace sigconform {

Digest sha256(ByteView bytes) {
  sha256_ctx context{};
  sha256_init(&context);
  if (!bytes.empty()) sha256_update(&context, bytes.size(), bytes.data());
  Digest digest{};
  sha256_digest(&context, digest.size(), digest.data());
  return digest;
}

}  // namespace sigconform
