#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "engine/base/text.h"
#include "engine/corpus/corpus.h"
#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/probes/probe.h"

namespace sigconform {
namespace {

using ChannelList = std::vector<std::size_t>;
using Edges = std::set<std::int32_t>;

/// gzip comes first, because the standard library of every language has it.
constexpr std::array usual_containers{Container::gzip,   Container::raw_deflate, Container::zip,
                                      Container::bzip2,  Container::lzma_alone,  Container::unix_compress,
                                      Container::ppmd_7z};

constexpr std::int32_t greatest_in(std::size_t bytes) { return (1 << (8 * bytes)) - 1; }

/// The ends of a number of one or two bytes, and both sides of each sign bit and byte boundary.
Edges edges_of(std::size_t bytes) {
  Edges edges{0, 1, greatest_in(bytes) - 1};
  for (std::size_t bits = 8; bits <= 8 * bytes; bits += 8) {
    edges.insert({(1 << (bits - 1)) - 1, 1 << (bits - 1), (1 << bits) - 1, 1 << bits});
  }
  edges.erase(greatest_in(bytes) + 1);
  return edges;
}

/// Counts and lengths. A great one takes time to read, so only the side past its boundary is tried.
constexpr std::array<std::size_t, 7> edge_sizes{1, 127, 128, 255, 256, 32768, 65536};

bool is_time(std::size_t id) { return id == channel::T || id == channel::DT; }

/// A record with its parameters in front, and the place of each field in those bytes.
WrittenBytes with_places(const SignatureRecord& record) {
  WrittenRecord written = write_record(record);
  for (FieldPlace& place : written.record.places) {
    place.offset += written.parameters.bytes.size();
    written.parameters.places.push_back(std::move(place));
  }
  append(written.parameters.bytes, written.record.bytes);
  return std::move(written.parameters);
}

Bytes with_value(Bytes bytes, const FieldPlace& field, std::uint64_t value) {
  for (std::size_t i = field.size; i-- > 0; value >>= 8U) bytes[field.offset + i] = static_cast<std::uint8_t>(value);
  return bytes;
}

std::string short_name(const FieldPlace& field) {
  const bool has_part = field.name.starts_with("header.") || field.name.starts_with("representation.");
  return field.name.substr(has_part ? field.name.find('.') + 1 : 0);
}

/// Gives channels other scales in each representation. Each scale only grows, which keeps angles within their ranges.
void vary_scales(Signature& signature, std::size_t index) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    std::optional<StoredChannel>& stored = signature.channels[id];
    if (!stored || !stored->scale || (is_time(id) && !stored->constant)) continue;
    const double factor = 1.037 + 0.011 * static_cast<double>(id) + 0.2 * static_cast<double>(index);
    stored->scale = scale_field(scale_value(*stored->scale) * factor);
  }
}

/// An uneven clock, so that time cannot be guessed from the sample's number.
void vary_clock(Signature& signature) {
  for (const std::size_t id : {channel::T, channel::DT}) {
    if (!signature.channels[id]) continue;
    std::vector<std::int32_t>& values = signature.channels[id]->values;
    for (std::size_t i = 1; i < values.size(); ++i) values[i] += static_cast<std::int32_t>(i * i % 7);
  }
}

/// Part 11 keeps only some samples. A probe needs them all, so each becomes an event.
void make_events(Signature& signature) {
  fill_dynamics(signature);
  const std::size_t count = signature.sample_count();
  const auto value = [&](std::size_t id, std::size_t i) {
    return signature.channels[id] ? signature.channels[id]->values[i] : 0;
  };
  signature.events.clear();
  for (std::size_t i = 0; i < count; ++i) {
    const unsigned turn = i % 2 == 0 ? event_type::turn_x : event_type::turn_x | event_type::rising_x;
    const unsigned ends =
        (i == 0 ? unsigned{event_type::pen_down} : 0U) | (i + 1 == count ? unsigned{event_type::pen_up} : 0U);
    signature.events.push_back({value(channel::X, i), value(channel::Y, i), value(channel::F, i), value(channel::T, i),
                                static_cast<std::uint8_t>(ends != 0 ? ends : turn)});
  }
  signature.features.total_time = value(channel::T, count - 1);
}

