// Runs a script on Boost's d_ary_heap, whose arity is its argument: 2, 3 or 4.
// test_scripts.py describes the input and the output.
#include <algorithm>
#include <boost/heap/d_ary_heap.hpp>
#include <iostream>
#include <map>
#include <string>
#include <vector>

struct Key {
    long value, label;
};

static unsigned long comparisons;

struct Less {
    bool operator()(const Key &a, const Key &b) const { return ++comparisons, a.value < b.value; }
};

template <unsigned D> int run() {
    namespace heap = boost::heap;
    heap::d_ary_heap<Key, heap::arity<D>, heap::mutable_<true>, heap::compare<Less>> queue;
    std::map<long, typename decltype(queue)::handle_type> handles;
    // Its iterators do not follow its array, but each handle knows its index there.
    auto array = [&] {
        std::vector<Key> keys(queue.size());
        for (auto &[label, handle] : handles) keys.at(handle.iterator->second) = *handle;
        return keys;
    };
    auto read_and_find = [&] {
        long value;
        std::cin >> value;
        auto keys = array();
        return std::find_if(keys.begin(), keys.end(), [&](Key key) { return key.value == value; })->label;
    };
    for (std::string verb; std::cin >> verb;) {
        comparisons = 0;
        if (verb == "push") {
            Key key;
            std::cin >> key.value >> key.label;
            handles[key.label] = queue.push(key);
        } else if (verb == "pop") {
            handles.erase(queue.top().label);
            queue.pop();
        } else if (verb == "remove") {
            queue.erase(handles.extract(read_and_find()).mapped());
        } else if (verb == "change") {
            auto handle = handles[read_and_find()];
            std::cin >> (*handle).value;
            queue.update(handle);
        } else {
            return 1;
        }
        std::cout << comparisons;
        for (Key key : array()) std::cout << ' ' << key.value << ':' << key.label;
        std::cout << '\n';
    }
    return 0;
}

int main(int argc, char **argv) {
    std::string arity = argc > 1 ? argv[1] : "";
    return arity == "2" ? run<2>() : arity == "3" ? run<3>() : run<4>();
}
