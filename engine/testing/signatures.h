#pragma once

#include <algorithm>
#include <random>

#include "engine/decode/identify.h"
#include "engine/encode/conversion.h"
#include "engine/encode/signature.h"
#include "engine/encode/synthetic.h"

namespace sigconform {

inline constexpr std::array<Container, 10> writable_containers{
    Container::bzip2,   Container::unix_compress, Container::gzip, Container::raw_deflate, Container::zlib,
    Container::ppmd_7z, Container::lzma_alone,    Container::xz,   Container::lzma_7z,     Container::zip};

inline SignatureRecord reload(const Bytes& bytes) {
  return load_record("a.bin", {bytes}, identify({bytes}).format.value());
}

/// A conforming record whose channels, sizes and optional parts all follow from the seed.
inline SignatureRecord varied_record(Format format, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  SyntheticOptions options{.seed = seed, .samples = 4 + random() % 150, .channels = {channel::X, channel::Y}};
  options.channels.push_back(random() % 2 == 0 ? channel::T : channel::DT);
  for (std::size_t id = channel::Z; id < channel_count; ++id) {
    if (random() % 3 == 0) options.channels.push_back(id);
  }
  options.constant_dt = random() % 2 == 0;
  options.ranges = random() % 2 == 0;
  options.statistics = random() % 2 == 0;
  options.representations = 1 + random() % 2;
  SignatureRecord record = synthetic_record(format, options);
  for (Signature& signature : record.representations) {
    if (random() % 2 == 0) signature.extended = Bytes(1 + random() % 300, 0x5A);
    if (format == Format::compressed) signature.container = writable_containers[seed % writable_containers.size()];
    if (!has_general_header(format)) {
      signature.capture = {};
      signature.technology = 0;
    } else if (random() % 2 == 0) {
      signature.quality = {{static_cast<std::uint8_t>(random() % 101), 1, 2}};
    }
  }
  if (has_parameters(format) && random() % 2 == 0) record.greatest_samples = 200 + random() % 200;
  return record;
}

/// Random walks of any size and origin, in whole device steps or not, at uneven times.
inline PenData varied_pen_data(std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto fraction = [&] { return static_cast<double>(random() % 1000003) / 1000003; };
  PenData data{.name = "pen.csv"};
  for (std::size_t row = 0, rows = 4 + random() % 120; row < rows; ++row) data.lines.push_back(row + 2);
  for (std::size_t id = 0; id < channel_count; ++id) {
    const bool needed = id == channel::X || id == channel::Y || id == channel::T;
    if (id == channel::S || id == channel::DT || (!needed && random() % 3 != 0)) continue;
    PenColumn& column = data.columns[id].emplace();
    column.unit = std::array{1.0, 0.1, 0.025, 0.0254, 0.001}[random() % 5];
    const bool whole = random() % 2 == 0;
    const double stride = id == channel::T ? 0.001 + fraction() * fraction() : 0.1 + 5 * fraction();
    double value = needed ? 2000 * fraction() : 45;
    for (std::size_t row = 0; row < data.rows(); ++row) {
      value += stride * (id == channel::T ? fraction() : fraction() - 0.5);
      if (!needed) value = std::clamp(value, all_channels[id].is_signed ? -89.0 : 0.0, 89.0);
      column.values.push_back(whole ? std::round(value / column.unit) * column.unit : value);
    }
  }
  return data;
}

}  // namespace sigconform
