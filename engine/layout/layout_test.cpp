#include "engine/layout/layout.h"

#include <gtest/gtest.h>

#include "engine/base/read_file.h"
#include "engine/base/text.h"
#include "engine/decode/record.h"
#include "engine/facts/record_facts.h"
#include "engine/testing/mistakes.h"

namespace sigconform {
namespace {

/// Walks a layout over the bytes of a conforming record, and holds what the decoders have read to each field.
class DecoderAudit {
 public:
  explicit DecoderAudit(const Record& record) : record_(record) { reader_.open(record, {}); }

  std::size_t audit() {
    const LayoutPart& layout = layout_of(record_.format);
    if (!has_general_header(record_.format)) representation_ = &reader_.read(0);
    bytes_ = record_.parameters ? record_.parameters->bytes : record_.bytes;
    LayoutWalker(*this).walk(layout);
    EXPECT_EQ(at_, bytes_.size());
    return fields_;
  }

  bool enter(const LayoutPart& group, std::size_t index) {
    if (group.occurs == Occurs::optional && big_endian_at(bytes_, at_, 1) != group.members.front().usual) return false;
    if (group.by == field::representation_count) representation_ = &reader_.read(index);
    if (group.starts_with(field::block_tag)) {
      EXPECT_EQ(std::exchange(at_, 0), bytes_.size());
      bytes_ = record_.bytes;
    }
    return true;
  }

  static void leave(const LayoutPart& /*group*/, std::size_t /*index*/) {}

  std::uint64_t field(const LayoutPart& part, std::size_t index) {
    const Field read = decoded(part, index);
    if (part.coding == Coding::bytes && read.presence == Presence::absent) return 0;
    SCOPED_TRACE(std::string(format_info(record_.format).name) + ": " + part.name_for(index));
    EXPECT_TRUE(read.is_read());
    EXPECT_EQ(read.offset, at_);
    if (part.size != 0) {
      EXPECT_EQ(read.size, part.size);
      EXPECT_EQ(read.value, big_endian_at(bytes_, at_, part.size));
    }
    if (part.coding == Coding::samples && !holds_differences(record_.format)) audit_columns();
    at_ += read.size;
    ++fields_;
    return read.value;
  }

 private:
  void audit_columns() const {
    unsigned varying = 0;
    for (std::size_t id = 0; id < channel_count; ++id)
      varying |= representation_->channels[id].values.count != 0 ? inclusion_bit(id) : 0U;
    std::size_t at = at_;
    for (const SampleColumn& column : sample_columns(record_.format, varying)) {
      const Column& read = column.channel == no_channel ? representation_->event_types
                                                        : representation_->channels[column.channel].values;
      EXPECT_EQ(std::pair(std::size_t{read.offset}, read.width), std::pair(at, column.size));
      at += column.size;
    }
  }

  const TlvObject& member_here() const {
    return *std::ranges::find_if(record_.parameters->members,
                                 [&](const TlvObject& member) { return member.content_offset() > at_; });
  }

  Field decoded(const LayoutPart& part, std::size_t index) const {
    switch (part.id) {
      case field::identifier: return record_.header.identifier;
      case field::version: return record_.header.version;
      case field::record_length: return record_.header.record_length;
      case field::representation_count: return record_.header.representation_count;
      case field::certification: return record_.header.certification;
      case field::parameters_tag: return record_.parameters->outer.tag;
      case field::parameters_length: return record_.parameters->outer.encoded_length;
      case field::limits_tag:
      case field::descriptions_tag: return member_here().tag;
      case field::limits_length:
      case field::descriptions_length: return member_here().encoded_length;
      case field::least_samples: return record_.parameters->least_samples;
      case field::greatest_samples: return record_.parameters->greatest_samples;
      case field::block_tag: return record_.block.outer.tag;
      case field::block_length: return record_.block.outer.encoded_length;
      case field::body_tag: return record_.block.body.tag;
      case field::body_length: return record_.block.body.encoded_length;
      case field::extended_tag: return record_.block.extended.tag;
      case field::extended_object_length: return record_.block.extended.encoded_length;
      default: return decoded_field(*representation_, part, index);
    }
  }

