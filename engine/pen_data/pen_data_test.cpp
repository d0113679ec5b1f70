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
           "X, Y, T\nCount: 2\n1.5 -2 0\n3 4.25 0.01\n",
           "X;Y;T\n2\n1.5 -2 0\n3 4.25 0.01\n",
           "X,Y,T\nNumber of points = 2\n1.5,-2,0\n3,4.25,0.01\n",
           "1\nX,Y,T\n1.5,-2,0\n3,4.25,0.01\n",
           "```csv\nX,Y,T\n1.5,-2,0\n3,4.25,0.01\n```\n",
           "[1] first try\nX,Y,T\n1.5,-2,0\n3,4.25,0.01\n",
           "{\"pad\": 7}\nX,Y,T\n1.5,-2,0\n3,4.25,0.01\n",
           "X,Y,timestamp\n1.5,-2,1700000000000\n3,4.25,1700000000010\n",
           "X,Y,timestamp\n1.5,-2,1700000000000000\n3,4.25,1700000000010000\n",
           R"([{"x": 1.5, "y": -2, "t": 0, "pen": "a"}, {"t": 0.01, "y": "4.25", "x": 3}])",
           R"({"a": [1, {"b": {"X [cm]": [0.15, 0.3], "Y": [-2, 4.25], "time_ms": [0, 10], "n": 2}}]} // end)",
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
  EXPECT_THAT(data.notes, ElementsAre("skipped 1 line of titles or comments, from line 1"));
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

TEST(PenData, ReadsASingleColumn) { EXPECT_THAT(pen_values(pen_table("T\n0\n1\n"), channel::T), ElementsAre(0, 1)); }

TEST(PenData, TakesSFromStrokesAndButtons) {
  const auto state = [](std::string_view text) { return pen_values(pen_table(text), channel::S); };
  EXPECT_THAT(state("X,Stroke ID\n0,7\n0,7\n0,8\n0,8\n0,8\n"), ElementsAre(0, 1, 0, 1, 1));
  EXPECT_THAT(state("F,stroke\n0,1\n5,1\n5,1\n0,1\n0,2\n5,2\n5,2\n"), ElementsAre(0, 0, 1, 0, 0, 0, 1));
  EXPECT_THAT(state("X,stroke\n0,a\n0,a\n0,\n0,-1\n0,b\n0,b\n"), ElementsAre(0, 1, 0, 0, 0, 1));
  for (const std::string none : {"NaN", "null", "#N/A", "-"}) {
    EXPECT_THAT(state("X,stroke\n0,1\n0,1\n0," + none + "\n0," + none + "\n"), ElementsAre(0, 1, 0, 0)) << none;
  }
  EXPECT_FALSE(pen_table("X,Y,stroke\n0,1,\n").columns[channel::S]);
  EXPECT_THAT(state("X,stroke\nmm,-\n0,1\n0,1\n0,2\n0,2\n"), ElementsAre(0, 1, 0, 1));
  EXPECT_THAT(state("X,button\n0,2\n0,3\n0,5\n0,4\n"), ElementsAre(0, 1, 1, 0));
  EXPECT_THAT(state("button,buttons\n-1,0\n0,1\n-1,3\n0,2\n"), ElementsAre(0, 0, 1, 0));
  EXPECT_THAT(state("stroke,buttons\n1,1\n1,1\n2,1\n2,1\n"), ElementsAre(0, 1, 0, 1));
  EXPECT_THAT(state("stroke,buttons,tip\n1,1,0\n2,0,1\n"), ElementsAre(0, 1));
  EXPECT_THAT(pen_values(pen_table("0 4\n0 4\n0 5\n0 5\n", {"X,S", "S=stroke"}), channel::S), ElementsAre(0, 1, 0, 1));
}

