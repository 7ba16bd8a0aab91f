// Many short lists in two flat arrays.
#pragma once

#include <span>
#include <vector>

namespace floorfem::solver {

template <class T>
struct Lists {
  std::vector<int> starts{0};
  std::vector<T> items;

  int size() const { return static_cast<int>(starts.size()) - 1; }
  std::span<const T> operator[](int i) const {
    return {items.data() + starts[i], items.data() + starts[i + 1]};
  }
  /// Ends a list at the last item added.
  void close() { starts.push_back(static_cast<int>(items.size())); }
};

/// For each value from 0 to `values` - 1, the lists that hold it, ascending.
inline Lists<int> holders(const Lists<int>& lists, int values) {
  Lists<int> result{std::vector<int>(values + 1, 0), std::vector<int>(lists.items.size())};
  for (const int value : lists.items) ++result.starts[value + 1];
  for (int i = 0; i < values; ++i) result.starts[i + 1] += result.starts[i];
  std::vector<int> next = result.starts;
  for (int i = 0; i < lists.size(); ++i)
    for (const int value : lists[i]) result.items[next[value]++] = i;
  return result;
}

}  // namespace floorfem::solver
