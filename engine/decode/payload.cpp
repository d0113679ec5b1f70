#include "engine/decode/layout.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/decode/headers.h"

namespace sigconform {
namespace {

// Data may be this much larger than its header says and still be read, so that a wrong number of samples is blamed.
constexpr std::size_t oversize_factor = 16;
constexpr std::size_t oversize_allowance = std::size_t{4} << 20U;

// A broken stream can cost a whole block's work and yield nothing.
constexpr std::size_t broken_stream_charge = std::size_t{256} << 10U;

}  // namespace

std::size_t difference_bytes(const Channels& channels, std::size_t samples) {
  if (samples == 0) return 0;
  const auto columns = static_cast<std::size_t>(std::count_if(channels.begin(), channels.end(), varies));
  return sample_size(Format::compressed, channels) + 2 * columns * (samples - 1);
}

std::optional<std::size_t> samples_in_differences(const Channels& channels, std::size_t size, std::size_t stated) {
  if (size == difference_bytes(channels, stated)) return stated;
  if (size == 0) return 0;
  const std::size_t first = difference_bytes(channels, 1);
  const std::size_t each_more = difference_bytes(channels, 2) - first;
  if (each_more == 0 || size < first || (size - first) % each_more != 0) return std::nullopt;
  return 1 + (size - first) / each_more;
}

Payload unpack_payload(const Representation& header, ByteView data, const Limits& limits, std::size_t& budget,
                       Bytes& output) {
  using State = Decompression::State;
  Payload payload;
  payload.expected_size = difference_bytes(header.channels, as_size(header.sample_count.value));
  const std::size_t cap = std::min(budget, oversize_factor * payload.expected_size + oversize_allowance);
  output.clear();
  payload.stream = budget == 0 ? Decompression{.state = State::too_large}
                               : decompress(header.algorithm.value, data, cap, limits, output);
  payload.size = output.size();
  budget -= std::min(budget, payload.size + (payload.stream.state == State::damaged ? broken_stream_charge : 0));

  if (payload.stream.state == State::too_large && cap > 2 * payload.expected_size) {
    payload.stream.cause =
        fmt::format("it decompresses to more than {} bytes, where the header calls for {}", cap, payload.expected_size);
  } else if (payload.stream.state == State::too_large) {
    payload.stream.state = State::undecodable;
    payload.stream.cause = fmt::format("the record decompresses to more than the limit of {} (--max-size raises it)",
                                       size_text(limits.max_size));
  } else if (payload.stream.state == State::whole) {
    payload.spare_bytes = data.size() - payload.stream.stream_size.value_or(data.size());
    payload.whole_samples =
        samples_in_differences(header.channels, payload.size, as_size(header.sample_count.value)).has_value();
  }
  return payload;
}

}  // namespace sigconform