TEST(PenData, ADotIsNotJoinedToTheStrokeBefore) {
  const PenData data = pen_table("X,stroke\n0,1\n1,1\n9,2\n3,3\n4,3\n");
  EXPECT_THAT(pen_values(data, channel::S), ElementsAre(0, 1, 0, 0, 1));
  EXPECT_THAT(data.notes, ElementsAre(HasSubstr("1 stroke of a single sample")));
}

TEST(PenData, DotsAtTheStartStayApart) {
  EXPECT_THAT(pen_values(pen_table("X,stroke\n0,1\n9,2\n3,3\n4,3\n"), channel::S), ElementsAre(0, 0, 0, 1));
  EXPECT_THAT(pen_values(pen_table("X,buttons\n0,1\n9,0\n3,1\n4,0\n"), channel::S), ElementsAre(0, 0, 1, 0));
}

TEST(PenData, ReadsAColumnThatMeansPenUp) {
  EXPECT_THAT(pen_values(pen_table("X,Pen up\n0,1\n0,0\n0,false\n0,true\n"), channel::S), ElementsAre(0, 0, 1, 0));
  EXPECT_THAT(pen_values(pen_table("X,hover\n0,4\n0,2\n0,0\n0,0\n"), channel::S), ElementsAre(0, 0, 0, 1));
  EXPECT_THAT(pen_values(pen_table("0 1\n0 0\n0 0\n", {"X,S", "S=up"}), channel::S), ElementsAre(0, 0, 1));
}

TEST(PenData, ContactThatFollowsTheForceIsPlainUnlessSaidOtherwise) {
  const std::string_view text = "F,tip\n0,0\n2,1\n2,1\n0,0\n";
  EXPECT_THAT(pen_values(pen_table(text), channel::S), ElementsAre(0, 0, 1, 0));
  EXPECT_THAT(pen_values(pen_table(text, {"", "S=2014"}), channel::S), ElementsAre(0, 1, 1, 0));
}

TEST(PenData, LetsAClockThatRunsOverCountOn) {
  const auto times = [](std::string_view rows) {
    return pen_values(pen_table("T (s)\n" + std::string(rows)), channel::T);
  };
  EXPECT_THAT(times("65530\n4\n40000\n65000\n2\n"), ElementsAre(65530, 65540, 105536, 130536, 131074));
  EXPECT_THAT(times("32760\n-32766\n"), ElementsAre(32760, 32770));
  EXPECT_THAT(times("4294967290\n4\n"), ElementsAre(4294967290, 4294967300));
  EXPECT_THAT(times("65.53\n0.004\n"), ElementsAre(65.53, DoubleEq(65.54)));
  EXPECT_THAT(times("59980\n59990\n0\n"), ElementsAre(59980, 59990, 60000));
  EXPECT_THAT(times("59.75\n0\n"), ElementsAre(59.75, 60));
  EXPECT_THAT(times("86399.5\n0\n"), ElementsAre(86399.5, 86400));
  EXPECT_THAT(times("61000\n4\n"), ElementsAre(61000, 4));
  EXPECT_THAT(times("0\n30000\n59000\n0\n"), ElementsAre(0, 30000, 59000, 0));
  EXPECT_THAT(times("30000\n4\n"), ElementsAre(30000, 4));
  EXPECT_THAT(times("0\n120\n240\n0\n"), ElementsAre(0, 120, 240, 0));
}

TEST(PenData, AVelocityWithNoUnitHasThatOfItsPosition) {
  const PenData data = pen_table("vx,vy,x (px),y,ay (m/s2)\n10,10,1,1,1\n", {"", "Y=-0.5mm"});
  EXPECT_TRUE(data.columns[channel::VX]->raw);
  EXPECT_THAT(pen_values(data, channel::VY), ElementsAre(-5));
  EXPECT_THAT(pen_values(data, channel::AY), ElementsAre(1000));
  EXPECT_TRUE(pen_table("x,vx (px/s)\n1,1\n").columns[channel::VX]->raw);
}

