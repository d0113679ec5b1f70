#include "engine/measure/sample_lanes.h"

#include <algorithm>
#include <cstring>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace sigconform {
namespace {

constexpr std::size_t window_size = 16;

#if defined(__x86_64__)

// Each 32-bit sum gains at most 2^16 a round.
constexpr std::size_t rounds_per_block = 16384;

using LaneStats = std::array<ColumnStats, SampleLanes::capacity>;
using Shuffle = std::array<std::uint8_t, window_size>;

struct Samples {
  const std::uint8_t* first;
  std::size_t stride;
  std::size_t half;  ///< the low half of a register walks this many samples, and the high half the next as many
};

__attribute__((target("avx2"))) std::array<std::uint16_t, 16> unpack(__m256i vector) {
  std::array<std::uint16_t, 16> lanes{};
  std::memcpy(lanes.data(), &vector, sizeof vector);
  return lanes;
}

__attribute__((target("avx2"))) __m256i load_pair(const std::uint8_t* low, const std::uint8_t* high, __m256i shuffle) {
  const __m256i both =
      _mm256_loadu2_m128i(reinterpret_cast<const __m128i*>(high), reinterpret_cast<const __m128i*>(low));
  return _mm256_shuffle_epi8(both, shuffle);
}

/// The sums of four lanes, over values less 32768 so that the signed multiply-add takes them.
struct Sums {
  using Words = std::uint32_t __attribute__((vector_size(32)));
  Words plain, squares, squares_high;  ///< `squares` wraps

  __attribute__((target("avx2"))) void add(__m256i pairs) {
    const auto both_squares = reinterpret_cast<Words>(_mm256_madd_epi16(pairs, pairs));  // up to 2^31
    plain += reinterpret_cast<Words>(_mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
    squares += both_squares;
    squares_high += both_squares >> 16U;
  }

  __attribute__((target("avx2"))) void drain(ColumnStats* lanes, std::int64_t count) const {
    const Words low = squares - (squares_high << 16U);
    for (std::size_t i = 0; i < 4; ++i) {
      const std::int64_t sum =
          std::int64_t{static_cast<std::int32_t>(plain[i])} + static_cast<std::int32_t>(plain[i + 4]);
      const std::int64_t whole = (std::int64_t{squares_high[i]} + squares_high[i + 4]) * 65536 + low[i] + low[i + 4];
      lanes[i].sum += sum + 32768 * count;
      lanes[i].sum_of_squares += whole + 65536 * sum + (count << 30U);
    }
  }
};

__attribute__((target("avx2"))) void measure_avx2(const Samples& samples, const Shuffle& order, LaneStats& stats) {
  const __m256i shuffle = _mm256_broadcastsi128_si256(_mm_loadu_si128(reinterpret_cast<const __m128i*>(order.data())));
  const __m256i top_bit = _mm256_set1_epi16(-32768);
  const std::size_t stride = samples.stride;
  const std::size_t apart = samples.half * stride;
  const std::uint8_t* at = samples.first;
  __m256i previous = load_pair(at, at + apart - stride, shuffle);
  __m256i least = previous;
  __m256i greatest = previous;
  __m256i fall = _mm256_setzero_si256();
  for (std::size_t rounds_left = samples.half / 2; rounds_left != 0;) {
    const std::size_t rounds = std::min(rounds_left, rounds_per_block);
    Sums first_lanes{};
    Sums last_lanes{};
#pragma GCC unroll 2
    for (std::size_t round = 0; round < rounds; ++round, at += 2 * stride) {
      const __m256i a = load_pair(at, at + apart, shuffle);
      const __m256i b = load_pair(at + stride, at + apart + stride, shuffle);
      least = _mm256_min_epu16(least, _mm256_min_epu16(a, b));
      greatest = _mm256_max_epu16(greatest, _mm256_max_epu16(a, b));
      fall = _mm256_max_epu16(fall, _mm256_max_epu16(_mm256_subs_epu16(previous, a), _mm256_subs_epu16(a, b)));
      previous = b;
      first_lanes.add(_mm256_xor_si256(_mm256_unpacklo_epi16(a, b), top_bit));
      last_lanes.add(_mm256_xor_si256(_mm256_unpackhi_epi16(a, b), top_bit));
    }
    first_lanes.drain(stats.data(), static_cast<std::int64_t>(4 * rounds));
    last_lanes.drain(stats.data() + 4, static_cast<std::int64_t>(4 * rounds));
    rounds_left -= rounds;
  }
  const auto lows = unpack(least);
  const auto highs = unpack(greatest);
  const auto falls = unpack(fall);
  for (std::size_t i = 0; i < stats.size(); ++i) {
    stats[i].count = 2 * samples.half;
    stats[i].least = std::min(lows[i], lows[i + 8]);
    stats[i].greatest = std::max(highs[i], highs[i + 8]);
    stats[i].greatest_fall = std::max(falls[i], falls[i + 8]);
  }
}

#endif

}  // namespace

bool SampleLanes::takes(const Column& column) const {
  if (size_ == 0) return true;
  const Column& first = *columns_[0];
  return size_ < capacity && column.count == first.count && column.stride == first.stride &&
         column.offset >= first.offset && column.offset + column.width <= first.offset + window_size;
}

std::size_t SampleLanes::measure() {
#if defined(__x86_64__)
  if (size_ == 0 || !static_cast<bool>(__builtin_cpu_supports("avx2"))) return 0;
  const Column& first = *columns_[0];
  // A load takes 16 bytes, so the last samples are left to the portable path.
  const std::size_t kept_back = (window_size + first.stride - 1) / first.stride;
  if (first.count < kept_back + 4) return 0;
  const std::size_t half = (first.count - kept_back) / 4 * 2;

  Shuffle order;
  order.fill(0x80);  // gives a zero byte
  for (std::size_t lane = 0; lane < size_; ++lane) {
    const auto start = static_cast<std::uint8_t>(columns_[lane]->offset - first.offset);
    order[2 * lane] = static_cast<std::uint8_t>(start + columns_[lane]->width - 1);
    if (columns_[lane]->width == 2) order[2 * lane + 1] = start;
  }
  measure_avx2({first.data, first.stride, half}, order, stats_);
  return 2 * half;
#else
  return 0;
#endif
}

}  // namespace sigconform
