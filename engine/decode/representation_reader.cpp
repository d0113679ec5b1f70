#include <fmt/format.h>

#include "engine/decode/headers.h"
#include "engine/decode/layout.h"
#include "engine/decode/parameters.h"
#include "engine/decode/record.h"

namespace sigconform {
namespace {

Column column_at(ByteView bytes, std::size_t offset, std::size_t count, std::size_t stride, std::size_t width,
                 Presence presence) {
  return {.data = count == 0 ? nullptr : bytes.data() + offset,
          .count = static_cast<std::uint32_t>(count),
          .stride = static_cast<std::uint32_t>(stride),
          .offset = static_cast<std::uint32_t>(offset),
          .width = static_cast<std::uint8_t>(width),
          .presence = presence};
}

/// Points each varying channel at its values among `count` samples that start at `offset`.
void place_columns(const Record& record, Representation& out, std::size_t offset, std::size_t count,
                   Presence presence) {
  const std::size_t stride = out.sample_size + (out.wide_state ? 1 : 0);
  const auto next = [&](std::size_t width) {
    offset += width;
    return column_at(record.bytes, offset - width, count, stride, width, presence);
  };
  if (record.format == Format::processed) {
    for (const channel::Id id : {channel::X, channel::Y, channel::F, channel::T}) out.channels[id].values = next(2);
    out.event_types = next(1);
    return;
  }
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (id == channel::S && out.wide_state) ++offset;
    if (varies(out.channels[id])) out.channels[id].values = next(value_width(record.format, id));
  }
}

std::string why_undescribed(const Record& record) {
  if (!record.parameters) {
    return "the compact block has no parameters object to name its channels; give one with --params, or in a .params "
           "file beside it";
  }
  const Parameters& parameters = *record.parameters;
  const auto is_true = [](const TlvObject& object) {
    return object.length.is_read() && object.length.value == object.content.size;
  };
  if (parameters.descriptions.presence == Presence::absent) {
    if (!is_true(parameters.outer) || !std::all_of(parameters.members.begin(), parameters.members.end(), is_true)) {
      return "the parameters object is damaged, so that its channel descriptions cannot be found";
    }
    return fmt::format("the parameters object has no channel descriptions, which take the tag {:X} in the {} edition",
                       parameter_tags(record.format).descriptions, format_info(record.format).edition);
  }
  return "the channel descriptions in the parameters object are damaged";
}

}  // namespace

void RepresentationReader::open(const Record& record, const Limits& limits) {
  // Each format sets all the fields that it has, so only those of another format need clearing.
  if (format_ != record.format) representation_ = {};
  format_ = record.format;
  record_ = &record;
  limits_ = limits;
  budget_ = limits.max_size;
}

const Representation& RepresentationReader::read(std::size_t index) {
  const Extent& extent = record_->extents[index];
  Representation& out = representation_;
  out.found = {};
  out.payload.reset();
  out.obstacle.clear();
  out.wide_state = extent.wide_state;
  out.missing = extent.missing;
  if (has_parameters(format_)) {
    read_compact();
  } else {
    read_body(extent);
  }
  if (record_->cut_off && out.obstacle.empty()) out.obstacle = "the record is cut off";
  if (record_->end_in_doubt) {
    out.found.samples.reset();
    out.obstacle =
        "the number of samples cannot be confirmed: the record states no length, its unknown wrapper gives none, and "
        "the bytes that follow could be more samples; check the record without the wrapper";
  }
  return out;
}

void RepresentationReader::read_compact() {
  Representation& out = representation_;
  const DataBlock& block = record_->block;
  out.samples = block.samples();
  out.extended_data = block.extended.content;
  if (!record_->parameters || !record_->parameters->describes_channels()) {
    FieldCursor nothing(ByteView{});
    out.inclusion = read_channel_descriptions(nothing, 1, out.channels);
    out.sample_size = 0;
    out.obstacle = why_undescribed(*record_);
    return;
  }
  out.inclusion = record_->parameters->inclusion;
  out.channels = record_->parameters->channels;
  out.sample_size = sample_size(format_, out.channels);
  if (!out.samples.is_read()) return;
  const bool whole = !record_->cut_off || block.extension == Presence::read;
  if (out.sample_size == 0) return;
  if (whole) out.found.samples = static_cast<double>(out.samples.size) / static_cast<double>(out.sample_size);
  place_columns(*record_, out, out.samples.offset, out.samples.size / out.sample_size,
                whole ? Presence::read : Presence::unreadable);
}

