#include "engine/pen_data/pen_data.h"

#include <gmock/gmock.h>

#include <numbers>

#include "engine/base/temporary_folder.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

using testing::DoubleEq;
using testing::ElementsAre;
using testing::HasSubstr;

PenData pen_table(std::string_view text, const PenDataOptions& options = {}) {
  return parse_pen_data("pen.csv", as_bytes(text), options);
}

std::vector<double> pen_values(const PenData& data, std::size_t id) { return data.columns[id].value().values; }

std::string pen_error(std::string_view text, const PenDataOptions& options = {}) {
  return error_of([&] { pen_table(text, options); });
}

TEST(PenData, ReadsTheSameTableHoweverItIsSaved) {
  for (const std::string_view text : {
           "X,Y,T\n1.5,-2,0\n3,4.25,0.01\n",
           "\xEF\xBB\xBFx,y,time\r\n1.5,-2,0\r\n3,4.25,0.01",
           "X;Y;T\n1,5;-2;0\n3;4,25;0,01\n",
           "X\tY\tT\n1,5\t-2\t0\n3\t4,25\t0,01\n",
           "  X   Y  T\n 1,5  -2  0\n 3 \t4,25  0,01 \n",
           "X (mm) Y [mm] T (s)\n1.5 -2 0\n3 4.25 0.01\n",
           "| X | Y | T |\n|---|---|---|\n| 1.5 | -2 | 0 |\n| 3 | 4.25 | 0.01 |\n",
           "\"X\",\"Y\",\"T\"\n\"1,5\",\"-2\",\"0\"\n\"3\",\"4,25\",\"0,01\"\n",
           "sep=:\nX:Y:T\n1.5:-2:0\n3:4.25:0.01\n",
           "Pad export, 14 March 2024\n\nX, Y, T,,\n1.5, \u22122, 0,,\n,,,,\n# lift\n3,\u00A04.25, 1e-2,,\n\n",
           "2\nX,Y,T\n1.5,-2,0\n3,4.25,0.01\n",
           "# a comment\n# x y t\n1.5 -2 0\n3 4.25 0.01\n",
           "note,t_ms,Pos X,y [cm]\n\"a, \"\"b\"\"\",0,1.5,-0.2\n,10,3,0.425\n",
           "X,Y,T\nmm,[cm],ms\n1.5,-0.2,0\n3,0.425,10\n",
           "X,Y,T,start\n1.5,-2,0,17\n3,4.25,0.01\n",
       }) {
    SCOPED_TRACE(text);
    const PenData data = pen_table(text);
    EXPECT_THAT(pen_values(data, channel::X), ElementsAre(1.5, 3));
    EXPECT_THAT(pen_values(data, channel::Y), ElementsAre(DoubleEq(-2), DoubleEq(4.25)));
    EXPECT_THAT(pen_values(data, channel::T), ElementsAre(0, DoubleEq(0.01)));
  }
}

TEST(PenData, ReadsUtf16) {
  std::string wide = "\xFF\xFE";
  for (const char c : std::string_view("X\tT\r\n7\t0\r\n")) wide += {c, '\0'};
  EXPECT_THAT(pen_values(pen_table(wide), channel::X), ElementsAre(7));
}

TEST(PenData, MapsColumnsByPositionAndConvertsUnits) {
  const PenData data = pen_table("Writer 1\n2\n100 200 5000 9 1800 3 7\n150 250 5010 9 900 1.5 8\n",
                                 {"Y,x,T,-,A,E,F", "X=0.01mm,Y=-1/100in,T=ms,A=0.1deg,E=rad,F=raw"});
  EXPECT_THAT(pen_values(data, channel::X), ElementsAre(DoubleEq(2), DoubleEq(2.5)));
  EXPECT_THAT(pen_values(data, channel::Y), ElementsAre(DoubleEq(-25.4), DoubleEq(-38.1)));
  EXPECT_THAT(pen_values(data, channel::T), ElementsAre(DoubleEq(5), DoubleEq(5.01)));
  EXPECT_THAT(pen_values(data, channel::A), ElementsAre(DoubleEq(180), DoubleEq(90)));
  EXPECT_DOUBLE_EQ(pen_values(data, channel::E)[0], 540 / std::numbers::pi);
  EXPECT_TRUE(data.columns[channel::F]->raw);
  EXPECT_FALSE(data.columns[channel::X]->raw);
  EXPECT_DOUBLE_EQ(data.columns[channel::Y]->unit, 0.254);
  EXPECT_THAT(data.lines, ElementsAre(3, 4));
  EXPECT_THAT(data.notes, ElementsAre("passed over 1 line of titles or comments, from line 1"));
}

TEST(PenData, MapsColumnsByHeader) {
  const PenData data = pen_table("u,Y,time,Clock (ms),pressure,r,VX (m/s)\n1,2,3,40,5,6,7\n", {"X=U,T=clock,R=-", ""});
  EXPECT_THAT(pen_values(data, channel::X), ElementsAre(1));
  EXPECT_THAT(pen_values(data, channel::Y), ElementsAre(2));
  EXPECT_THAT(pen_values(data, channel::T), ElementsAre(DoubleEq(0.04)));
  EXPECT_THAT(pen_values(data, channel::VX), ElementsAre(7000));
  EXPECT_TRUE(data.columns[channel::F]->raw);
  EXPECT_FALSE(data.columns[channel::R]);
  EXPECT_THAT(data.notes, ElementsAre("columns that name no channel were not read: 'time', 'r'"));
}

