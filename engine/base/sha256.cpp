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

Digest sha256_of_pieces(const std::function<ByteView()>& next) {
  sha256_ctx context{};
  sha256_init(&context);
  for (ByteView piece = next(); !piece.empty(); piece = next()) sha256_update(&context, piece.size(), piece.data());
  Digest digest{};
  sha256_digest(&context, digest.size(), digest.data());
  return digest;
}

}  // namespace sigconform
