#pragma once

#include "engine/decode/record.h"

namespace sigconform {

/// What a text-mode transfer did to a record. Each is claimed only where the bytes leave no doubt.
struct TransferDamage {
  std::size_t returns_added = 0;  ///< LF became CR LF
  std::size_t bytes_recoded = 0;  ///< bytes above 127 became UTF-8 characters
};

TransferDamage find_transfer_damage(const Record& record);

}  // namespace sigconform
