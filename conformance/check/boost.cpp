// A driver for `heapworst check`, around Boost's d_ary_heap. Compile it with -DARITY=2, or another.
#include <boost/heap/d_ary_heap.hpp>
#include <iostream>
#include <map>
#include <sstream>
#include <string>

static long comparisons;

struct Entry {
    long id, key;
    bool operator<(const Entry &other) const { return ++comparisons, key < other.key; }
};

int main() {
    boost::heap::d_ary_heap<Entry, boost::heap::arity<ARITY>, boost::heap::mutable_<true>> queue;
    std::map<long, decltype(queue)::handle_type> handles;
    for (std::string line; std::getline(std::cin, line);) {
        std::string verb, answer = "-";
        long id = 0, key = 0;
        std::istringstream(line) >> verb >> id >> key;
        comparisons = 0;
        if (verb == "new") {
            queue.clear();
        } else if (verb == "push") {
            handles[id] = queue.push({id, key});
        } else if (verb == "pop") {
            answer = std::to_string(queue.top().id);
            queue.pop();
        } else if (verb == "remove") {
            queue.erase(handles[id]);
        } else if (verb == "change") {
            (*handles[id]).key = key;
            queue.update(handles[id]);
        } else {
            answer = "?";
        }
        std::cout << answer << ' ' << comparisons << '\n';
    }
}
