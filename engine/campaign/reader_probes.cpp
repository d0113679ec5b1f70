#include "engine/campaign/reader_probes.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/encode/synthetic.h"

namespace sigconform {
namespace {

using ChannelList = std::vector<std::size_t>;

class ProbeMaker {
 public:
  ProbeMaker(Format format, const Statement* statement)
      : format_(format), claimed_(statement != nullptr ? statement->claimed.channels : 0xFFFF) {}

  std::vector<ReaderProbe> make() && {
    const ChannelList usual{channel::X, channel::Y, channel::T, channel::F, channel::S};
    add("usual", "each scale has a fraction, and X and Y pass zero", {.samples = 300, .channels = usual});
    for (Signature& signature : add("extended-data", "it has extended data", {.samples = 20, .channels = usual})) {
      signature.extended = Bytes(37, 0xA5);
      signature.quality = {{80, 1, 2}, {255, 1, 3}};
    }
    if (has_general_header(format_)) {
      add("three-representations", "it has three representations, each with scales of its own",
          {.samples = 40, .channels = usual, .representations = 3});
    }
    if (holds_events(format_)) return std::move(probes_);

    add("no-attributes", "its channels state no range, mean or deviation",
        {.samples = 30, .channels = usual, .ranges = false, .statistics = false});
    const ChannelList with_dt{channel::X, channel::Y, channel::DT, channel::F, channel::S};
    add("intervals", "it has DT in place of T", {.samples = 30, .channels = with_dt});
    add("constant-rate", "DT is constant, and so has no values in the samples",
        {.samples = 50, .channels = with_dt, .constant_dt = true});
    if (is_claimed(channel::F)) {
      add("constant-force", "F is constant, and so has no values in the samples", {.samples = 30, .channels = usual})
          .front()
          .channels[channel::F] = StoredChannel{.scale = scale_field(0.8), .constant = true};
    }
    add("tilt", "it has Z, speeds, accelerations and tilt",
        {.samples = 40,
         .channels = {channel::X, channel::Y, channel::Z, channel::VX, channel::VY, channel::AX, channel::AY,
                      channel::T, channel::S, channel::TX, channel::TY}});
    add("angles", "it has azimuth, elevation and rotation after S",
        {.samples = 40,
         .channels = {channel::X, channel::Y, channel::T, channel::S, channel::A, channel::E, channel::R}});
    if (holds_differences(format_)) add_algorithms(usual);
    return std::move(probes_);
  }

 private:
  bool is_claimed(std::size_t id) const { return (claimed_ & inclusion_bit(id)) != 0; }

  void add_algorithms(const ChannelList& channels) {
    for (const Container container :
         {Container::bzip2, Container::unix_compress, Container::gzip, Container::raw_deflate, Container::ppmd_7z,
          Container::lzma_alone, Container::zip}) {
      const std::string_view algorithm = algorithm_name(static_cast<std::uint64_t>(algorithm_of(container)));
      add(lower_case(algorithm), fmt::format("it is compressed as {}", container_name(container)),
          {.samples = 60, .channels = channels})
          .front()
          .container = container;
    }
  }

  /// An uneven clock, so that time cannot be guessed from the sample's number.
  static void unsettle_clock(Signature& signature) {
    for (const std::size_t id : {channel::T, channel::DT}) {
      if (!signature.channels[id]) continue;
      std::vector<std::int32_t>& values = signature.channels[id]->values;
      for (std::size_t i = 1; i < values.size(); ++i) values[i] += static_cast<std::int32_t>(i * i % 7);
    }
  }

  /// Scales that differ by channel and by representation. Each only grows, which keeps angles within their ranges.
  static void unsettle_scales(Signature& signature, std::size_t index) {
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (!signature.channels[id] || !signature.channels[id]->scale) continue;
      std::optional<std::uint16_t>& scale = signature.channels[id]->scale;
      const bool is_time = id == channel::T || id == channel::DT;
      if (is_time && !signature.channels[id]->constant) continue;
      scale = scale_field(scale_value(*scale) *
                          (1.037 + 0.011 * static_cast<double>(id) + 0.2 * static_cast<double>(index)));
    }
  }

  std::vector<Signature>& add(const std::string& name, std::string subject, SyntheticOptions options) {
    // A record needs a time and, in some formats, a position. Either time channel stands for the other.
    std::erase_if(options.channels, [&](std::size_t id) {
      const bool needed = id == channel::T || id == channel::DT ||
                          (id <= channel::Y && format_info(format_).position == Position::required);
      return !needed && !is_claimed(id);
    });
    if (options.channels.size() == 1) {
      for (std::size_t id = 0; id < channel_count; ++id) {
        if (is_claimed(id) && id != channel::T && id != channel::DT) options.channels.push_back(id);
      }
    }
    options.seed = probes_.size() + 1;
    SignatureRecord record = synthetic_record(format_, options);
    for (std::size_t i = 0; i < record.representations.size(); ++i) {
      Signature& signature = record.representations[i];
      unsettle_clock(signature);
      unsettle_scales(signature, i);
      if (options.statistics) fill_statistics(signature);
      if (holds_events(format_)) fill_dynamics(signature);
    }
    probes_.push_back({fmt::format("{}/{}", format_info(format_).name, name), std::move(subject), std::move(record)});
    return probes_.back().record.representations;
  }

  Format format_;
  std::uint16_t claimed_;
  std::vector<ReaderProbe> probes_;
};

}  // namespace

std::vector<ReaderProbe> reader_probes(Format format, const Statement* statement) {
  return ProbeMaker(format, statement).make();
}

}  // namespace sigconform
