#pragma once

#include "engine/encode/recording.h"

namespace sigconform {

/// Makes each stated mean and deviation true, and says which it corrected. One that D6 accepts stays as it is, so that
/// a conforming record keeps its bytes.
void correct_statistics(SignatureRecord& record, EncodeNotes& notes);

}  // namespace sigconform