void RepresentationReader::read_body(const Extent& extent) {
  Representation& out = representation_;
  const ByteView bytes = record_->bytes.first(extent.end);
  FieldCursor cursor(bytes, extent.start);
  read_representation_header(cursor, format_, out, extent.quality_blocks);
  if (!extent.missing) out.found.bytes = extent.end - extent.start;

  const std::size_t body_offset = cursor.position();
  const Field body = cursor.run(extent.body_size.value_or(cursor.remaining() + 1));
  if (format_ == Format::compressed) {
    out.compressed_data = body;
    if (out.header_size != 0) read_compressed(extent, body_offset);
  } else {
    out.samples = body;
    read_samples(extent, body_offset);
  }
  if (format_ == Format::processed) {
    out.features = {cursor.number(2), cursor.number(2), cursor.number(2), cursor.number(2),
                    cursor.number(2), cursor.number(2), cursor.number(2), cursor.number(2)};
  }

  out.extended_length = out.extended_data = {};
  if (!out.body_preamble.is_read() || (out.body_preamble.value & extended_data_announced) != 0) {
    out.extended_length = cursor.number(extended_length_size);
    if (out.extended_length.is_read()) out.found.extended_bytes = cursor.remaining();
    const bool lost_some = record_->cut_off && extent.end == record_->bytes.size();
    const std::size_t size =
        std::max<std::size_t>(cursor.remaining(), lost_some ? as_size(out.extended_length.value) : 0);
    if (size != 0 || cursor.exhausted()) out.extended_data = cursor.run(size);
  }
  if (cursor.exhausted() && !record_->cut_off && out.obstacle.empty()) {
    out.obstacle = extent.missing ? "no representation could be read here" : "the representation ends too early";
  }
}

void RepresentationReader::read_samples(const Extent& extent, std::size_t offset) {
  Representation& out = representation_;
  if (out.header_size == 0) {
    if (format_ == Format::processed) place_columns(*record_, out, offset, 0, Presence::unreadable);
    return;
  }
  if (out.sample_size == 0) {
    out.found.samples = static_cast<double>(out.sample_count.value);
    return;
  }
  const std::size_t size = extent.body_size.value_or(extent.end - offset);
  out.found.samples = static_cast<double>(size) / static_cast<double>(out.sample_size);
  std::size_t count = size / (out.sample_size + (out.wide_state ? 1 : 0));
  // Where the count is too great and the record is whole, the last bytes are not samples, and we cannot tell how many.
  if (!extent.body_size && !record_->cut_off) count = 0;
  place_columns(*record_, out, offset, count, out.samples.presence);
}

void RepresentationReader::read_compressed(const Extent& extent, std::size_t offset) {
  Representation& out = representation_;
  out.found.compressed_bytes = extent.body_size.value_or(extent.end - offset);
  if (!extent.body_size) return;
  const ByteView data = record_->bytes.subspan(offset, *extent.body_size);
  const Payload& payload = out.payload.emplace(unpack_payload(out, data, limits_, budget_, decompressed_));
  if (!payload.whole_samples) {
    const bool undecodable = payload.stream.state == Decompression::State::undecodable;
    out.obstacle = undecodable ? payload.stream.cause : "the compressed data does not give the difference channels";
    return;
  }
  const std::size_t count = *samples_in_differences(out.channels, payload.size, as_size(out.sample_count.value));
  out.found.samples = static_cast<double>(count);
  std::size_t start = 0;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!varies(out.channels[id])) continue;
    Column& column = out.channels[id].values;
    column = column_at(decompressed_, start, count, 2, value_width(format_, id), Presence::read);
    column.offset = static_cast<std::uint32_t>(offset);
    column.differences = true;
    if (count != 0) start += column.width + 2 * (count - 1);
  }
}

}  // namespace sigconform