TEST(PenData, ListsItsAssumptions) {
  using Kind = PenAssumption::Kind;
  const PenData data = pen_table("u,y (mm),z,force (N),r\n1,2,3,4,5\n", {"X=u", "X=cm,F=9.81N", 100});
  EXPECT_THAT(
      data.assumptions,
      ElementsAre(PenAssumption{Kind::columns, "the columns were chosen as X=u"},
                  PenAssumption{Kind::unit, "the unit of X was given as cm"},
                  PenAssumption{Kind::factor, "the unit of F was given as 9.81N, in place of the file's own"},
                  PenAssumption{Kind::columns, "F was read otherwise than the file's header says"},
                  PenAssumption{Kind::guessed_unit, "with no unit stated, these were guessed: Z in mm, R in deg"},
                  testing::Field(&PenAssumption::kind, Kind::rate)));
  EXPECT_EQ(data.assumed_channels, 1U << channel::T | 1U << channel::DT | 1U << channel::F);
  EXPECT_THAT(pen_table("x (mm),t (s)\n1,0\n").assumptions, testing::IsEmpty());
}

TEST(PenData, KnowsWhichOptionsContradictTheFile) {
  const auto assumed = [](const PenDataOptions& options) {
    return pen_table("y (mm),tx,ty (deg),pressure,pen up\n1,2,3,4,0\n", options).assumed_channels;
  };
  EXPECT_EQ(assumed({"", "Y=-0.1cm,TX=rad,F=2N"}), 0U);
  EXPECT_EQ(assumed({"", "TY=-1deg,S=plain"}), 1U << channel::TY | 1U << channel::S);
  EXPECT_EQ(assumed({"Y,TY,TX,F,S", ""}), 1U << channel::TX | 1U << channel::TY);
}

TEST(PenData, RefusesARowOfEndlessCells) {
  EXPECT_THAT(pen_error("X,Y\n1,2\n" + std::string(1'000'000, ',')),
              HasSubstr("pen.csv:3: this row has more than 20000 cells"));
}

TEST(PenData, HoldsAClockThatGoesBackALittle) {
  const PenData data = pen_table("X,T\n0,1\n0,2\n0,1.75\n0,1.875\n0,3\n0,2.5\n");
  EXPECT_THAT(pen_values(data, channel::T), ElementsAre(1, 2, 2, 2, 3, 2.5));
  EXPECT_THAT(data.notes, ElementsAre(HasSubstr("goes back on 2 samples, first at line 4")));
  EXPECT_THAT(pen_values(pen_table("X,DT\n0,0\n0,1\n0,-0.25\n0,0.125\n0,1.125\n"), channel::DT),
              ElementsAre(0, 1, 0, 0, 1));
}

TEST(PenData, PointsOutAFirstTimeThatIsALittleTooLate) {
  EXPECT_THAT(pen_table("T (ms)\n400\n10\n20\n30\n").notes,
              testing::Contains(HasSubstr("the time at line 2 lies 0.39 s after the next one")));
}

TEST(PenData, AGivenUnitOutweighsTheSizeOfTheClock) {
  const PenData data = pen_table("X,T\n0,1700000000000\n0,1700000000010\n", {"", "T=us"});
  EXPECT_NEAR(pen_values(data, channel::T)[1] - pen_values(data, channel::T)[0], 1e-5, 1e-8);
}

TEST(PenData, MakesTimesFromARateOnlyWhereThereAreNone) {
  EXPECT_THAT(pen_values(pen_table("X,Y\n0,0\n0,0\n0,0\n", {.rate = 4}), channel::T), ElementsAre(0, 0.25, 0.5));
  EXPECT_THAT(pen_error("X,DT\n0,0\n", {.rate = 4}), HasSubstr("has times of its own"));
}