class ProbeMaker {
 public:
  ProbeMaker(Format format, const ProbeScope& scope, Conformity& conformity)
      : format_(format), scope_(scope), conformity_(conformity) {}

  std::vector<ProgramProbe> conforming() && {
    add_shapes();
    add_attributes();
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (id != channel::S && can_have(id)) add_channel_edges(id);
    }
    add_scales();
    for (const std::size_t id : {channel::T, channel::DT}) {
      if (has_byte_values(format_) && can_have(id)) add_long_total(id);
    }
    for (const std::size_t size : edge_sizes) add_sizes(size);
    add_field_edges();  // these change many things at once, so a simpler probe should name a bug first
    if (holds_differences(format_)) add_algorithms();
    return std::move(probes_);
  }

  std::vector<ProgramProbe> unsafe() && {
    SignatureRecord record = with_every_field();
    const WrittenBytes whole = with_places(record);
    std::map<std::size_t, std::string> cuts{{0, "start"}, {whole.bytes.size() - 1, "last-byte"}};
    for (const FieldPlace& field : whole.places) {
      cuts.emplace(field.offset + field.size / 2, short_name(field));
      add_false_promise(whole.bytes, field);
    }
    for (const auto& [size, place] : cuts) add_cut(whole.bytes, size, place);

    if (holds_differences(format_)) {
      Signature& signature = record.representations.front();
      Bytes& data = signature.compressed_data.emplace(compress(signature.container, difference_channels(signature)));
      data.resize(data.size() / 2);
      add_unsafe("half-stream", "the compressed data ends halfway", write_record(record).joined());
      signature.compressed_data.reset();
    }
    if (has_general_header(format_)) {
      record.representations.push_back(record.representations.front());
      add_cut(write_record(record).joined(), whole.bytes.size(), "second-representation");
    }
    return std::move(probes_);
  }

 private:
  bool can_have(std::size_t id) const {
    if (holds_events(format_) && id > channel::Y && id != channel::T && id != channel::F) return false;
    const unsigned claimed = scope_.channels.value_or(0xFFFF);
    // A record needs a time and, in some formats, a position.
    const bool needs_t = holds_events(format_) || (claimed & inclusion_bit(channel::DT)) == 0;
    return (claimed & inclusion_bit(id)) != 0 || (id == channel::T && needs_t) ||
           (id <= channel::Y && format_info(format_).position == Position::required);
  }

  ChannelList every_channel() const {
    ChannelList channels;
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (can_have(id)) channels.push_back(id);
    }
    return channels;
  }

  SignatureRecord made_up(SyntheticOptions options) const {
    if (!can_have(channel::T)) options.channels.push_back(channel::DT);
    std::erase_if(options.channels, [&](std::size_t id) { return !can_have(id); });
    if (std::all_of(options.channels.begin(), options.channels.end(), is_time)) {
      for (const std::size_t id : every_channel()) {
        if (!is_time(id)) options.channels.push_back(id);
      }
    }
    options.seed = probes_.size() + 1;
    SignatureRecord record = synthetic_record(format_, options);
    const auto* container = std::find_if(usual_containers.begin(), usual_containers.end(),
                                         [&](Container each) { return scope_.has(algorithm_of(each)); });
    for (std::size_t i = 0; i < record.representations.size(); ++i) {
      Signature& signature = record.representations[i];
      signature.container = *container;
      vary_scales(signature, i);
      if (options.samples <= 1000) vary_clock(signature);  // T of a longer one has no room to spare
      if (options.statistics) fill_statistics(signature);
      if (holds_events(format_)) fill_dynamics(signature);
    }
    return record;
  }

  SignatureRecord with_every_field() const {
    SignatureRecord record = made_up({.samples = 4});
    Signature& signature = record.representations.front();
    signature.device_vendor = signature.device_type = 1;
    signature.quality = {{80, 1, 2}};
    signature.extended = Bytes(4, 0xA5);
    return record;
  }

  void add_bytes(ProgramProbe::Kind kind, const std::string& name, std::string subject, Bytes bytes) {
    probes_.push_back(
        {kind, fmt::format("{}/{}", format_info(format_).name, name), std::move(subject), std::move(bytes)});
  }

  /// What the format does not allow, such as more samples than a compact block holds, is no probe for it.
  void add(const std::string& name, std::string subject, Bytes bytes) {
    if (conformity_.conforms(bytes)) add_bytes(ProgramProbe::Kind::values, name, std::move(subject), std::move(bytes));
  }
  void add(const std::string& name, std::string subject, const SignatureRecord& record) {
    add(name, std::move(subject), write_record(record).joined());
  }
  void add_unsafe(const std::string& name, std::string subject, Bytes bytes) {
    if (!conformity_.conforms(bytes)) add_bytes(ProgramProbe::Kind::unsafe, name, std::move(subject), std::move(bytes));
  }

  /// Which channels and representations there are.
  void add_shapes() {
    add("usual", "each scale has a fraction, and X and Y pass zero", made_up({.samples = 120}));
    if (has_general_header(format_)) {
      SignatureRecord record = made_up({.samples = 40, .representations = 3});
      record.representations[1] = made_up({.samples = 25, .ranges = false, .statistics = false}).representations[0];
      add("three-representations", "there are three representations, each with its own scales and length", record);
    }
    if (holds_events(format_)) return;
    const ChannelList with_dt{channel::X, channel::Y, channel::DT, channel::F, channel::S};
    if (can_have(channel::DT)) {
      add("intervals", "there is DT in place of T", made_up({.samples = 30, .channels = with_dt}));
      add("constant-rate", "DT is constant, and so has no values in the samples",
          made_up({.samples = 50, .channels = with_dt, .constant_dt = true}));
    }
    add("all-channels", "every channel is there", made_up({.samples = 30, .channels = every_channel()}));
    if (!can_have(channel::F)) return;
    SignatureRecord record = made_up({.samples = 30});
    std::optional<StoredChannel>& force = record.representations.front().channels[channel::F];
    force->scale.reset();
    add("no-scale", "F has no scale", record);
    force = StoredChannel{.scale = scale_field(0.8), .constant = true};
    add("constant-force", "F is constant, and so has no values in the samples", record);
  }

  /// Each choice among the four attributes that a channel may state, since each moves all later fields.
  void add_attributes() {
    for (unsigned choice = 0, number = 1; choice < 16 && !holds_events(format_); ++number) {
      SignatureRecord record = made_up({.samples = 12});
      for (std::optional<StoredChannel>& stored : record.representations.front().channels) {
        if (!stored || !stored->minimum) continue;
        unsigned bits = choice++;
        for (auto* attribute : {&stored->minimum, &stored->maximum, &stored->mean, &stored->deviation}) {
          if ((bits & 1U) == 0) attribute->reset();
          bits >>= 1U;
        }
      }
      add(fmt::format("attributes-{}", number), "the channels state only some of minimum, maximum, mean and deviation",
          record);
      if (choice == 0) return;
    }
  }

  std::vector<std::int32_t> edge_values(std::size_t id) const {
    const std::size_t width = value_width(format_, id);
    const auto bias = static_cast<std::int32_t>(value_bias(format_, id));
    Edges edges = edges_of(width);
    for (const std::int32_t edge : edges_of(width)) {
      if (edge < bias) edges.insert({bias - edge, bias + edge});
    }
    std::vector<std::int32_t> values(edges.begin(), edges.end());
    if (id == channel::T || !holds_differences(format_)) return values;
    // The differences are numbers too. They fall as far as they can, and then go up and down by each edge.
    values.insert(values.end(), {32768, 0});
    for (const std::int32_t edge : edges_of(width)) {
      if (edge <= 32767) values.insert(values.end(), {edge, 0});
    }
    return values;
  }

  void add_channel_edges(std::size_t id) {
    const std::vector<std::int32_t> values = edge_values(id);
    SignatureRecord record =
        made_up({.samples = values.size(), .channels = {channel::X, channel::Y, is_time(id) ? id : channel::T, id}});
    Signature& signature = record.representations.front();
    StoredChannel& stored = *signature.channels[id];
    stored.values = values;
    stored.minimum = 0;
    stored.maximum = greatest_in(value_width(format_, id));
    if (id >= channel::TX) stored.scale = scale_field(*stored.maximum / 88.0);  // no angle passes 90 degrees
    fill_statistics(signature);
    if (holds_events(format_)) make_events(signature);
    const std::string name(all_channels[id].name);
    add("ends-of-" + name, name + " runs from its least to its greatest stored value", record);
  }

  /// The edges of two bytes add up to as much by themselves, but those of one byte do not.
  void add_long_total(std::size_t id) {
    SignatureRecord record =
        made_up({.samples = 300, .channels = {channel::X, channel::Y, id}, .ranges = false, .statistics = false});
    std::vector<std::int32_t>& intervals = record.representations.front().channels[id]->values;
    std::fill(intervals.begin() + 1, intervals.end(), 240);
    const std::string name(all_channels[id].name);
    add("long-total-of-" + name, "the intervals in " + name + " add up to more than 65,535 steps", record);
  }

  /// Every exponent, with the edges of the fraction; and the least and the greatest scale in every channel.
  void add_scales() {
    constexpr std::array<std::uint16_t, 6> fractions{0, 0x7FF, 0x0FF, 0x100, 0x080, 0x47F};
    const auto add_with = [&](const std::string& name, const auto& next_scale) {
      SignatureRecord record = made_up({.samples = 12});
      std::vector<std::string> parts;
      for (std::size_t id = 0; id < channel_count; ++id) {
        std::optional<StoredChannel>& stored = record.representations.front().channels[id];
        if (!stored || id == channel::S) continue;
        stored->scale = next_scale();
        parts.push_back(fmt::format("0x{:04X} for {}", *stored->scale, all_channels[id].name));
      }
      add(name, "the scale fields are " + join(parts, ", "), record);
    };
    add_with("least-scale", [&] { return holds_events(format_) ? 1 : 0; });  // in Part 11, 0 means that there is none
    add_with("greatest-scale", [] { return 0xFFFF; });
    for (std::size_t exponent = 1, number = 1; exponent < 32; ++number) {
      add_with(fmt::format("scales-{}", number), [&] {
        const std::size_t own = exponent++ % 32;
        return static_cast<std::uint16_t>(own << 11U | fractions[own % fractions.size()]);
      });
    }
  }

  /// The edges of the field that conform, and the ends of each range of conforming values between them.
  std::vector<std::int32_t> allowed_edges(const Bytes& bytes, const FieldPlace& field) {
    const auto allows = [&](std::int32_t value) {
      return conformity_.conforms(with_value(bytes, field, static_cast<std::uint64_t>(value)));
    };
    Edges edges = edges_of(field.size);
    edges.insert(static_cast<std::int32_t>(*big_endian_at(bytes, field.offset, field.size)));
    Edges allowed;
    std::int32_t previous = 0;
    for (const std::int32_t edge : edges) {
      const bool is_allowed = allows(edge);
      if (is_allowed) allowed.insert(edge);
      if (is_allowed != allowed.contains(previous)) {
        std::int32_t inside = is_allowed ? edge : previous;
        for (std::int32_t outside = is_allowed ? previous : edge; std::abs(inside - outside) > 1;) {
          const std::int32_t middle = (inside + outside) / 2;
          (allows(middle) ? inside : outside) = middle;
        }
        allowed.insert(inside);
      }
      previous = edge;
    }
    return {allowed.begin(), allowed.end()};
  }

  /// Each field that may have more than one value. One record takes the next edge of all fields at once.
  void add_field_edges() {
    const WrittenBytes plain = with_places(with_every_field());
    std::vector<std::pair<FieldPlace, std::vector<std::int32_t>>> fields;
    std::size_t rounds = 0;
    for (const FieldPlace& field : plain.places) {
      const bool has_own_probes = field.count > 1 || field.name.ends_with("inclusion") ||
                                  field.name.ends_with("preamble") || field.name.ends_with("scale");
      if (has_own_probes || field.size == 0 || field.size > 2) continue;
      std::vector<std::int32_t> edges = allowed_edges(plain.bytes, field);
      rounds = std::max(rounds, edges.size());
      if (edges.size() > 1) fields.emplace_back(field, std::move(edges));
    }
    for (std::size_t round = 0; round < rounds && !fields.empty(); ++round) {
      Bytes bytes = plain.bytes;
      std::vector<std::string> parts;
      for (const auto& [field, edges] : fields) {
        const std::int32_t edge = edges[round % edges.size()];
        Bytes changed = with_value(bytes, field, static_cast<std::uint64_t>(edge));
        if (!conformity_.conforms(changed)) continue;  // such as the 31st of February
        bytes = std::move(changed);
        parts.push_back(fmt::format("{} is {}", short_name(field), edge));
      }
      add(fmt::format("fields-{}", round + 1), join(parts, ", "), std::move(bytes));
    }
  }

  /// Each count and each length, as far as its field allows.
  void add_sizes(std::size_t size) {
    const std::size_t in_two_bytes = std::min<std::size_t>(size, 0xFFFF);
    add_samples(fmt::format("samples-{}", size), {.samples = size, .channels = {channel::X, channel::Y, channel::T}});
    if (has_parameters(format_) && can_have(channel::DT) && size > 1) {
      // A block states its length in bytes, and these samples take two each.
      const std::size_t samples = in_two_bytes / 2;
      add_samples(fmt::format("block-of-{}-bytes", 2 * samples),
                  {.samples = samples, .channels = {channel::X, channel::Y, channel::DT}, .constant_dt = true});
    }

    // A second representation shows whether the reader finds the end of the first.
    SignatureRecord record = made_up({.samples = 10, .representations = 2});
    Signature& first = record.representations.front();
    first.extended = Bytes(in_two_bytes, 0xA5);
    add(fmt::format("extended-data-{}", in_two_bytes),
        "the first representation has " + count_of(in_two_bytes, "byte") + " of extended data", record);
    if (!has_general_header(format_)) return;
    first.extended.reset();
    if (size <= 0xFF) {
      for (std::size_t i = 1; i <= size; ++i) first.quality.push_back({50, 1, static_cast<std::uint16_t>(i)});
      add(fmt::format("quality-blocks-{}", size),
          "the first of two representations has " + count_of(size, "quality block"), record);
    }
    if (size > 1 && size <= 0xFFFF) add_representations(size);
  }

  void add_samples(const std::string& name, const SyntheticOptions& options) {
    SignatureRecord record = made_up(options);
    if (holds_events(format_)) make_events(record.representations.front());
    if (has_parameters(format_)) record.greatest_samples = options.samples;
    add(name, fmt::format("the number of {} is {}", holds_events(format_) ? "events" : "samples", options.samples),
        record);
  }

  /// The bytes of one are repeated, which is far quicker than to write each.
  void add_representations(std::size_t count) {
    WrittenBytes written = with_places(made_up(
        {.samples = 2, .channels = {channel::X, channel::Y, channel::T}, .ranges = false, .statistics = false}));
    const ByteView tail = ByteView(written.bytes).subspan(written.find("representation.length")->offset);
    const Bytes one(tail.begin(), tail.end());
    for (std::size_t i = 1; i < count; ++i) append(written.bytes, one);
    written.set("header.representation_count", count);
    written.set("header.record_length", written.bytes.size());
    add(fmt::format("representations-{}", count), "there are " + count_of(count, "representation"),
        std::move(written.bytes));
  }

  void add_algorithms() {
    for (const Container container : usual_containers) {
      if (!scope_.has(algorithm_of(container))) continue;
      SignatureRecord record = made_up({.samples = 60});
      record.representations.front().container = container;
      add(lower_case(algorithm_name(static_cast<std::uint64_t>(algorithm_of(container)))),
          fmt::format("the samples are compressed as {}", container_name(container)), record);
    }
  }

  void add_cut(Bytes bytes, std::size_t size, const std::string& place) {
    std::string subject = fmt::format("only the first {} of {} bytes are there", size, bytes.size());
    bytes.resize(size);
    add_unsafe("cut-at-" + place, std::move(subject), std::move(bytes));
  }

  void add_false_promise(const Bytes& bytes, const FieldPlace& field) {
    const std::string name = short_name(field);
    const std::uint64_t value = big_endian_at(bytes, field.offset, std::min<std::size_t>(field.size, 4)).value_or(0);
    // These three only repeat what other fields say, so a reader can be safe without them.
    if (name == "record_length" || name == "length" || name == "representation_count") return;
    if (name.ends_with("count") || name.ends_with("length")) {
      add_unsafe("too-great-" + name, name + " promises more than the record holds",
                 with_value(bytes, field, field.size == 1 ? 0x7F : value + 1000));
    } else if (name == "identifier" || name == "version" || name == "algorithm" || name == "block.tag") {
      add_unsafe("unknown-" + name, name + " is none that the standard has",
                 with_value(bytes, field, value ^ std::uint64_t{0x1C} << (8 * field.size - 8)));
    }
  }

  Format format_;
  const ProbeScope& scope_;
  Conformity& conformity_;
  std::vector<ProgramProbe> probes_;
};

