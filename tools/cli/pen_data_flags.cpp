#include "tools/cli/pen_data_flags.h"

#include <CLI/CLI.hpp>

namespace sigconform {

void add_pen_data_flags(CLI::App& command, PenDataOptions& options) {
  command
      .add_option("--columns", options.columns,
                  "The pen data's channels, by position (Y,X,T,-,F; a - skips) or by header (X=x,T=seconds)")
      ->type_name("LIST")
      ->join(',');
  command
      .add_option("--units", options.units,
                  "The pen data's units, as in X=0.01mm,Y=-0.01mm,T=ms,F=raw; default: the header's, or mm, s, N, deg")
      ->type_name("LIST")
      ->join(',');
}

}  // namespace sigconform