TEST(PenData, NotesWhatIsDoubtful) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"X,azimuth\n0,1.5\n0,6.1\n", "--units A=rad"},
      {"S,F\n0,0\n0,9\n0,9\n0,0\n1,9\n", "S and F contradict each other on 2 samples, first at line 3"},
      {"1\nX Y\n1 2\n3 4\n", "line 1 counts 1 samples, but the file has 2"},
      {"X,Y\n0,0\n5000,0\n", "X spans 5000 mm"},
      {"X,T\n0,2\n0,5\n0,5.01\n0,5.02\n", "the time at line 2 lies 3 s before the next one"},
      {"X,tip\n0,0\n0,0\n0,1\n", "give --units S=plain"},
      {"F,buttons\n1,1\n0,0\n0,0\n", "1 stroke of a single sample"},
      {"X,Y\n-,-\n0,0\n", "skipped 1 line"},
      {"X,Y\n0,0\n-----\n1,1\n", "skipped 1 line"},
  };
  for (const auto& [text, note] : cases) EXPECT_THAT(pen_table(text).notes, ElementsAre(HasSubstr(std::string(note))));
  EXPECT_THAT(pen_table("S,F,A (deg)\n0,0,1.5\n0,9,1\n1,9,1\n1,0,1\n0,0,1\n").notes, testing::IsEmpty());
}

TEST(PenData, NamesTheLineAndTheCause) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"", "pen.csv: there are no rows"},
      {"X,Y\n", "pen.csv: there are no rows"},
      {"1,2,3,4\n", "pen.csv:1: samples start here, with '1', '2', '3', '4', and no header"},
      {"1 2 3 4 5\n", "each of the 5 columns, or a - to skip one, as in --columns X,Y,T,-,-"},
      {"u,v,time\n1,2,3\n", "not understood on line 1: 'u', 'v'"},
      {"1,2\nX,Y\n3,4\n", "pen.csv:1: samples start here"},
      {"X,Y\n1,2\n3,\n", "pen.csv:3: column 2 (Y) has no value"},
      {"X,Y\n1,2\n3,nan\n", "pen.csv:3: 'nan' in column 2 (Y) is not a number"},
      {"X,Y\n1,2\n#N/A,4\n", "pen.csv:3: '#N/A' in column 1"},
      {"X,Y\n1,2\n#N/A,#N/A\n3,4\n", "pen.csv:3: '#N/A' starts a row of text"},
      {"X;Y\n1;2\n#NV;#NV\n3;4\n", "pen.csv:3: '#NV' starts a row of text"},
      {"X,Y\n1,2\n#DIV/0!,\n3,4\n", "pen.csv:3: '#DIV/0!' starts a row of text"},
      {"X Y\n1 2\n--- ---\n3 4\n", "pen.csv:3: '---' starts a row with no numbers"},
      {"X\tY\n1\t2\n---\t---\n", "pen.csv:3: '---' starts a row with no numbers"},
      {"X,Y\n#N/A,#N/A\n1,2\n", "pen.csv:2: '#N/A' starts a row of text"},
      {"X,Y\nnan,nan\n1,2\n", "pen.csv:2: 'nan' starts a row of text"},
      {"X,Y\n---,---\n1,2\n", "pen.csv:2: '---' starts a row of text"},
      {"X;Y\n?;?\n1;2\n", "pen.csv:2: '?' starts a row of text"},
      {"X,stroke\n1,1\n2,air\n", "pen.csv:3: the strokes '1' and 'air' mix numbers and names"},
      {"LlZFUlNJT04gMS4wCi5DT09SRCBYIFkK", "UNIPEN"},
      {"93 4E 55 4D 50 59 01 00", "NumPy"},
      {"RlMAABoBGwECAAAA", "FSS"},
      {"X,Y\n1,2\nX,Y\n3,4\n", "pen.csv:3: 'X' starts a row of text"},
      {"X,Y\n1,5,2,5\n", "pen.csv:2: this row has 4 cells, but the header names 2; decimal commas"},
      {"X,Y,n\n1,2,1\n3,2\n5,6,3\n", "pen.csv:3: this row has 2 cells"},
      {"X Y n\n1 2 1\n3 2\n", "pen.csv:3: this row has 2 cells"},
      {"X;Y\n1,234;5\n", "pen.csv:2: the mark in '1,234' could be"},
      {"X;Y\n1.234;5\n", "pen.csv:2: the mark in '1.234' could be"},
      {"X;Y\n1,5;2\n1.234;5\n", "pen.csv:3: '1.234' and '1,5' on line 2"},
      {"X;Y\n1;2\n1.234,5;5\n", "do not group digits"},
      {"3\nX,Y\n1,2\n", "pen.csv:1: this line counts 3 samples, but the file has 1"},
      {"X,S\n1,512\n", "pen.csv:2: S is '512'"},
      {"X,S\n1,0.5\n", "pen.csv:2: S is '0.5'"},
      {"X,button\n1,-1\n", "'buttons' holds that"},
      {"X Y\nCount: 3\n1 2\n", "pen.csv:2: this line counts 3 samples"},
      {"X,Y,n\n1,2,\"a\n3,4,b\"\n", "pen.csv:2: a quote is not closed"},
      {"X,t,time\n1,2,3\n", "pen.csv:1: the columns 't' and 'time' could both be T"},
      {"X (furlong),T\n1,2\n", "pen.csv:1: 'furlong' is not a unit of X"},
      {"X,Y\n1,1e200\n", "pen.csv:2: Y is '1e200'; it is too large"},
      {"X,Y\n1,2\n3,\x1B[0m\n", "'\\x1B[0m'"},
      {std::string_view("PK\3\4\0\0", 6), "must be text, but it is an archive; unpack it"},
      {std::string_view("FPG \0\0", 6), "a binary capture in the FPG format"},
      {"<?xml version='1.0'?>\n<ink xmlns='http://www.w3.org/2003/InkML'><trace>1 2, 3 4</trace></ink>",
       "this is InkML"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(pen_error(text), HasSubstr(std::string(message))) << text;
}

