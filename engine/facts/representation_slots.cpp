#include <bit>

#include "engine/facts/slot_table.h"
#include "engine/measure/record_measures.h"

namespace sigconform {
namespace {

const QualityBlock& quality_at(Facts f, std::size_t index) { return f.representation().quality[index]; }

/// A count that is found only where the record has the field that states it.
template <typename Number>
Value found_beside(const Field& stated, const std::optional<Number>& found) {
  return stated.presence == Presence::absent ? Value::absent() : value_of(found);
}

/// Gives `measure` of the decompressed data, if its stream was whole.
template <typename Measure>
Value of_whole_stream(Facts f, Measure measure) {
  const std::optional<Payload>& payload = f.representation().payload;
  if (!payload) return unread(f.representation().compressed_data.presence);
  return payload->stream.state == Decompression::State::whole ? value_of(measure(*payload)) : Value::unreadable();
}

/// Gives `measure` of the sample intervals; absent for want of a time scale.
template <typename Measure>
Value of_intervals(Facts f, Measure measure) {
  for (const Channel& channel : f.representation().channels) {
    if (channel.values.presence == Presence::unreadable) return Value::unreadable();
  }
  std::optional<std::vector<double>> intervals = sample_intervals(f.record.format, f.representation());
  return intervals ? measure(std::move(*intervals)) : Value::absent();
}

Value contact_gaps(Facts f) {
  const Column& force = f.channel(channel::F).values;
  if (force.presence == Presence::absent) return Value::absent();
  return of_intervals(f, [&](std::vector<double> gaps) {
    bool pressed_before = false;
    force.for_each([&](std::size_t index, std::int64_t value) {
      if (!pressed_before || value <= 0) gaps[index] = 0;
      pressed_before = value > 0;
    });
    return Value::of_series(f.computed_series(std::move(gaps), channel::F));
  });
}

bool has_preambles_first(Facts f) {
  const Field& inclusion = f.representation().inclusion;
  const ByteView bytes = f.record.parameters ? f.record.parameters->bytes : f.record.bytes;
  if (!inclusion.is_read() || std::popcount(inclusion.value) < 4) return false;
  FieldCursor cursor(bytes, inclusion.end());
  for (std::size_t id = 0; id < channel_count; ++id) {
    if ((inclusion.value & inclusion_bit(id)) == 0) continue;
    const std::uint64_t bits = cursor.number(1).value;
    const bool is_odd = (bits & (preamble::reserved | preamble::detrended)) != 0 ||
                        (id != channel::DT && (bits & preamble::constant) != 0);
    if (is_odd || (id <= channel::Y && (bits & preamble::scale) == 0)) return false;
  }
  return !cursor.exhausted();
}

void add_capture_slots(SlotTable& slots) {
  const auto part = [&](std::string_view name, std::string_view label, auto get) {
    slots.field(name, label, get).all_ones = "unknown";
  };
  part("representation.capture.year", "capture year", [](Facts f) { return f.representation().capture.year; });
  part("representation.capture.month", "capture month", [](Facts f) { return f.representation().capture.month; });
  part("representation.capture.day", "capture day", [](Facts f) { return f.representation().capture.day; });
  part("representation.capture.hour", "capture hour", [](Facts f) { return f.representation().capture.hour; });
  part("representation.capture.minute", "capture minute", [](Facts f) { return f.representation().capture.minute; });
  part("representation.capture.second", "capture second", [](Facts f) { return f.representation().capture.second; });
  part("representation.capture.millisecond", "capture millisecond",
       [](Facts f) { return f.representation().capture.millisecond; });
  slots.field("representation.device.technology", "device technology",
              [](Facts f) { return f.representation().technology; });
  slots.field("representation.device.vendor", "device vendor",
              [](Facts f) { return f.representation().device_vendor; });
  slots.field("representation.device.type", "device type", [](Facts f) { return f.representation().device_type; });
  slots.field("representation.quality_blocks", "number of quality blocks",
              [](Facts f) { return f.representation().quality_count; });
  slots.number("representation.quality_blocks_found", "number of quality blocks found", [](Facts f) {
    const Representation& current = f.representation();
    return current.header_size != 0 && current.quality_count.is_read() ? value_of(current.quality.size())
                                                                       : value_of(current.quality_count);
  });
}

void add_body_slots(SlotTable& slots) {
  slots.field("representation.samples", "number of samples", [](Facts f) { return f.representation().sample_count; });
  slots.number("representation.samples_found", "number of samples found",
               [](Facts f) { return f.representation().found.samples; });
  slots.run("representation.sample_bytes", "number of bytes of samples",
            [](Facts f) { return f.representation().samples; });
  slots.number("representation.sample_size", "number of bytes in one sample", [](Facts f) {
    const Representation& current = f.representation();
    const bool known = has_parameters(f.record.format) ? current.inclusion.is_read() : current.header_size != 0;
    return known ? value_of(current.sample_size) : Value::unreadable();
  });
  slots.truth("representation.wide_state", "the lengths agree only if S takes 2 bytes",
              [](Facts f) { return f.representation().wide_state; });
  slots.field("representation.extended_length", "extended data length",
              [](Facts f) { return f.representation().extended_length; });
  slots.number("representation.extended_bytes", "number of bytes of extended data", [](Facts f) {
    return found_beside(f.representation().extended_length, f.representation().found.extended_bytes);
  });
  slots.run("representation.extended_data", "extended data", [](Facts f) { return f.representation().extended_data; });
  slots.truth("representation.ends_early", "it ends after its samples, but before its extended data length does",
              [](Facts f) {
                const Representation& current = f.representation();
                if (current.extended_length.presence != Presence::unreadable) {
                  return current.extended_length.is_read() ? Value::of_truth(false) : Value::absent();
                }
                return current.samples.is_read() || current.compressed_data.is_read() ? Value::of_truth(true)
                                                                                      : Value::unreadable();
              });
  slots.number("representation.rate", "samples a second, by the median interval", [](Facts f) {
    return of_intervals(f,
                        [](std::vector<double> intervals) { return or_absent(sampling_rate(std::move(intervals))); });
  });
  slots.series("representation.contact_gap", "milliseconds between neighbouring samples with F above 0",
               [](Facts f) { return contact_gaps(f); });
}

void add_compression_slots(SlotTable& slots) {
  slots.field("compression.algorithm", "compression algorithm", [](Facts f) { return f.representation().algorithm; });
  slots.field("compression.length", "compressed data length",
              [](Facts f) { return f.representation().compressed_length; });
  slots.number("compression.bytes", "number of bytes of compressed data", [](Facts f) {
    return found_beside(f.representation().compressed_length, f.representation().found.compressed_bytes);
  });
  slots.run("compression.data", "compressed data", [](Facts f) { return f.representation().compressed_data; });
  slots.truth("compression.decodes", "the data decompresses with the named algorithm", [](Facts f) {
    const std::optional<Payload>& payload = f.representation().payload;
    if (!payload) return unread(f.representation().compressed_data.presence);
    if (payload->stream.state == Decompression::State::undecodable) return Value::unreadable();
    return Value::of_truth(payload->stream.state == Decompression::State::whole);
  });
  slots.text("compression.cause", "why it does not", [](Facts f) {
    return f.representation().payload ? f.representation().payload->stream.cause.c_str() : "";
  });
  slots.number("compression.spare_bytes", "number of bytes after the end of the stream",
               [](Facts f) { return of_whole_stream(f, [](const Payload& p) { return p.spare_bytes; }); });
  slots.number("compression.output_bytes", "number of bytes that it decompresses to",
               [](Facts f) { return of_whole_stream(f, [](const Payload& p) { return p.size; }); });
  slots.number("compression.expected_bytes", "number of bytes that the stated samples take as difference channels",
               [](Facts f) { return of_whole_stream(f, [](const Payload& p) { return p.expected_size; }); });
  slots.truth("compression.whole_samples", "the output is the difference channels of some number of samples",
              [](Facts f) { return of_whole_stream(f, [](const Payload& p) { return p.whole_samples; }); });
}

void add_quality_slots(SlotTable slots) {
  slots.field("quality.score", "quality score", [](Facts f, std::size_t i) { return quality_at(f, i).score; })
      .all_ones = "a failed attempt";
  slots.field("quality.vendor", "quality algorithm vendor",
              [](Facts f, std::size_t i) { return quality_at(f, i).vendor; });
  slots.field("quality.algorithm", "quality algorithm",
              [](Facts f, std::size_t i) { return quality_at(f, i).algorithm; });
  slots.number("quality.repeats", "earlier block with the same vendor and algorithm, or 0", [](Facts f, std::size_t i) {
    if (!quality_at(f, i).algorithm.is_read()) return Value::unreadable();
    const std::size_t first = f.first_like_quality_block(i);
    return value_of(first == i ? 0 : first + 1);
  });
}

}  // namespace

void add_representation_slots(Vocabulary& vocabulary) {
  SlotTable slots(vocabulary, scope::representation);
  slots.field("representation.length", "representation length", [](Facts f) { return f.representation().length; });
  slots.number("representation.bytes", "number of bytes in the representation",
               [](Facts f) { return found_beside(f.representation().length, f.representation().found.bytes); });
  slots.number("representation.header_bytes", "number of bytes in its header; 0 unless that is whole", [](Facts f) {
    return f.representation().missing ? Value::unreadable() : value_of(f.representation().header_size);
  });
  slots.run("representation.start", "first byte of the representation",
            [](Facts f) { return FieldCursor(f.record.bytes, f.representation().offset).run(1); });
  add_capture_slots(slots);
  Slot& inclusion = slots.field("representation.inclusion", "channel inclusion field", [](Facts f) {
    return ParameterField{f.representation().inclusion, has_parameters(f.record.format)};
  });
  inclusion.notation = Notation::hex;
  slots.truth("representation.preambles_come_first", "the bytes after that field would all be usual preambles",
              [](Facts f) { return has_preambles_first(f); });
  slots.field("representation.reserved", "reserved byte", [](Facts f) { return f.representation().reserved; });
  slots.field("representation.body_preamble", "body preamble", [](Facts f) { return f.representation().body_preamble; })
      .notation = Notation::hex;
  add_body_slots(slots);
  add_compression_slots(slots);
  add_quality_slots({vocabulary, scope::quality});
}

}  // namespace sigconform