  const Record& record_;
  RepresentationReader reader_;
  const Representation* representation_ = nullptr;
  ByteView bytes_;
  std::size_t at_ = 0;
  std::size_t fields_ = 0;
};

TEST(Layout, TheDecodersReadEachFieldWhereItSays) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      const Bytes bytes = MistakenEncoder(0).encode(record_for_mistakes(info.format, 0, seed));
      EXPECT_GT(DecoderAudit(decode_record({bytes}, info.format, {})).audit(), 10);
    }
  }
}

TEST(Layout, TheWriterWritesWhatAnIndependentEncoderDoes) {
  for (const FormatInfo& info : all_formats) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      const SignatureRecord record = record_for_mistakes(info.format, 0, seed);
      EXPECT_EQ(write_record(record).joined(), MistakenEncoder(0).encode(record)) << info.name;
    }
  }
}

TEST(Layout, TablesHaveANameForEachFieldAndEachHasAClause) {
  for (const FormatInfo& info : all_formats) {
    for_each_field(layout_of(info.format), [&](const LayoutPart& part) {
      // Tables know the members of the parameters by their tags, and not by their places.
      const bool is_of_member = part.id == field::limits_tag || part.id == field::limits_length ||
                                part.id == field::descriptions_tag || part.id == field::descriptions_length;
      EXPECT_TRUE(is_of_member || record_vocabulary().find(part.key)) << part.name;
      EXPECT_NE(part.clause_in(info.format), "") << part.name << " in " << info.name;
    });
  }
}

using NamesAndSizes = std::vector<std::pair<std::string, std::string>>;

std::string manual_section(const std::string& heading) {
  const std::string manual(as_text(read_file("docs/layouts.md", 1U << 20U)));
  const std::size_t start = manual.find("# " + heading + "\n");
  return manual.substr(start, manual.find("\n#", manual.find("\n|", start)) - start);
}

/// The rows of a section's first table, by the column "Size" and the one before it.
NamesAndSizes manual_table(const std::string& heading) {
  NamesAndSizes rows;
  std::size_t column = 0;
  const std::string section = manual_section(heading);
  for (const std::string_view line : split(section, '\n')) {
    if (!rows.empty() && !line.starts_with('|')) break;
    const std::vector<std::string_view> cells = split(line, '|');
    if (column == 0) {
      column = static_cast<std::size_t>(std::ranges::find(cells, " Size ") - cells.begin()) % cells.size();
    } else if (!line.starts_with("|--")) {
      std::string size(trim(cells[column]));
      std::erase(size, '*');
      rows.emplace_back(lower_case(trim(cells[column - 1])), size);
    }
  }
  return rows;
}

/// The fields from `first` to `last`, with a repeated one once.
NamesAndSizes layout_rows(Format format, field::Id first, field::Id last) {
  NamesAndSizes rows;
  bool is_within = false;
  for_each_field(layout_of(format), [&](const LayoutPart& part) {
    is_within = is_within || part.id == first;
    const bool is_listed_apart = part.by == field::preamble && first != field::scale;
    if (is_within && !is_listed_apart && (rows.empty() || rows.back().first != part.name))
      rows.emplace_back(part.name, part.size == 0 ? "" : std::to_string(part.size));
    is_within = is_within && part.id != last;
  });
  return rows;
}

TEST(Layout, TheManualHasTheSameFieldsAndSizes) {
  EXPECT_EQ(manual_table("Full"), layout_rows(Format::full, field::identifier, field::none));
  EXPECT_EQ(manual_table("The 2007 edition"), layout_rows(Format::full_2007, field::identifier, field::none));
  EXPECT_EQ(manual_table("Compressed"), layout_rows(Format::compressed, field::algorithm, field::samples));
  EXPECT_EQ(manual_table("Processed"), layout_rows(Format::processed, field::scale, field::none));
  NamesAndSizes attributes = manual_table("Channel descriptions");
  std::erase_if(attributes, [](const auto& row) { return row.second == "0"; });
  EXPECT_EQ(attributes, layout_rows(Format::full, field::scale, field::deviation));
}

TEST(Layout, TheManualHasTheSameTags) {
  const std::string section = manual_section("Compact");
  for_each_field(layout_of(Format::compact), [&](const LayoutPart& part) {
    if (part.coding != Coding::tag) return;
    Bytes tag;
    append_big_endian(tag, part.usual, part.size);
    EXPECT_NE(section.find("`" + hex_pairs(tag) + "`"), std::string::npos) << part.name;
  });
}

}  // namespace
}  // namespace sigconform
