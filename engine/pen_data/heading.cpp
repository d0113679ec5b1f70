#include "engine/pen_data/heading.h"

#include "engine/base/text.h"
#include "engine/decode/channels.h"
#include "engine/pen_data/units.h"

namespace sigconform {
namespace {

struct HeadingAliases {
  std::size_t channel;
  std::string_view names;
  std::string_view implied_unit;
  int rank = 0;
};

constexpr std::array<HeadingAliases, 23> heading_aliases{{
    {channel::X, "x posx xpos positionx xposition xcoord xcoordinate"},
    {channel::Y, "y posy ypos positiony yposition ycoord ycoordinate"},
    {channel::Z, "z posz zpos positionz zposition zcoord zcoordinate"},
    {channel::VX, "vx velocityx xvelocity"},
    {channel::VY, "vy velocityy yvelocity"},
    {channel::AX, "ax accelerationx xacceleration"},
    {channel::AY, "ay accelerationy yacceleration"},
    {channel::T, "t time timestamp"},
    {channel::T, "seconds", "s"},
    {channel::T, "ms millis milliseconds", "ms"},
    {channel::DT, "dt deltat deltatime timestep"},
    {channel::F, "f force tipforce"},
    {channel::F, "p pressure", "raw"},  // pads report levels under this name, hardly ever newtons
    {channel::S, "s tip tipstate tipswitch pendown penstatus"},
    {channel::S, "buttons", "plain", -1},
    {channel::S, "button buttonstatus", "", -2},  // in pointer events, only the one that changed
    {channel::S, "penup ispenup inair hover hovering lifted", "up", -3},
    {channel::S, "stroke strokeid strokenumber strokeindex", "stroke", -4},
    {channel::TX, "tx tiltx xtilt"},
    {channel::TY, "ty tilty ytilt"},
    {channel::A, "a azimuth"},
    {channel::E, "e elevation altitude"},
    {channel::R, "r rotation twist"},
}};

ColumnHeading heading_of(std::string_view name, std::string_view unit) {
  ColumnHeading heading{.name = lower_case(name), .unit = std::string(trim(unit))};
  std::erase_if(heading.name, [](char c) { return std::string_view(" \t_-.:").find(c) != std::string_view::npos; });
  for (const HeadingAliases& aliases : heading_aliases) {
    for (const std::string_view alias : split(aliases.names, ' ')) {
      if (alias != heading.name) continue;
      heading.channel = aliases.channel;
      heading.implied_unit = aliases.implied_unit;
      heading.rank = aliases.rank;
      if (heading.unit.empty()) heading.unit = aliases.implied_unit;
    }
  }
  return heading;
}

}  // namespace

ColumnHeading read_heading(std::string_view cell) {
  const std::size_t bracket = cell.find_first_of("([");
  if (bracket != std::string_view::npos && (cell.ends_with(')') || cell.ends_with(']'))) {
    return heading_of(cell.substr(0, bracket), cell.substr(bracket + 1, cell.size() - bracket - 2));
  }
  ColumnHeading whole = heading_of(cell, "");
  constexpr std::size_t longest_name = 40;
  for (std::size_t i = 1; !whole.channel && i < std::min(cell.size(), longest_name); ++i) {
    if (cell[i] != '_' && cell[i] != ' ' && cell[i] != '/') continue;
    ColumnHeading parted = heading_of(cell.substr(0, i), cell.substr(i + 1));
    if (parted.channel && parse_unit(parted.unit, *parted.channel)) return parted;
  }
  return whole;
}

}  // namespace sigconform
