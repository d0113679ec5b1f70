#pragma once

#include <filesystem>
#include <fstream>

#include "engine/base/error.h"
#include "engine/base/temporary_folder.h"

namespace sigconform {

using ScratchFolder = TemporaryFolder;

}  // namespace sigconform