TEST(PenData, GivesPlainStateTheMeaningOf2014) {
  const std::string_view text = "T,S\n0,1\n1,true\n2,0\n3,1\n4,1\n";
  EXPECT_THAT(pen_values(pen_table(text), channel::S), ElementsAre(1, 1, 0, 1, 1));
  EXPECT_THAT(pen_values(pen_table(text, {"", "S=plain"}), channel::S), ElementsAre(0, 1, 0, 0, 1));
}

TEST(PenData, NamesTheLineAndTheCause) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"", "pen.csv: there are no rows"},
      {"X,Y\n", "pen.csv: there are no rows"},
      {"1,2,3\n", "pen.csv:1: samples start here, and no header"},
      {"1,2\nX,Y\n3,4\n", "pen.csv:1: samples start here"},
      {"X,Y\n1,2\n3,\n", "pen.csv:3: column 2 (Y) has no value"},
      {"X,Y\n1,2\n3,nan\n", "pen.csv:3: 'nan' in column 2 (Y) is not a number"},
      {"X,Y\n1,2\n#N/A,4\n", "pen.csv:3: '#N/A' in column 1"},
      {"X,Y\nnan,nan\n1,2\n", "pen.csv:2: 'nan' is no unit of X"},
      {"X,Y\n1,2\nX,Y\n3,4\n", "pen.csv:3: 'X' starts a row of text"},
      {"X,Y\n1,5,2,5\n", "pen.csv:2: this row has 4 cells, but the header names 2; decimal commas"},
      {"X,Y,n\n1,2,1\n3,2\n5,6,3\n", "pen.csv:3: this row has 2 cells"},
      {"X Y n\n1 2 1\n3 2\n", "pen.csv:3: this row has 2 cells"},
      {"X;Y\n1,234;5\n", "pen.csv:2: the mark in '1,234' could be"},
      {"X;Y\n1.234;5\n", "pen.csv:2: the mark in '1.234' could be"},
      {"X;Y\n1,5;2\n1.234;5\n", "pen.csv:3: '1.234' and '1,5' on line 2"},
      {"X;Y\n1;2\n1.234,5;5\n", "do not group digits"},
      {"3\nX,Y\n1,2\n", "pen.csv:1: this line counts 3 samples, but the file has 1"},
      {"X,S\n1,2\n", "pen.csv:2: S is '2'"},
      {"X,Y,n\n1,2,\"a\n3,4,b\"\n", "pen.csv:2: a quote is not closed"},
      {"X,t,time\n1,2,3\n", "pen.csv:1: the columns 't' and 'time' could both be T"},
      {"X (furlong),T\n1,2\n", "pen.csv:1: 'furlong' is no unit of X"},
      {"X,Y\n1,1e200\n", "pen.csv:2: '1e200' is too large"},
      {"X,Y\n1,2\n3,\x1B[0m\n", "'\\x1B[0m'"},
      {std::string_view("PK\3\4\0\0", 6), "this is no text"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(pen_error(text), HasSubstr(std::string(message))) << text;
}

TEST(PenData, TakesNoDamagedFirstSampleForATitle) {
  EXPECT_THAT(pen_error("l0 2 3\n4 5 6\n", {"X,Y,T", ""}), HasSubstr("pen.csv:1: 'l0'"));
  EXPECT_THAT(pen_error("1 2\n4 5 6\n", {"X,Y,T", ""}), HasSubstr("pen.csv:1: this row has 2 cells"));
  EXPECT_THAT(pen_error("1 2 3\n", {"X,Y", ""}), HasSubstr("a - there skips a column"));
}

TEST(PenData, RefusesBadOptions) {
  const std::string_view text = "x,seconds\n1,2\n";
  EXPECT_THAT(pen_error(text, {"X,Q", ""}), HasSubstr("--columns: 'Q' is no channel"));
  EXPECT_THAT(pen_error(text, {"X,X", ""}), HasSubstr("X is given twice"));
  EXPECT_THAT(pen_error(text, {"-,-", ""}), HasSubstr("leaves no column"));
  EXPECT_THAT(pen_error(text, {"X=x,T", ""}), HasSubstr("'T' is not of the form"));
  EXPECT_THAT(pen_error(text, {"T=second", ""}), HasSubstr("did you mean 'seconds'"));
  EXPECT_THAT(pen_error(text, {"X=x,Y=x", ""}), HasSubstr("given for both X and Y"));
  EXPECT_THAT(pen_error(text, {"", "X=ms"}), HasSubstr("'ms' is no unit of X; use mm, cm"));
  EXPECT_THAT(pen_error(text, {"", "X=0mm"}), HasSubstr("no unit of X"));
  EXPECT_THAT(pen_error(text, {"", "T=-s"}), HasSubstr("positive factor"));
  EXPECT_THAT(pen_error(text, {"", "F=N"}), HasSubstr("no column of pen.csv is F"));
}

TEST(PenData, HashesTheFileAndKeepsToTheLimit) {
  const TemporaryFolder folder;
  const std::string path = folder.write("a.csv", "X,T\n1,0\n");
  EXPECT_EQ(read_pen_data(path, {}).sha256, "9a0701c65f6fc6d667076215997b7d3c016e5484aa5904f3a4ecdea5811817f2");
  EXPECT_THAT(error_of([&] { read_pen_data(path, {}, {.max_size = 4}); }), HasSubstr("larger than the limit"));
}

}  // namespace
}  // namespace sigconform
