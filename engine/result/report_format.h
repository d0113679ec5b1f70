#pragma once

#include <string_view>

namespace sigconform {

/// The first 4 KiB of a JUnit, XML, JSON or HTML report hold this text, by which a later run knows it for one.
inline constexpr std::string_view report_mark = "sigconform report";

/// Of the JSON and XML reports. Raised only when a key changes its meaning or goes; new keys may come at any time.
inline constexpr unsigned report_version = 1;

/// The same for the short file of --write-baseline.
inline constexpr std::string_view baseline_mark = "sigconform baseline";
inline constexpr unsigned baseline_version = 1;

}  // namespace sigconform
