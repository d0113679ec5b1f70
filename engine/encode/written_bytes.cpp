#include "engine/encode/written_bytes.h"

#include "engine/base/error.h"

namespace sigconform {
namespace {

const FieldPlace& required_place(const WrittenBytes& written, std::string_view name, std::size_t representation,
                                 std::size_t index) {
  const FieldPlace* place = written.find(name, representation);
  if (place == nullptr || index >= place->count || place->size > 8) {
    throw RunError("representation " + std::to_string(representation) + " has no number '" + std::string(name) + "'" +
                   (index > 0 ? " at index " + std::to_string(index) : ""));
  }
  return *place;
}

}  // namespace

const FieldPlace* WrittenBytes::find(std::string_view name, std::size_t representation) const {
  for (const FieldPlace& place : places) {
    if (place.name == name && (place.representation == 0 || place.representation == representation)) return &place;
  }
  return nullptr;
}

std::uint64_t WrittenBytes::get(std::string_view name, std::size_t representation, std::size_t index) const {
  const FieldPlace& place = required_place(*this, name, representation, index);
  return big_endian_at(bytes, place.offset + index * place.stride, place.size).value();
}

void WrittenBytes::set(std::string_view name, std::uint64_t value, std::size_t representation, std::size_t index) {
  const FieldPlace& place = required_place(*this, name, representation, index);
  for (std::size_t i = place.size; i-- > 0; value >>= 8U) {
    bytes.at(place.offset + index * place.stride + i) = static_cast<std::uint8_t>(value);
  }
}

void WrittenBytes::add_number(std::string name, std::uint64_t value, std::size_t size) {
  places.push_back({std::move(name), 0, bytes.size(), size});
  append_big_endian(bytes, value, size);
}

void WrittenBytes::add_bytes(std::string name, ByteView content) {
  places.push_back({std::move(name), 0, bytes.size(), content.size()});
  append(bytes, content);
}

}  // namespace sigconform