TEST(PenData, TakesNoDamagedFirstSampleForATitle) {
  EXPECT_THAT(pen_error("l0 2 3\n4 5 6\n", {"X,Y,T", ""}), HasSubstr("pen.csv:1: 'l0'"));
  EXPECT_THAT(pen_error("NaN,NaN\n4,5\n", {"X,Y", ""}), HasSubstr("pen.csv:1: 'NaN'"));
  EXPECT_THAT(pen_error("1 2\n4 5 6\n", {"X,Y,T", ""}), HasSubstr("pen.csv:1: this row has 2 cells"));
  EXPECT_THAT(pen_error("1 2 3\n", {"X,Y", ""}), HasSubstr("a - there skips a column"));
}

TEST(PenData, RefusesBadOptions) {
  const std::string_view text = "x,seconds\n1,2\n";
  EXPECT_THAT(pen_error(text, {"X,Q", ""}), HasSubstr("--columns: 'Q' is not a channel"));
  EXPECT_THAT(pen_error(text, {"X,X", ""}), HasSubstr("X is given twice"));
  EXPECT_THAT(pen_error(text, {"-,-", ""}), HasSubstr("leaves no column"));
  EXPECT_THAT(pen_error(text, {"X=x,T", ""}), HasSubstr("'T' is not of the form"));
  EXPECT_THAT(pen_error(text, {"T=second", ""}), HasSubstr("did you mean 'seconds'"));
  EXPECT_THAT(pen_error(text, {"X=x,Y=x", ""}), HasSubstr("given for both X and Y"));
  EXPECT_THAT(pen_error(text, {"", "X=ms"}), HasSubstr("'ms' is not a unit of X; use mm, cm"));
  EXPECT_THAT(pen_error(text, {"", "X=0mm"}), HasSubstr("not a unit of X"));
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