/// The standard names no container (D9), so a product that lists an algorithm is asked only for its usual one.
bool needs_other_algorithm(const CorpusCase& each, const ProbeScope& scope) {
  if (scope.algorithms.empty() || !each.conforms() || !holds_differences(*each.format)) return false;
  const auto is_supported = [&](const Signature& signature) {
    return scope.has(algorithm_of(signature.container)) &&
           std::count(usual_containers.begin(), usual_containers.end(), signature.container) != 0;
  };
  const std::optional<SignatureRecord> model = model_of(each.bytes);
  return !model || !std::all_of(model->representations.begin(), model->representations.end(), is_supported);
}

}  // namespace

std::vector<ProgramProbe> value_probes(Format format, const ProbeScope& scope, Conformity& conformity) {
  return ProbeMaker(format, scope, conformity).conforming();
}

std::vector<ProgramProbe> unsafe_probes(Format format, const ProbeScope& scope, Conformity& conformity) {
  return ProbeMaker(format, scope, conformity).unsafe();
}

std::vector<ProgramProbe> corpus_probes(const ProbeScope& scope) {
  std::vector<ProgramProbe> probes;
  for (CorpusCase& each : build_corpus()) {
    const bool is_wanted =
        each.format ? each.is_bare() && std::count(scope.formats.begin(), scope.formats.end(), *each.format) != 0 &&
                          !needs_other_algorithm(each, scope)
                    : !each.wrapped_or_apart && !each.conforms();
    if (!is_wanted) continue;
    probes.push_back({each.conforms() ? ProgramProbe::Kind::conforming : ProgramProbe::Kind::faulty, each.path,
                      "the corpus's recipe was: " + each.steps, std::move(each.bytes)});
  }
  return probes;
}

}  // namespace sigconform
